"""Choosing the two plans of a comparison."""

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from airportops.models import Airport
from plans.models import SOLVED, Origin, Plan, Status


def comparable_plans(airport: Airport) -> QuerySet[Plan]:
    """Newest first, with only what the picker shows."""
    return _solved(airport).only("airport", "date", "version", "status", "origin")


def pick_plans(airport: Airport, first_id: str, second_id: str) -> tuple[Plan | None, Plan | None]:
    """Where one is not named, the most telling one of the same day stands in."""
    first, second = _named(airport, first_id), _named(airport, second_id)
    if not first and not second:
        second = _solved(airport).first()
    if second and not first:
        first = _counterpart(airport, second)
    if first and not second:
        second = _counterpart(airport, first)
    return first, second


def _solved(airport: Airport) -> QuerySet[Plan]:
    return airport.plans.filter(status__in=SOLVED)


def _named(airport: Airport, plan_id: str) -> Plan | None:
    if not plan_id:
        return None
    try:
        return get_object_or_404(_solved(airport), pk=plan_id)
    except ValueError:
        raise Http404 from None


def _counterpart(airport: Airport, plan: Plan) -> Plan | None:
    """The plan in force, else one made by hand, else the newest."""
    others = comparable_plans(airport).filter(date=plan.date).exclude(pk=plan.pk)
    best = max(
        others,
        key=lambda p: (p.status == Status.APPROVED, p.origin == Origin.BY_HAND, p.version),
        default=None,
    )
    return _solved(airport).get(pk=best.pk) if best else None
