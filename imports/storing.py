"""Writing an import's changes and their events, inside the caller's transaction."""

from collections.abc import Iterator
from itertools import chain

from airportops import audit
from airportops.models import Airport, User
from airportops.records import create_record, deletion_entry
from airportops.services.airports import update_airport
from flights.models import AircraftType
from gates.models import Preference
from imports.choices import Choices
from imports.comparing.changes import Changes, value_fields

_ROWS_A_QUERY = 500


def store(
    actor: User, airport: Airport, changes: Changes, choices: Choices, unknown_types: dict[str, int]
) -> None:
    if changes.new_scale:
        values = {"size_scale": changes.new_scale.value}
        update_airport(actor=None, airport=airport, values=values, revision=None)
    for code in sorted(unknown_types.keys() & choices.sizes.keys()):
        values = {"code": code, "size": choices.sizes[code]}
        create_record(actor=actor, airport=airport, model=AircraftType, values=values)

    gone = [*changes.merged, *(changes.missing if choices.remove_missing else ())]
    with_them = changes.dependants if choices.remove_missing else []
    deletions = list(map(deletion_entry, (*with_them, *gone)))
    records = changes.model._default_manager
    for start in range(0, len(gone), _ROWS_A_QUERY):
        records.filter(
            pk__in=[record.pk for record in gone[start : start + _ROWS_A_QUERY]]
        ).delete()
    _update(changes)
    records.bulk_create(changes.added, batch_size=_ROWS_A_QUERY)
    for record in changes.added:
        if isinstance(record, Preference):
            record.gates.set(changes.gates_of[id(record)])
    audit.record_many(chain(deletions, _entries(changes)), actor=actor, airport=airport)


def _update(changes: Changes) -> None:
    """As an upsert, since bulk_update builds a CASE over every row for each column."""
    if changes.changed:
        changes.model._default_manager.bulk_create(
            [change.after for change in changes.changed],
            batch_size=_ROWS_A_QUERY,
            update_conflicts=True,
            unique_fields=["id"],
            update_fields=["revision", *value_fields(changes.model)],
        )


def _entries(changes: Changes) -> Iterator[audit.Entry]:
    kind = changes.model.audit_type
    for before, after in changes.changed:
        yield audit.Entry(f"{kind}.changed", after, audit.fields_of(before), audit.fields_of(after))
    for record in changes.added:
        yield audit.Entry(f"{kind}.added", record, after=audit.fields_of(record))
