"""An event's `before` and `after`, as lines that people can read."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any

from django.apps import apps
from django.db.models import DateTimeField, Field
from django.utils.text import capfirst
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from airportops.audit.labels import as_words
from airportops.forms.fields import local_text
from airportops.models import Airport, AuditEvent, Membership

# Names that no model's field gives, or gives well.
_NAMES = {
    "is_superuser": _("Administrator"),
    "name": _("Name"),
    "status": _("Status"),
    "gates": _("Gates"),
    "pinned": _("Pinned"),
    "source": _("Made from"),
    "origin": _("How it was made"),
    "by_version": _("Replaced by version"),
    "digest": _("Digest"),
    "method": _("Method"),
    "goal": _("Goal"),
    "time_limit": _("Time limit (seconds)"),
    "seed": _("Seed"),
    "closed_gates": _("Closed gates"),
    "flights": _("Flights"),
    "placed": _("Placed"),
    "contact_movements": _("Contact movements"),
    "tows": _("Tows"),
    "gates_used": _("Gates used"),
    "smallest_gap": _("Smallest gap"),
    "moved": _("Moved"),
    "preference_cost": _("Missed preferences"),
    "gate_minutes": _("Minutes on gates"),
    "kind": _("What the file holds"),
    "file": _("File"),
    "proven": _("Proven"),
    "format": _("Format"),
    "terminal": _("Terminal"),
    "airline": _("Airline"),
    "rows": _("Rows"),
    "filters": _("Filters"),
    "address": _("Network address"),
    "locked_out": _("Locked out"),
    "revision": _("Revision"),
    "added": _("Added"),
    "changed": _("Changed"),
    "unchanged": _("Unchanged"),
    "removed": _("Removed"),
    "skipped": _("Skipped"),
    "sha256": "SHA-256",
}


@dataclass(frozen=True)
class Detail:
    """`before` and `after` are None where the event has no such side."""

    name: str
    before: str | None
    after: str | None


def details_of(event: AuditEvent) -> list[Detail]:
    """What changed or, for something new or deleted, its values that are not empty."""
    columns = _columns(event.object_type)
    # Some databases reorder JSON keys, so the model's order is used where there is one.
    names = dict.fromkeys([*columns, *event.after, *event.before])
    details = []
    for name in names:
        column = columns.get(name)
        before, after = (
            readable(side[name], column) if name in side else None
            for side in (event.before, event.after)
        )
        if before != after and (before or after):
            label = _NAMES.get(name) or (column.verbose_name if column else as_words(name))
            details.append(Detail(capfirst(str(label)), before, after))
    return details


def readable(value: Any, column: "Field[Any, Any] | None" = None) -> str:
    if isinstance(value, bool):
        return gettext("Yes") if value else gettext("No")
    if isinstance(value, list):
        return ", ".join(map(readable, value))
    if isinstance(value, dict):
        return ", ".join(f"{key or '*'}: {readable(item) or '–'}" for key, item in value.items())
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(column, DateTimeField) and value:
        return local_text(datetime.fromisoformat(value))
    if column and column.choices:
        return str(dict(column.flatchoices).get(value, value))
    return "" if value is None else str(value)


@cache
def _columns(object_type: str) -> "dict[str, Field[Any, Any]]":
    """The fields that give names and choices to the values of this type of event."""
    models = {getattr(m, "audit_type", m._meta.model_name): m for m in apps.get_models()}
    model = Membership if object_type == "member" else models.get(object_type, Airport)
    own = {column.name: column for column in (*model._meta.fields, *model._meta.many_to_many)}
    # A request for a plan repeats the airport's settings, by the same names.
    return own | {column.name: column for column in Airport._meta.fields if column.name not in own}
