"""Tables in HTML or Excel's old XML, which many systems export under the name `.xls`."""

import re
from html.parser import HTMLParser

from airportops.tables import limits
from airportops.tables.decoding import not_a_table
from airportops.tables.sheets import Line, Sheet, too_many_cells, too_many_rows

_CELLS = ("td", "th", "cell")
_ROWS = ("tr", "row")


def read_sheets(text: str) -> list[Sheet]:
    parser = _Tables()
    try:
        parser.feed(text)
    except AssertionError:
        # This is how the standard parser reports a malformed declaration.
        raise not_a_table() from None
    parser.end_row()
    if not any(sheet.lines for sheet in parser.sheets):
        raise not_a_table()
    return parser.sheets


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self._name = ""
        self._number = self._rows = self._cells = 0
        self._row: dict[int, list[str]] = {}
        self._column = 0
        self._open: list[str] | None = None
        # For each column, a cell that reaches down from above, and its last row.
        self._reaching: dict[int, tuple[list[str], int]] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name.rpartition(":")[2]: value or "" for name, value in attrs}
        if tag == "worksheet":
            self._name = given.get("name", "")
        elif tag == "table":
            self.end_row()
            self.sheets.append(Sheet(self._name or str(len(self.sheets) + 1)))
            self._number, self._reaching = 0, {}
        elif tag in _ROWS:
            self._start_row(given)
        elif tag in _CELLS:
            self._start_cell(given)
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in _CELLS:
            self._open = None

    def handle_data(self, data: str) -> None:
        if self._open is not None:
            self._open.append(data)

    def end_row(self) -> None:
        width = max(self._row, default=-1) + 1
        cells = ["".join(self._row.get(column, ())) for column in range(width)]
        self._cells += width + sum(map(len, cells)) // 8
        if self._cells > limits.MAX_CELLS:
            raise too_many_cells()
        if self.sheets and "".join(cells).strip():
            self.sheets[-1].lines.append(Line(self._number, cells))
        self._row, self._column, self._open = {}, 0, None

    def _start_row(self, given: dict[str, str]) -> None:
        self.end_row()
        self._rows += 1
        if self._rows > limits.MAX_ROWS:
            raise too_many_rows()
        self._number = max(_count(given, "index"), self._number + 1)
        self._row = {c: cell for c, (cell, last) in self._reaching.items() if last >= self._number}

    def _start_cell(self, given: dict[str, str]) -> None:
        self._column = max(self._column, _count(given, "index") - 1)
        while self._column in self._row:
            self._column += 1
        if self._column >= limits.MAX_COLUMNS:
            raise too_many_cells()
        self._open = self._row[self._column] = []
        down = max(_count(given, "rowspan") - 1, _count(given, "mergedown"))
        self._reaching[self._column] = self._open, self._number + down
        self._column += max(_count(given, "colspan"), _count(given, "mergeacross") + 1)


def _count(given: dict[str, str], name: str) -> int:
    value = given.get(name, "").strip()
    return int(value) if re.fullmatch(r"[0-9]{1,7}", value) else 0
