"""Proof: what no plan can beat, and which columns no better plan can use."""

import math
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from engine.optimal.arrays import Floats, Mask
from engine.optimal.budget import Budget
from engine.optimal.day import Day
from engine.optimal.highs import TOLERANCE, branch_and_bound, lowest_cost
from engine.optimal.loads import Uses, peaks
from engine.optimal.model import Model
from engine.optimal.part import Part
from engine.optimal.record import Limits, Record
from engine.result import Objective
from engine.rules.eligible import flight_times


class _Prices(NamedTuple):
    """Within the limits, a solution with column j loses at least `least[j]` on the step."""

    step: Objective
    limits: Limits
    least: Floats
    # The share of each column in the relaxation's optimum.
    shares: Floats


class Bounds:
    def __init__(self, record: Record, budget: Budget) -> None:
        self._record, self._budget = record, budget
        self._prices: WeakKeyDictionary[Model, list[_Prices]] = WeakKeyDictionary()

    def count(self, model: Model, step: Objective) -> None:
        """A bound that needs no solver: if every flight had what is best for itself, say."""
        day = model.day
        self._record.prove(step, {}, day.base[step] + int(model.least_costs(step).sum()))
        if step == Objective.GATES_USED:
            placed = self._record.loss(Objective.PLACED)
            unplaced = len(day.problem.flights) + placed
            self._record.prove(step, {Objective.PLACED: placed}, _most_on_ground(day) - unplaced)

    def relax(self, model: Model, step: Objective, limits: Limits) -> Floats:
        """Prove the bound of the linear relaxation, and return the share of each column in it."""
        known = self._prices.setdefault(model, [])
        for prices in known:
            if (prices.step, prices.limits) == (step, limits):
                return prices.shares
        part = self._part(model, step, limits, flow=True)
        floor = lowest_cost(part.program, part.cost(step), self._budget)
        least = np.full(len(model), np.inf)
        least[part.columns] = part.offset(step) + floor.least + floor.extra[: len(part.columns)]
        known.append(_Prices(step, limits, least, part.shares(floor.values)))
        self._prove(model, step, limits, part.offset(step) + floor.least)
        return known[-1].shares

    def branch(self, model: Model, step: Objective, nodes: int) -> Mask | None:
        """Look for a solution that beats the best plan; not finding one may prove that plan."""
        limits, loss = self._record.limits(step), self._record.loss(step)
        part = self._part(model, step, self._to_improve(model, step), flow=False)
        found = branch_and_bound(part.program, part.cost(step), self._budget, nodes=nodes, gap=0.99)
        self._prove(model, step, limits, min(part.offset(step) + found.least, loss))
        return None if found.values is None else part.solution(found.values)

    def hopeful(self, model: Model, step: Objective) -> Mask:
        """The columns that might be in a solution that beats the best plan on this step."""
        return self._useful(model, self._to_improve(model, step))

    def _to_improve(self, model: Model, step: Objective) -> Limits:
        """The limits within which a solution beats the best plan on this step."""
        return {**self._record.limits(step), step: self._record.loss(step) - model.unit(step)}

    def _useful(self, model: Model, limits: Limits) -> Mask:
        """The columns that are not known to be useless to a solution within these limits."""
        hopeful = np.ones(len(model), dtype=bool)
        for prices in self._prices.get(model, ()):
            if prices.step in limits and all(
                limits.get(step, math.inf) <= most for step, most in prices.limits.items()
            ):
                hopeful &= prices.least <= limits[prices.step] + TOLERANCE
        return hopeful

    def _prove(self, model: Model, step: Objective, limits: Limits, least: float) -> None:
        """Rounded up to a loss that a solution can have: with no tows, movements come in twos."""
        if math.isfinite(least):
            base, unit = model.day.base[step], model.unit(step)
            units = math.ceil((least - base - TOLERANCE) / unit)
            self._record.prove(step, limits, base + unit * units)

    def _part(self, model: Model, step: Objective, limits: Limits, *, flow: bool) -> Part:
        free = self._useful(model, limits)
        # Leaving out a limit that the model cannot state only makes a bound weaker.
        stated = {other: most for other, most in limits.items() if other in model.steps}
        count_gates = step == Objective.GATES_USED
        return Part(model, free, np.zeros_like(free), stated, count_gates=count_gates, flow=flow)


def _most_on_ground(day: Day) -> int:
    starts, ends = flight_times(day.problem)
    stays = Uses.of(np.arange(len(starts)), 0, starts, ends + day.problem.settings.buffer)
    return int(peaks(stays, 1)[0])
