"""What a file would do to the stored records."""

import hashlib
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar

import msgspec

from airportops.models import AirportRecord
from airportops.tables import Fault
from engine.messages import Message, message
from engine.sizes import Scale

Record = TypeVar("Record", bound=AirportRecord)

_NAMED = 8


@dataclass(eq=False, slots=True)
class Row(Generic[Record]):
    """A row of the file, as a record that is not saved."""

    number: int
    record: Record


class Change(NamedTuple):
    before: Any
    after: Any

    @property
    def fields(self) -> list[str]:
        old, new = vars(self.before), vars(self.after)
        return [name for name in value_fields(self.before.__class__) if old[name] != new[name]]


@dataclass
class Changes:
    model: type[AirportRecord]
    added: list[Any] = field(default_factory=list)
    changed: list[Change] = field(default_factory=list)
    unchanged: int = 0
    # Stored, but not in the file. They are removed only if the user says so.
    missing: list[Any] = field(default_factory=list)
    # Movements with no partner that are now half of another stay. They are always removed.
    merged: list[Any] = field(default_factory=list)
    # What goes with the missing records, such as a gate's closures.
    dependants: list[Any] = field(default_factory=list)
    # The gates of each preference, by the record's `id()`, since it is not saved.
    gates_of: dict[int, list[int]] = field(default_factory=dict)
    # The days in which records can count as missing.
    period: tuple[date, date] | None = None
    new_scale: Scale | None = None
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    # What else is lost if the missing records are removed.
    removal_warnings: list[Message] = field(default_factory=list)

    def note(self, record: AirportRecord, stored: AirportRecord | None) -> None:
        """`record` is what `stored` is to become."""
        if stored is None:
            self.added.append(record)
            return
        record.pk, record.revision = stored.pk, stored.revision + 1
        if Change(stored, record).fields:
            self.changed.append(Change(stored, record))
        else:
            self.unchanged += 1

    def digest(self) -> str:
        """Equal for two comparisons only if confirming either would do the same."""
        digest = hashlib.sha256()
        for part in self._parts():
            digest.update(msgspec.json.encode(part))
        return digest.hexdigest()

    def _parts(self) -> Iterator[Any]:
        names = ("id", "revision", *value_fields(self.model))
        changed = [change.after for change in self.changed]
        yield self.new_scale, len(self.faults), self.removal_warnings
        for records in (self.added, changed, self.missing, self.merged):
            yield len(records)
            yield from ([getattr(record, name) for name in names] for record in records)


@cache
def value_fields(model: type[AirportRecord]) -> tuple[str, ...]:
    names = (column.attname for column in model._meta.fields)
    return tuple(name for name in names if name not in ("id", "airport_id", "revision"))


def keep_absent(record: AirportRecord, stored: AirportRecord, given: Collection[str]) -> None:
    """A column that the file does not have leaves the stored value alone."""
    values = vars(stored)
    vars(record).update({n: values[n] for n in value_fields(type(record)) if n not in given})


def some_of(items: Iterable[object]) -> tuple[str | Message, ...]:
    """The first few by name, for a warning."""
    names = list(dict.fromkeys(map(str, items)))
    if len(names) <= _NAMED:
        return tuple(names)
    return (*names[:_NAMED], message("and %(count)d more", count=len(names) - _NAMED))
