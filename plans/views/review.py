"""The supervisor's page: all that bears on a decision, beside Approve and Reject."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from airportops.errors import REFUSALS, refusal_status
from airportops.forms.refusals import show_refusal
from airportops.pages import PageRequest
from airportops.views.saving import posted
from plans.details import details_of
from plans.forms import CommentForm
from plans.freshness import freshness, next_day_clashes
from plans.headline import headline_figures, verdict
from plans.insights.comparison import Comparison
from plans.models import Plan
from plans.pages import plan_page
from plans.services import approval
from plans.services.editing import manual_edits
from plans.services.notifying import mark_read


@plan_page()
def review(request: PageRequest, plan: Plan) -> HttpResponse:
    """Any member may read it. The services decide who may approve or reject."""
    form = CommentForm(posted(request))
    status = 400 if form.is_bound else 200
    if form.is_valid():
        try:
            return _decide(request, plan, form)
        except REFUSALS as error:
            status = refusal_status(error)
            show_refusal(form, error)
    mark_read(user=request.user, plan=plan)
    in_force = approval.approved_version(plan)
    context = {
        "details": details_of(plan),
        "plan": plan,
        "form": form,
        "figures": headline_figures(plan.result),
        "verdict": verdict(plan),
        "freshness": freshness(plan),
        "next_day_clashes": next_day_clashes(plan),
        "comparison": Comparison(in_force, plan) if in_force and in_force != plan else None,
        "edits": manual_edits(plan),
        "commented": plan.airport.plans.light()
        .filter(date=plan.date, version__lte=plan.version, submitted_at__isnull=False)
        .select_related("submitted_by", "decided_by"),
        "is_own_work": approval.is_own_work(request.user, plan),
    }
    return render(request, "plans/review.html", context, status=status)


def _decide(request: PageRequest, plan: Plan, form: CommentForm) -> HttpResponse:
    if request.POST.get("decision") == "approve":
        approval.approve_plan(actor=request.user, plan=plan, **form.cleaned_data)
        messages.success(request, _("Approved. This plan is now in force."))
    else:
        approval.reject_plan(actor=request.user, plan=plan, **form.cleaned_data)
        messages.success(request, _("Rejected. Its planners have been told."))
    return redirect(plan)
