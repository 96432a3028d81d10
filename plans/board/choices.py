"""What each gate would say to one flight."""

from dataclasses import dataclass

from airportops.errors import translated
from engine.edits import gate_options
from engine.problem import Flight, Gate
from engine.stays import by_flight
from plans.board.swaps import swap_partners
from plans.models import Plan


@dataclass(frozen=True)
class Choice:
    gate: Gate
    # Empty where the gate would take the flight.
    refusal: str
    # Who could give way by a swap.
    partner: Flight | None


def gate_choices(plan: Plan, flight: Flight, stay: int | None) -> list[Choice]:
    """For every gate but the one that it is on. `stay` picks one of a towed flight's stays."""
    problem, assignments = plan.problem, plan.result.assignments
    refusals = gate_options(problem, assignments, flight.id, stay=stay)
    partners = swap_partners(problem, assignments, flight)
    own = by_flight(a for a in assignments if a.flight == flight.id).get(flight.id, [])
    moving = own if stay is None else own[stay : stay + 1]
    if len(moving) == 1:
        del refusals[moving[0].gate]
    return [
        Choice(problem.gate_named[name], translated(why) if why else "", partners.get(name))
        for name, why in refusals.items()
    ]
