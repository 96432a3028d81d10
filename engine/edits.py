"""A planner's changes by hand. Only the flights that change are checked, so that a broken plan
can be mended one move at a time.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.messages import Message, message
from engine.problem import Assignment, Flight, Problem
from engine.rules import Rule, RuleError, Violation
from engine.rules.apron import Apron
from engine.rules.pins import pin_violation, settle_pins
from engine.rules.placement import placement_violations, unknown_flight
from engine.stays import by_flight, in_input_order, stays_of


def move(
    problem: Problem,
    assignments: Sequence[Assignment],
    flight_id: str,
    gate: str | None,
    *,
    stay: int | None = None,
) -> tuple[Assignment, ...]:
    """The plan with the flight on `gate`, or unassigned with None. Raises RuleError.

    `stay` counts from 0 and picks one stay of a towed flight; without it the whole flight goes.
    """
    edit = _Edit(problem, assignments, flight_id)
    edit.put(flight_id, edit.moved(flight_id, gate, stay))
    return edit.plan()


def swap(
    problem: Problem, assignments: Sequence[Assignment], flight_id: str, other_id: str
) -> tuple[Assignment, ...]:
    """Each flight takes the other's gate, or its place among the unassigned. Raises RuleError."""
    edit = _Edit(problem, assignments, flight_id, other_id)
    for own_id, partner_id in {flight_id: other_id, other_id: flight_id}.items():
        edit.put(own_id, edit.moved(own_id, edit.only_gate(partner_id), None))
    return edit.plan()


def gate_options(
    problem: Problem, assignments: Sequence[Assignment], flight_id: str, *, stay: int | None = None
) -> dict[str, Message | None]:
    """For each gate, why `move` would refuse it, or None where it would not."""
    edit = _Edit(problem, assignments, flight_id)
    options = {}
    for gate in problem.gates:
        broken = next(edit.violations(flight_id, edit.moved(flight_id, gate.name, stay)), None)
        options[gate.name] = broken.message if broken else None
    return options


class _Edit:
    """A plan with some flights lifted off it, to be put back one by one."""

    def __init__(self, problem: Problem, assignments: Sequence[Assignment], *lifted: str) -> None:
        if unknown := [name for name in lifted if name not in problem.flight_with_id]:
            raise RuleError(map(unknown_flight, unknown))
        self._problem = problem
        self._before = by_flight(a for a in assignments if a.flight in lifted)
        self._after = [a for a in assignments if a.flight not in lifted]
        self._apron = Apron(problem, stays_of(problem, self._after))
        self._pins = settle_pins(problem).binding

    def moved(self, flight_id: str, gate: str | None, stay: int | None) -> list[Assignment]:
        if gate is None:
            return []
        flight = self._problem.flight_with_id[flight_id]
        own = self._before.get(flight_id, [])
        if stay is None or not (own or stay):
            end = self._problem.settings.held_until(flight)
            return [Assignment(flight_id, gate, flight.on_block, end)]
        if not 0 <= stay < len(own):
            raise _tow_error(
                flight, message("%(flight)s has no such stay.", flight=flight.full_label)
            )
        return _joined([*own[:stay], replace(own[stay], gate=gate), *own[stay + 1 :]])

    def only_gate(self, flight_id: str) -> str | None:
        own = self._before.get(flight_id, [])
        if len(own) > 1:
            flight = self._problem.flight_with_id[flight_id]
            text = message(
                "%(flight)s is towed, so it cannot be swapped. Move its stays one at a time.",
                flight=flight.full_label,
            )
            raise _tow_error(flight, text)
        return own[0].gate if own else None

    def violations(self, flight_id: str, own: list[Assignment]) -> Iterator[Violation]:
        pin = self._pins.get(flight_id)
        if pin and (broken := pin_violation(self._problem, pin, own)):
            yield broken
        if own:
            yield from placement_violations(self._apron, own)

    def put(self, flight_id: str, own: list[Assignment]) -> None:
        if broken := list(self.violations(flight_id, own)):
            raise RuleError(broken)
        self._after += own
        for stay in stays_of(self._problem, own):
            self._apron.add(stay)

    def plan(self) -> tuple[Assignment, ...]:
        return in_input_order(self._problem, self._after)


def _joined(own: list[Assignment]) -> list[Assignment]:
    """Consecutive stays on one gate are one stay, with no tow between them."""
    joined = own[:1]
    for assignment in own[1:]:
        if assignment.gate == joined[-1].gate:
            joined[-1] = replace(joined[-1], end=assignment.end)
        else:
            joined.append(assignment)
    return joined


def _tow_error(flight: Flight, text: Message) -> RuleError:
    return RuleError([Violation(Rule.TOW, (flight.id,), "", text)])
