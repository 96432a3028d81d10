"""The check that every plan goes through, whoever or whatever made it."""

from collections.abc import Iterable

from engine.problem import Assignment, Problem
from engine.rules.apron import Apron
from engine.rules.pins import pin_violation, settle_pins
from engine.rules.placement import placement_violations
from engine.rules.violation import Violation
from engine.stays import by_flight, stays_of


def violations(problem: Problem, assignments: Iterable[Assignment]) -> list[Violation]:
    """Every broken rule. A clash of two flights is reported once, for the later arrival."""
    plan = by_flight(assignments)
    apron = Apron(problem)
    found: list[Violation] = []
    for own in plan.values():
        found += placement_violations(apron, own)
        for stay in stays_of(problem, own):
            apron.add(stay)
    for pin in settle_pins(problem).binding.values():
        if violation := pin_violation(problem, pin, plan.get(pin.flight, ())):
            found.append(violation)
    return found
