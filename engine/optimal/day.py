"""A problem as the optimiser sees it: pinned flights are settled, and every step is a loss."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from engine.figures import objectives, summarise, value_of
from engine.optimal.arrays import Ints, Mask, ints
from engine.options import Goal
from engine.problem import Assignment, Flight, Occupancy, Problem
from engine.result import Objective, Summary
from engine.stays import by_flight, pinned_assignments

Plan = tuple[Assignment, ...]
# A plan's figure on each step, signed so that less is better. Tuples compare as the steps rank.
Losses = tuple[int, ...]

_MAXIMISED = (Objective.PLACED, Objective.CONTACT_MOVEMENTS)


def signed(objective: Objective, figure: int) -> int:
    """Turns a step's figure into its loss, and back."""
    return -figure if objective in _MAXIMISED else figure


class Day:
    def __init__(self, problem: Problem, goal: Goal) -> None:
        self.problem, self.goal = problem, goal
        # Gaps come last and are widened by other means, so they are not among these.
        self.steps = objectives(problem, goal)[:-1]
        self.pinned: Plan = tuple(
            stay for pin in problem.pins for stay in pinned_assignments(problem, pin)
        )
        pinned_ids = {pin.flight for pin in problem.pins}
        self.flights: list[Flight] = [f for f in problem.flights if f.id not in pinned_ids]
        self.flight_index = {flight.id: index for index, flight in enumerate(self.flights)}
        self.starts: Ints = ints(flight.on_block for flight in self.flights)
        self.ends: Ints = ints(map(problem.settings.held_until, self.flights))
        self.contact: Mask = np.array([gate.contact for gate in problem.gates], dtype=bool)
        self.has_pin: Mask = np.zeros(len(problem.gates), dtype=bool)
        self.has_pin[[problem.gate_index[stay.gate] for stay in self.pinned]] = True
        # The losses of the plan that places the pinned flights alone.
        self.base = dict(zip(self.steps, self.losses(summarise(problem, self.pinned)), strict=True))

    def losses(self, summary: Summary) -> Losses:
        return tuple(signed(step, value_of(step, summary)) for step in self.steps)

    def routes(self, plan: Sequence[Assignment]) -> dict[int, list[Assignment]]:
        """The stays of each flight that is not pinned, by its position in `flights`."""
        index = self.flight_index
        return {index[name]: own for name, own in by_flight(plan).items() if name in index}

    @cached_property
    def previous(self) -> dict[int, list[Assignment]]:
        """The routes of the previous plan, leaving out those that no plan could have."""
        before = self.problem.previous.assignments if self.problem.previous else ()
        return {
            flight: own
            for flight, own in self.routes(before).items()
            if all(stay.gate in self.problem.gate_named for stay in own)
            and all(one.gate != following.gate for one, following in pairwise(own))
        }

    @cached_property
    def backdrop(self) -> Problem:
        """The problem with no flights, whose pinned aircraft stand there as other days' do."""
        problem = self.problem
        pinned = (
            Occupancy(problem.flight_with_id[stay.flight], stay.gate, stay.start, stay.end)
            for stay in self.pinned
        )
        return replace(
            problem,
            flights=(),
            pins=(),
            occupied=(*problem.occupied, *pinned),
            settings=replace(problem.settings, min_turnaround={}),
        )
