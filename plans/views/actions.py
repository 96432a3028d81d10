"""Buttons on a plan's page: each calls one service, and shows its outcome or its refusal."""

from collections.abc import Callable

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from airportops.errors import REFUSALS
from airportops.models import Role
from airportops.pages import PageRequest, flash_refusal
from plans.forms import CommentForm, RevisionForm
from plans.models import Plan
from plans.pages import plan_page
from plans.services import approval, drafts, generating


@plan_page(Role.PLANNER, light=True)
@require_POST
def submit(request: PageRequest, plan: Plan) -> HttpResponse:
    done = _("Submitted. A supervisor can now approve it.")
    return _act(request, plan, approval.submit_plan, CommentForm, done)


@plan_page(Role.PLANNER, light=True)
@require_POST
def copy(request: PageRequest, plan: Plan) -> HttpResponse:
    return _act(request, plan, drafts.copy_plan, RevisionForm, _("This is your new draft."))


@plan_page(Role.PLANNER, light=True)
@require_POST
def reoptimise(request: PageRequest, plan: Plan) -> HttpResponse:
    return _act(request, plan, generating.reoptimise, RevisionForm)


@plan_page(Role.PLANNER, solved=False, light=True)
@require_POST
def cancel(request: PageRequest, plan: Plan) -> HttpResponse:
    try:
        generating.cancel_plan(actor=request.user, plan=plan)
    except REFUSALS as error:
        flash_refusal(request, error)
    return redirect(plan)


@plan_page(Role.PLANNER, light=True)
@require_POST
def ask_advice(request: PageRequest, plan: Plan) -> HttpResponse:
    try:
        generating.request_advice(actor=request.user, plan=plan)
    except REFUSALS as error:
        flash_refusal(request, error)
    return redirect(f"{plan.get_absolute_url()}#unassigned")


def _act(
    request: PageRequest,
    plan: Plan,
    service: Callable[..., Plan],
    form_class: type[RevisionForm],
    done: str = "",
) -> HttpResponse:
    form = form_class(request.POST)
    try:
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        outcome = service(actor=request.user, plan=plan, **form.cleaned_data)
    except REFUSALS as error:
        flash_refusal(request, error)
        return redirect(plan)
    if done:
        messages.success(request, done)
    return redirect(outcome)
