"""A plan's own page, and the parts of it that refresh themselves."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.functional import SimpleLazyObject
from django_htmx.http import HttpResponseClientRefresh

from airportops.errors import translated
from airportops.jobs import errors_of
from airportops.jobs.waiting import waiting_reason
from airportops.models import Job
from airportops.pages import PageRequest
from engine.advice import Advice
from engine.storage import from_data
from plans.details import details_of
from plans.headline import OBJECTIVE_NAMES
from plans.models import Plan
from plans.pages import plan_page
from plans.progress import failure_causes, progress_of
from plans.services.generating import advice_job
from plans.services.notifying import mark_read

_RECENT_EVENTS = 5
_EVENTS_A_PAGE = 100


@plan_page(solved=False)
def plan_detail(request: PageRequest, plan: Plan) -> HttpResponse:
    if not plan.solved:
        context = {**_progress(plan), "causes": failure_causes(plan), "events": plan.history()}
        return render(request, "plans/unsolved.html", context)
    mark_read(user=request.user, plan=plan)
    return render(request, "plans/plan.html", {**_details(plan), "tab": "board"})


@plan_page(light=True)
def head_part(request: PageRequest, plan: Plan) -> HttpResponse:
    return render(request, "plans/_head_part.html", {"plan": plan})


@plan_page(light=True)
def details_part(request: PageRequest, plan: Plan) -> HttpResponse:
    return render(request, "plans/_details.html", _details(plan))


@plan_page(solved=False, light=True)
def progress_part(request: PageRequest, plan: Plan) -> HttpResponse:
    if not plan.under_way:
        return HttpResponseClientRefresh()
    return render(request, "plans/_progress.html", _progress(plan))


@plan_page(light=True)
def advice_part(request: PageRequest, plan: Plan) -> HttpResponse:
    return render(request, "plans/_advice.html", {"plan": plan, **_advice(plan)})


@plan_page()
def history(request: PageRequest, plan: Plan) -> HttpResponse:
    page = Paginator(plan.history().reverse(), _EVENTS_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "plans/history.html", {"plan": plan, "page": page, "tab": "history"})


def _details(plan: Plan) -> dict[str, Any]:
    events = plan.history().reverse()[:_RECENT_EVENTS]
    details = SimpleLazyObject(lambda: details_of(plan))
    return {"plan": plan, "events": events, "details": details, **_advice(plan)}


def _progress(plan: Plan) -> dict[str, Any]:
    progress = progress_of(plan.job) if plan.job else None
    return {
        "plan": plan,
        "waiting": waiting_reason(plan.job) if plan.job else "",
        "progress": progress,
        "step": OBJECTIVE_NAMES[progress.objective] if progress else "",
        "time_limit": plan.request.options.time_limit,
    }


def _advice(plan: Plan) -> dict[str, Any]:
    job = advice_job(plan)
    if job is None:
        return {}
    said = from_data(job.result, Advice).messages if job.result else errors_of(job)
    return {"advising": job.state in Job.ACTIVE, "advice": [translated(text) for text in said]}
