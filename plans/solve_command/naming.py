"""Ids for flights whose file gives none.

They come from flight numbers, so that a revised file gives the same ids and can be replanned.
"""

from collections import Counter
from dataclasses import replace

from engine.clock import Clock
from flights.reading import FlightRecord


def with_ids(records: list[FlightRecord], clock: Clock) -> list[FlightRecord]:
    """A number that comes round again gets its date, and then a count."""
    stems = [_name(record) or str(position) for position, record in enumerate(records, start=1)]
    uses = Counter(stems)
    taken = {record.flight.id for record in records}
    repeats: Counter[str] = Counter()
    named = []
    for record, stem in zip(records, stems, strict=True):
        if not record.flight.id:
            if uses[stem] > 1:
                stem = f"{stem}-{clock.local(record.flight.on_block):%Y%m%d}"
            name = stem
            while name in taken:
                repeats[stem] += 1
                name = f"{stem}-{repeats[stem] + 1}"
            taken.add(name)
            record = replace(record, flight=replace(record.flight, id=name))
        named.append(record)
    return named


def is_nameless(record: FlightRecord) -> bool:
    """Its id is then only its position in the file."""
    return not _name(record)


def _name(record: FlightRecord) -> str:
    flight = record.flight
    return flight.id or flight.arrival_flight or flight.departure_flight or flight.registration
