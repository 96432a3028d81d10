"""What a user says about a file. Uploads and profiles store it by name: add, never rename."""

import datetime
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Choices:
    """Most are the readers' options of the same names."""

    sheet: str = ""
    encoding: str = ""
    separator: str = ""
    header_row: int | None = None
    columns: dict[str, str] = field(default_factory=dict)
    meanings: dict[str, dict[str, str]] = field(default_factory=dict)
    date_order: str = ""
    times_in: str = ""
    date: datetime.date | None = None
    # Whose flights to take from a file that covers several airports, if not by this one's code.
    airport_code: str = ""
    skip_bad_rows: bool = False
    # The size of each aircraft type that is not in the table.
    sizes: dict[str, str] = field(default_factory=dict)
    remove_missing: bool = False
