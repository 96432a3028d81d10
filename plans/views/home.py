"""What needs this user: across their airports, at one airport, and in their notifications."""

from datetime import timedelta
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Exists, OuterRef
from django.http import HttpResponse
from django.shortcuts import redirect, render

from airportops.access import visible_airports
from airportops.models import Airport, Role
from airportops.pages import PageRequest, airport_page
from flights.models import Flight
from gates.models import Gate
from plans import overview
from plans.pages import date_in
from plans.services.notifying import headline, mark_read, notifications_for

_DAYS_AHEAD = 7
_UNFINISHED_SHOWN = 5
_LATEST_SHOWN = 5
_NOTIFICATIONS_A_PAGE = 50


@login_required
def home(request: Any) -> HttpResponse:
    user = request.user
    flights = Flight.objects.filter(airport=OuterRef("pk"))
    airports = list(visible_airports(user).annotate(has_flights=Exists(flights)))
    if len(airports) == 1 and not user.is_superuser:
        return redirect("airport-home", airports[0].code)
    roles = dict(user.memberships.values_list("airport", "role"))
    planning = [
        each for each in airports if Role(roles.get(each.pk, Role.VIEWER)).covers(Role.PLANNER)
    ]
    days = overview.coming_days(airports, _DAYS_AHEAD)
    context = {
        "cards": [
            {"airport": airport, "days": days[airport], "can_plan": airport in planning}
            for airport in airports
        ],
        "awaiting": overview.awaiting_approval(user, planning),
        "unfinished": overview.unfinished_work(user, planning)[:_UNFINISHED_SHOWN],
    }
    return render(request, "plans/home.html", context)


@airport_page()
def airport_home(request: PageRequest, airport: Airport) -> HttpResponse:
    planning = [airport] if request.can_plan else []
    first = date_in(request, "date") or overview.day_to_plan(airport)
    context = {
        "gate_count": Gate.objects.filter(airport=airport).count(),
        "has_flights": Flight.objects.filter(airport=airport).exists(),
        "plans": airport.plans.light().select_related("created_by").order_by("-id")[:_LATEST_SHOWN],
        "earlier": first - timedelta(days=_DAYS_AHEAD),
        "later": first + timedelta(days=_DAYS_AHEAD),
        "days": overview.days_from(airport, first, _DAYS_AHEAD),
        "awaiting": overview.awaiting_approval(request.user, planning),
        "unfinished": overview.unfinished_work(request.user, planning)[:_UNFINISHED_SHOWN],
    }
    return render(request, "plans/airport_home.html", context)


@login_required
def notifications(request: Any) -> HttpResponse:
    if request.method == "POST":
        mark_read(user=request.user)
        return redirect("notifications")
    rows = notifications_for(request.user).select_related("actor", "plan__airport")
    rows = rows.defer("plan__snapshot_data", "plan__result_data", "plan__delays_data")
    page = Paginator(rows, _NOTIFICATIONS_A_PAGE).get_page(request.GET.get("page"))
    context = {"page": page, "rows": [(row, headline(row)) for row in page]}
    return render(request, "plans/notifications.html", context)
