"""The one way to write a gate, a flight or a rule: checked, in order, and audited."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django.contrib.admin.utils import NestedObjects
from django.db import DEFAULT_DB_ALIAS, models, transaction
from django.utils.translation import gettext as _

from airportops import audit
from airportops.access import begin_write
from airportops.errors import ConflictError
from airportops.models import Airport, AirportRecord, User

Record = TypeVar("Record", bound=AirportRecord)


@transaction.atomic
def create_record(
    *, actor: User, airport: Airport, model: type[Record], values: Mapping[str, Any]
) -> Record:
    begin_write(actor, airport)
    record = model(airport=airport)
    _store(record, values)
    entry = audit.Entry(f"{record.audit_type}.added", record, after=audit.fields_of(record))
    audit.record(entry, actor=actor, airport=airport)
    return record


@transaction.atomic
def update_record(
    *, actor: User, record: Record, values: Mapping[str, Any], revision: int | None
) -> Record:
    """`revision` is the one that the user saw; None changes whatever is there now."""
    current = lock_record(actor, record, revision)
    before = audit.fields_of(current)
    _store(current, values)
    after = audit.fields_of(current)
    if after != before:
        current.revision += 1
        current.save(update_fields=["revision"])
        entry = audit.Entry(f"{record.audit_type}.changed", current, before, after)
        audit.record(entry, actor=actor, airport=record.airport)
    return current


@transaction.atomic
def delete_record(*, actor: User, record: AirportRecord, revision: int | None) -> None:
    current = lock_record(actor, record, revision)
    entries = list(map(deletion_entry, with_dependants(current)))
    audit.record_many(entries, actor=actor, airport=record.airport)
    current.delete()


def deletion_entry(record: AirportRecord) -> audit.Entry:
    return audit.Entry(f"{record.audit_type}.deleted", record, before=audit.fields_of(record))


def with_dependants(record: AirportRecord) -> list[AirportRecord]:
    """The record, and all that would be deleted with it, such as a gate's closures."""
    collector = NestedObjects(using=DEFAULT_DB_ALIAS)
    collector.collect([record])
    found = (item for items in collector.model_objs.values() for item in items)
    return [item for item in found if isinstance(item, AirportRecord)]


def lock_record(actor: User, record: Record, revision: int | None) -> Record:
    """The record as it is now, if that is how its user saw it."""
    begin_write(actor, record.airport)
    current = type(record)._default_manager.filter(pk=record.pk).first()
    if current is None:
        raise ConflictError(_("Someone else has deleted %(name)s.") % {"name": record})
    if revision not in (None, current.revision):
        raise ConflictError(
            _("Someone else has changed %(name)s since you opened it. Nothing was saved.")
            % {"name": current}
        )
    current.airport = record.airport
    return current


def _store(record: models.Model, values: Mapping[str, Any]) -> None:
    relations = {relation.name for relation in record._meta.many_to_many} & values.keys()
    for name in values.keys() - relations:
        setattr(record, name, values[name])
    record.full_clean()
    record.save()
    for name in relations:
        getattr(record, name).set(values[name])
