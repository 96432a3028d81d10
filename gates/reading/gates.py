"""Reading a file of gates."""

from airportops.tables import OnProgress, Reading, ReadOptions, Source
from airportops.tables.job import Job
from airportops.tables.kinds import regional_warning
from airportops.tables.opening import open_tables
from airportops.tables.rows import Row
from engine.messages import message
from engine.problem import Gate
from engine.sizes import RANK, scale_of
from gates.reading.gate_fields import GATES, is_out_of_use
from gates.reading.gate_rows import Types, gate_reader

_FILLS = {
    "gate": ("name",),
    "remote": ("contact",),
    "kinds": ("arrival_kinds", "departure_kinds"),
    "international": ("arrival_kinds", "departure_kinds"),
    "domestic": ("arrival_kinds", "departure_kinds"),
    "in_use": (),
    "schengen": ("arrival_kinds", "departure_kinds"),
}


def read_gates(
    source: Source,
    options: ReadOptions,
    *,
    types: Types | None = None,
    on_progress: OnProgress | None = None,
) -> Reading[Gate]:
    """With `types`, a gate's size may be given as its largest aircraft, and types by name."""
    return Job[Gate](source, options, GATES, on_progress).run(lambda job: _read(job, types))


def _read(job: Job[Gate], types: Types | None) -> None:
    first_row: dict[str, int] = {}
    for table in open_tables(job):
        job.reading.provided |= {a for f in table.header.column_of for a in _FILLS.get(f, (f,))}
        if warning := regional_warning(table.distinct("kinds", "arrival_kinds", "departure_kinds")):
            job.warn(warning)
        gate_in = gate_reader(table, types)
        for row in table.rows():
            if is_out_of_use(row.text("in_use")):
                row.note(message("A gate that is marked as out of use was left out."))
                continue
            gate = gate_in(row)
            _check(row, gate, first_row)
            if not row.failed:
                first_row[gate.name] = row.number
                job.keep(row.number, gate)
    _check_whole(job)


def _check(row: Row, gate: Gate, first_row: dict[str, int]) -> None:
    if gate.name in first_row:
        row.fail("gate", message("This gate is already in row %(row)s.", row=first_row[gate.name]))
    if gate.size and gate.min_size and RANK[gate.min_size] > RANK[gate.size]:
        row.fail("min_size", message("The smallest size is above the largest."))


def _check_whole(job: Job[Gate]) -> None:
    gates = job.reading.records
    if not (gates or job.reading.faults or job.reading.skipped):
        job.refuse(message("The file has a header, but no gates."))
    if len({scale_of(size) for gate in gates for size in (gate.size, gate.min_size) if size}) > 1:
        job.refuse(
            message("Some sizes are given as S, M or L and others as A to F. Use one scale.")
        )
