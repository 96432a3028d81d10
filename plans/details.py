"""The lists under a plan's board, as rows for templates."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from django.utils.translation import gettext as _

from airportops.errors import translated
from engine.problem import Problem
from engine.result import Objective, Result
from engine.stays import by_flight
from plans.forms import GOALS, METHODS
from plans.headline import OBJECTIVE_NAMES
from plans.models import Origin, Plan

Row = dict[str, Any]


def details_of(plan: Plan) -> dict[str, Any]:
    problem, result = plan.snapshot, plan.result
    flights = problem.flight_with_id
    return {
        "unassigned": list(_unassigned(problem, result)),
        "moves": [
            {"flight": flights[move.flight], "move": move, "cause": translated(move.cause)}
            for move in result.moves
        ],
        "tows": _tows(problem, result),
        "missed": [
            {"flight": flights[miss.flight], "miss": miss, "wish": translated(miss.wish)}
            for miss in result.missed_preferences
        ],
        "warnings": [translated(warning) for warning in result.warnings],
        "steps": [
            {
                "name": OBJECTIVE_NAMES[step.objective],
                "step": step,
                "gap": _gap(step.value, step.bound),
            }
            for step in result.steps
            if step.objective != Objective.GAPS
        ],
        "peak": result.peak and translated(result.peak.explanation),
        "risk": result.risk,
        "risk_source": result.risk and translated(result.risk.source),
        "fragile": [
            {"pair": pair, "first": flights[pair.first], "second": flights[pair.second]}
            for pair in (result.risk.fragile_pairs if result.risk else ())
        ],
        "source": plan.source_id and Plan.objects.light().get(pk=plan.source_id),
        "choices": list(_choices(plan)),
    }


def _unassigned(problem: Problem, result: Result) -> Iterator[Row]:
    for item in result.unassigned:
        flight = problem.flight_with_id[item.flight]
        yield {
            "flight": flight,
            "on_block": problem.time_label(flight.on_block),
            "off_block": problem.time_label(flight.off_block),
            "reason": translated(item.reason),
        }


def _tows(problem: Problem, result: Result) -> list[Row]:
    legs = (leg for own in by_flight(result.assignments).values() for leg in pairwise(own))
    return [
        {
            "flight": problem.flight_with_id[leaves.flight],
            "time": problem.time_label(reaches.start),
            "from": leaves.gate,
            "to": reaches.gate,
        }
        for leaves, reaches in sorted(legs, key=lambda leg: leg[1].start)
    ]


def _gap(value: int, bound: int | None) -> str:
    if bound is None or bound == value:
        return ""
    return f"{abs(bound - value)} ({abs(bound - value) / max(bound, value):.1%})"


def _choices(plan: Plan) -> Iterator[tuple[str, object]]:
    request = plan.request
    rules, minutes = request.settings, _("%(minutes)d min")
    if plan.origin != Origin.BY_HAND:
        yield _("Method"), METHODS[request.options.method]
        yield _("Goal"), GOALS[request.options.goal]
    yield _("Buffer"), minutes % {"minutes": rules.buffer}
    if rules.min_turnaround:
        parts = (f"{size} {figure}".strip() for size, figure in rules.min_turnaround.items())
        yield _("Minimum turnaround (minutes)"), ", ".join(parts)
    if rules.exact_size:
        yield _("Sizes"), _("Gates take only their own class")
    if rules.lane_gap:
        yield _("Taxi lane gap"), minutes % {"minutes": rules.lane_gap}
    if rules.tow_after:
        yield _("Tows from a stay of"), minutes % {"minutes": rules.tow_after}
    if request.closed_gates:
        yield _("Gates to treat as closed"), ", ".join(request.closed_gates)
    if request.freeze_until is not None:
        yield _("Frozen until"), plan.snapshot.time_label(request.freeze_until)
