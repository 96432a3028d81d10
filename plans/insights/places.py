"""Where a plan puts each flight, as lists show it."""

from typing import NamedTuple

from engine.problem import Flight
from engine.stays import by_flight, gate_names
from plans.exports.timeline import time_text
from plans.models import Plan


class Place(NamedTuple):
    flight: Flight
    # None for a flight without a gate, several for one that is towed.
    gates: tuple[str, ...]
    on_block: str
    off_block: str

    @property
    def route(self) -> str:
        return " → ".join(self.gates)


def places_of(plan: Plan) -> dict[str, Place]:
    """By flight id, in input order."""
    problem, own = plan.snapshot, by_flight(plan.result.assignments)
    return {
        flight.id: Place(
            flight,
            gate_names(own.get(flight.id, ())),
            time_text(problem, flight.on_block),
            time_text(problem, flight.off_block),
        )
        for flight in problem.flights
    }
