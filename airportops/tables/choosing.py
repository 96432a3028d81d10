"""Which of a workbook's sheets to read."""

from typing import Any

from airportops.tables.faults import FileError, Question, shown, some_of
from airportops.tables.fields import Schema
from airportops.tables.headers import Header, find_header
from airportops.tables.job import Job
from airportops.tables.options import ALL_SHEETS
from airportops.tables.sheets import Sheet
from airportops.tables.vocabulary import ideas_among
from engine.messages import message

Choice = tuple[Sheet, Header]


def choose_sheets(job: Job[Any], sheets: list[Sheet]) -> list[Choice]:
    """The sheet that was asked for, or else the one whose headers fit best."""
    if not sheets:
        raise FileError(message("The file is empty."))
    schema, wanted = job.schema, job.options.sheet
    if wanted not in ("", ALL_SHEETS) and sheets[0].name:
        sheets = [_named(sheets, wanted)]
    found = [(sheet, find_header(sheet.lines, schema, job.options)) for sheet in sheets]
    fitting = [(sheet, header) for sheet, header in found if header.merit(schema)[0]]
    if not fitting:
        return [max(found, key=lambda choice: choice[1].merit(schema))]
    best = max(_standing(choice, schema) for choice in fitting)
    fitting = [choice for choice in fitting if _standing(choice, schema) == best]
    return fitting if wanted == ALL_SHEETS or len(fitting) == 1 else _among_equals(job, fitting)


def _named(sheets: list[Sheet], wanted: str) -> Sheet:
    alike = [
        sheet for sheet in sheets if sheet.name.strip().casefold() == wanted.strip().casefold()
    ]
    if alike:
        return alike[0]
    names = tuple(sheet.name for sheet in sheets)
    text = message(
        "There is no sheet “%(name)s” with anything on it. The sheets are: %(names)s.",
        name=shown(wanted),
        names=some_of(names),
    )
    raise FileError(Question("sheet", text, names))


def _standing(choice: Choice, schema: Schema) -> tuple[bool, bool, bool]:
    sheet, header = choice
    foreign = any(ideas & schema.foreign for ideas in header.ideas)
    return header.end < len(sheet.lines), not foreign, not sheet.hidden


def _among_equals(job: Job[Any], fitting: list[Choice]) -> list[Choice]:
    schema = job.schema
    names = tuple(sheet.name for sheet, _ in fitting)
    halves = [
        choice for choice in fitting if schema.is_half and schema.is_half(choice[1].column_of)
    ]
    if len(halves) == len(fitting) == 2 and _side(halves[0]) != _side(halves[1]):
        return halves

    def merit(choice: Choice) -> tuple[bool, int]:
        return all(choice is not half for half in halves), len(choice[1].column_of)

    first, second, *_ = sorted(fitting, key=merit, reverse=True)
    if merit(first) == merit(second):
        text = message(
            "More than one sheet could be meant: %(names)s. Choose one, or all of them.",
            names=some_of(names),
        )
        job.refuse(Question("sheet", text, (*names, ALL_SHEETS)))
    else:
        job.warn(
            message(
                "The sheet “%(name)s” was read. These fit too, and were not read: %(others)s.",
                name=shown(first[0].name),
                others=some_of(name for name in names if name != first[0].name),
            )
        )
    return [first]


def _side(choice: Choice) -> tuple[frozenset[str], bool]:
    sheet, header = choice
    return ideas_among(sheet.name) & {"arrival", "departure"}, "on_block" in header.column_of
