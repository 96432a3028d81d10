"""A plan that `fifo` or `paper` builds one flight at a time, and that is valid throughout."""

import numpy as np
from numpy.typing import NDArray

from engine.problem import Assignment, Flight, Problem
from engine.rules.apron import Apron
from engine.rules.placement import placement_violations
from engine.stays import (
    Stay,
    by_flight,
    in_input_order,
    pin_of,
    pinned_assignments,
    stays_of,
    whole_stay,
)


class Draft:
    """Starts with the pins and, in a replan, every flight that can keep its old gates."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.stays: list[Stay] = []
        self.placed: set[str] = set()
        self._apron = Apron(problem)
        for pin in problem.pins:
            self._add(*stays_of(problem, pinned_assignments(problem, pin)))
        if problem.previous:
            self._keep(by_flight(problem.previous.assignments))

    def place(self, flight: Flight, gates: NDArray[np.intp]) -> int | None:
        """Put the flight on the first free one of these gates, which all take it."""
        for index in gates:
            stay = whole_stay(self.problem, flight, self.problem.gates[index])
            if self._apron.is_free(stay):
                self._add(stay)
                return int(index)
        return None

    def assignments(self) -> tuple[Assignment, ...]:
        return in_input_order(self.problem, (stay.assignment for stay in self.stays))

    def _keep(self, had: dict[str, list[Assignment]]) -> None:
        flights = [f for f in self.problem.flights if f.id in had and f.id not in self.placed]
        for flight in sorted(flights, key=lambda f: f.on_block):
            own = pinned_assignments(self.problem, pin_of(had[flight.id]))
            if not any(placement_violations(self._apron, own)):
                self._add(*stays_of(self.problem, own))

    def _add(self, *stays: Stay) -> None:
        for stay in stays:
            self._apron.add(stay)
            self.stays.append(stay)
            self.placed.add(stay.flight.id)
