"""A grid of text, which is what every format is turned into."""

from dataclasses import dataclass, field
from typing import NamedTuple

from airportops.tables import limits
from airportops.tables.faults import FileError
from engine.messages import message


class Line(NamedTuple):
    """A row that holds something, with its number as a spreadsheet shows it."""

    number: int
    cells: list[str]


@dataclass(slots=True)
class Sheet:
    name: str = ""
    lines: list[Line] = field(default_factory=list)
    hidden: bool = False


def too_many_rows() -> FileError:
    return FileError(
        message(
            "The file has more than %(most)s rows. Split it into smaller files.",
            most=f"{limits.MAX_ROWS:,}",
        )
    )


def too_many_cells() -> FileError:
    return FileError(
        message(
            "The file has more than %(cells)s cells or %(columns)s columns. Delete the rows and"
            " columns that are not needed, or split it.",
            cells=f"{limits.MAX_CELLS:,}",
            columns=f"{limits.MAX_COLUMNS:,}",
        )
    )
