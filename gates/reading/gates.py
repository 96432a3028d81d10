"""Reading a file of gates."""

from collections.abc import Callable
from typing import Protocol

from airportops.tables import OnProgress, Reading, ReadOptions, Source, values
from airportops.tables.cells import Verbatim
from airportops.tables.job import Job
from airportops.tables.kinds import kinds, kinds_by_flag, kinds_by_schengen, regional_warning
from airportops.tables.opening import open_tables
from airportops.tables.rows import Row, Table
from airportops.tables.sizes import size_reader
from engine.messages import message
from engine.problem import Gate
from engine.sizes import RANK, scale_of
from gates.reading.gate_fields import GATES, contact, remote

_LONGEST_AIRCRAFT = 200
_LONGEST_WALK = 100_000
# IATA and ICAO codes are no longer; anything that is must be a name.
_LONGEST_TYPE_CODE = 4
_FILLS = {
    "gate": ("name",),
    "remote": ("contact",),
    "kinds": ("arrival_kinds", "departure_kinds"),
    "international": ("arrival_kinds", "departure_kinds"),
    "schengen": ("arrival_kinds", "departure_kinds"),
}


class Types(Protocol):
    """What this reader needs of the table of aircraft types. Both give "" for an unknown type."""

    def size_of(self, written: str) -> str: ...

    def designator_of(self, written: str) -> str: ...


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
        gate_in = _gate_reader(table, types)
        for row in table.rows():
            gate = gate_in(row)
            _check(row, gate, first_row)
            if not row.failed:
                first_row[gate.name] = row.number
                job.keep(row.number, gate)
    _check_whole(job)


def _gate_reader(table: Table, types: Types | None) -> Callable[[Row], Gate]:
    size_of_type = types.size_of if types else None
    largest = size_reader(table, "size", is_limit=True, size_of_type=size_of_type)
    smallest = size_reader(table, "min_size", size_of_type=size_of_type)

    def metres(row: Row, name: str, most: int) -> float | None:
        return row.get(name, values.metres(most, in_feet="feet" in table.ideas(name)), None)

    def gate_in(row: Row) -> Gate:
        both = (
            row.listed("kinds", _in_order)
            or row.listed("international", kinds_by_flag)
            or row.listed("schengen", kinds_by_schengen)
        )
        return Gate(
            name=row.need("gate", values.name, ""),
            size=row.get("size", largest, ""),
            min_size=row.get("min_size", smallest, ""),
            max_wingspan=metres(row, "max_wingspan", _LONGEST_AIRCRAFT),
            max_length=metres(row, "max_length", _LONGEST_AIRCRAFT),
            contact=row.get("contact", contact, not row.get("remote", remote, False)),
            arrival_kinds=row.get("arrival_kinds", kinds, both),
            departure_kinds=row.get("departure_kinds", kinds, both),
            airlines=row.listed("airlines", values.codes),
            services=row.listed("services", values.codes),
            aircraft_types=row.listed("aircraft_types", lambda text: _type_list(text, types)),
            terminal=row.get("terminal", values.name, ""),
            taxi_lane=row.get("taxi_lane", values.name, ""),
            walking_distance=metres(row, "walking_distance", _LONGEST_WALK),
        )

    return gate_in


def _in_order(text: str) -> tuple[str, ...]:
    return tuple(sorted(kinds(text)))


def _type_list(text: str, types: Types | None) -> tuple[str, ...]:
    """Codes stay as written. A name such as Boeing 737-800 becomes its designator, to match."""
    if types is None or isinstance(text, Verbatim):
        return values.codes(text)

    def designator(name: str) -> str:
        return types.designator_of(name) if len(name) > _LONGEST_TYPE_CODE else ""

    found: list[str] = []
    for item in values.items(text):
        whole = designator(item) if not all(map(types.size_of, item.split())) else ""
        found += [whole] if whole else [designator(w) or values.code(w) for w in item.split()]
    return tuple(dict.fromkeys(found))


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
