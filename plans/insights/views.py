"""Pages that only read plans."""

from datetime import date, timedelta

from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Max
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from airportops.models import Airport
from airportops.pages import PageRequest, airport_page, flash_refusal
from engine.clock import to_minute
from plans.exports.download import download
from plans.exports.extract import Extract
from plans.freshness import shown_freshness
from plans.insights.comparison import Comparison
from plans.insights.demand import demand_panels
from plans.insights.graph import GraphView
from plans.insights.graphml import plan_graphml
from plans.insights.picking import comparable_plans, pick_plans
from plans.insights.slices import Slices
from plans.insights.today import entries_of, matching
from plans.insights.trends import Trends
from plans.models import Plan, Status
from plans.pages import date_in, plan_page

_ENTRIES_A_PAGE = 100
_PLANS_OFFERED = 200
_DAYS_OF_TRENDS = timedelta(days=29)
_ONE_DAY = timedelta(days=1)


@plan_page()
def demand(request: PageRequest, plan: Plan) -> HttpResponse:
    panels = demand_panels(plan.snapshot) if plan.snapshot.flights else []
    return _tab(request, plan, "demand", panels=panels)


@plan_page()
def slices(request: PageRequest, plan: Plan) -> HttpResponse:
    view = Slices(plan, request.GET.get("slice", "")) if plan.snapshot.flights else None
    return _tab(request, plan, "slices", slices=view)


@plan_page()
def graph(request: PageRequest, plan: Plan) -> HttpResponse:
    view = GraphView(plan, request.GET.get("flight", "")) if plan.snapshot.flights else None
    return _tab(request, plan, "graph", graph=view)


@plan_page()
def graphml(request: PageRequest, plan: Plan) -> HttpResponse:
    try:
        content = plan_graphml(plan)
    except ValidationError as error:
        flash_refusal(request, error)
        return redirect("plan-graph", plan.pk)
    return download(actor=request.user, extract=Extract(plan), content=content, extension="graphml")


def _tab(request: PageRequest, plan: Plan, tab: str, **context: object) -> HttpResponse:
    return render(request, f"plans/insights/{tab}.html", {"plan": plan, "tab": tab, **context})


@airport_page()
def compare(request: PageRequest, airport: Airport) -> HttpResponse:
    first, second = pick_plans(airport, request.GET.get("first", ""), request.GET.get("second", ""))
    offered = dict.fromkeys([*comparable_plans(airport)[:_PLANS_OFFERED], first, second])
    context = {
        "first": first,
        "second": second,
        "plans": list(filter(None, offered)),
        "comparison": Comparison(first, second) if first and second else None,
    }
    return render(request, "plans/insights/compare.html", context)


@airport_page()
def today(request: PageRequest, airport: Airport) -> HttpResponse:
    day = date_in(request, "date") or airport.today()
    plan = airport.plans.filter(date=day, status=Status.APPROVED).first()
    entries = entries_of(Extract(plan)) if plan else []
    now = to_minute(timezone.now())
    wanted = request.GET.get("q", "").strip()
    if wanted:
        shown = matching(entries, wanted)
    elif day == airport.today() and "all" not in request.GET:
        shown = [entry for entry in entries if entry.end > now]
    else:
        shown = entries
    context = {
        "plan": plan,
        "freshness": shown_freshness(plan) if plan else None,
        "day": day,
        "previous_day": day - _ONE_DAY,
        "next_day": day + _ONE_DAY,
        "now": now,
        "wanted": wanted,
        "gone": 0 if wanted else len(entries) - len(shown),
        "page": Paginator(shown, _ENTRIES_A_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "plans/insights/today.html", context)


@airport_page()
def trends(request: PageRequest, airport: Airport) -> HttpResponse:
    last = date_in(request, "last") or _last_approved_day(airport)
    first, last = sorted((date_in(request, "first") or last - _DAYS_OF_TRENDS, last))
    context = {"first": first, "last": last, "trends": Trends(airport, first, last)}
    return render(request, "plans/insights/trends.html", context)


def _last_approved_day(airport: Airport) -> date:
    approved = airport.plans.filter(status=Status.APPROVED)
    return approved.aggregate(last=Max("date"))["last"] or airport.today()
