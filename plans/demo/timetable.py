"""Harrowmere's timetable. Its airlines, flight numbers and registrations are invented."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta, tzinfo
from functools import cache
from itertools import count
from random import Random
from typing import Any

HOME_CARRIER, REGIONAL, LOW_COST = "HMR", "WRN", "ZPY"
_VISITORS, _LONG_HAUL, _CARGO = ("NVK", "TSL", "ALB"), "OCL", "KFR"

_HOUR, _DAY = 60, 24 * 60
_SEATS = {
    "CRJ7": 70, "AT76": 72, "E190": 100, "A319": 144, "A20N": 180, "B738": 189, "A21N": 220,
    "B789": 290, "A333": 300, "A359": 320, "B77W": 360, "B763": 0, "B77L": 0,
}  # fmt: skip
# Airline, its types, how many aircraft it bases here, its turnaround, and the hours of its banks.
_FLEETS = (
    (HOME_CARRIER, ("A319", "A20N", "A20N", "A21N"), 15, 55, (9.5, 13.5, 17.5)),
    (LOW_COST, ("B738",), 8, 35, (10.5, 14.5, 18.5)),
    (REGIONAL, ("CRJ7", "AT76", "E190"), 6, 35, (9, 12.5, 16, 19)),
)
# Airline, type, and the hours of arrival and departure. Those that stay all day can be towed.
_WIDE_BODIES = (
    (HOME_CARRIER, "B789", 5.75, 9.75),
    (HOME_CARRIER, "A359", 6.25, 10.5),
    (HOME_CARRIER, "B789", 7.5, 11.25),
    (HOME_CARRIER, "A333", 11.5, 14.25),
    (HOME_CARRIER, "A359", 16.5, 20.75),
    (_LONG_HAUL, "B77W", 5.25, 21.5),
    (_LONG_HAUL, "A359", 6, 19.75),
    (_LONG_HAUL, "B77W", 8.75, 11.5),
    (_LONG_HAUL, "A333", 9.25, 12),
    (_LONG_HAUL, "B789", 12.25, 14.75),
    (_LONG_HAUL, "B77W", 13, 15.5),
    (_LONG_HAUL, "A333", 17.25, 19.5),
    (_LONG_HAUL, "B789", 21.25, 32.5),
    (_CARGO, "B763", 1.5, 4.75),
    (_CARGO, "B77L", 13.75, 18),
    (_CARGO, "B763", 22.5, 27.25),
)
_VISITOR_BANKS = ((8, 12), (11.75, 9), (15.5, 10), (19.5, 11))
# The first wide-body of the day is pinned here.
_PINNED_GATE = "B3"


@dataclass(frozen=True)
class _Turn:
    """Times are minutes from the midnight before the arrival."""

    airline: str
    aircraft_type: str
    registration: str
    start: int
    end: int
    kinds: str
    number: int = 0
    gate: str = ""
    # The weekday on which it does not fly.
    day_off: int | None = None


def flights_arriving(day: date, zone: tzinfo) -> Iterator[dict[str, Any]]:
    """Rows of the clean flights format. A day always gets the same ones."""
    midnight = datetime.combine(day, time(), zone)
    loads = Random(day.toordinal())
    for turn in _timetable():
        if turn.day_off == day.weekday():
            continue
        arrival = f"{turn.airline}{turn.number}"
        yield {
            "id": id_prefix(day) + arrival,
            "on_block": midnight + timedelta(minutes=turn.start),
            "off_block": midnight + timedelta(minutes=turn.end),
            "arrival_flight": arrival,
            "departure_flight": f"{turn.airline}{turn.number + 1}",
            "airline": turn.airline,
            "registration": turn.registration,
            "aircraft_type": turn.aircraft_type,
            "arrival_kind": turn.kinds[0],
            "departure_kind": turn.kinds[1],
            "service": "F" if turn.airline == _CARGO else "J",
            "passengers": round(2 * _SEATS[turn.aircraft_type] * loads.uniform(0.65, 0.95)),
            "gate": turn.gate,
            "pinned": bool(turn.gate),
        }


def id_prefix(day: date) -> str:
    return f"{day:%y%m%d}-"


@cache
def _timetable() -> list[_Turn]:
    random = Random(2005)
    tails = (f"XQ-{chr(65 + n // 26)}{chr(65 + n % 26)}H" for n in count())
    turns = [*_based(random, tails), *_wide_bodies(tails), *_visiting(random, tails)]
    turns.sort(key=lambda turn: turn.start)
    return [replace(turn, number=101 + 4 * index) for index, turn in enumerate(turns)]


def _based(random: Random, tails: Iterator[str]) -> Iterator[_Turn]:
    """Each based aircraft comes back in every bank of its airline, and stops the night."""
    for airline, types, aircraft, turnaround, banks in _FLEETS:
        kinds = ("DD",) if airline == REGIONAL else ("II", "II", "II", "DD", "DI", "ID")
        for _ in range(aircraft):
            identity = airline, random.choice(types), next(tails)
            for hour in banks:
                start = _around(random, hour, 45)
                end = start + turnaround + 5 * random.randrange(5)
                yield _Turn(*identity, start, end, random.choice(kinds))
            morning = _DAY + _around(random, 6.75, 50)
            yield _Turn(*identity, _around(random, 22.5, 60), morning, random.choice(kinds))


def _wide_bodies(tails: Iterator[str]) -> Iterator[_Turn]:
    for index, (airline, aircraft_type, arrives, leaves) in enumerate(_WIDE_BODIES):
        times = round(arrives * _HOUR), round(leaves * _HOUR)
        gate = "" if index else _PINNED_GATE
        yield _Turn(airline, aircraft_type, next(tails), *times, "II", gate=gate)


def _visiting(random: Random, tails: Iterator[str]) -> Iterator[_Turn]:
    for hour, flights in _VISITOR_BANKS:
        for _ in range(flights):
            start = _around(random, hour, 90)
            yield _Turn(
                airline=random.choice(_VISITORS),
                aircraft_type=random.choice(("A319", "A20N", "B738", "A21N", "E190")),
                registration=next(tails),
                start=start,
                end=start + 45 + 5 * random.randrange(8),
                kinds="II",
                day_off=random.choice((None, None, 1, 2, 5, 6)),
            )


def _around(random: Random, hour: float, spread: int) -> int:
    """A minute near the hour, on the five-minute grid of timetables."""
    return round(hour * _HOUR) + 5 * random.randint(-spread // 5, spread // 5)
