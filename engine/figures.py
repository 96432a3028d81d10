"""The figures by which plans are judged, counted from the assignments alone."""

from collections.abc import Sequence
from itertools import pairwise

from engine.options import Goal
from engine.preferences import has_preferences, total_cost
from engine.problem import Assignment, Problem
from engine.result import Objective, Summary
from engine.stays import Stay, by_flight, by_gate, gate_names, stays_of


def objectives(problem: Problem, goal: Goal) -> tuple[Objective, ...]:
    """The steps that apply to this problem, in order."""
    applies = {
        Objective.MOVED: problem.previous is not None,
        Objective.TOWS: problem.settings.tow_after is not None,
        Objective.PREFERENCES: has_preferences(problem),
        Objective.GATES_USED: goal == Goal.FEWEST_GATES,
    }
    return tuple(objective for objective in Objective if applies.get(objective, True))


def summarise(problem: Problem, assignments: Sequence[Assignment]) -> Summary:
    stays = stays_of(problem, assignments)
    placed = len({stay.flight.id for stay in stays})
    held = by_gate(
        a
        for a in assignments
        if a.gate in problem.gate_named and a.flight in problem.flight_with_id
    )
    gaps = (b.start - a.end for own in held.values() for a, b in pairwise(own))
    return Summary(
        flights=len(problem.flights),
        placed=placed,
        contact_movements=sum(stay.arrives + stay.departs for stay in stays if stay.gate.contact),
        tows=len(stays) - placed,
        gates_used=len(held),
        smallest_gap=min(gaps, default=None),
        moved=len(moved_flights(problem, assignments)) if problem.previous else None,
        preference_cost=total_cost(problem, stays),
        gates=len(problem.gates),
        gate_minutes=_minutes_held(problem, stays),
    )


def _minutes_held(problem: Problem, stays: Sequence[Stay]) -> int:
    if problem.day is None:
        return sum(stay.end - stay.start for stay in stays)
    start, end = problem.clock.day_span(problem.day)
    return sum(max(0, min(stay.end, end) - max(stay.start, start)) for stay in stays)


def value_of(objective: Objective, summary: Summary) -> int:
    """A step's figure. That of the last step is the smallest gap, in minutes."""
    return {
        Objective.PLACED: summary.placed,
        Objective.MOVED: summary.moved or 0,
        Objective.CONTACT_MOVEMENTS: summary.contact_movements,
        Objective.TOWS: summary.tows,
        Objective.PREFERENCES: summary.preference_cost,
        Objective.GATES_USED: summary.gates_used,
        Objective.GAPS: summary.smallest_gap or 0,
    }[objective]


def moved_flights(problem: Problem, assignments: Sequence[Assignment]) -> list[str]:
    """Flights that had gates in the previous plan and now have others, or none."""
    had = by_flight(problem.previous.assignments if problem.previous else ())
    has = by_flight(assignments)
    return [
        flight_id
        for flight_id, old in had.items()
        if flight_id in problem.flight_with_id
        and gate_names(old) != gate_names(has.get(flight_id, ()))
    ]
