"""One flight's legs, and the days on which each leaves and arrives."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from engine.messages import message
from flights.reading.ssim import records as ssim
from flights.reading.ssim.records import Record

_DAY = 24 * 60
# In the segment record that names a duplicate leg's operating flight.
_OPERATED_BY_ANOTHER = "050"


class Carrier(NamedTuple):
    """None where the file does not say."""

    in_utc: bool | None = None
    first: date | None = None
    last: date | None = None


class End(NamedTuple):
    airport: str
    # Since the midnight that begins a day of the leg's period, on the file's clock.
    minutes: int
    offset: int


@dataclass(slots=True)
class Leg:
    record: Record
    carrier: Carrier
    first: date | None
    last: date | None
    weekdays: frozenset[int]
    weeks_apart: int
    leaves: End
    arrives: End
    continues: bool = False
    is_codeshare: bool = False


def is_airport(code: str) -> bool:
    return len(code) == 3 and code.isalnum()


def legs_of(carrier: Carrier, itinerary: list[Record]) -> list[Leg]:
    legs: list[Leg] = []
    for record in itinerary:
        if record.at(1) == "3":
            leg = _leg(carrier, record)
            _settle_days(leg, legs)
            if legs:
                legs[-1].continues = legs[-1].record.at(73, 75) == record.at(73, 75)
            legs.append(leg)
        elif record.at(31, 33) == _OPERATED_BY_ANOTHER:
            legs[-1].is_codeshare = True
    return [leg for leg in legs if not leg.record.failed]


def _leg(carrier: Carrier, record: Record) -> Leg:
    leg = Leg(
        record,
        carrier,
        first=record.get(15, 21, ssim.day, None),
        last=record.get(22, 28, ssim.day, None),
        weekdays=record.get(29, 35, ssim.weekdays, frozenset()),
        weeks_apart=record.get(36, 36, ssim.weeks_apart, 1),
        leaves=_end(record, airport_at=37, aircraft_at=44, passengers_at=40, offset_at=48),
        arrives=_end(record, airport_at=55, aircraft_at=58, passengers_at=62, offset_at=66),
        is_codeshare=record.at(149) in ("L", "Z"),
    )
    if leg.first and leg.last and leg.last < leg.first:
        record.fail(15, 28, message("The period ends before it begins."))
    return leg


def _end(
    record: Record, *, airport_at: int, aircraft_at: int, passengers_at: int, offset_at: int
) -> End:
    if not is_airport(airport := record.at(airport_at, airport_at + 2)):
        record.fail(airport_at, airport_at + 2, message("An airport's code is needed here."))
    time_at = aircraft_at if record.at(aircraft_at, aircraft_at + 3) else passengers_at
    minutes = record.get(time_at, time_at + 3, ssim.time_of_day, 0)
    return End(airport, minutes, record.get(offset_at, offset_at + 4, ssim.utc_offset, 0))


def _settle_days(leg: Leg, earlier: list[Leg]) -> None:
    """A later leg's period may be its own or the first leg's; the first leg's date tells which.

    Where the date variation is blank, each time is the next that follows the one before.
    """
    leaves, arrives = (leg.record.get(at, at, ssim.date_variation, None) for at in (193, 194))
    days = 0
    if leaves is not None and (earlier or leg.record.at(12, 13) in ("01", "1")):
        days = leaves - _days_between(earlier[0] if earlier else leg, leg)
    elif earlier and earlier[-1].arrives.airport == leg.leaves.airport:
        landed = _in_utc(earlier[-1], earlier[-1].arrives) - _days_between(earlier[-1], leg) * _DAY
        days = max(-((_in_utc(leg, leg.leaves) - landed) // _DAY), 0)
    if arrives is None:
        in_the_air = -((_in_utc(leg, leg.arrives) - _in_utc(leg, leg.leaves)) // _DAY)
    else:
        in_the_air = arrives - (leaves or 0)
    leg.leaves = leg.leaves._replace(minutes=leg.leaves.minutes + days * _DAY)
    leg.arrives = leg.arrives._replace(minutes=leg.arrives.minutes + (days + in_the_air) * _DAY)


def _days_between(one: Leg, other: Leg) -> int:
    """How much later the other leg's period starts, if that is only its share of the journey."""
    days = (other.first - one.first).days if one.first and other.first else 0
    return days if abs(days) < 7 else 0


def _in_utc(leg: Leg, end: End) -> int:
    return end.minutes - (0 if leg.carrier.in_utc else end.offset)
