"""Rows that are one aircraft: repeats, and codeshares of a flight that is also listed.

A row is left out only if the row that stands for its aircraft is in the file too.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any

from airportops.tables.job import Job
from engine.messages import Message, message
from flights.reading.records import Entry
from flights.reading.words import number_key, registration_key

# A row is compared with no more than this many like it, so that time grows in step with rows.
_MOST_COMPARED = 20


def without_duplicates(job: Job[Any], entries: list[Entry]) -> list[Entry]:
    together: dict[Hashable, list[Entry]] = defaultdict(list)
    for entry in entries:
        flight = entry.record.flight
        together[entry.side, flight.on_block, flight.off_block, entry.record.cancelled].append(
            entry
        )
    left_out = set()
    for group in together.values():
        for entry, why in _duplicates(job, group) if len(group) > 1 else ():
            job.note(entry.row, why)
            left_out.add(entry)
    return [entry for entry in entries if entry not in left_out]


def _duplicates(job: Job[Any], group: list[Entry]) -> Iterator[tuple[Entry, Message]]:
    # The likeliest operators come first, and are kept.
    group.sort(key=lambda e: (e.shared, not e.record.flight.registration))
    kept: list[Entry] = []
    alike: dict[str, list[Entry]] = defaultdict(list)
    for entry in group:
        traits = [alike[trait] for trait in _traits(entry)]
        others = [
            o for like in (*traits, kept if entry.shared else []) for o in like[:_MOST_COMPARED]
        ]
        if any(_repeats(entry, other) for other in others):
            yield entry, message("A flight that repeats an earlier row was read once.")
        elif any(_shares(entry, other) for other in others):
            yield entry, message("A codeshare of another flight in the file takes no gate.")
        else:
            for like in (*traits, kept):
                like.append(entry)
            if entry.shared or any(
                entry.place and entry.place == other.place and _may_be_one(entry, other)
                for other in others
            ):
                job.note(entry.row, message("This may be a codeshare, but was kept: check it."))


def _traits(entry: Entry) -> set[str]:
    """Two rows can be one aircraft only if they have one of these in common, or one is marked."""
    numbers = map(number_key, (entry.number, *entry.shared_with))
    return {*numbers, registration_key(entry.record.flight.registration), entry.place} - {""}


def _repeats(entry: Entry, other: Entry) -> bool:
    """Rows with ids of their own are different flights by the file's word."""
    one, two = entry.record.flight, other.record.flight
    same = (one.label, one.airline, one.size) == (two.label, two.airline, two.size)
    return bool(entry.number) and not one.id and same and _may_be_one(entry, other)


def _shares(entry: Entry, other: Entry) -> bool:
    if not entry.number:
        return False
    named = {number_key(number) for number in entry.shared_with}
    named_by_other = {number_key(number) for number in other.shared_with}
    if number_key(other.number) in named or number_key(entry.number) in named_by_other:
        return True
    if entry.shared and other.shared:
        return bool(named & named_by_other)
    if entry.shared and not named:
        return _may_be_one(entry, other)
    tail = registration_key(entry.record.flight.registration)
    one_aircraft = bool(tail) and tail == registration_key(other.record.flight.registration)
    return one_aircraft and bool(entry.side or not entry.record.flight.id)


def _may_be_one(entry: Entry, other: Entry) -> bool:
    one, two = entry.record.flight, other.record.flight
    pairs = (
        (entry.place, other.place),
        (one.aircraft_type, two.aircraft_type),
        (registration_key(one.registration), registration_key(two.registration)),
    )
    return all(first == second or not (first and second) for first, second in pairs)
