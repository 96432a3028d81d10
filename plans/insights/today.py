"""The approved plan as a list for a phone."""

from dataclasses import dataclass

from engine.clock import Minute
from engine.problem import Flight, Gate
from plans.exports.extract import Extract
from plans.exports.listings import stay_note
from plans.insights.search import mentions, search_key


@dataclass(frozen=True)
class Entry:
    """One stay on a gate, or a flight that has none. Its texts are made only if it is shown."""

    extract: Extract
    flight: Flight
    gate: Gate | None
    start: Minute
    end: Minute
    note: str

    @property
    def numbers(self) -> list[str]:
        return self.flight.label.split("/")

    @property
    def start_text(self) -> str:
        return self.extract.time(self.start)

    @property
    def end_text(self) -> str:
        return self.extract.time(self.end)


def entries_of(extract: Extract) -> list[Entry]:
    """Every flight, in order of time."""
    entries = [
        Entry(extract, stay.flight, stay.gate, stay.start, stay.end, stay_note(extract, stay))
        for stay in extract.stays
    ]
    entries += [
        Entry(extract, flight, None, flight.on_block, flight.off_block, reason)
        for flight, reason in extract.unassigned
    ]
    return sorted(entries, key=lambda entry: entry.start)


def matching(entries: list[Entry], text: str) -> list[Entry]:
    """A gate's own flights come first, since "101" can be a gate and part of a flight number."""
    key = search_key(text)
    at_gate, others = [], []
    for entry in entries:
        gate = search_key(entry.gate.name) if entry.gate else None
        if gate == key:
            at_gate.append(entry)
        elif mentions(entry.flight, key):
            others.append(entry)
    found = at_gate + others
    return found or [e for e in entries if e.gate and key in search_key(e.gate.name)]
