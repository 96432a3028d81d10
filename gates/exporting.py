"""Gates as the rows of a clean file, which the reader takes back unchanged."""

from collections.abc import Iterable
from dataclasses import asdict, fields
from typing import Any

from airportops.tables.cells import Verbatim
from airportops.tables.kinds import kinds
from airportops.tables.writing import Cell, Rows, exactly
from engine.problem import Gate


def gate_rows(gates: Iterable[Gate]) -> Rows:
    yield ["gate" if column.name == "name" else column.name for column in fields(Gate)]
    for gate in gates:
        yield [_cell(name, value) for name, value in asdict(gate).items()]


def _cell(name: str, value: Any) -> Cell:
    if not isinstance(value, tuple):
        return exactly(value) if isinstance(value, str) else value
    text = " ".join(value)
    # The reader would take a kind of the airport's own, such as MIX, for one that it knows.
    return Verbatim(text) if name.endswith("_kinds") and kinds(text) != value else exactly(text)
