"""The program that `workbooks` runs: a workbook comes in, and its cells go out as JSON text.

The answer is a list of [name, hidden, [[row number, cells], ...]], or one word for a refusal.
"""

import io
import json
import sys
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

_HALF_SECOND = timedelta(milliseconds=500)
# Excel counts a time of 24:00 or later as a moment on one of its first days.
_DAY_ZERO = datetime(1899, 12, 31)
_SPARE_ROWS = 100


def main(memory: int, most_rows: int, most_cells: int, most_columns: int) -> str | list:
    _cap_memory(memory)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    except PasswordError:
        return "password"
    sheets = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        last_row, last_column = sheet.end or (0, 0)
        most_cells -= (last_row + 1) * (last_column + 1)
        if most_cells < 0 or last_column >= most_columns:
            return "cells"
        lines = _lines(sheet)
        if len(lines) > most_rows + _SPARE_ROWS:
            return "rows"
        sheets.append([about.name, about.visible != SheetVisibleEnum.Visible, lines])
    return sheets


def _cap_memory(most: int) -> None:
    # Windows has no such module, and macOS refuses the limit.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (most, most))


def _lines(sheet: Any) -> list[tuple[int, list[str]]]:
    rows = sheet.to_python(skip_empty_area=False)
    # A cell that is merged downwards speaks for each of its rows.
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and any(cell != "" for cell in row):
                row[left] = rows[top][left]
    # Midnight comes as a plain date, which only the company of other moments gives away.
    timed = any(type(cell) is datetime for row in rows for cell in row)
    texts = ([_text(cell, timed) for cell in row] for row in rows)
    return [(number, row) for number, row in enumerate(texts, start=1) if "".join(row).strip()]


def _text(cell: object, timed: bool) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, time):
        return _clock(datetime.combine(_DAY_ZERO, cell) - _DAY_ZERO)
    if isinstance(cell, timedelta):
        return _clock(cell)
    if isinstance(cell, date):
        moment = cell if isinstance(cell, datetime) else datetime.combine(cell, time())
        if moment.year <= _DAY_ZERO.year + 1:
            return _clock(moment - _DAY_ZERO)
        rounded = min(moment, datetime.max - _HALF_SECOND) + _HALF_SECOND
        return rounded.isoformat(" ", "minutes") if timed else cell.isoformat()
    return str(cell)


def _clock(since_midnight: timedelta) -> str:
    rounded = since_midnight + _HALF_SECOND
    hours, minutes = divmod(rounded.seconds // 60, 60)
    return f"{hours:02}:{minutes:02}" + (f"{rounded.days:+}" if rounded.days else "")


if __name__ == "__main__":
    sys.stdout.write(json.dumps(main(*map(int, sys.argv[1:]))))
