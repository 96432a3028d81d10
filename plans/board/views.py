"""The board's requests. A refusal is JSON with `messages`, under the usual status."""

import time
from collections.abc import Callable
from functools import wraps
from typing import Any

import msgspec
from django.core.cache import cache
from django.forms import Form
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_POST, require_safe

from airportops.errors import (
    REFUSALS,
    ConflictError,
    engine_refusals,
    refusal_messages,
    refusal_status,
    translated,
)
from airportops.models import Role
from airportops.pages import PageRequest, View
from engine.problem import Flight
from plans.board.choices import gate_choices
from plans.board.forms import RevisionForm, StayForm, cleaned
from plans.board.layout import board_layout
from plans.board.panel import panel_context
from plans.board.state import board_state, is_editable
from plans.board.texts import board_texts
from plans.models import Plan
from plans.pages import plan_page
from plans.services.versions import edits_since


def _json(data: object, status: int = 200) -> HttpResponse:
    return HttpResponse(msgspec.json.encode(data), "application/json", status)


def _board_request(needed: Role = Role.VIEWER, *, light: bool = False) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def answer(request: PageRequest, plan: Plan, **kwargs: Any) -> Any:
            try:
                with engine_refusals():
                    return view(request, plan, **kwargs)
            except REFUSALS as error:
                body: dict[str, Any] = {"messages": refusal_messages(error)}
                if isinstance(error, ConflictError):
                    body["state"] = board_state(request, Plan.objects.get(pk=plan.pk))
                return _json(body, refusal_status(error))

        return gzip_page(never_cache(plan_page(needed, light=light)(answer)))

    return decorate


@require_safe
@_board_request()
def data(request: PageRequest, plan: Plan) -> HttpResponse:
    layout = cache.get_or_set(
        f"layout:{plan.cache_key}:{get_language()}",
        lambda: msgspec.json.encode(board_layout(plan.snapshot)),
    )
    return _json(
        {
            "layout": msgspec.Raw(layout or b""),
            "state": board_state(request, plan),
            "texts": board_texts(),
            # A wall display's own clock is often wrong.
            "now": time.time(),
        }
    )


@require_safe
@_board_request(light=True)
def changes(request: PageRequest, plan: Plan) -> HttpResponse:
    """Polled by every open board. While nothing has changed it reads none of the large columns."""
    seen = cleaned(RevisionForm, request.GET)["revision"]
    if seen == plan.revision:
        return HttpResponse(status=204)
    # In one query, so that the revision and the placements belong together.
    current = Plan.objects.get(pk=plan.pk)
    return _json({"state": board_state(request, current), "messages": edits_since(current, seen)})


@require_safe
@_board_request()
def panel(request: PageRequest, plan: Plan) -> HttpResponse:
    context = panel_context(plan, *_chosen_stay(request, plan))
    context["editable"] = is_editable(request, plan)
    return render(request, "plans/board/panel.html", context)


@require_safe
@_board_request()
def options(request: PageRequest, plan: Plan) -> HttpResponse:
    return _json(
        [
            {"gate": c.gate.name, "refusal": c.refusal, "partner": c.partner and c.partner.id}
            for c in gate_choices(plan, *_chosen_stay(request, plan))
        ]
    )


@require_POST
@_board_request(Role.PLANNER, light=True)
def edit(
    request: PageRequest, plan: Plan, service: Callable[..., Plan], form: type[Form]
) -> HttpResponse:
    values = cleaned(form, request.POST)
    draft = service(actor=request.user, plan=plan, **values)
    made = draft.edits.filter(revision__gt=values["revision"], revision__lte=draft.revision)
    messages = [translated(each.description) for each in made]
    return _json({"state": board_state(request, draft), "messages": messages})


def _chosen_stay(request: PageRequest, plan: Plan) -> tuple[Flight, int | None]:
    values = cleaned(StayForm, request.GET)
    flight = plan.snapshot.flight_with_id.get(values["flight_id"])
    if flight is None:
        raise Http404
    return flight, values["stay"]
