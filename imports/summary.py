"""What an import would do, or did. It is stored, and read later in any language."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from airportops.tables import Column, Detected, Fault, Question
from engine.messages import Message


@dataclass(frozen=True)
class Example:
    """One record, with its values as the audit history would hold them."""

    name: str
    before: dict[str, Any] = field(default_factory=dict)
    after: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Summary:
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    # Stored, but not in the file.
    missing: int = 0
    removed: int = 0
    # What stops the import, and the faults of the rows that are left out at the user's wish.
    faults: list[Fault] = field(default_factory=list)
    skipped_faults: list[Fault] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    removal_warnings: list[Message] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    unknown_types: dict[str, int] = field(default_factory=dict)
    detected: Detected = field(default_factory=Detected)
    columns: list[Column] = field(default_factory=list)
    field_labels: dict[str, Message] = field(default_factory=dict)
    # The first few of the "added", the "changed" and the "missing".
    examples: dict[str, list[Example]] = field(default_factory=dict)
    period: tuple[date, date] | None = None
    # Confirming goes ahead only if a fresh comparison has the same.
    digest: str = ""
    # Whether this preview replaces one that was confirmed too late.
    outdated: bool = False

    @property
    def skipped(self) -> int:
        return len({(fault.file, fault.row) for fault in self.skipped_faults})

    @property
    def unused_columns(self) -> list[str]:
        return [column.key for column in self.columns if column.samples and not column.field]
