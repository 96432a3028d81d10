"""Files of flights: stays, separate movements and SSIM. Nothing here needs Django."""

from flights.reading.flights import read_flights
from flights.reading.records import FlightRecord, Link
from flights.reading.templates import flights_template, movements_template
from flights.reading.writing import flight_rows

__all__ = [
    "FlightRecord",
    "Link",
    "flight_rows",
    "flights_template",
    "movements_template",
    "read_flights",
]
