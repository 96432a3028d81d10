"""For a file's movement that has no partner, the stored one that completes it."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import pairwise

from flights.aircraft import TypeTable
from flights.models import Flight
from flights.reading.linking import first_in_first_out
from flights.reading.records import Entry, Side

_Link = Flight.Link
_SIDES = {_Link.ARRIVAL_ONLY.value: Side.ARRIVAL, _Link.DEPARTURE_ONLY.value: Side.DEPARTURE}

Pairs = Iterator[tuple[Flight, Flight]]


def find_partners(
    listed: Sequence[Flight], stored: Sequence[Flight], types: TypeTable
) -> dict[int, tuple[Flight, str]]:
    """By the `id()` of the listed movement, which is not saved: its partner and their link."""
    flights = sorted((f for f in (*stored, *listed) if not f.cancelled), key=real_times)
    found = [(pair, _Link.REGISTRATION) for pair in _by_registration(flights)]
    taken = {id(flight) for pair, _link in found for flight in pair}
    left = [flight for flight in flights if flight.link in _SIDES and id(flight) not in taken]
    found += [(pair, _Link.INFERRED) for pair in _inferred(left, types)]
    return {
        id(own): (other, link)
        for pair, link in found
        for own, other in (pair, pair[::-1])
        if other.pk and not own.pk
    }


def real_times(flight: Flight) -> list[datetime]:
    """Without the one that was made up for a movement with no partner."""
    times = {Side.ARRIVAL: flight.on_block, Side.DEPARTURE: flight.off_block}
    return [times[_SIDES[flight.link]]] if flight.link in _SIDES else list(times.values())


def _by_registration(flights: list[Flight]) -> Pairs:
    known = sorted((f for f in flights if f.registration), key=lambda f: f.registration)
    for arrival, departure in pairwise(known):
        joins = (arrival.link, departure.link) == (_Link.ARRIVAL_ONLY, _Link.DEPARTURE_ONLY)
        if joins and arrival.registration == departure.registration:
            yield arrival, departure


def _inferred(singles: list[Flight], types: TypeTable) -> Pairs:
    # Without a flight number, the stored half could not be recognised in the whole.
    entries = [
        Entry(index, flight.to_record(), _SIDES[flight.link])
        for index, flight in enumerate(singles)
        if flight.arrival_flight or flight.departure_flight
    ]
    for arrival, departure in first_in_first_out(entries, types):
        yield singles[arrival.row], singles[departure.row]
