"""Refuse a problem that contradicts itself, and settle its pins before any method sees it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from engine.messages import Message, message
from engine.problem import InvalidProblemError, Problem
from engine.rules.pins import settle_pins
from engine.sizes import RANK, scale_of


def prepare(problem: Problem) -> tuple[Problem, tuple[Message, ...]]:
    """The problem with pins that all hold together, and a warning for each that was released."""
    faults = [
        *_repeated_names(problem),
        *_unknown_gates(problem),
        *_bad_sizes(problem),
        *_bad_times(problem),
    ]
    if faults:
        raise InvalidProblemError(faults)
    pins = settle_pins(problem)
    if pins.refused:
        raise InvalidProblemError(pins.refused)
    prepared = replace(
        problem,
        pins=tuple(pins.binding.values()),
        occupied=tuple(held for held in problem.occupied if held.gate in problem.gate_named),
        previous=problem.previous and replace(problem.previous, freeze_until=None),
    )
    return prepared, tuple(pins.released)


def _repeated_names(problem: Problem) -> Iterator[Message]:
    for name, count in Counter(gate.name for gate in problem.gates).items():
        if count > 1:
            yield message("More than one gate is named %(gate)s.", gate=name)
    for name, count in Counter(flight.id for flight in problem.flights).items():
        if count > 1:
            yield message("More than one flight has the id %(id)s.", id=name)


def _unknown_gates(problem: Problem) -> Iterator[Message]:
    for name in dict.fromkeys(closure.gate for closure in problem.closures):
        if name not in problem.gate_named:
            yield message("A closure names gate %(gate)s, but there is no such gate.", gate=name)
    for name in dict.fromkeys(g for r in problem.adjacency for g in (r.gate, r.other_gate)):
        if name not in problem.gate_named:
            yield message(
                "An adjacency rule names gate %(gate)s, but there is no such gate.", gate=name
            )


def _bad_sizes(problem: Problem) -> Iterator[Message]:
    sizes = {flight.size for flight in problem.flights}
    sizes.update(held.flight.size for held in problem.occupied)
    sizes.update(size for gate in problem.gates for size in (gate.size, gate.min_size))
    sizes.update(s for rule in problem.adjacency for s in (rule.from_size, rule.other_from_size))
    sizes.discard("")
    for size in sorted(sizes - RANK.keys()):
        yield message("%(size)s is not a size class. Use S, M or L, or A to F.", size=size)
    if len({scale_of(size) for size in sizes & RANK.keys()}) > 1:
        yield message("Some sizes are given as S, M or L and others as A to F. Use one scale.")


def _bad_times(problem: Problem) -> Iterator[Message]:
    settings = problem.settings
    figures = (
        settings.buffer,
        settings.lane_gap,
        settings.tow_after or 0,
        settings.tow_keep_after_arrival,
        settings.tow_keep_before_departure,
        *settings.min_turnaround.values(),
    )
    if min(figures) < 0:
        yield message("The buffer, lane gap, turnaround and tow times cannot be negative.")
    for flight in problem.flights:
        if flight.off_block < flight.on_block or settings.held_until(flight) == flight.on_block:
            yield message("%(flight)s must leave after it arrives.", flight=flight.full_label)
    for closure in problem.closures:
        if closure.end <= closure.start:
            yield message("A closure of gate %(gate)s must end after it starts.", gate=closure.gate)
