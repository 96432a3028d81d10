"""The part of a board that no edit changes: its gates, flights, closures and time axis."""

from typing import Any

from django.utils.translation import gettext as _

from airportops.errors import translated
from engine.problem import Closure, Flight, Gate, Problem
from engine.rules.wording import closed_period, metres
from engine.stays import carried_stays
from plans.board.axis import time_axis


def board_layout(problem: Problem) -> dict[str, Any]:
    return {
        "axis": time_axis(problem),
        "buffer": problem.settings.buffer,
        "gates": [_gate(gate) for gate in problem.gates],
        "flights": [_flight(problem, flight) for flight in problem.flights],
        "closures": [_closure(problem, closure) for closure in problem.closures],
        "carried": [
            {"label": stay.flight.label, "gate": stay.gate.name}
            | {"start": stay.start, "end": stay.end}
            for stay in carried_stays(problem)
        ],
    }


def _gate(gate: Gate) -> dict[str, Any]:
    return {
        "name": gate.name,
        "terminal": gate.terminal,
        "size": "–".join(dict.fromkeys((gate.min_size, gate.size))) if gate.min_size else gate.size,
        "contact": gate.contact,
        "limits": _limits(gate),
    }


def _limits(gate: Gate) -> list[tuple[str, str]]:
    limits = (
        (_("Smallest size"), gate.min_size),
        (_("Largest size"), gate.size),
        (_("Wingspan (m)"), gate.max_wingspan and metres(gate.max_wingspan)),
        (_("Length (m)"), gate.max_length and metres(gate.max_length)),
        (_("Arrival kinds"), " ".join(gate.arrival_kinds)),
        (_("Departure kinds"), " ".join(gate.departure_kinds)),
        (_("Airlines"), " ".join(gate.airlines)),
        (_("Services"), " ".join(gate.services)),
        (_("Aircraft types"), " ".join(gate.aircraft_types)),
        (_("Taxi lane"), gate.taxi_lane),
    )
    return [(name, value) for name, value in limits if value]


def _flight(problem: Problem, flight: Flight) -> dict[str, Any]:
    kinds = dict.fromkeys(filter(None, (flight.arrival_kind, flight.departure_kind)))
    numbers = dict.fromkeys(filter(None, (flight.arrival_flight, flight.departure_flight)))
    return {
        "id": flight.id,
        "numbers": list(numbers) or [flight.id],
        "registration": flight.registration,
        "type": flight.aircraft_type,
        "size": flight.size,
        "airline": flight.airline,
        "kind": "›".join(kinds),
        "start": flight.on_block,
        "end": problem.settings.held_until(flight),
    }


def _closure(problem: Problem, closure: Closure) -> dict[str, Any]:
    return {
        "gate": closure.gate,
        "start": closure.start,
        "end": closure.end,
        "reason": closure.reason,
        "period": translated(closed_period(problem, closure)),
    }
