"""From a file's bytes to its tables: the format, the sheet, the header and the columns."""

import re
from hashlib import sha256
from typing import Any

from airportops.tables import delimited
from airportops.tables.cells import tidy
from airportops.tables.choosing import choose_sheets
from airportops.tables.columns import check_columns, describe_columns
from airportops.tables.decoding import ENCODINGS, decode, not_a_table
from airportops.tables.faults import shown
from airportops.tables.headers import Header, header_above
from airportops.tables.job import Job
from airportops.tables.options import ALL_SHEETS
from airportops.tables.rows import Table
from airportops.tables.sheets import Line, Sheet
from airportops.tables.vocabulary import fold, ideas_in
from engine.messages import message

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table|head|body|meta|style|div)\b", re.I)
_DIGIT = re.compile(r"\d")
_MOST_PARTS = 500


def load(job: Job[Any]) -> str | list[Sheet]:
    """A workbook's sheets, or the text of anything else."""
    content, detected = job.source.content, job.reading.detected
    if content.startswith(_WORKBOOK_STARTS):
        # Imported here and below, so that a plain CSV file does not wait for them.
        from airportops.tables import workbooks

        detected.format = "workbook"
        return workbooks.read_sheets(content)
    if content.startswith(b"%PDF"):
        raise not_a_table()
    text, detected.encoding, guessed = decode(content, job.options.encoding)
    if guessed:
        job.warn(
            message(
                "The file does not state its encoding, and was read as %(encoding)s. If names look"
                " wrong, choose another.",
                encoding=ENCODINGS[detected.encoding],
            )
        )
    if _MARKUP.match(text):
        from airportops.tables import markup

        detected.format = "workbook"
        return markup.read_sheets(text)
    detected.format = "text"
    return text


def find_tables(job: Job[Any], loaded: str | list[Sheet]) -> list[Table]:
    detected = job.reading.detected
    if isinstance(loaded, str):
        sheet, detected.separator = delimited.split(loaded, job.options.separator)
        loaded = [sheet]
    detected.sheets = tuple(sheet.name for sheet in loaded if sheet.name)
    chosen = choose_sheets(job, [sheet for sheet in loaded if sheet.lines])
    tables = [table for sheet, header in chosen for table in _parts(job, sheet, header)]
    detected.sheet = chosen[0][0].name if len(chosen) == 1 else ALL_SHEETS
    detected.header_row = tables[0].header.number
    headers = "\n".join(map(fold, tables[0].header.keys))
    detected.signature = sha256(headers.encode()).hexdigest()[:32]
    job.total_rows = sum(len(table.lines) for table in tables)
    job.reading.columns = describe_columns(tables)
    check_columns(job, tables)
    return tables


def open_tables(job: Job[Any]) -> list[Table]:
    return find_tables(job, load(job))


def _parts(job: Job[Any], sheet: Sheet, header: Header) -> list[Table]:
    """The sheet's tables. A header that is only repeated, as on each page, is passed over."""
    place = f"{job.name} [{shown(sheet.name)}]" if sheet.name else job.name
    lines = sheet.lines
    titles = [sheet.name, *(_joined(line) for line in lines[: max(header.end - 1, 0)])]
    tables = [Table(job, place, header, [], titles)]
    top = [_folded(line) for line in lines[max(header.end - 2, 0) : header.end]]
    tries = 0
    for position, line in enumerate(lines[header.end :], start=header.end):
        table, text = tables[-1], "".join(line.cells)
        wordy = not _DIGIT.search(text) or (
            header.end and line.cells == lines[header.end - 1].cells
        )
        if wordy and job.schema.is_half and tries < _MOST_PARTS and _names_columns(line):
            tries += 1
            below = header_above(lines, position + 1, job.schema, job.options)
            if below.merit(job.schema)[0]:
                tables.append(Table(job, place, below, [], _take_titles(table) or table.titles))
                continue
        if not (wordy and _folded(line) in top):
            table.lines.append(line)
    return tables


def _names_columns(line: Line) -> bool:
    return sum(bool(cell[1:] and ideas_in(cell)) for cell in line.cells) > 1


def _take_titles(table: Table) -> list[str]:
    """The lone cells at a table's end are the titles of the next."""
    titles: list[str] = []
    while table.lines and sum(map(bool, table.lines[-1].cells)) == 1:
        titles.insert(0, _joined(table.lines.pop()))
    return titles


def _joined(line: Line) -> str:
    return " ".join(filter(None, map(tidy, line.cells)))


def _folded(line: Line) -> str:
    return _joined(line).casefold()
