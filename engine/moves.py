"""The flights that a replan took off their gates, each with its cause."""

from collections.abc import Sequence
from functools import cached_property

from engine.messages import Message, message
from engine.problem import Assignment, Flight, Pin, Previous, Problem
from engine.result import Move
from engine.rules.apron import Apron
from engine.rules.pins import describe_pin
from engine.rules.placement import placement_violations
from engine.rules.violation import Rule, Violation
from engine.stays import by_flight, gate_names, pin_of, pinned_assignments, stays_of


def explain_moves(
    problem: Problem, assignments: Sequence[Assignment], pins: dict[str, Pin], moved: Sequence[str]
) -> tuple[Move, ...]:
    """A move for each of the `moved` flights. `pins` is the binding ones, by flight id."""
    if problem.previous is None:
        return ()
    replan = _Replan(problem, problem.previous, assignments, pins)
    return tuple(map(replan.move, moved))


class _Replan:
    def __init__(
        self,
        problem: Problem,
        previous: Previous,
        assignments: Sequence[Assignment],
        pins: dict[str, Pin],
    ) -> None:
        self._problem, self._assignments, self._pins = problem, assignments, pins
        self._had, self._has = by_flight(previous.assignments), by_flight(assignments)
        self._was = {flight.id: flight for flight in previous.flights}

    @cached_property
    def _apron(self) -> Apron:
        return Apron(self._problem, stays_of(self._problem, self._assignments))

    def move(self, flight_id: str) -> Move:
        old, new = self._had[flight_id], self._has.get(flight_id, ())
        flight = self._problem.flight_with_id[flight_id]
        return Move(flight_id, gate_names(old), gate_names(new), self._cause(flight))

    def _cause(self, flight: Flight) -> Message:
        """What would go wrong if the flight alone went back to its old gates."""
        problem, old = self._problem, self._had[flight.id]
        if removed := [gate for gate in gate_names(old) if gate not in problem.gate_named]:
            return message("Gate %(gate)s was removed.", gate=removed[0])
        if flight.id in self._pins:
            return describe_pin(problem, self._pins[flight.id])
        back = pinned_assignments(problem, pin_of(old))
        faults = [
            fault
            for fault in placement_violations(self._apron, back)
            if fault.flights != (flight.id, flight.id)
        ]
        if not faults:
            return message("Its old gate is still free, and no rule forced this move.")
        # A closure or a limit would move it even from an empty apron, so that is the cause.
        fault = min(faults, key=lambda fault: len(fault.flights))
        change = self._change_behind(flight, fault)
        if change is None:
            return fault.message
        return message("%(change)s %(fault)s", change=change, fault=fault.message)

    def _change_behind(self, flight: Flight, fault: Violation) -> Message | None:
        if fault.rule in (Rule.CLOSURE, Rule.TIMES, Rule.TOW):
            return self._new_times(flight)
        if len(fault.flights) == 1:
            return self._new_aircraft(flight)
        other = self._problem.flight_with_id.get(fault.flights[1])
        if other and self._came_to_its_gate(other):
            return message("It made room for %(flight)s.", flight=other.full_label)
        involved = (flight, other) if other else (flight,)
        changes = [self._new_times(one) for one in involved]
        if fault.rule == Rule.ADJACENCY:
            changes += map(self._new_aircraft, involved)
        return next(filter(None, changes), None)

    def _came_to_its_gate(self, flight: Flight) -> bool:
        return gate_names(self._had.get(flight.id, ())) != gate_names(self._has.get(flight.id, ()))

    def _new_times(self, flight: Flight) -> Message | None:
        old, was = self._had.get(flight.id), self._was.get(flight.id)
        if not old:
            return None
        off_block = flight.off_block if was else self._problem.settings.held_until(flight)
        shifts = (
            flight.on_block - old[0].start,
            off_block - (was.off_block if was else old[-1].end),
        )
        name = flight.full_label
        if max(shifts) > 0:
            late = max(shifts)
            return message("%(flight)s is delayed by %(minutes)s min.", flight=name, minutes=late)
        if early := -min(shifts):
            return message("%(flight)s is %(minutes)s min early.", flight=name, minutes=early)
        return None

    def _new_aircraft(self, flight: Flight) -> Message | None:
        was = self._was.get(flight.id)
        if was is None or _aircraft(was) == _aircraft(flight):
            return None
        return message(
            "The aircraft of %(flight)s changed from %(old)s to %(new)s.",
            flight=flight.full_label,
            old=_aircraft(was),
            new=_aircraft(flight),
        )


def _aircraft(flight: Flight) -> str:
    if flight.aircraft_type and flight.size:
        return f"{flight.aircraft_type} ({flight.size})"
    return flight.aircraft_type or flight.size or "?"
