"""The time that a file of flights speaks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, tzinfo

from flights.models import Flight
from imports.comparing.timeline import local_date

_NOON = 12


@dataclass(frozen=True)
class Period:
    first_arrival: datetime
    last_arrival: datetime
    # One day's file begins with the night stops of the day before, but not its other flights.
    first_departure: date
    zone: tzinfo

    @classmethod
    def of(cls, flights: Sequence[Flight], zone: tzinfo) -> "Period":
        """Whole dates, unless the file's days run over midnight, as from 04:00 to 04:00."""
        arrivals = [_first_movement(flight) for flight in flights]
        first, last = (end(arrivals).astimezone(zone) for end in (min, max))
        if first.date() == last.date() or (first.time() < last.time() and last.hour >= _NOON):
            first = datetime.combine(first.date(), time.min, zone)
            last = datetime.combine(last.date(), time.max, zone)
        return cls(first, last, local_date(min(f.off_block for f in flights), zone), zone)

    @property
    def days(self) -> tuple[date, date]:
        last = self.last_arrival.date()
        return min(self.first_departure, last), last

    def covers(self, flight: Flight) -> bool:
        return (
            self.first_arrival <= _first_movement(flight) <= self.last_arrival
            and local_date(flight.off_block, self.zone) >= self.first_departure
        )


def _first_movement(flight: Flight) -> datetime:
    # The on-block of a departure with no partner is made up.
    return flight.off_block if flight.link == Flight.Link.DEPARTURE_ONLY else flight.on_block
