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

# Sizes in columns. A relaxation of 20,000 takes about a second.
_LARGEST_TO_RELAX = 400_000
_LARGEST_TO_DIVE = 60_000
_BRANCH_AT_FIRST = 3_000
_NEIGHBOURHOOD = 1_500
_REPAIRS = 10
_NODES = 50


class Search:
    """Effort is counted in columns, nodes and tries, never in seconds."""

    def __init__(self, record: Record, budget: Budget, random: np.random.Generator) -> None:
        self._record, self._budget = record, budget
        self._random = random
        self._models = Models(record.day, record.plan)
        self._prover = Prover(record, budget)

    def run(self) -> None:
        """Returns when every step is proven. Raises OutOfTimeError before that."""
        record = self._record
        for effort in count():
            for step in record.day.steps:
                if not record.is_proven(step):
                    self._work_on(step, effort)
            if all(map(record.is_proven, record.day.steps)):
                return
            self._models.vary_tows(record.plan, self._random)

    def _work_on(self, step: Objective, effort: int) -> None:
        self._record.begin(step)
        for attempt in self._bound, self._dive, self._repair, self._branch:
            self._budget.check()
            attempt(step, effort)
            if self._record.is_proven(step):
                return

    def _bound(self, step: Objective, effort: int) -> None:
        for model in self._models.for_bounds(step):
            self._prover.count(model, step)
            if not self._record.is_proven(step) and len(model) <= _LARGEST_TO_RELAX:
                self._prover.relax(model, step)

    def _dive(self, step: Objective, effort: int) -> None:
        model, limits = self._models.for_diving(step), self._record.limits(step)
        free = self._prover.hopeful(model, {**limits, step: self._record.loss(step) - 1})
        if free.sum() <= _LARGEST_TO_DIVE:
            dive = Dive(model, limits, self._budget, self._random)
            self._offer(model, dive.run(free, np.zeros_like(free)))

    def _repair(self, step: Objective, effort: int) -> None:
        record, model = self._record, self._models.for_repairs()
        failures = 0
        while failures < _REPAIRS * effort and not record.is_proven(step):
            self._budget.check()
            before, chosen = record.loss(step), model.solution(record.plan)
            free = neighbourhood(model, chosen, step, _NEIGHBOURHOOD * effort, self._random)
            dive = Dive(model, record.limits(step), self._budget, self._random)
            self._offer(model, dive.run(free, chosen & ~free))
            failures = 0 if record.loss(step) < before else failures + 1

    def _branch(self, step: Objective, effort: int) -> None:
        model = self._models.for_proof(step)
        limits = {**self._record.limits(step), step: self._record.loss(step) - 1}
        if (
            model is not None
            and self._prover.hopeful(model, limits).sum() <= _BRANCH_AT_FIRST << effort
        ):
            self._offer(model, self._prover.branch(model, step, _NODES << 2 * min(effort, 10)))

    def _offer(self, model: Model, chosen: Mask | None) -> None:
        if chosen is not None:
            self._record.offer(model.plan(chosen))
