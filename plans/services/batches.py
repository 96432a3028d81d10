"""Planning a range of days on many workers, so that night stops agree from day to day.

Two days whose flights overlap in time must not be solved at once: the later to start takes the
other's stays as fixed. So the days are coloured, and each waits for its neighbours of a lower
colour. Usually every second day can start straight away.
"""

from datetime import date, timedelta
from itertools import count
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from airportops import audit, jobs
from airportops.access import begin_write
from airportops.errors import ConflictError
from airportops.models import Airport, Job, User
from engine.clock import to_minute, to_utc
from engine.problem import Settings
from engine.storage import to_data
from flights.models import Flight
from plans.midnight import reach
from plans.models import UNDER_WAY, Batch, Plan
from plans.request import PlanRequest, default_request
from plans.services.generating import SOLVE_JOB, cancel_plan, check_request, requested_entry
from plans.services.versions import new_version


@transaction.atomic
def generate_batch(
    *, actor: User, airport: Airport, first_date: date, last_date: date, **choices: Any
) -> Batch:
    begin_write(actor, airport)
    request = default_request(airport).changed(**choices)
    days = _days(first_date, last_date)
    for day in (first_date, last_date):
        check_request(airport, day, request)
    _refuse_repeat(actor, airport, first_date, last_date, request)

    batch = Batch.objects.create(
        airport=airport, first_date=first_date, last_date=last_date, created_by=actor
    )
    columns = {"batch": batch, "request_data": to_data(request)}
    plans = {day: new_version(actor=actor, airport=airport, day=day, **columns) for day in days}
    queued: dict[date, Job] = {}
    for day, earlier in _solving_order(_spans(airport, days, request.settings)):
        plans[day].job = queued[day] = jobs.enqueue(
            kind=SOLVE_JOB,
            target_id=plans[day].pk,
            actor=actor,
            queue=Job.Queue.BATCH,
            after=[queued[other] for other in earlier],
        )
    Plan.objects.bulk_update(plans.values(), ["job"])
    entries = [audit.Entry("batch.requested", batch), *map(requested_entry, plans.values())]
    audit.record_many(entries, actor=actor, airport=airport)
    return batch


@transaction.atomic
def cancel_batch(*, actor: User, batch: Batch) -> None:
    begin_write(actor, batch.airport)
    for plan in batch.plans.light().filter(status__in=UNDER_WAY):
        cancel_plan(actor=actor, plan=plan)


def _days(first: date, last: date) -> list[date]:
    length = (last - first).days + 1
    if length < 1:
        raise ValidationError(_("The last day is before the first."))
    if length > settings.MAX_BATCH_DAYS:
        raise ValidationError(
            _("Plan at most %(limit)d days at a time.") % {"limit": settings.MAX_BATCH_DAYS}
        )
    return [first + timedelta(days=offset) for offset in range(length)]


def _refuse_repeat(
    actor: User, airport: Airport, first: date, last: date, request: PlanRequest
) -> None:
    waiting = airport.plans.light().filter(
        created_by=actor, status__in=UNDER_WAY, batch__first_date=first, batch__last_date=last
    )
    if any(plan.request == request for plan in waiting):
        raise ConflictError(_("You have already asked for these days. They are being generated."))


def _spans(airport: Airport, days: list[date], rules: Settings) -> dict[date, tuple[int, int]]:
    """For each day, the stretch of time in which its plan can affect another."""
    clock = airport.clock
    longest_hold = max(rules.min_turnaround.values(), default=0)
    rows = Flight.objects.filter(
        airport=airport,
        cancelled=False,
        on_block__lt=to_utc(clock.day_span(days[-1])[1]),
        off_block__gte=to_utc(clock.day_span(days[0])[0] - longest_hold),
    )
    stays: dict[date, list[int]] = {}
    for on_block, off_block in rows.values_list("on_block", "off_block"):
        start = to_minute(on_block)
        end = max(to_minute(off_block), start + longest_hold)
        first, last = (
            max(clock.local(start).date(), days[0]),
            min(clock.local(end).date(), days[-1]),
        )
        for offset in range((last - first).days + 1):
            stays.setdefault(first + timedelta(days=offset), []).extend((start, end))
    margin = rules.buffer + rules.lane_gap
    return {
        day: reach((min(stays[day]), max(stays[day])), margin) if day in stays else (0, 0)
        for day in days
    }


def _solving_order(spans: dict[date, tuple[int, int]]) -> list[tuple[date, list[date]]]:
    """Each day, after and with the days that it must wait for."""
    overlapping = {
        day: [other for other, (low, high) in spans.items() if low < end and start < high]
        for day, (start, end) in spans.items()
    }
    colours: dict[date, int] = {}
    for day, others in overlapping.items():
        taken = {colours.get(other) for other in others}
        colours[day] = next(colour for colour in count() if colour not in taken)
    return [
        (day, [other for other in overlapping[day] if colours[other] < colours[day]])
        for day in sorted(spans, key=colours.__getitem__)
    ]
