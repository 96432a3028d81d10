"""Proof: what no plan can beat, and which columns no better plan can use."""

from typing import NamedTuple

import numpy as np

from engine.optimal.arrays import Floats, Mask
from engine.optimal.budget import Budget
from engine.optimal.highs import TOLERANCE, branch_and_bound, lowest_cost
from engine.optimal.model import Model
from engine.optimal.part import Part
from engine.optimal.record import Limits, Record
from engine.result import Objective


class _Prices(NamedTuple):
    """Within the limits, a solution with column j loses at least `least[j]` on the step."""

    step: Objective
    limits: Limits
    least: Floats


class Prover:
    def __init__(self, record: Record, budget: Budget) -> None:
        self._record, self._budget = record, budget
        self._prices: dict[Model, list[_Prices]] = {}

    def count(self, model: Model, step: Objective) -> None:
        """The bound that holds if every flight has what is best for itself."""
        self._record.prove(step, {}, model.day.base[step] + model.least_costs(step).sum())

    def relax(self, model: Model, step: Objective) -> None:
        """The bound of the linear relaxation, unless it is known already."""
        limits = self._record.limits(step)
        known = self._prices.setdefault(model, [])
        if any((prices.step, prices.limits) == (step, limits) for prices in known):
            return
        part = self._part(model, step, limits, flow=True)
        floor = lowest_cost(part.program, part.cost(step), self._budget)
        least = np.full(len(model), np.inf)
        least[part.columns] = part.offset(step) + floor.least + floor.extra[: len(part.columns)]
        known.append(_Prices(step, limits, least))
        self._record.prove(step, limits, part.offset(step) + floor.least)

    def branch(self, model: Model, step: Objective, nodes: int) -> Mask | None:
        """Look for a solution that beats the best plan; not finding one may prove that plan."""
        limits, loss = self._record.limits(step), self._record.loss(step)
        part = self._part(model, step, {**limits, step: loss - 1}, flow=False)
        found = branch_and_bound(part.program, part.cost(step), self._budget, nodes=nodes, gap=0.99)
        self._record.prove(step, limits, min(part.offset(step) + found.least, loss))
        return None if found.values is None else part.solution(found.values)

    def hopeful(self, model: Model, limits: Limits) -> Mask:
        """The columns that are not known to be useless to a solution within these limits."""
        hopeful = np.ones(len(model), dtype=bool)
        for prices in self._prices.get(model, ()):
            if prices.step in limits and all(limits[s] <= n for s, n in prices.limits.items()):
                hopeful &= prices.least <= limits[prices.step] + TOLERANCE
        return hopeful

    def _part(self, model: Model, step: Objective, limits: Limits, *, flow: bool) -> Part:
        free = self.hopeful(model, limits)
        # Leaving out a limit that the model cannot state only makes a bound weaker.
        stated = {other: most for other, most in limits.items() if other in model.steps}
        count_gates = step == Objective.GATES_USED
        return Part(model, free, np.zeros_like(free), stated, count_gates=count_gates, flow=flow)
