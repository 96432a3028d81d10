"""Assignments joined to their flights and gates, which is the form that the rules read."""

from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import NamedTuple

from engine.clock import Minute
from engine.problem import Assignment, Flight, Gate, Pin, Problem


class Stay(NamedTuple):
    flight: Flight
    gate: Gate
    start: Minute
    end: Minute
    arrives: bool = True
    departs: bool = True
    # From another day's plan, and not one of this plan's flights.
    carried: bool = False

    @property
    def assignment(self) -> Assignment:
        return Assignment(self.flight.id, self.gate.name, self.start, self.end)


def whole_stay(problem: Problem, flight: Flight, gate: Gate) -> Stay:
    return Stay(flight, gate, flight.on_block, problem.settings.held_until(flight))


def stays_of(problem: Problem, assignments: Iterable[Assignment]) -> list[Stay]:
    """In order of time. Assignments of unknown flights, or to unknown gates, are left out."""
    stays = []
    for assignment in sorted(assignments, key=attrgetter("start")):
        flight = problem.flight_with_id.get(assignment.flight)
        gate = problem.gate_named.get(assignment.gate)
        if flight and gate:
            start, end = assignment.start, assignment.end
            departs = end == problem.settings.held_until(flight)
            stays.append(Stay(flight, gate, start, end, start == flight.on_block, departs))
    return stays


def carried_stays(problem: Problem) -> list[Stay]:
    return [
        Stay(held.flight, problem.gate_named[held.gate], held.start, held.end, carried=True)
        for held in problem.occupied
        if held.gate in problem.gate_named
    ]


def pinned_assignments(problem: Problem, pin: Pin) -> tuple[Assignment, ...]:
    flight = problem.flight_with_id[pin.flight]
    times = (flight.on_block, *pin.tow_times, problem.settings.held_until(flight))
    return tuple(
        Assignment(flight.id, gate, start, end)
        for gate, start, end in zip(pin.gates, times, times[1:], strict=False)
    )


def pin_of(own: Sequence[Assignment]) -> Pin:
    """The pin that keeps a flight on these assignments, which are in order of time."""
    return Pin(own[0].flight, gate_names(own), tuple(a.start for a in own[1:]))


def gate_names(own: Iterable[Assignment]) -> tuple[str, ...]:
    return tuple(assignment.gate for assignment in own)


def by_flight(assignments: Iterable[Assignment]) -> dict[str, list[Assignment]]:
    """Each flight's assignments, in order of time."""
    own: dict[str, list[Assignment]] = {}
    for assignment in sorted(assignments, key=attrgetter("start")):
        own.setdefault(assignment.flight, []).append(assignment)
    return own


def by_gate(assignments: Iterable[Assignment]) -> dict[str, list[Assignment]]:
    """Each gate's assignments, in order of time."""
    held: dict[str, list[Assignment]] = {}
    for assignment in sorted(assignments, key=attrgetter("start")):
        held.setdefault(assignment.gate, []).append(assignment)
    return held


def in_input_order(problem: Problem, assignments: Iterable[Assignment]) -> tuple[Assignment, ...]:
    position = {flight.id: index for index, flight in enumerate(problem.flights)}
    return tuple(sorted(assignments, key=lambda a: (position.get(a.flight, -1), a.start)))
