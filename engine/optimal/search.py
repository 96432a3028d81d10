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

# Sizes in columns. A relaxation of 20,000 takes about a second, and a dive three.
_LARGEST_TO_RELAX = 400_000
_LARGEST_TO_DIVE = 60_000
_SLOW_TO_DIVE = 15_000
# These double with each round.
_DIVE_AGAIN = 8_000
_NARROW = 20_000
_BRANCH = 3_000
# These grow by as much with each round.
_NEIGHBOURHOOD = 1_500
_FAILED_REPAIRS = 10
_NARROWINGS = 3

_NODES = 50
_QUICK_REPAIRS = 12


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
        self._prover.count(self._models.for_bounds(step)[0], step)

    def _start(self, step: Objective) -> None:
        """Where the whole day is slow to solve, gain something first, in case time runs out."""
        model = self._models.for_diving(step)
        if len(model) > _SLOW_TO_DIVE and model.steps not in self._dived:
            for _ in range(_QUICK_REPAIRS):
                self._repair_once(step, _NEIGHBOURHOOD)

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
        if free.sum() > (self._doubled(_DIVE_AGAIN) if again else _LARGEST_TO_DIVE):
            return
        if again and not self._record.leads(step) and free.sum() > _DIVE_AGAIN:
            return
        self._dived.add(model.steps)
        dive = Dive(model, self._record.limits(step), self._budget, self._random)
        self._offer(model, dive.run(free, np.zeros_like(free)))

    def _repair(self, step: Objective) -> None:
        effort = self._effort(step)
        size, failures = _NEIGHBOURHOOD * effort, 0
        if len(self._models.for_repairs()) <= _NEIGHBOURHOOD:
            return
        while failures < _FAILED_REPAIRS * effort and not self._record.is_proven(step):
            failures = 0 if self._repair_once(step, size) else failures + 1

    def _repair_once(self, step: Objective, size: int) -> bool:
        """Solve a part of the best plan afresh, and say whether that gained on this step."""
        record, model = self._record, self._models.for_repairs()
        before, chosen = record.loss(step), model.solution(record.plan)
        free = neighbourhood(model, chosen, step, size, self._random)
        dive = Dive(model, record.limits(step), self._budget, self._random)
        self._offer(model, dive.run(free, chosen & ~free))
        return record.loss(step) < before

    def _branch(self, step: Objective) -> None:
        for _ in range(_NARROWINGS * self._effort(step)):
            model = self._models.for_proof(step)
            hopeful = self._prover.hopeful(model, self._prover.to_improve(model, step))
            if hopeful.sum() > self._doubled(_BRANCH):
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
        return self._round + self._record.leads(step)

    def _doubled(self, figure: int) -> int:
        return figure << min(self._round, 10)

    def _offer(self, model: Model, chosen: Mask | None) -> None:
        if chosen is not None:
            self._record.offer(model.plan(chosen))
