"""The last step: gaps as wide and even as the earlier steps allow."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from engine.figures import summarise
from engine.optimal.arrays import ints
from engine.optimal.board import Board
from engine.optimal.budget import Budget, OutOfTimeError
from engine.optimal.colouring import colour
from engine.optimal.day import Day, Plan
from engine.optimal.dive import Dive
from engine.optimal.groups import Groups
from engine.optimal.idle_tows import drop_idle_tows
from engine.optimal.model import Model
from engine.optimal.pieces import Pieces
from engine.optimal.record import Record
from engine.optimal.side_rules import Exemptions, gates_apart
from engine.optimal.spread import spread
from engine.optimal.tows import some_tow_times, tow_windows
from engine.result import Objective, Step

# In columns. Larger days are left to `spread`, as each width to be tried is a solve of its own.
_LARGEST_TO_SOLVE = 5_000


class Gaps:
    def __init__(self, record: Record, budget: Budget, random: np.random.Generator) -> None:
        self._record, self._day, self._budget, self._random = record, record.day, budget, random
        self._bound: int | None = None

    def widen(self) -> None:
        # Idle tows are dropped even when no time is left.
        if self._budget.is_spent() and not self._record.summary.tows:
            return
        self._spread()
        if not all(map(self._record.is_proven, self._day.steps)) or self._smallest() is None:
            return
        self._bound = _widest_by_counting(self._day, self._record.plan)
        before = self._record.plan
        with suppress(OutOfTimeError):
            self._raise_smallest()
        if self._record.plan is not before:
            self._spread()

    def step(self) -> Step:
        smallest = self._smallest()
        return Step(Objective.GAPS, smallest or 0, None if smallest is None else self._bound)

    def _smallest(self) -> int | None:
        return self._record.summary.smallest_gap

    def _spread(self) -> None:
        pieces = Pieces(self._day, some_tow_times(self._day, self._record.plan))
        board = Board(pieces, _recoloured(pieces, self._record.plan))
        spread(board, self._budget, self._random)
        drop_idle_tows(board)
        self._record.offer(board.plan())

    def _raise_smallest(self) -> None:
        """Look for as good a plan under ever wider buffers, halving the range once one fails."""
        if self._day.problem.pins:
            self._lower_bound_to(summarise(self._day.problem, self._day.pinned).smallest_gap)
        plan = self._record.plan
        longest = max(stay.start for stay in plan) - min(stay.end for stay in plan)
        ceiling = longest if self._bound is None else self._bound
        stride = 1
        while (smallest := self._smallest()) is not None and smallest < ceiling:
            width = min(smallest + stride, (smallest + ceiling + 1) // 2)
            if not self._find_plan(width):
                ceiling = width - 1
            elif self._smallest() == width:
                stride *= 4

    def _find_plan(self, width: int) -> bool:
        day, record = self._day, self._record
        settings = replace(day.problem.settings, buffer=width)
        wider = Day(replace(day.problem, settings=settings), day.goal)
        model = Model(
            Pieces(wider, some_tow_times(wider, record.plan)), day.steps, Exemptions.REFUSED
        )
        if len(model) > _LARGEST_TO_SOLVE:
            return False
        limits = {step: record.loss(step) for step in day.steps}
        dive = Dive(model, limits, self._budget, self._random)
        every = np.ones(len(model), dtype=bool)
        chosen = dive.run(every, ~every)
        if chosen is not None:
            record.offer(model.plan(chosen))
        elif dive.hopeless and _buffer_is_only_a_gap(day):
            self._lower_bound_to(width - 1)
        return chosen is not None

    def _lower_bound_to(self, bound: int | None) -> None:
        if bound is not None:
            self._bound = bound if self._bound is None else min(self._bound, bound)


def _recoloured(pieces: Pieces, plan: Plan) -> Plan:
    groups = Groups(pieces, pieces.day.steps, gates_apart(pieces.day, Exemptions.EXACT))
    gate_of = pieces.gates_in(plan)
    return colour(pieces, groups, ints(gate_of), groups.of_gate[ints(gate_of.values())])


def _widest_by_counting(day: Day, plan: Plan) -> int | None:
    """With n gates and every flight placed, each arrival waits for the nth departure before it."""
    summary = summarise(day.problem, plan)
    fewest = Objective.GATES_USED in day.steps
    gates = summary.gates_used if fewest else len(day.problem.gates)
    if summary.placed < summary.flights or summary.tows or gates >= len(plan):
        return None
    starts, ends = sorted(stay.start for stay in plan), sorted(stay.end for stay in plan)
    return min(start - end for start, end in zip(starts[gates:], ends, strict=False))


def _buffer_is_only_a_gap(day: Day) -> bool:
    """Whether a model with a wider buffer holds every plan whose gaps are that wide."""
    problem = day.problem
    return not (
        problem.adjacency or problem.occupied or problem.settings.lane_gap or tow_windows(day)
    )
