"""What every page about one plan begins with."""

from collections.abc import Callable
from datetime import date
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest
from django.shortcuts import get_object_or_404, redirect

from airportops.models import Role
from airportops.pages import View, enter_airport
from flights.models import YEARS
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


def date_in(request: HttpRequest, name: str) -> date | None:
    """A day named in the query string, unless it is missing or cannot be one."""
    try:
        day = date.fromisoformat(request.GET.get(name, ""))
    except ValueError:
        return None
    return day if day.year in YEARS else None
