"""An airport's plans, and the days of a batch."""

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from airportops.errors import REFUSALS
from airportops.jobs.waiting import waiting_reason
from airportops.models import Airport, Role
from airportops.pages import PageRequest, airport_page, flash_refusal
from plans.forms import PlanFilterForm
from plans.models import Status
from plans.progress import failure_causes
from plans.services.batches import cancel_batch

_PLANS_A_PAGE = 50
_RECENT_BATCHES = 5


@airport_page()
def plan_list(request: PageRequest, airport: Airport) -> HttpResponse:
    plans = airport.plans.light().select_related("created_by")
    filters = PlanFilterForm(request.GET)
    if filters.is_valid():
        plans = plans.filter(
            **{name: value for name, value in filters.cleaned_data.items() if value}
        )
    context = {
        "page": Paginator(plans, _PLANS_A_PAGE).get_page(request.GET.get("page")),
        "filters": filters,
        "day": filters.cleaned_data.get("date"),
        "batches": airport.batches.select_related("created_by")[:_RECENT_BATCHES],
    }
    return render(request, "plans/list.html", context)


@airport_page()
def batch_page(request: PageRequest, airport: Airport, batch_id: int) -> HttpResponse:
    batch = get_object_or_404(airport.batches, pk=batch_id)
    plans = list(batch.plans.light().select_related("job", "created_by").order_by("date"))
    left = [plan for plan in plans if plan.under_way]
    idle = all(plan.status == Status.QUEUED for plan in left)
    first_job = min((plan.job for plan in left if plan.job), key=lambda job: job.pk, default=None)
    context = {
        "batch": batch,
        "plans": plans,
        "left": len(left),
        "done": len(plans) - len(left),
        "waiting": waiting_reason(first_job) if idle and first_job else "",
        "misfits": [
            {"plan": plan, "causes": failure_causes(plan)}
            for plan in plans
            if plan.unassigned_count or plan.status == Status.FAILED
        ],
    }
    return render(request, "plans/batch.html", context)


@airport_page(Role.PLANNER)
@require_POST
def batch_cancel(request: PageRequest, airport: Airport, batch_id: int) -> HttpResponse:
    batch = get_object_or_404(airport.batches, pk=batch_id)
    try:
        cancel_batch(actor=request.user, batch=batch)
    except REFUSALS as error:
        flash_refusal(request, error)
    return redirect(batch)
