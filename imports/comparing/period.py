"""The days that a file of flights speaks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, tzinfo

from flights.models import Flight
from imports.comparing.timeline import local_date


@dataclass(frozen=True)
class Period:
    first_arrival: date
    last_arrival: date
    # One day's file begins with the night stops of the day before, but not its other flights.
    first_departure: date
    zone: tzinfo

    @classmethod
    def of(cls, flights: Sequence[Flight], zone: tzinfo) -> "Period":
        arrivals = [_first_movement(flight) for flight in flights]
        departure = min(flight.off_block for flight in flights)
        days = (local_date(moment, zone) for moment in (min(arrivals), max(arrivals), departure))
        first, last, leaves = days
        return cls(first, last, leaves, zone)

    @property
    def days(self) -> tuple[date, date]:
        return min(self.first_departure, self.last_arrival), self.last_arrival

    def covers(self, flight: Flight) -> bool:
        arrives = local_date(_first_movement(flight), self.zone)
        return (
            self.first_arrival <= arrives <= self.last_arrival
            and local_date(flight.off_block, self.zone) >= self.first_departure
        )


def _first_movement(flight: Flight) -> datetime:
    # The on-block of a departure with no partner is made up.
    return flight.off_block if flight.link == Flight.Link.DEPARTURE_ONLY else flight.on_block
