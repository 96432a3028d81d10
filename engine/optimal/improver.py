"""Better plans: by a dive over the whole day, or by repairs, which dive over a part of it."""

import numpy as np

from engine.optimal.arrays import Mask
from engine.optimal.bounds import Bounds
from engine.optimal.budget import Budget
from engine.optimal.dive import Dive
from engine.optimal.effort import Effort
from engine.optimal.model import Model
from engine.optimal.models import Models
from engine.optimal.neighbourhood import neighbourhood
from engine.optimal.record import Record
from engine.result import Objective

# Sizes are in columns. A dive over 20,000 takes about three seconds.
_SLOW_TO_DIVE = 15_000
# The largest models to dive in, for the first time and again, in the first round.
_DIVE, _DIVE_AGAIN = 30_000, 8_000
# A repair frees this share of a model, within these sizes.
_REPAIR_SHARE = 6
_SMALLEST_REPAIR, _LARGEST_REPAIR = 1_500, 6_000
# Columns solved at most at the start of a slow day, and in vain before repairs give up.
_QUICK_REPAIRS = 120_000
_FAILED_REPAIRS = 15_000


class Improver:
    def __init__(
        self,
        record: Record,
        models: Models,
        bounds: Bounds,
        budget: Budget,
        random: np.random.Generator,
    ) -> None:
        self._record, self._models, self._bounds = record, models, bounds
        self._budget, self._random = budget, random
        # The steps of each model that has had a dive.
        self._dived: set[tuple[Objective, ...]] = set()

    def start(self, effort: Effort) -> None:
        """Where the whole day is slow to solve, gain something first, in case time runs out."""
        step, model = effort.step, self._models.for_diving(effort.step)
        if effort.round or len(model) <= _SLOW_TO_DIVE or model.steps in self._dived:
            return
        size, wasted = self._repair_size(step), 0
        allowance = min(len(model) // 2, _QUICK_REPAIRS)
        for _ in range(0, allowance, size):
            if self._record.is_proven(step) or 3 * wasted > allowance:
                return
            wasted = 0 if self._repair_once(step, size) else wasted + size

    def dive(self, effort: Effort) -> None:
        model = self._models.for_diving(effort.step)
        free, largest = self._bounds.hopeful(model, effort.step), effort.doubled(_DIVE)
        if model.steps in self._dived:
            largest = effort.doubled(_DIVE_AGAIN) if effort.leads else _DIVE_AGAIN
        if free.sum() <= largest:
            self._dived.add(model.steps)
            self._dive(model, effort.step, free, np.zeros_like(free))

    def repair(self, effort: Effort) -> None:
        step, wasted = effort.step, 0
        if len(self._models.for_repairs(step)) <= _SMALLEST_REPAIR:
            return
        # Until a dive has had its turn, nothing else would improve a later step.
        level = effort.level if self._dived else effort.round + 1
        size = self._repair_size(step) * (level + 1) // 2
        while wasted < _FAILED_REPAIRS * level and not self._record.is_proven(step):
            wasted = 0 if self._repair_once(step, size) else wasted + size

    def _repair_size(self, step: Objective) -> int:
        share = len(self._models.for_repairs(step)) // _REPAIR_SHARE
        return min(max(share, _SMALLEST_REPAIR), _LARGEST_REPAIR)

    def _repair_once(self, step: Objective, size: int) -> bool:
        """Solve a part of the best plan afresh, and say whether that gained on this step."""
        record, model = self._record, self._models.for_repairs(step)
        before, chosen = record.loss(step), model.solution(record.plan)
        free = neighbourhood(model, chosen, step, size, self._random)
        self._dive(model, step, free, chosen & ~free)
        return record.loss(step) < before

    def _dive(self, model: Model, step: Objective, free: Mask, fixed: Mask) -> None:
        chosen = Dive(model, self._record.limits(step), self._budget, self._random).run(free, fixed)
        if chosen is not None:
            self._record.offer(model.plan(chosen))
