"""Whether a plan still answers to the airport's data and to the previous day's plan."""

from dataclasses import dataclass
from datetime import timedelta
from typing import cast

from django.core.cache import cache

from engine.changes import input_changes
from engine.messages import Message
from engine.problem import Problem
from engine.rules import Rule, violations
from plans.midnight import bound_by, with_neighbours
from plans.models import Plan, Status
from plans.snapshots import day_problem


@dataclass(frozen=True)
class Freshness:
    broken_rules: list[Message]
    changes: list[Message]
    midnight: list[Message]

    @property
    def blocks_approval(self) -> bool:
        return bool(self.broken_rules or self.changes or self.midnight)


def freshness(plan: Plan) -> Freshness:
    assignments = plan.result.assignments
    broken = violations(plan.snapshot, assignments)
    current = day_problem(plan.airport, plan.date, plan.request)
    changes = input_changes(plan.snapshot, current) or _new_pins(plan, current)
    bound = with_neighbours(plan.airport, plan.snapshot)
    clashes = [] if bound == plan.snapshot else violations(bound, assignments)
    return Freshness(
        broken_rules=[violation.message for violation in broken],
        changes=changes,
        midnight=[violation.message for violation in clashes if violation not in broken],
    )


def shown_freshness(plan: Plan) -> Freshness:
    """For pages, which many reload. It is kept until the airport's history shows a change."""
    latest = plan.airport.events.values_list("hash", flat=True).last()
    key = f"freshness:{plan.cache_key}:{latest}"
    return cast(Freshness, cache.get_or_set(key, lambda: freshness(plan)))


def next_day_clashes(plan: Plan) -> list[Message]:
    """How the next day's approved plan would disagree, were this one approved."""
    next_day = plan.date + timedelta(days=1)
    following = plan.airport.plans.filter(date=next_day, status=Status.APPROVED).first()
    if following is None:
        return []
    bound = bound_by(plan.airport, following.snapshot, [plan])
    return [violation.message for violation in violations(bound, following.result.assignments)]


def _new_pins(plan: Plan, current: Problem) -> list[Message]:
    if set(current.pins) <= set(plan.snapshot.pins):
        return []
    found = violations(current, plan.result.assignments)
    return [violation.message for violation in found if violation.rule == Rule.PIN]
