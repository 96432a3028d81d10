"""Tables that open correctly in Excel, run no formula, and read back as they were written."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from typing import Any
from unicodedata import east_asian_width

from airportops.tables.cells import Verbatim, is_blank, tidy
from airportops.tables.faults import CellError
from engine.clock import is_repeated

Cell = str | int | float | bool | date | None
Rows = Iterable[Sequence[Cell]]

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")
_LONGEST_SHEET_NAME = 31
_WIDEST_COLUMN = 60


def exactly(text: str, parse: Callable[[str], str] = str) -> str:
    """The text, marked as verbatim if a reader that uses `parse` would change it."""
    try:
        same = not text or (not is_blank(text) and parse(tidy(text)) == text)
    except CellError:
        same = False
    return text if same else Verbatim(text)


def moment_cell(local: datetime) -> Cell:
    """Local time, which a spreadsheet can sort; with its offset only if the clocks repeat it."""
    return local.isoformat(" ", "minutes") if is_repeated(local) else local.replace(tzinfo=None)


def csv_bytes(rows: Rows) -> bytes:
    """UTF-8 with the mark by which Excel knows it."""
    return "".join(csv_lines(rows)).encode("utf-8-sig", "replace")


def csv_lines(rows: Rows) -> Iterator[str]:
    """One record at a time, with no mark."""
    for row in rows:
        line = io.StringIO()
        csv.writer(line).writerow(map(_csv_text, row))
        yield line.getvalue()


def xlsx_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """Each sheet's first row is its header."""
    from xlsxwriter import Workbook

    output = io.BytesIO()
    with Workbook(output, {"in_memory": True, "nan_inf_to_errors": True}) as book:
        styles = {
            "header": book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEF1F5"}),
            # Stored as text, so that 007 keeps its zeros when the cell is edited too.
            "text": book.add_format({"num_format": "@"}),
            "date": book.add_format({"num_format": "yyyy-mm-dd"}),
            "moment": book.add_format({"num_format": "yyyy-mm-dd hh:mm"}),
        }
        for name, rows in sheets.items():
            title = _NOT_IN_SHEET_NAMES.sub(" ", name)[:_LONGEST_SHEET_NAME].strip()
            _fill(book.add_worksheet(title or None), rows, styles)
    return output.getvalue()


def table_bytes(name: str, rows: Rows, extension: str) -> bytes:
    """One table, as `csv` or `xlsx`."""
    return xlsx_bytes({name: rows}) if extension == "xlsx" else csv_bytes(rows)


def _fill(sheet: Any, rows: Rows, styles: dict[str, Any]) -> None:
    widths: dict[int, int] = {}
    number = 0
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            text = _text(value)
            widths[column] = max(widths.get(column, 0), text_width(text))
            if isinstance(value, date):
                style = styles["moment" if isinstance(value, datetime) else "date"]
                wall = value.replace(tzinfo=None) if isinstance(value, datetime) else value
                sheet.write_datetime(number, column, wall, style)
            elif isinstance(value, int | float) and not isinstance(value, bool):
                sheet.write_number(number, column, value)
            elif text:
                sheet.write_string(number, column, text, styles["text" if number else "header"])
    for column, width in widths.items():
        sheet.set_column(column, column, min(width + 3, _WIDEST_COLUMN))
    if widths:
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, number, max(widths))


def _text(value: Cell) -> str:
    if isinstance(value, str):
        marked = isinstance(value, Verbatim) or value.startswith("'")
        return f"'{value}" if marked else value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return value.isoformat(" ", "minutes")
    return "" if value is None else str(value)


def _csv_text(value: Cell) -> str:
    text = _text(value)
    return f"'{text}" if isinstance(value, str) and _FORMULA.match(text) else text


def text_width(text: str) -> int:
    """In columns, of which a Chinese character takes two."""
    if text.isascii():
        return len(text)
    return sum(2 if east_asian_width(letter) in "WF" else 1 for letter in text)
