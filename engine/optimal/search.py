"""The order of work: rounds over the steps that are not proven, each trying harder."""

from itertools import count

import numpy as np

from engine.optimal.bounds import Bounds
from engine.optimal.budget import Budget
from engine.optimal.effort import Effort
from engine.optimal.improver import Improver
from engine.optimal.models import Models
from engine.optimal.prover import Prover
from engine.optimal.record import Record
from engine.result import Objective


class Search:
    def __init__(self, record: Record, budget: Budget, random: np.random.Generator) -> None:
        self._record, self._budget = record, budget
        self._models = Models(record.day, record.plan, random)
        bounds = Bounds(record, budget)
        self._improver = Improver(record, self._models, bounds, budget, random)
        self._prover = Prover(record, self._models, bounds, self._improver)

    def run(self) -> None:
        """Returns when every step is proven. Raises OutOfTimeError before that."""
        record = self._record
        self._budget.check()
        # So that even a short run has bounds to show.
        for step in self._models.plain_steps:
            self._prover.count(Effort(step, 0, leads=False))
        for number in count():
            for step in record.day.steps:
                if not record.is_proven(step):
                    self._work(Effort(step, number, record.leads(step)))
            if all(map(record.is_proven, record.day.steps)):
                return
            self._models.vary_tows(record.plan)

    def _work(self, effort: Effort) -> None:
        record, better, prove = self._record, self._improver, self._prover
        record.begin(effort.step)
        attempts = prove.count, better.start, prove.relax, better.dive, prove.branch, better.repair
        for attempt in attempts:
            self._budget.check()
            before = record.summary.preference_cost
            attempt(effort)
            # The models of earlier steps know no preferences, and time may soon run out.
            if effort.round and record.summary.preference_cost > before:
                better.dive(effort._replace(step=Objective.PREFERENCES, leads=False))
            if record.is_proven(effort.step):
                return
