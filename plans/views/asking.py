"""The forms that ask for a plan: one day, a range of days, or a replan."""

from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils import timezone

from airportops.models import Airport, Role
from airportops.pages import PageRequest, airport_page
from airportops.views.saving import form_page, posted
from flights.models import Flight
from gates.models import Gate
from plans.forms import BatchForm, DayForm, OptionsForm, ReplanForm
from plans.freshness import freshness
from plans.models import Batch, Plan
from plans.overview import day_to_plan
from plans.pages import date_in, plan_page
from plans.request import default_request
from plans.services.batches import generate_batch
from plans.services.drafts import adopt_hand_made_plan
from plans.services.generating import generate_plan, replan

_WEEK = timedelta(days=6)


@airport_page(Role.PLANNER)
def new_plan(request: PageRequest, airport: Airport) -> HttpResponse:
    """`?like=` starts from an earlier plan's choices, to try a change to them."""
    like = request.GET.get("like", "")
    model = airport.plans.light().filter(pk=like).first() if like.isdecimal() else None
    form = DayForm(
        posted(request),
        airport=airport,
        request=model.request if model else default_request(airport),
        initial={"day": model.date if model else _first_day(request)},
    )
    service = adopt_hand_made_plan if "by_hand" in request.POST else generate_plan
    context = {
        "what_if": model,
        "has_gates": Gate.objects.filter(airport=airport).exists(),
        "has_flights": Flight.objects.filter(airport=airport).exists(),
    }
    return _ask(request, form, partial(service, airport=airport), "plans/new.html", context)


@airport_page(Role.PLANNER)
def new_batch(request: PageRequest, airport: Airport) -> HttpResponse:
    first = _first_day(request)
    form = BatchForm(
        posted(request),
        airport=airport,
        request=default_request(airport),
        initial={"first_date": first, "last_date": first + _WEEK},
    )
    return _ask(request, form, partial(generate_batch, airport=airport), "plans/new_batch.html", {})


@plan_page(Role.PLANNER)
def replan_page(request: PageRequest, plan: Plan) -> HttpResponse:
    now = timezone.now() if plan.date == plan.airport.today() else None
    form = ReplanForm(
        posted(request),
        airport=plan.airport,
        request=plan.request,
        initial={"freeze_until": now, "keep_pins": True},
    )
    context = {"plan": plan, "freshness": freshness(plan)}
    return _ask(request, form, partial(replan, plan=plan), "plans/replan.html", context)


def _first_day(request: PageRequest) -> date:
    return date_in(request, "date") or day_to_plan(request.airport)


def _ask(
    request: PageRequest,
    form: OptionsForm,
    service: Callable[..., Plan | Batch],
    template: str,
    context: dict[str, Any],
) -> HttpResponse:
    def save() -> HttpResponse:
        return redirect(service(actor=request.user, **form.choices()))

    return form_page(request, template, form, save, **context)
