"""Airports and their members. An `actor` of None is a command run on the server."""

from collections.abc import Mapping
from typing import Any

from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from airportops import audit
from airportops.access import require_administrator
from airportops.errors import ConflictError
from airportops.models import Airport, AirportRecord, Membership, User


@transaction.atomic
def create_airport(*, actor: User | None, values: Mapping[str, Any]) -> Airport:
    if actor:
        require_administrator(actor)
    airport = Airport(**values)
    _check(airport)
    taken = ValidationError({"code": _("There is already an airport with that code.")})
    if Airport.objects.filter(code__iexact=airport.code).exists():
        raise taken
    try:
        airport.save()
    except IntegrityError as error:
        raise taken from error
    entry = audit.Entry("airport.added", airport, after=audit.fields_of(airport))
    audit.record(entry, actor=actor, airport=airport)
    return airport


@transaction.atomic
def update_airport(
    *, actor: User | None, airport: Airport, values: Mapping[str, Any], revision: int | None
) -> Airport:
    """`revision` is the one that the user saw; None changes whatever is there now."""
    _begin(actor, airport)
    if revision not in (None, airport.revision):
        raise ConflictError(
            _("Someone else has changed %(name)s since you opened it. Nothing was saved.")
            % {"name": airport}
        )
    changed = Airport.objects.get(pk=airport.pk)
    for name, value in values.items():
        setattr(changed, name, value)
    if changed.code != airport.code:
        # Addresses, and the digests of approved plans, hold the code.
        raise ValidationError({"code": _("An airport's code cannot be changed.")})
    _check(changed)
    if changed.size_scale != airport.size_scale:
        _refuse_if_sized(airport)
    before, after = audit.fields_of(airport), audit.fields_of(changed)
    if after != before:
        changed.revision += 1
        changed.save()
        entry = audit.Entry("airport.changed", changed, before, after)
        audit.record(entry, actor=actor, airport=changed)
    return changed


@transaction.atomic
def set_member(*, actor: User | None, airport: Airport, user: User, role: str) -> Membership:
    """Add the user to the airport, or change their role there."""
    _begin(actor, airport)
    member = airport.memberships.filter(user=user).first() or Membership(airport=airport, user=user)
    before = {"role": member.role} if member.pk else {}
    member.role = str(role)
    member.full_clean()
    if (after := {"role": member.role}) != before:
        member.save()
        entry = audit.Entry("member.changed" if before else "member.added", member, before, after)
        audit.record(entry, actor=actor, airport=airport)
    return member


@transaction.atomic
def remove_member(*, actor: User | None, airport: Airport, user: User) -> None:
    _begin(actor, airport)
    if member := airport.memberships.filter(user=user).first():
        entry = audit.Entry("member.removed", member, before={"role": member.role})
        audit.record(entry, actor=actor, airport=airport)
        member.delete()


def _begin(actor: User | None, airport: Airport) -> None:
    if actor:
        require_administrator(actor)
    airport.lock()


def _check(airport: Airport) -> None:
    airport.min_turnaround = airport.min_turnaround or {}
    airport.full_clean(validate_unique=False)
    if foreign := sorted(airport.min_turnaround.keys() - {"", *airport.sizes}):
        text = _("There is a minimum turnaround for %(wrong)s, but the sizes are %(sizes)s.")
        names = {"wrong": ", ".join(foreign), "sizes": ", ".join(airport.sizes)}
        raise ValidationError({"min_turnaround": text % names})


def count_sized(airport: Airport) -> int:
    """The gates, flights and rules that have a size, and so tie the airport to its scale."""
    return sum(
        model._default_manager.filter(airport=airport)
        .exclude(**dict.fromkeys(model.size_fields, ""))
        .count()
        for model in apps.get_models()
        if issubclass(model, AirportRecord) and model.size_fields
    )


def _refuse_if_sized(airport: Airport) -> None:
    """No conversion is safe: a code D gate would become L, and so take an A380."""
    if sized := count_sized(airport):
        text = _(
            "The scale cannot change while gates, flights or rules have a size on the present "
            "one (%(count)d do). Clear their sizes, or add a new airport with the other scale."
        )
        raise ValidationError({"size_scale": text % {"count": sized}})
