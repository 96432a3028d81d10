"""Telling the user which columns were used for what, and which are missing."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from airportops.tables import limits
from airportops.tables.cells import is_blank, tidy
from airportops.tables.faults import FileError, Question, shown, some_of
from airportops.tables.job import Job
from airportops.tables.reading import Column
from airportops.tables.rows import Table
from airportops.tables.sheets import too_many_rows
from engine.messages import message

_SAMPLES = 5
_FEW_VALUES = 12


def describe_columns(tables: list[Table]) -> list[Column]:
    columns: dict[str, Column] = {}
    for table in tables:
        for column in _columns(table, but=columns):
            columns[column.key] = column
    return list(columns.values())


def check_columns(job: Job[Any], tables: list[Table]) -> None:
    if job.total_rows > limits.MAX_ROWS:
        raise too_many_rows()
    _check_mapping(job)
    for table in tables:
        _check_needed(job, table)
        for name, column in table.header.rivals.items():
            job.warn(
                message(
                    "Both “%(used)s” and “%(other)s” could hold this: %(field)s. The first was"
                    " used.",
                    used=table.key(name),
                    other=table.header.keys[column],
                    field=job.schema.label(name),
                )
            )
    if unused := [c.key for c in job.reading.columns if c.samples and not c.field]:
        job.warn(message("These columns were not used: %(columns)s.", columns=tuple(unused)))


def _columns(table: Table, but: dict[str, Column]) -> Iterator[Column]:
    header = table.header
    field_of = {column: name for name, column in header.column_of.items()}
    for index, key in enumerate(header.keys):
        if key in but:
            continue
        values = _first_values(table, index)
        if values or header.ideas[index] or index in field_of:
            few = values if len(values) <= _FEW_VALUES else ()
            yield Column(key, values[:_SAMPLES], few, field_of.get(index, ""))


def _first_values(table: Table, column: int) -> tuple[str, ...]:
    """The column's distinct values, up to one more than counts as few."""
    cells = dict.fromkeys(line.cells[column] for line in table.lines if column < len(line.cells))
    values: dict[str, None] = {}
    for text in map(tidy, cells):
        if not is_blank(text):
            values[shown(text)] = None
        if len(values) > _FEW_VALUES:
            break
    return tuple(values)


def _check_mapping(job: Job[Any]) -> None:
    keys = {column.key for column in job.reading.columns}
    chosen = Counter(name for key, name in job.options.columns.items() if name and key in keys)
    names = [field.name for field in job.schema.fields]
    for name, count in chosen.items():
        if name not in names:
            raise FileError(
                message(
                    "“%(name)s” is not a field of this kind of file. Its fields are: %(fields)s.",
                    name=shown(name),
                    fields=tuple(names),
                )
            )
        if count > 1 and job.reading.detected.sheet != "*":
            text = message(
                "More than one column was chosen for this: %(field)s.", field=job.schema.label(name)
            )
            raise FileError(Question("columns", text, subject=name))


def _check_needed(job: Job[Any], table: Table) -> None:
    keys = tuple(column.key for column in job.reading.columns)
    questions = [
        Question(
            "columns",
            message(
                "No column was found for this: %(field)s (“%(name)s”). Row %(row)s was taken as"
                " the header: %(headers)s.",
                field=job.schema.label(name),
                name=name,
                row=table.header.number,
                headers=some_of(keys or table.header.keys),
            ),
            keys,
            name,
        )
        for name in job.schema.missing(table.header.column_of)
    ]
    for question in questions[:-1]:
        job.refuse(question)
    if questions:
        raise FileError(questions[-1])
