"""What the plan services share: making a version, locking one, and moving it on."""

from collections.abc import Collection
from datetime import date
from typing import Any

from django.db.models import Max
from django.utils.translation import gettext as _

from airportops import audit
from airportops.access import begin_write
from airportops.errors import ConflictError, translated
from airportops.models import Airport, Role, User
from plans.models import ONCE_APPROVED, Plan, Status

_EDITS_NAMED = 5


def new_version(*, actor: User, airport: Airport, day: date, **columns: Any) -> Plan:
    latest = airport.plans.filter(date=day).aggregate(latest=Max("version"))["latest"] or 0
    plan = Plan.objects.create(
        airport=airport, date=day, version=latest + 1, created_by=actor, **columns
    )
    plan.contributors.add(actor)
    if plan.source and plan.source.status not in ONCE_APPROVED:
        # Else a copy would let someone approve their own unreviewed work.
        plan.contributors.add(*plan.source.contributors.all())
    return plan


def lock_plan(
    actor: User,
    plan: Plan,
    revision: int | None,
    statuses: Collection[Status],
    needed: Role = Role.PLANNER,
) -> Plan:
    """The plan as it is now, if that is how its user saw it. None accepts any revision."""
    begin_write(actor, plan.airport, needed)
    current = Plan.objects.get(pk=plan.pk)
    current.airport = plan.airport
    if current.status not in statuses:
        raise ConflictError(
            _("This cannot be done now: the plan's status is “%(status)s”.")
            % {"status": current.get_status_display()}
        )
    if revision is not None and revision != current.revision:
        raise ConflictError(
            _("This plan has changed since you saw it. Look at it again, then retry."),
            *edits_since(current, revision)[-_EDITS_NAMED:],
        )
    return current


def edits_since(plan: Plan, revision: int) -> list[str]:
    edits = plan.edits.filter(revision__gt=revision).select_related("actor")
    return [f"{edit.actor}: {translated(edit.description)}" for edit in edits]


def save_change(plan: Plan, **columns: Any) -> None:
    for name, value in columns.items():
        setattr(plan, name, value)
    plan.revision += 1
    plan.save(update_fields=["revision", *columns])


def change_status(
    plan: Plan,
    status: Status,
    *,
    action: str,
    actor: User | None,
    comment: str = "",
    details: dict[str, Any] | None = None,
    **columns: Any,
) -> None:
    before = {"status": plan.status}
    save_change(plan, status=status.value, **columns)
    after = {"status": status.value, **(details or {})}
    entry = audit.Entry(action, plan, before, after, comment)
    audit.record(entry, actor=actor, airport=plan.airport)
