"""What a file of gates, closures, adjacency rules or preferences would change."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import asdict
from operator import attrgetter
from typing import Any

from airportops.models import Airport
from airportops.tables import Fault, Reading
from engine import problem
from engine.clock import to_utc
from engine.messages import message
from engine.sizes import RANK, scale_of
from flights.models import Flight
from gates.models import Adjacency, Closure, Gate, Preference
from imports.comparing.changes import Changes, keep_absent, some_of


def compare_gates(airport: Airport, reading: Reading[problem.Gate], file: str) -> Changes:
    changes = Changes(Gate)
    stored = {gate.name: gate for gate in Gate.objects.filter(airport=airport)}
    for row, read in zip(reading.rows, reading.records, strict=True):
        values = {k: list(v) if isinstance(v, tuple) else v for k, v in asdict(read).items()}
        gate, before = Gate(airport=airport, **values), stored.pop(read.name, None)
        if before:
            keep_absent(gate, before, reading.provided)
        if gate.size and gate.min_size and RANK[gate.min_size] > RANK[gate.size]:
            problem_text = message("The smallest size is above the largest.")
            changes.faults.append(Fault(file, row, "", "", problem_text))
        changes.note(gate, before)
    changes.missing = list(stored.values())
    _follow_the_files_scale(airport, reading, changes)
    _warn_of_what_goes_with(airport, list(stored.values()), changes)
    return changes


def compare_closures(airport: Airport, reading: Reading[problem.Closure], file: str) -> Changes:
    gates = _gates_by_name(airport)
    listed = [
        Closure(
            airport=airport,
            gate=gates[read.gate],
            start=to_utc(read.start),
            end=to_utc(read.end),
            reason=read.reason,
        )
        for read in reading.records
    ]
    stored = Closure.objects.filter(airport=airport).select_related("gate")
    if listed:
        first, last = min(c.start for c in listed), max(c.end for c in listed)
        stored = stored.filter(end__gt=first, start__lt=last)
    key = attrgetter("gate_id", "start", "end")
    return _by_key(Changes(Closure), listed, stored, key, {"gate_id", *reading.provided})


def compare_adjacency(airport: Airport, reading: Reading[problem.Adjacency], file: str) -> Changes:
    gates = _gates_by_name(airport)
    listed = [
        Adjacency(
            airport=airport,
            gate=gates[read.gate],
            other_gate=gates[read.other_gate],
            from_size=read.from_size,
            other_from_size=read.other_from_size,
        )
        for read in reading.records
    ]
    stored = Adjacency.objects.filter(airport=airport).select_related("gate", "other_gate")
    names = ("gate_id", "other_gate_id", "from_size", "other_from_size")
    return _by_key(Changes(Adjacency), listed, stored, attrgetter(*names), set(names))


def compare_preferences(
    airport: Airport, reading: Reading[problem.Preference], file: str
) -> Changes:
    gates, changes = _gates_by_name(airport), Changes(Preference)
    stored = list(Preference.objects.filter(airport=airport).prefetch_related("gates"))
    named = {id(wish): [gate.pk for gate in wish.gates.all()] for wish in stored}
    listed = []
    for read in reading.records:
        values = asdict(read) | {"subject": read.subject.value}
        chosen = [gates[name].pk for name in values.pop("gates")]
        listed.append(wish := Preference(airport=airport, **values))
        named[id(wish)] = changes.gates_of[id(wish)] = chosen

    def key(wish: Preference) -> Hashable:
        return wish.subject, wish.value, wish.avoid, wish.terminal, frozenset(named[id(wish)])

    return _by_key(
        changes, listed, stored, key, {"subject", "value", "avoid", "terminal", "weight"}
    )


def _by_key(
    changes: Changes,
    listed: list[Any],
    stored: Iterable[Any],
    key: Callable[[Any], Hashable],
    given: set[str],
) -> Changes:
    unmatched = {key(record): record for record in stored}
    distinct = {key(record): record for record in listed}
    for name, record in distinct.items():
        if before := unmatched.pop(name, None):
            keep_absent(record, before, given)
        changes.note(record, before)
    changes.missing = list(unmatched.values())
    if repeats := len(listed) - len(distinct):
        text = message("Rows that repeat another were read once: %(count)d.", count=repeats)
        changes.warnings.append(text)
    return changes


def _gates_by_name(airport: Airport) -> dict[str, Gate]:
    return {gate.name: gate for gate in Gate.objects.filter(airport=airport)}


def _follow_the_files_scale(
    airport: Airport, reading: Reading[problem.Gate], changes: Changes
) -> None:
    """The reader leaves sizes on another scale only where the airport is free to change its own."""
    sizes = (size for gate in reading.records for size in (gate.size, gate.min_size) if size)
    for scale in set(map(scale_of, sizes)) - {airport.scale}:
        changes.new_scale = scale
        changes.warnings.append(
            message("The file's sizes are S, M and L, so the airport's scale changes to that.")
        )


def _warn_of_what_goes_with(airport: Airport, gates: list[Gate], changes: Changes) -> None:
    rules = [
        *Closure.objects.filter(gate__in=gates).select_related("gate"),
        *(
            Adjacency.objects.filter(gate__in=gates)
            | Adjacency.objects.filter(other_gate__in=gates)
        ).select_related("gate", "other_gate"),
    ]
    changes.dependants = rules
    if rules:
        text = message(
            "Their closures and adjacency rules go too: %(rules)s.", rules=some_of(rules)
        )
        changes.removal_warnings.append(text)
    names = [gate.name for gate in gates]
    if pinned := Flight.objects.filter(airport=airport, pinned=True, gate__in=names):
        text = message("These flights are pinned to them: %(flights)s.", flights=some_of(pinned))
        changes.removal_warnings.append(text)
