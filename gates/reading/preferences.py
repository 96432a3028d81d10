"""Reading a file of preferences."""

from collections.abc import Iterable

from airportops.tables import Field, OnProgress, Reading, ReadOptions, Source, values
from airportops.tables.faults import CellError, UnknownWordError
from airportops.tables.fields import Schema, needs
from airportops.tables.job import Job
from airportops.tables.opening import open_tables
from airportops.tables.vocabulary import ideas_in
from engine.messages import message
from engine.problem import Gate, Preference, Subject
from gates.reading.names import GateNames

_HEAVIEST = 1000

PREFERENCES = Schema(
    fields=(
        Field("subject", message("Applies to"), "subject"),
        Field("value", message("Code"), "value, number"),
        Field("terminal", message("Terminal"), "terminal"),
        Field("gates", message("Gates"), "gate, stand"),
        Field("avoid", message("Avoids"), "avoid"),
        Field("weight", message("Weight"), "weight"),
    ),
    missing=needs("subject", "value"),
)


def read_preferences(
    source: Source,
    options: ReadOptions,
    *,
    gates: Iterable[Gate] | None = None,
    on_progress: OnProgress | None = None,
) -> Reading[Preference]:
    job = Job[Preference](source, options, PREFERENCES, on_progress)
    return job.run(lambda job: _read(job, GateNames(gates)))


def _read(job: Job[Preference], names: GateNames) -> None:
    for table in open_tables(job):
        for row in table.rows():
            preference = Preference(
                subject=row.need("subject", _subject, Subject.AIRLINE),
                value=row.need("value", values.code, ""),
                terminal=row.get("terminal", values.name, ""),
                gates=row.listed("gates", names.several),
                avoid=row.get("avoid", values.yes_or_no, False),
                weight=row.get("weight", _weight, 1),
            )
            if not (row.text("terminal") or row.text("gates")):
                row.fail("gates", message("Name a terminal or some gates."))
            if not row.failed:
                job.keep(row.number, preference)


def _subject(text: str) -> Subject:
    for subject in Subject:
        if ideas_in(text) == ideas_in(subject):
            return subject
    problem = message("Write airline, kind, service or aircraft_type.")
    raise UnknownWordError(problem, (subject.value for subject in Subject))


def _weight(text: str) -> int:
    if not 1 <= (weight := values.count(text)) <= _HEAVIEST:
        raise CellError(message("A weight is from 1 to %(most)s.", most=_HEAVIEST))
    return weight
