"""A file, and how to read it. Imports store the options by name: add, never rename."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field

from engine.sizes import Scale

ALL_SHEETS = "*"

# Told the rows done and the rows in all.
OnProgress = Callable[[int, int], None]


@dataclass(frozen=True, slots=True)
class Source:
    name: str
    content: bytes = field(repr=False)


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """Whatever is left empty is detected, or asked about."""

    sheet: str = ""
    encoding: str = ""
    separator: str = ""
    # From 1. With 0, the file has no header and its columns go by their letters.
    header_row: int | None = None
    # A column's key, and the field that it holds; "" leaves it unused.
    columns: dict[str, str] = field(default_factory=dict)
    # For each field, values as written and what to read in their place.
    meanings: dict[str, dict[str, str]] = field(default_factory=dict)
    date_order: str = ""
    # The airport's zone. Without it, times are plain wall-clock times.
    timezone: str = ""
    # The zone of times that state none, where that is not the airport's.
    times_in: str = ""
    # The day of a file that holds only times.
    date: datetime.date | None = None
    airport: str = ""
    scale: Scale | None = None
    default_stay: int = 60
    skip_bad_rows: bool = False
    # Off for files that are stored, since the next day's file counts from 1 again.
    row_numbers_as_ids: bool = False
