from typing import Any

from django import template

from plans.freshness import shown_freshness
from plans.headline import headline_figures, verdict
from plans.models import Plan, Status
from plans.services.approval import is_own_work

register = template.Library()


@register.inclusion_tag("plans/_head.html", takes_context=True)
def plan_head(context: template.Context, plan: Plan) -> dict[str, Any]:
    """The title, actions, warnings and figures that every page of a solved plan begins with."""
    request = context["request"]
    versions = list(plan.airport.plans.light().filter(date=plan.date))
    in_force = next((each for each in versions if each.status == Status.APPROVED), None)
    others = (each for each in (in_force, *versions) if each and each.solved and each != plan)
    reviewable = plan.status == Status.SUBMITTED and request.can_approve
    return {
        "request": request,
        "csrf_token": context.get("csrf_token"),
        "plan": plan,
        "versions": versions,
        "in_force": in_force,
        "baseline": next(others, None),
        "figures": lambda: headline_figures(plan.result),
        "verdict": verdict(plan),
        # A superseded plan is a record of the past, and is bound to differ from the present.
        "freshness": None if plan.status == Status.SUPERSEDED else shown_freshness(plan),
        "may_approve": reviewable and not is_own_work(request.user, plan),
    }
