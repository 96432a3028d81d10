"""Which arrival goes with which departure, where the airport knows more than the file does.

A planner's links outlast the file's. And a night stop, which two daily files each show half of,
is one stay.
"""

from collections.abc import Iterable, Sequence
from copy import copy
from datetime import timedelta
from typing import NamedTuple

from airportops.models import Airport
from flights.models import Flight
from flights.reading.words import number_key
from flights.selectors import type_table
from imports.comparing.changes import Row
from imports.comparing.partners import find_partners, real_times
from imports.comparing.timeline import Timeline, local_date

_Link = Flight.Link


class _Side(NamedTuple):
    number: str
    time: str
    others: tuple[str, ...]
    # The link of a stay that has only this side.
    alone: str


_ARRIVAL = _Side(
    "arrival_flight", "on_block", ("arrival_kind", "actual_on_block"), _Link.ARRIVAL_ONLY
)
_DEPARTURE = _Side(
    "departure_flight", "off_block", ("departure_kind", "actual_off_block"), _Link.DEPARTURE_ONLY
)
_OPPOSITE = {_ARRIVAL: _DEPARTURE, _DEPARTURE: _ARRIVAL}
_ONLY_SIDE = {side.alone: side for side in _OPPOSITE}


class Movements:
    """The arrivals and the departures of some stays, by flight number and time."""

    def __init__(self, flights: Sequence[Flight], airport: Airport) -> None:
        self._sides = {side: self._timeline(flights, side, airport) for side in _OPPOSITE}

    @staticmethod
    def _timeline(flights: Sequence[Flight], side: _Side, airport: Airport) -> Timeline:
        def key(flight: Flight) -> str | None:
            return number_key(getattr(flight, side.number)) or None

        return Timeline(flights, key, side.time, airport.zone)

    def find(self, like: Flight, side: _Side) -> Flight | None:
        return self._sides[side].find(like)


def is_single(flight: Flight) -> bool:
    return flight.link in _ONLY_SIDE


def merged_into(
    flights: Sequence[Flight], stored: Iterable[Flight], airport: Airport
) -> list[Flight]:
    """The stored single movements that are now one side of these stays."""
    singles = [flight for flight in stored if is_single(flight)]
    listed = Movements(flights if singles else [], airport)
    return [single for single in singles if listed.find(single, _ONLY_SIDE[single.link])]


def keep_manual_links(
    rows: list[Row[Flight]], stored: Sequence[Flight], airport: Airport
) -> tuple[list[Row[Flight]], list[Flight]]:
    """The rows, paired as planners paired them, and the stored stays that overruled the file."""
    manual = [flight for flight in stored if flight.link == _Link.MANUAL]
    if not manual:
        return rows, []
    listed = Movements([row.record for row in rows], airport)
    # Unsaved records cannot be hashed, so these go by identity.
    leaves_as: dict[int, Flight] = {}
    given_away: set[int] = set()
    kept = []
    for flight in manual:
        arrival, departure = listed.find(flight, _ARRIVAL), listed.find(flight, _DEPARTURE)
        if arrival and arrival is departure:
            arrival.link = _Link.MANUAL
        elif id(arrival) in leaves_as or id(departure) in given_away:
            continue
        elif arrival and departure and arrival.on_block < departure.off_block:
            leaves_as[id(arrival)] = copy(departure)
            given_away.add(id(departure))
            kept.append(flight)
    stay = timedelta(minutes=airport.default_stay)
    return [
        Row(row.number, flight)
        for row in rows
        for flight in _relinked(
            row.record, leaves_as.get(id(row.record)), id(row.record) in given_away, stay
        )
    ], kept


def _relinked(
    flight: Flight, leaves_as: Flight | None, given_away: bool, stay: timedelta
) -> list[Flight]:
    """What becomes of a row that gains a departure, loses its own, or both. None is dropped."""
    if not leaves_as:
        if not given_away:
            return [flight]
        return [] if flight.link == _DEPARTURE.alone else [_alone(flight, _ARRIVAL, stay)]
    spare = []
    if not given_away and flight.link != _ARRIVAL.alone:
        spare = [_alone(flight, _DEPARTURE, stay)]
        spare[0].reference = spare[0].registration = ""
    if flight.link == _ARRIVAL.alone and leaves_as.link == _DEPARTURE.alone:
        _add_passengers(flight, leaves_as)
    _take(flight, _DEPARTURE, leaves_as, _Link.MANUAL)
    return [flight, *spare]


def complete_singles(
    rows: Sequence[Row[Flight]], stored: Sequence[Flight], airport: Airport
) -> None:
    """Give each single movement the other side that is stored, if the file does not cover that."""
    flights = [row.record for row in rows]
    singles = [flight for flight in flights if is_single(flight)]
    if not singles or not stored:
        return
    listed, known = Movements(flights, airport), Movements(stored, airport)
    times = [time for flight in flights for time in real_times(flight)]
    first, last = (local_date(end(times), airport.zone) for end in (min, max))
    # A file of arrivals alone says nothing of departures.
    sides = {side for side in _OPPOSITE if any(f.link != _OPPOSITE[side].alone for f in flights)}
    unlisted = [f for f in stored if not (is_single(f) and listed.find(f, _ONLY_SIDE[f.link]))]
    partners = find_partners(flights, unlisted, type_table(airport))
    for single in singles:
        side = _ONLY_SIDE[single.link]
        other = _OPPOSITE[side]
        same = known.find(single, side)
        partner, link = partners.get(id(single), (None, ""))
        source = same if same and not is_single(same) else partner
        if not source or listed.find(source, other):
            continue
        day = local_date(getattr(source, other.time), airport.zone)
        covered = other in sides and first <= day <= last
        ends = {side: getattr(single, side.time), other: getattr(source, other.time)}
        if ends[_ARRIVAL] >= ends[_DEPARTURE]:
            continue
        if source is not same:
            _add_passengers(single, source)
            _take(single, other, source, link)
        elif source.link == _Link.MANUAL or not covered:
            single.passengers = source.passengers
            _take(single, other, source, source.link)


def _take(flight: Flight, side: _Side, source: Flight, link: str) -> None:
    for name in (side.number, side.time, *side.others):
        setattr(flight, name, getattr(source, name))
    flight.link = link


def _add_passengers(flight: Flight, other: Flight) -> None:
    if other.passengers:
        flight.passengers = (flight.passengers or 0) + other.passengers


def _alone(flight: Flight, side: _Side, stay: timedelta) -> Flight:
    single, time = copy(flight), getattr(flight, side.time)
    _take(single, _OPPOSITE[side], Flight(on_block=time - stay, off_block=time + stay), side.alone)
    return single
