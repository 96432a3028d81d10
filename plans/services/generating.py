"""Asking the engine for a new version. `plans.jobs` does the solving."""

from dataclasses import replace
from datetime import date
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from airportops import audit, jobs
from airportops.access import begin_write
from airportops.errors import ConflictError, engine_refusals
from airportops.models import Airport, Job, User
from airportops.models.airports import validate_turnarounds
from engine.options import Method
from engine.prepare import prepare
from engine.problem import Previous
from engine.storage import to_data
from flights.models import YEARS
from gates.models import Gate
from plans.midnight import for_solving
from plans.models import SOLVED, UNDER_WAY, Origin, Plan, Status
from plans.request import PlanRequest, default_request
from plans.services.versions import change_status, lock_plan, new_version
from plans.snapshots import day_problem

SOLVE_JOB = "plan"
ADVICE_JOB = "advice"


@transaction.atomic
def generate_plan(*, actor: User, airport: Airport, day: date, **choices: Any) -> Plan:
    """`choices` are those of `PlanRequest.changed`; the airport's defaults fill the rest."""
    begin_write(actor, airport)
    return _request(actor, airport, day, default_request(airport).changed(**choices))


@transaction.atomic
def replan(
    *, actor: User, plan: Plan, revision: int | None, keep_pins: bool = True, **choices: Any
) -> Plan:
    """A new version from today's data that moves the fewest flights. Takes `freeze_until`."""
    source = lock_plan(actor, plan, revision, SOLVED)
    inherited = _inherited(source).changed(pins=source.pins if keep_pins else ())
    request = inherited.changed(**choices)
    previous = Previous(source.result.assignments, source.snapshot.flights, request.freeze_until)
    return _request(actor, source.airport, source.date, request, Origin.REPLANNED, source, previous)


@transaction.atomic
def reoptimise(*, actor: User, plan: Plan, revision: int | None) -> Plan:
    """A new version that keeps the pins, and any frozen aircraft, and solves the rest afresh."""
    source = lock_plan(actor, plan, revision, SOLVED)
    request = _inherited(source).changed(pins=source.pins, freeze_until=source.request.freeze_until)
    # A replan is still measured against the plan that is in force.
    previous = source.snapshot.previous
    origin = Origin.REOPTIMISED
    return _request(actor, source.airport, source.date, request, origin, source, previous)


def _inherited(source: Plan) -> PlanRequest:
    return source.request.changed(method=Method.OPTIMAL, freeze_until=None)


def _request(
    actor: User,
    airport: Airport,
    day: date,
    request: PlanRequest,
    origin: Origin = Origin.GENERATED,
    source: Plan | None = None,
    previous: Previous | None = None,
) -> Plan:
    check_request(airport, day, request)
    _refuse_repeat(actor, airport, day, request, source)
    snapshot = for_solving(airport, day_problem(airport, day, request))
    snapshot = replace(snapshot, previous=previous)
    pins = tuple(pin for pin in request.pins if pin.flight in snapshot.flight_with_id)
    with engine_refusals():
        prepare(replace(snapshot, pins=snapshot.pins + pins))
    plan = new_version(
        actor=actor,
        airport=airport,
        day=day,
        origin=origin,
        source=source,
        request_data=to_data(request),
        snapshot_data=to_data(snapshot),
        pins_data=to_data(pins),
    )
    plan.job = jobs.enqueue(kind=SOLVE_JOB, target_id=plan.pk, actor=actor)
    plan.save(update_fields=["job"])
    audit.record(requested_entry(plan), actor=actor, airport=airport)
    return plan


def requested_entry(plan: Plan) -> audit.Entry:
    request = plan.request_data
    after = {**request["options"], **request["settings"], "closed_gates": request["closed_gates"]}
    if plan.source:
        after |= {"origin": plan.origin, "source": str(plan.source)}
    return audit.Entry("plan.requested", plan, after=after)


def check_request(airport: Airport, day: date, request: PlanRequest) -> None:
    if day.year not in YEARS:
        raise ValidationError(_("The year %(year)d cannot be right.") % {"year": day.year})
    if not 0 < request.options.time_limit <= settings.MAX_TIME_LIMIT_SECONDS:
        raise ValidationError(
            _("The time limit must be above 0 and at most %(limit)d seconds.")
            % {"limit": settings.MAX_TIME_LIMIT_SECONDS}
        )
    validate_turnarounds(request.settings.min_turnaround)
    if set(request.settings.min_turnaround) - {"", *airport.sizes}:
        sizes = ", ".join(airport.sizes)
        raise ValidationError(_("This airport's sizes are %(sizes)s.") % {"sizes": sizes})
    known = Gate.objects.filter(airport=airport).values_list("name", flat=True)
    if unknown := sorted(set(request.closed_gates) - set(known)):
        raise ValidationError(_("There is no gate %(gate)s.") % {"gate": ", ".join(unknown)})


def _refuse_repeat(
    actor: User, airport: Airport, day: date, request: PlanRequest, source: Plan | None
) -> None:
    """A double click asks for the same thing twice."""
    waiting = airport.plans.light().filter(
        date=day, status__in=UNDER_WAY, created_by=actor, source=source, batch=None
    )
    for plan in waiting:
        if plan.request == request:
            raise ConflictError(
                _("You have already asked for this. It is being generated as version %(version)d.")
                % {"version": plan.version}
            )


@transaction.atomic
def cancel_plan(*, actor: User, plan: Plan) -> Plan:
    # Takes no revision: that rises by itself when a worker starts, which is no reason to refuse.
    current = lock_plan(actor, plan, None, UNDER_WAY)
    assert current.job
    jobs.cancel(current.job)
    change_status(current, Status.CANCELLED, action="plan.cancelled", actor=actor)
    return current


@transaction.atomic
def request_advice(*, actor: User, plan: Plan) -> Job:
    """Have a worker find the extra gate, or the smaller buffer, that would place most."""
    current = lock_plan(actor, plan, None, SOLVED)
    job = advice_job(current)
    if job and job.state in Job.ACTIVE:
        return job
    return jobs.enqueue(kind=ADVICE_JOB, target_id=current.pk, actor=actor)


def advice_job(plan: Plan) -> Job | None:
    return Job.objects.filter(kind=ADVICE_JOB, target_id=plan.pk).last()
