"""Where each day stands: what the home pages show."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import reduce
from operator import or_

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from airportops.models import Airport, Membership, Role, User
from engine.clock import to_utc
from flights.models import Flight
from plans.models import Plan, Status

_DEAD_ENDS = (Status.CANCELLED, Status.SUPERSEDED)


@dataclass
class Day:
    date: date
    flights: int | None = None
    # Newest first.
    versions: list[Plan] = field(default_factory=list)

    @property
    def current(self) -> list[Plan]:
        """The plan in force, and a newer one that someone is working on or ought to look at."""
        live = [plan for plan in self.versions if plan.status not in _DEAD_ENDS]
        approved = [plan for plan in live if plan.status == Status.APPROVED]
        return list(dict.fromkeys(approved + live[:1]))


def coming_days(airports: Sequence[Airport], count: int) -> dict[Airport, list[Day]]:
    """Each airport's days from its own today, in one query. Their flights are not counted."""
    days = {airport: _blank_days(airport.today(), count) for airport in airports}
    by_date = {(airport.pk, day.date): day for airport, own in days.items() for day in own}
    dates = {day for _airport, day in by_date}
    for plan in Plan.objects.light().filter(airport__in=airports, date__in=dates):
        if day := by_date.get((plan.airport_id, plan.date)):
            day.versions.append(plan)
    return days


def days_from(airport: Airport, first: date, count: int) -> list[Day]:
    days = _blank_days(first, count)
    for plan in airport.plans.light().filter(date__range=(first, days[-1].date)):
        days[(plan.date - first).days].versions.append(plan)
    _count_flights(airport, days)
    return days


def day_to_plan(airport: Airport) -> date:
    """Today if it has flights; else the next day that has, or failing that the last."""
    today = airport.today()
    flights = Flight.objects.filter(airport=airport, cancelled=False)
    start = to_utc(airport.clock.day_span(today)[0])
    ahead = flights.filter(off_block__gte=start).order_by("on_block").first()
    if ahead:
        return max(today, ahead.on_block.astimezone(airport.zone).date())
    last = flights.order_by("on_block").last()
    return last.on_block.astimezone(airport.zone).date() if last else today


def awaiting_approval(user: User, airports: Sequence[Airport]) -> QuerySet[Plan]:
    """Soonest day first. `may_approve` marks those that this user can approve."""
    own = Plan.contributors.through.objects.filter(plan=OuterRef("pk"), user=user)
    role = Membership.objects.filter(airport=OuterRef("airport"), user=user, role=Role.SUPERVISOR)
    return (
        Plan.objects.light()
        .filter(airport__in=airports, status=Status.SUBMITTED)
        .annotate(may_approve=Exists(role) & ~Exists(own))
        .select_related("airport", "submitted_by")
        .order_by("date", "version")
    )


def unfinished_work(user: User, airports: Sequence[Airport]) -> QuerySet[Plan]:
    """This user's drafts and setbacks that no newer version has overtaken, newest first."""
    newer = Plan.objects.filter(
        airport=OuterRef("airport"), date=OuterRef("date"), version__gt=OuterRef("version")
    ).exclude(status=Status.CANCELLED)
    return (
        Plan.objects.light()
        .filter(~Exists(newer), airport__in=airports, contributors=user)
        .filter(status__in=(Status.DRAFT, Status.REJECTED, Status.FAILED))
        .select_related("airport")
        .order_by("-id")
    )


def _blank_days(first: date, count: int) -> list[Day]:
    return [Day(first + timedelta(days=offset)) for offset in range(count)]


def _count_flights(airport: Airport, days: list[Day]) -> None:
    def on_the_ground(day: Day) -> Q:
        start, end = map(to_utc, airport.clock.day_span(day.date))
        return Q(on_block__lt=end, off_block__gte=start)

    filters = [on_the_ground(day) for day in days]
    flights = Flight.objects.filter(reduce(or_, filters), airport=airport, cancelled=False)
    counts = flights.aggregate(**{f"day{n}": Count("pk", filter=q) for n, q in enumerate(filters)})
    for index, day in enumerate(days):
        day.flights = counts[f"day{index}"]
