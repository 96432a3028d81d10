"""Reading a file of adjacency rules."""

from collections.abc import Iterable
from itertools import product

from airportops.tables import Field, OnProgress, Reading, ReadOptions, Source
from airportops.tables.fields import Schema, needs
from airportops.tables.job import Job
from airportops.tables.opening import open_tables
from airportops.tables.sizes import size_reader
from engine.messages import message
from engine.problem import Adjacency, Gate
from gates.reading.gate_fields import GATE
from gates.reading.names import GateNames

_SIZE = "from? smallest? size? category? aircraft? type? stand? gate?"

ADJACENCY = Schema(
    fields=(
        Field("gate", GATE.label, "stand 1? operating?, gate 1? operating?"),
        Field(
            "other_gate",
            message("Other gate"),
            "other stand? gate?, stand 2, gate 2, closed stand? gate?",
        ),
        Field("from_size", message("From size"), f"1? {_SIZE}"),
        Field("other_from_size", message("Other gate's from size"), f"other {_SIZE}, 2 {_SIZE}"),
    ),
    missing=needs("gate", "other_gate"),
)


def read_adjacency(
    source: Source,
    options: ReadOptions,
    *,
    gates: Iterable[Gate] | None = None,
    on_progress: OnProgress | None = None,
) -> Reading[Adjacency]:
    """With `gates`, a row may name several, and an unknown one is a fault."""
    job = Job[Adjacency](source, options, ADJACENCY, on_progress)
    return job.run(lambda job: _read(job, GateNames(gates)))


def _read(job: Job[Adjacency], names: GateNames) -> None:
    job.reading.provided = frozenset(field.name for field in ADJACENCY.fields)
    seen: set[Adjacency] = set()
    for table in open_tables(job):
        size_in = {name: size_reader(table, name) for name in ("from_size", "other_from_size")}
        for row in table.rows():
            gates = row.need_listed("gate", names.several)
            others = row.need_listed("other_gate", names.several)
            sizes = [row.get(name, parse, "") for name, parse in size_in.items()]
            if set(gates) & set(others):
                row.fail("other_gate", message("Choose two different gates."))
            for gate, other in product(gates, others) if not row.failed else ():
                if (rule := Adjacency(gate, other, *sizes)) in seen:
                    row.note(message("A rule that repeats an earlier one was read once."))
                else:
                    seen.add(rule)
                    job.keep(row.number, rule)
