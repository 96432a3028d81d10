"""The part of a board that edits change. It is sent whole, so a board can never drift."""

from typing import Any

from django.core.cache import cache
from django.utils.translation import get_language

from airportops.errors import translated
from airportops.pages import PageRequest
from engine.rules import violations
from engine.rules.pins import settle_pins
from plans.models import Origin, Plan, Status
from plans.services.editing import standing_edits

# Every other plan passed the rules when it was solved, and so did each edit since.
_MAY_BREAK_RULES = (Origin.BY_HAND, Origin.COPIED)


def is_editable(request: PageRequest, plan: Plan) -> bool:
    return request.can_plan and plan.status == Status.DRAFT


def board_state(request: PageRequest, plan: Plan) -> Any:
    """Every board that is open on the plan asks for the same one."""
    editable = is_editable(request, plan)
    key = f"board:{plan.cache_key}:{editable}:{get_language()}"
    return cache.get_or_set(key, lambda: _state(plan, editable))


def _state(plan: Plan, editable: bool) -> dict[str, Any]:
    result = plan.result
    latest = standing_edits(plan).last() if editable else None
    return {
        "revision": plan.revision,
        "status": plan.get_status_display(),
        "editable": editable,
        "undo": translated(latest.description) if latest else None,
        "stays": [(a.flight, a.gate, a.start, a.end) for a in result.assignments],
        "pins": [(pin.flight, pin.cause) for pin in settle_pins(plan.problem).binding.values()],
        "fragile": result.risk.fragile_pairs if result.risk else (),
        "broken": _rule_breakers(plan),
    }


def _rule_breakers(plan: Plan) -> list[str]:
    if plan.origin not in _MAY_BREAK_RULES:
        return []
    broken = violations(plan.problem, plan.result.assignments)
    return sorted({flight for violation in broken for flight in violation.flights})
