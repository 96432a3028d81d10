"""Joining separate arrivals and departures into stays. No movement is dropped."""

from bisect import bisect_right
from collections import defaultdict, deque
from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import pairwise

from engine.sizes import RANK
from flights.aircraft import TypeTable
from flights.reading.details import larger_type
from flights.reading.records import Entry, FlightRecord, Link, Side
from flights.reading.words import number_key, registration_key

_DAY = 24 * 60
# With nothing to show that two movements are one aircraft, the stay must at least be likely.
_SHORTEST_INFERRED = 20
_LONGEST_INFERRED = _DAY

Pairs = Iterator[tuple[Entry, Entry]]


def link(entries: list[Entry], types: TypeTable) -> list[Entry]:
    """The entries in their order, each linked departure having joined its arrival."""
    waiting = [entry for entry in entries if entry.side and not entry.record.cancelled]
    # An aircraft cannot leave in the minute in which it arrives.
    waiting.sort(key=lambda entry: (entry.time, entry.side is Side.ARRIVAL))
    joined: set[Entry] = set()
    for how, pair_up in (
        (Link.REGISTRATION, _by_registration),
        (Link.ONWARD, _by_onward_flight),
        (Link.INFERRED, lambda movements: first_in_first_out(movements, types)),
    ):
        for arrival, departure in list(pair_up(waiting)):
            arrival.record = _stay(arrival.record, departure.record, how, types)
            arrival.side = departure.side = None
            joined.add(departure)
        waiting = [entry for entry in waiting if entry.side]
    return [entry for entry in entries if entry not in joined]


def _tail(entry: Entry) -> str:
    return registration_key(entry.record.flight.registration)


def _by_registration(movements: list[Entry]) -> Pairs:
    of_aircraft: dict[str, list[Entry]] = defaultdict(list)
    for entry in filter(_tail, movements):
        of_aircraft[_tail(entry)].append(entry)
    for own in of_aircraft.values():
        for first, second in pairwise(own):
            if first.side is Side.ARRIVAL and second.side is Side.DEPARTURE:
                yield first, second


def _by_onward_flight(movements: list[Entry]) -> Pairs:
    leaving: dict[str, list[Entry]] = defaultdict(list)
    for entry in movements:
        if entry.side is Side.DEPARTURE:
            leaving[number_key(entry.number)].append(entry)
    # Where two arrivals name one departure, the later is the likelier.
    for arrival in reversed(movements):
        if arrival.side is not Side.ARRIVAL or not arrival.onward:
            continue
        line, ready = leaving[number_key(arrival.onward)], arrival.time + arrival.layover * _DAY
        at = bisect_right(line, ready - bool(arrival.layover), key=lambda entry: entry.time)
        if (
            at < len(line)
            and line[at].time <= ready + _DAY
            and not (_tail(arrival) and _tail(line[at]))
        ):
            yield arrival, line.pop(at)


def first_in_first_out(movements: list[Entry], types: TypeTable) -> Pairs:
    """Within airline and type. Two known registrations are two aircraft, and are never joined."""
    queues: dict[Hashable, deque[Entry]] = defaultdict(deque)
    for entry in movements:
        flight = entry.record.flight
        model = types.designator_of(flight.aircraft_type) or flight.aircraft_type or flight.size
        if entry.side is Side.ARRIVAL:
            queues[flight.airline, model, bool(_tail(entry))].append(entry)
            continue
        own = [queues[flight.airline, model, known] for known in {False, not _tail(entry)}]
        for queue in own:
            while queue and entry.time - queue[0].time > _LONGEST_INFERRED:
                queue.popleft()
        first = min(filter(None, own), key=lambda queue: queue[0].time, default=None)
        if first and entry.time - first[0].time >= _SHORTEST_INFERRED:
            yield first.popleft(), entry


def _stay(
    arrival: FlightRecord, departure: FlightRecord, how: Link, types: TypeTable
) -> FlightRecord:
    comes, goes = arrival.flight, departure.flight
    counts = [count for count in (comes.passengers, goes.passengers) if count is not None]
    flight = replace(
        comes,
        id=comes.id or goes.id,
        off_block=goes.off_block,
        departure_flight=goes.departure_flight,
        departure_kind=goes.departure_kind,
        airline=comes.airline or goes.airline,
        registration=comes.registration or goes.registration,
        aircraft_type=larger_type(comes.aircraft_type, goes.aircraft_type, types),
        size=max(comes.size, goes.size, key=lambda size: RANK.get(size, -1)),
        service=comes.service or goes.service,
        passengers=sum(counts) if counts else None,
    )
    placed = departure if not arrival.gate or departure.pinned > arrival.pinned else arrival
    return FlightRecord(
        flight,
        arrival.actual_on_block,
        departure.actual_off_block,
        gate=placed.gate,
        pinned=placed.pinned,
        link=how,
    )
