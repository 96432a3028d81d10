"""A plan as the rows of a file of flights, for `solve` and the exports. It needs no Django."""

from collections.abc import Collection, Sequence

from airportops.tables.writing import Cell
from engine.messages import Translate
from engine.problem import Assignment, Flight, PinCause, Problem
from engine.result import Result
from engine.stays import by_flight
from flights.reading import FlightRecord, flight_rows


def plan_rows(
    problem: Problem,
    result: Result,
    *,
    only: Collection[str] | None = None,
    translate: Translate = str,
) -> list[list[Cell]]:
    """A header, then a row for each flight, with or without a gate. `only` holds flights' ids."""
    assignments = by_flight(result.assignments)
    pinned = {pin.flight for pin in problem.pins if pin.cause == PinCause.PLANNER}
    reasons = {item.flight: item.reason.render(translate) for item in result.unassigned}
    flights = [flight for flight in problem.flights if only is None or flight.id in only]
    records = [_record(f, assignments.get(f.id, ()), f.id in pinned) for f in flights]
    header, *rows = flight_rows(records, problem.clock)
    return [
        [*header, "reason"],
        *([*row, reasons.get(f.id, "")] for f, row in zip(flights, rows, strict=True)),
    ]


def _record(flight: Flight, own: Sequence[Assignment], pinned: bool) -> FlightRecord:
    if not own:
        return FlightRecord(flight)
    tows = tuple((assignment.start, assignment.gate) for assignment in own[1:])
    return FlightRecord(flight, gate=own[0].gate, tows=tows, pinned=pinned)
