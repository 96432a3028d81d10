"""Appending events. Callers do so last in the transaction that makes the change."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from decimal import Decimal
from itertools import islice
from typing import Any

from django.db import models, transaction
from django.utils import timezone

from airportops.models import Airport, AuditEvent, AuditHead, User
from airportops.tracing import current_trace
from engine.storage import to_data

_NOT_AUDITED = {"id", "airport", "revision", "password", "last_login", "digest"}
_HASHED = (
    "sequence", "actor", "airport_id", "action", "object_type", "object_id", "label",
    "before", "after", "comment", "via", "request_id",
)  # fmt: skip
_CHUNK = 2000


@dataclass(frozen=True)
class Entry:
    """`action` is a code such as "gate.changed", whose first part is the object's type."""

    action: str
    subject: models.Model | None = None
    before: dict[str, Any] = field(default_factory=dict)
    after: dict[str, Any] = field(default_factory=dict)
    comment: str = ""


def record(entry: Entry, *, actor: User | str | None, airport: Airport | None = None) -> None:
    """`actor` is None for a worker or a command, and text for a login that failed."""
    record_many([entry], actor=actor, airport=airport)


@transaction.atomic
def record_many(
    entries: Iterable[Entry], *, actor: User | str | None, airport: Airport | None = None
) -> None:
    head, _ = AuditHead.objects.select_for_update().get_or_create(pk=1)
    trace = current_trace()
    shared = {
        "at": timezone.now(),
        "actor": str(actor or ""),
        "airport_id": airport.pk if airport else None,
        "via": trace.via,
        "request_id": trace.request_id,
    }
    events = (_next_event(head, entry, shared) for entry in entries)
    while chunk := list(islice(events, _CHUNK)):
        AuditEvent.objects.bulk_create(chunk)
    head.save()


def _next_event(head: AuditHead, entry: Entry, shared: dict[str, Any]) -> AuditEvent:
    head.sequence += 1
    event = AuditEvent(
        sequence=head.sequence,
        action=entry.action,
        object_type=entry.action.partition(".")[0],
        object_id=str(entry.subject.pk) if entry.subject else "",
        label=str(entry.subject or ""),
        before=to_data(entry.before),
        after=to_data(entry.after),
        comment=entry.comment,
        **shared,
    )
    head.hash = event.hash = chain_hash(head.hash, event)
    return event


def chain_hash(previous_hash: str, event: AuditEvent) -> str:
    at = event.at.astimezone(UTC).isoformat(timespec="microseconds")
    return digest_of([previous_hash, at, *(getattr(event, name) for name in _HASHED)])


def digest_of(data: object) -> str:
    """SHA-256 of JSON data, in a form that does not depend on the database that held it."""
    stored = json.loads(json.dumps(data), parse_float=_number)
    text = json.dumps(stored, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()


def _number(text: str) -> float:
    """PostgreSQL gives back -0.0 as 0.0, and 1e16 as a whole number."""
    return int(Decimal(text)) if float(text).is_integer() else float(text)


def fields_of(instance: models.Model) -> dict[str, Any]:
    """A record's values for `before` and `after`, with related records by name."""
    values = {
        column.name: _plain(getattr(instance, column.name))
        for column in instance._meta.fields
        if column.name not in _NOT_AUDITED
    }
    if instance.pk and not isinstance(instance, User):
        for relation in instance._meta.many_to_many:
            values[relation.name] = [str(item) for item in getattr(instance, relation.name).all()]
    return values


def _plain(value: object) -> object:
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat(timespec="minutes")
    return str(value) if isinstance(value, models.Model) else value
