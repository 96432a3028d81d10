"""A plan as the JSON data that `solve` prints and the API serves."""

from dataclasses import asdict
from typing import Any

from engine.messages import Translate
from engine.problem import Problem
from engine.result import Objective, Peak, Result, Risk

Json = dict[str, Any]

_ALWAYS_BOUNDED = (Objective.PLACED, Objective.CONTACT_MOVEMENTS, Objective.GATES_USED)


def report(problem: Problem, result: Result, translate: Translate = str) -> Json:
    """Times are local, with their UTC offset when the zone is known."""
    iso = problem.clock.iso
    return {
        "assignments": [
            {"id": a.flight, "gate": a.gate, "start": iso(a.start), "end": iso(a.end)}
            for a in result.assignments
        ],
        "unassigned": [
            {"id": item.flight, "reason": item.reason.render(translate)}
            for item in result.unassigned
        ],
        "warnings": [warning.render(translate) for warning in result.warnings],
        "summary": asdict(result.summary) | {"bounds": _bounds(result)},
        "steps": [
            {"objective": s.objective.value, "value": s.value, "bound": s.bound, "proven": s.proven}
            for s in result.steps
        ],
        "order": list(result.order),
        "moves": [
            {
                "id": move.flight,
                "from_gates": list(move.from_gates),
                "to_gates": list(move.to_gates),
                "cause": move.cause.render(translate),
            }
            for move in result.moves
        ],
        "missed_preferences": [
            {"id": m.flight, "gate": m.gate, "weight": m.weight, "wish": m.wish.render(translate)}
            for m in result.missed_preferences
        ],
        "peak": result.peak and _peak(problem, result.peak, translate),
        "risk": result.risk and _risk(result.risk, translate),
    }


def _bounds(result: Result) -> dict[str, int | None]:
    bounds: dict[str, int | None] = {objective.value: None for objective in _ALWAYS_BOUNDED}
    steps = (step for step in result.steps if step.objective != Objective.GAPS)
    return bounds | {step.objective.value: step.bound for step in steps}


def _peak(problem: Problem, peak: Peak, translate: Translate) -> Json:
    return {
        "at": problem.clock.iso(peak.at),
        "flights": list(peak.flights),
        "explanation": peak.explanation.render(translate),
    }


def _risk(risk: Risk, translate: Translate) -> Json:
    return {
        "expected_clashes": risk.expected_clashes,
        "fragile_pairs": [asdict(pair) for pair in risk.fragile_pairs],
        "source": risk.source.render(translate),
    }
