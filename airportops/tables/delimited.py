"""CSV and its relatives, whatever separates the cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from airportops.tables import limits
from airportops.tables.faults import FileError, Question
from airportops.tables.sheets import Line, Sheet, too_many_cells, too_many_rows
from airportops.tables.vocabulary import ideas_in
from engine.messages import message

SEPARATORS = {
    ",": message("Comma"),
    ";": message("Semicolon"),
    "\t": message("Tab"),
    "|": message("Vertical bar"),
    "，": message("Full-width comma"),
    "；": message("Full-width semicolon"),
    " ": message("Spaces"),
}

_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)', re.I)
_WIDE_GAP = re.compile(r"[ \u3000]{2,}|\u3000")
_HEAD_CHARACTERS = 30_000
_HEAD_ROWS = 30
# Room for a title and a header above the most rows allowed.
_SPARE_ROWS = 100


def split(text: str, separator: str = "") -> tuple[Sheet, str]:
    """The cells, and the separator that was used."""
    if hint := _EXCEL_HINT.match(text):
        text, separator = "\n" + text[hint.end() :], separator or hint[1]
    separator = separator or max(SEPARATORS, key=lambda s: _merit(text[:_HEAD_CHARACTERS], s))
    if len(separator) != 1 or separator in '"\r\n\0':
        problem = message("The separator must be one character, such as a comma.")
        raise FileError(Question("separator", problem, tuple(SEPARATORS)))
    if separator != " " and text.count(separator) > limits.MAX_CELLS:
        raise too_many_rows() if text.count("\n") > limits.MAX_ROWS else too_many_cells()
    lines = list(islice(_lines(text, separator), limits.MAX_ROWS + _SPARE_ROWS))
    if len(lines) == limits.MAX_ROWS + _SPARE_ROWS:
        raise too_many_rows()
    return Sheet(lines=lines), separator


def _merit(head: str, separator: str) -> tuple[int, int]:
    """The most known headers in one row, then how many rows agree on a width."""
    if separator not in head and separator != ",":
        return -1, 0
    rows: list[list[str]] = []
    with suppress(FileError):
        rows.extend(line.cells for line in islice(_lines(head, separator), _HEAD_ROWS))
    width, agreeing = (Counter(map(len, rows)).most_common(1) or [(0, 0)])[0]
    # Spaces also stand inside headers, so they count only where the rows bear them out.
    if separator == " " and (width < 2 or _has_another_separator(head, rows)):
        return -1, 0
    headers = (row for row in rows if separator != " " or len(row) == width)
    known = max((sum(map(_is_header, set(row))) for row in headers), default=0)
    return known, agreeing if width > 1 else 0


def _has_another_separator(head: str, rows: list[list[str]]) -> bool:
    """A few commas may stand in cells, but not in every row."""
    with_comma = sum(any("," in cell or "，" in cell for cell in row) for row in rows)
    return any(other in head for other in "\t;|") or with_comma == len(rows)


def _is_header(cell: str) -> bool:
    return not cell[:1].isdigit() and bool(ideas_in(cell))


def _lines(text: str, separator: str) -> Iterator[Line]:
    if separator == " " and _WIDE_GAP.search(text, endpos=_HEAD_CHARACTERS):
        text, separator = _WIDE_GAP.sub("\t", text), "\t"
    stream = io.StringIO(text, newline="")
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
    number = start = lines_read = cells_read = 0
    try:
        for number, cells in enumerate(reader, start=1):
            if reader.line_num > lines_read + 1:
                _check_quotes(text[start : stream.tell()], separator, number)
            start, lines_read = stream.tell(), reader.line_num
            cells_read += len(cells)
            if cells_read > limits.MAX_CELLS or any(cells[limits.MAX_COLUMNS :]):
                raise too_many_cells()
            if number > 4 * limits.MAX_ROWS:
                raise too_many_rows()
            if "".join(cells).strip():
                yield Line(number, cells[: limits.MAX_COLUMNS])
    except csv.Error:
        raise _open_quote(number + 1) from None


def _check_quotes(record: str, separator: str, number: int) -> None:
    """A quote that is never closed would swallow the rows below it without a word."""
    closed = re.sub(r'" +', '"', record)
    try:
        list(csv.reader([closed], delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        raise _open_quote(number) from None


def _open_quote(number: int) -> FileError:
    return FileError(
        message(
            "Row %(row)s has a quotation mark that is never closed, or a cell that is far too"
            " long.",
            row=number,
        )
    )
