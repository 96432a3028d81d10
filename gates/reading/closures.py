"""Reading a file of closures."""

from collections.abc import Iterable

from airportops.tables import Field, OnProgress, Reading, ReadOptions, Source, limits, values
from airportops.tables.fields import Schema, needs
from airportops.tables.job import Job
from airportops.tables.opening import open_tables
from airportops.tables.rows import Row
from airportops.tables.times.stamps import DAY
from airportops.tables.times.timeline import Timeline, WallTime
from engine.messages import message
from engine.problem import Closure, Gate
from gates.reading.gate_fields import GATE
from gates.reading.names import GateNames

CLOSURES = Schema(
    fields=(
        Field("gate", GATE.label, "stand closed? id?, gate closed? id?, gate stand"),
        Field(
            "from",
            message("From"),
            "from time? closed? valid?, start time? closed?, closed time?, from date time closed?,"
            " start date time closed?, from date closed?, start date closed?",
        ),
        Field(
            "until",
            message("Until"),
            "end time? closed? valid? reopens?, to time? closed? valid?, reopens time?,"
            " end date time closed?, to date time closed?, end date closed?, to date closed?",
        ),
        Field(
            "from_date", message("From date"), "from date closed?, start date closed?, date closed?"
        ),
        Field(
            "until_date", message("Until date"), "end date closed?, to date closed?, reopens date"
        ),
        Field("reason", message("Reason"), "reason closed?, remark"),
    ),
    missing=needs("gate", "from", "until"),
    foreign=frozenset({"flight", "other"}),
)


def read_closures(
    source: Source,
    options: ReadOptions,
    *,
    gates: Iterable[Gate] | None = None,
    on_progress: OnProgress | None = None,
) -> Reading[Closure]:
    """With `gates`, a row may name several, and an unknown one is a fault."""
    job = Job[Closure](source, options, CLOSURES, on_progress)
    return job.run(lambda job: _read(job, GateNames(gates)))


def _read(job: Job[Closure], names: GateNames) -> None:
    tables = open_tables(job)
    timeline = Timeline(job, tables, ("from", "until"), ("from_date", "until_date"))
    for table in tables:
        job.reading.provided |= {"gate", "start", "end", *({"reason"} if "reason" in table else ())}
        for row in table.rows():
            gates = row.need_listed("gate", names.several)
            reason = row.get("reason", values.text_up_to(limits.MAX_NOTE_LENGTH), "")
            period = _period(row, timeline)
            if not period or row.failed:
                continue
            for gate in gates:
                job.keep(row.number, Closure(gate, *period, reason))


def _period(row: Row, timeline: Timeline) -> tuple[int, int] | None:
    start = _wall_time(row, timeline, "from", None)
    end = _wall_time(row, timeline, "until", start.wall if start else 0)
    if not (start and end):
        return None
    if end.loose and end.wall < start.wall:
        end = end._replace(wall=end.wall + DAY)
    first, last = timeline.minute(row, "from", start), timeline.minute(row, "until", end)
    if first is None or last is None:
        return None
    if last <= first:
        row.fail("until", message("A closure must end after it begins."))
    return first, last


def _wall_time(row: Row, timeline: Timeline, name: str, near: int | None) -> WallTime | None:
    day = timeline.day(row, f"{name}_date")
    if timeline.has_time(row, name):
        return timeline.read(row, name, day, near=near)
    row.note(message("A date with no time was read as the whole of that day."))
    return timeline.read(row, name, day, if_no_time=DAY if name == "until" else 0)
