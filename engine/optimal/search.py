"""The order of work: rounds over the steps that are not proven, each trying harder."""

from itertools import count

import numpy as np

from engine.optimal.arrays import Mask
from engine.optimal.bounds import Prover
from engine.optimal.budget import Budget
from engine.optimal.dive import Dive
from engine.optimal.model import Model
from engine.optimal.models import Models
from engine.optimal.neighbourhood import neighbourhood
from engine.optimal.record import Record
from engine.result import Objective

# Sizes are in columns. A relaxation of 20,000 takes about a second, and a dive three.
_LARGEST_TO_RELAX = 400_000
_SLOW_TO_DIVE = 15_000
# The largest models for each kind of work. They double with each round, as do the nodes, twice.
_DIVE = 30_000
_DIVE_AGAIN = 8_000
_NARROW = 20_000
_BRANCH = 3_000
_NODES = 50
# Rows of turns can take seconds to branch on, so each step has its first try before that.
_BRANCH_ON_TURNS = 100
# A repair frees this share of a model, within these sizes.
_REPAIR_SHARE = 6
_SMALLEST_REPAIR, _LARGEST_REPAIR = 1_500, 6_000
# Columns solved at most at the start of a slow day, and in vain before repairs give up.
_QUICK_REPAIRS = 120_000
_FAILED_REPAIRS = 15_000
_NARROWINGS = 3


class Search:
    """Effort is counted in columns, nodes and tries, never in seconds."""

    def __init__(self, record: Record, budget: Budget, random: np.random.Generator) -> None:
        self._record, self._budget = record, budget
        self._random = random
        self._models = Models(record.day, record.plan)
        self._prover = Prover(record, budget)
        self._round = 0
        self._dived: set[tuple[Objective, ...]] = set()

    def run(self) -> None:
        """Returns when every step is proven. Raises OutOfTimeError before that."""
        record = self._record
        self._budget.check()
        # So that even a short run has a bound to show.
        for step in self._models.plain_steps:
            self._count(step)
        for self._round in count():
            for step in record.day.steps:
                if not record.is_proven(step):
                    self._work_on(step)
            if all(map(record.is_proven, record.day.steps)):
                return
            self._models.vary_tows(record.plan, self._random)

    def _work_on(self, step: Objective) -> None:
        self._record.begin(step)
        attempts = self._count, self._start, self._relax, self._dive, self._branch, self._repair
        for attempt in attempts:
            self._budget.check()
            attempt(step)
            if self._record.is_proven(step):
                return

    def _count(self, step: Objective) -> None:
        self._prover.count(next(self._models.for_bounds(step)), step)

    def _start(self, step: Objective) -> None:
        """Where the whole day is slow to solve, gain something first, in case time runs out."""
        model = self._models.for_diving(step)
        if self._round or len(model) <= _SLOW_TO_DIVE or model.steps in self._dived:
            return
        size = self._repair_size(step)
        for _ in range(0, min(len(model) // 2, _QUICK_REPAIRS), size):
            if self._record.is_proven(step) or not self._repair_once(step, size):
                return

    def _relax(self, step: Objective) -> None:
        record = self._record
        leading = record.leads(step)
        if self._round and not leading:
            return
        for model in self._models.for_bounds(step):
            if len(model) > _LARGEST_TO_RELAX:
                return
            shares = self._prover.relax(model, step, record.lasting_limits(step))
            if record.is_proven(step):
                return
        if leading and len(model) <= self._doubled(_NARROW) and (loose := model.loose_tows(shares)):
            self._models.narrow_tows(loose)

    def _dive(self, step: Objective) -> None:
        model = self._models.for_diving(step)
        free = self._prover.hopeful(model, self._prover.to_improve(model, step))
        again = model.steps in self._dived
        if free.sum() > self._doubled(_DIVE_AGAIN if again else _DIVE):
            return
        if again and not self._record.leads(step) and free.sum() > _DIVE_AGAIN:
            return
        self._dived.add(model.steps)
        dive = Dive(model, self._record.limits(step), self._budget, self._random)
        self._offer(model, dive.run(free, np.zeros_like(free)))

    def _repair(self, step: Objective) -> None:
        if len(self._models.for_repairs(step)) <= _SMALLEST_REPAIR:
            return
        effort, wasted = self._effort(step), 0
        size = self._repair_size(step) * (effort + 1) // 2
        while wasted < _FAILED_REPAIRS * effort and not self._record.is_proven(step):
            wasted = 0 if self._repair_once(step, size) else wasted + size

    def _repair_size(self, step: Objective) -> int:
        share = len(self._models.for_repairs(step)) // _REPAIR_SHARE
        return min(max(share, _SMALLEST_REPAIR), _LARGEST_REPAIR)

    def _repair_once(self, step: Objective, size: int) -> bool:
        """Solve a part of the best plan afresh, and say whether that gained on this step."""
        record, model = self._record, self._models.for_repairs(step)
        before, chosen = record.loss(step), model.solution(record.plan)
        free = neighbourhood(model, chosen, step, size, self._random)
        dive = Dive(model, record.limits(step), self._budget, self._random)
        self._offer(model, dive.run(free, chosen & ~free))
        return record.loss(step) < before

    def _branch(self, step: Objective) -> None:
        for _ in range(_NARROWINGS * self._effort(step)):
            model = self._models.for_proof(step)
            hopeful = self._prover.hopeful(model, self._prover.to_improve(model, step))
            slow = model.exempting and not self._round
            if hopeful.sum() > (_BRANCH_ON_TURNS if slow else self._doubled(_BRANCH)):
                return
            chosen = self._prover.branch(model, step, self._doubled(self._doubled(_NODES)))
            if chosen is None or not (loose := model.loose_tows(chosen.astype(float))):
                self._offer(model, chosen)
                self._models.vary_tows(self._record.plan, self._random)
                return
            self._models.narrow_tows(loose)
            if not self._record.leads(step):
                return

    def _effort(self, step: Objective) -> int:
        """Work on a later step is lost when an earlier one improves, so it lags a round."""
        return self._round + (self._record.leads(step) or not self._dived)

    def _doubled(self, figure: int) -> int:
        return figure << min(self._round, 10)

    def _offer(self, model: Model, chosen: Mask | None) -> None:
        if chosen is not None:
            self._record.offer(model.plan(chosen))
