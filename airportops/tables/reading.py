"""What came of reading a file: its records, its faults, and how it was understood."""

from dataclasses import dataclass, field
from typing import Generic, TypeVar

from airportops.tables.faults import Fault, Question, ReadError
from airportops.tables.fields import Field
from engine.messages import Message

T = TypeVar("T")


@dataclass(slots=True)
class Detected:
    """The choices that were made, by the user or for them."""

    format: str = ""
    sheets: tuple[str, ...] = ()
    sheet: str = ""
    encoding: str = ""
    separator: str = ""
    header_row: int | None = None
    date_order: str = ""
    times_in: str = ""
    layout: str = ""
    # The same for every file with these headers.
    signature: str = ""


@dataclass(frozen=True, slots=True)
class Column:
    """`key` is its header, made unique. `values` holds all of them, where they are few."""

    key: str
    samples: tuple[str, ...]
    values: tuple[str, ...]
    field: str


@dataclass
class Reading(Generic[T]):
    fields: tuple[Field, ...] = ()
    records: list[T] = field(default_factory=list)
    # The row that each record came from.
    rows: list[int] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    # The faults of rows that were left out at the user's wish.
    skipped: list[Fault] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    detected: Detected = field(default_factory=Detected)
    columns: list[Column] = field(default_factory=list)
    # The attributes of a record that the file speaks about.
    provided: frozenset[str] = frozenset()
    ids_from_file: bool = False

    def check(self) -> "Reading[T]":
        if self.faults:
            raise ReadError(self.faults)
        return self
