"""Filling an installation with the samples. Doing so again adds only what is missing."""

import logging
import secrets
from collections.abc import Callable, Mapping
from datetime import timedelta
from typing import Any

from django.db import transaction

from airportops import audit
from airportops.errors import REFUSALS, refusal_messages
from airportops.jobs import run_job
from airportops.models import Airport, Role, User
from airportops.services.accounts import create_user, update_user
from airportops.services.airports import create_airport, set_member
from flights.models import Flight
from plans.demo import apron, example
from plans.demo.timetable import flights_arriving, id_prefix
from plans.services.approval import approve_plan, submit_plan
from plans.services.generating import generate_plan

logger = logging.getLogger(__name__)

_ADMINISTRATOR = "admin"
_MEMBERS = (Role.PLANNER, Role.SUPERVISOR, Role.VIEWER)
# Left empty, for a newcomer's first import.
_PUDONG = {"code": "PVG", "name": "Shanghai Pudong", "timezone": "Asia/Shanghai"}
_DAYS_AHEAD = 7
_SOLVE_SECONDS = 8


def seed() -> dict[str, str]:
    """Each user's name and new password."""
    names = (_ADMINISTRATOR, *(role.value for role in _MEMBERS))
    passwords = {name: _new_password() for name in names}
    users = {name: _user(name, password) for name, password in passwords.items()}
    planner = users[Role.PLANNER]

    _airport(_PUDONG, users)
    example.bring_to_today(planner, _airport(example.SETTINGS, users, example.build_example))
    harrowmere = _airport(apron.SETTINGS, users, apron.build_apron)
    try:
        _extend_flights(planner, harrowmere)
        if not harrowmere.plans.filter(date=harrowmere.today()).exists():
            apron.close_a_gate_today(planner, harrowmere)
            _plan_today(planner, users[Role.SUPERVISOR], harrowmere)
    except REFUSALS as error:
        # What someone did to the sample airport last time must not stop the demo from starting.
        logger.warning("%s was left as it is: %s", harrowmere, " ".join(refusal_messages(error)))
    return passwords


def _new_password() -> str:
    # With no characters that look alike, since it is read off a terminal.
    return "".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(14))


def _user(name: str, password: str) -> User:
    values = {"is_active": True, "is_superuser": name == _ADMINISTRATOR}
    if user := User.objects.filter(username=name).first():
        return update_user(actor=None, user=user, values=values, password=password)
    return create_user(actor=None, username=name, password=password, **values)


@transaction.atomic
def _airport(
    settings: Mapping[str, Any],
    users: Mapping[str, User],
    build: Callable[[User, Airport], None] | None = None,
) -> Airport:
    existing = Airport.objects.filter(code__iexact=settings["code"]).first()
    airport = existing or create_airport(actor=None, values=settings)
    for role in _MEMBERS:
        set_member(actor=None, airport=airport, user=users[role], role=role)
    if build and not existing:
        build(users[Role.PLANNER], airport)
    return airport


@transaction.atomic
def _extend_flights(planner: User, airport: Airport) -> None:
    """From yesterday, whose night stops are on the ground today."""
    stored = Flight.objects.filter(airport=airport)
    days = (airport.today() + timedelta(days=ahead) for ahead in range(-1, _DAYS_AHEAD + 1))
    rows = [
        row
        for day in days
        if not stored.filter(reference__startswith=id_prefix(day)).exists()
        for row in flights_arriving(day, airport.zone)
    ]
    added = Flight.objects.bulk_create(
        Flight(airport=airport, reference=row.pop("id"), **row) for row in rows
    )
    entries = (audit.Entry("flight.added", row, after=audit.fields_of(row)) for row in added)
    audit.record_many(entries, actor=planner, airport=airport)


def _plan_today(planner: User, supervisor: User, airport: Airport) -> None:
    day = airport.today()
    plan = generate_plan(actor=planner, airport=airport, day=day, time_limit=_SOLVE_SECONDS)
    assert plan.job_id
    run_job(plan.job_id)
    plan.refresh_from_db()
    plan = submit_plan(actor=planner, plan=plan, revision=plan.revision)
    approve_plan(actor=supervisor, plan=plan, revision=plan.revision, comment="A sample plan.")
