"""Flights as the rows of a clean file, which the reader takes back unchanged."""

import re
from collections.abc import Sequence

from airportops.tables import values
from airportops.tables.cells import Verbatim
from airportops.tables.writing import Cell, exactly, moment_cell
from engine.clock import Clock, Minute
from flights.reading import words
from flights.reading.fields import TOWS
from flights.reading.records import FlightRecord

_ALWAYS = (
    "id", "arrival_flight", "departure_flight", "on_block", "off_block", "gate", "airline",
    "registration", "aircraft_type", "size", "arrival_kind", "departure_kind", "service",
    "passengers", "pinned",
)  # fmt: skip


def flight_rows(records: Sequence[FlightRecord], clock: Clock) -> list[list[Cell]]:
    """The header comes first. Columns for tows, actual times and marks appear where needed."""
    rows = [_cells(record, clock) for record in records]
    used = {name for row in rows for name, cell in row.items() if cell}
    names = [name for name in (rows[0] if rows else ()) if name in used and name not in _ALWAYS]
    header = (*_ALWAYS, *names)
    return [list(header), *([row[name] for name in header] for row in rows)]


def _cells(record: FlightRecord, clock: Clock) -> dict[str, Cell]:
    def moment(minute: Minute | None) -> Cell:
        return None if minute is None else moment_cell(clock.local(minute))

    flight = record.flight
    cells: dict[str, Cell] = {
        "id": exactly(flight.id),
        "arrival_flight": exactly(flight.arrival_flight, words.flight_number),
        "departure_flight": exactly(flight.departure_flight, words.flight_number),
        "on_block": moment(flight.on_block),
        "off_block": moment(flight.off_block),
        "gate": exactly(record.gate),
        "airline": _airline(flight.airline),
        "registration": exactly(flight.registration, values.code),
        "aircraft_type": exactly(flight.aircraft_type, _type),
        "size": flight.size,
        "arrival_kind": exactly(flight.arrival_kind, _kind),
        "departure_kind": exactly(flight.departure_kind, _kind),
        "service": exactly(flight.service, values.code),
        "passengers": flight.passengers,
        "pinned": record.pinned or None,
    }
    for index, (time_name, gate_name) in enumerate(TOWS):
        minute, gate = record.tows[index] if index < len(record.tows) else (None, "")
        cells |= {time_name: moment(minute), gate_name: exactly(gate)}
    return cells | {
        "actual_on_block": moment(record.actual_on_block),
        "actual_off_block": moment(record.actual_off_block),
        "cancelled": record.cancelled or None,
        "link": record.link.value,
    }


def _airline(text: str) -> str:
    return exactly(text) if re.fullmatch(r"([A-Z0-9]{2,3})?", text) else Verbatim(text)


def _type(text: str) -> str:
    return words.type_and_registration(text)[0]


def _kind(text: str) -> str:
    found = words.flight_kinds(text)
    return found[0] if len(found) == 1 else ""
