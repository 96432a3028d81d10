"""What every page about one plan begins with."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.shortcuts import get_object_or_404, redirect

from airportops.models import Role
from airportops.pages import View, enter_airport
from plans.models import Plan


def plan_page(
    needed: Role = Role.VIEWER, *, solved: bool = True, light: bool = False
) -> Callable[[View], View]:
    """For routes with a `plan_id`. The view gets the plan in its place.

    A `solved` page of a plan that has no result leads to the plan's own page, which says why.
    A `light` one does not load the snapshot and the result unless it uses them.
    """

    def decorate(view: View) -> View:
        @wraps(view)
        def page(request: Any, plan_id: int, **kwargs: Any) -> Any:
            plans = Plan.objects.light() if light else Plan.objects.all()
            plan = get_object_or_404(plans.select_related("airport"), pk=plan_id)
            enter_airport(request, plan.airport, needed)
            return redirect(plan) if solved and not plan.solved else view(request, plan, **kwargs)

        return login_required(page)

    return decorate
