"""Good solutions without branching: solve the relaxation, keep what is whole, and repeat."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from engine.optimal.arrays import Floats, Ints, Mask
from engine.optimal.budget import Budget
from engine.optimal.highs import TOLERANCE, Outcome, best_vertex, branch_and_bound
from engine.optimal.model import Model
from engine.optimal.part import Part
from engine.result import Objective

# Branching finishes a dive once it is down to so many columns.
_SMALL = 300
_NODES = 30
# Each step weighs this much less than the one before it, so later steps break ties.
_RATIO = 30
# The first steps only: finer weights than theirs are lost in the solver's tolerances.
_STEPS_WEIGHED = 4
_SETBACKS_ALLOWED = 3
_NOISE = 0.005


class _State(NamedTuple):
    free: Mask
    fixed: Mask
    # Free columns that have been rounded up.
    forced: Mask


class Dive:
    """Improves the first step that has no limit, and the model's later steps where it can."""

    def __init__(
        self,
        model: Model,
        limits: Mapping[Objective, int],
        budget: Budget,
        random: np.random.Generator,
    ) -> None:
        self._model, self._limits, self._budget, self._random = model, limits, budget, random
        self._weights = _weights(model, [step for step in model.steps if step not in limits])
        # Whether the last run showed that no solution exists.
        self.hopeless = False

    def run(self, free: Mask, fixed: Mask) -> Mask | None:
        """A solution that adds some free columns to the fixed ones, if one is found."""
        trail = [_State(free, fixed, np.zeros_like(free))]
        setbacks = 0
        while setbacks <= _SETBACKS_ALLOWED:
            state = trail[-1]
            part, (values, least) = self._solve(state)
            if values is not None:
                shares = part.shares(values)
                if (np.abs(shares - shares.round()) < TOLERANCE).all():
                    return part.solution(values)
                trail.append(self._settle(state, shares))
            elif len(trail) == 1:
                self.hopeless = least == np.inf
                break
            else:
                setbacks += 1
                del trail[max(len(trail) - 2**setbacks, 1) :]
        return None

    def _solve(self, state: _State) -> tuple[Part, Outcome]:
        small = state.free.sum() <= _SMALL
        count_gates = Objective.GATES_USED in (*self._weights, *self._limits)
        part = Part(
            self._model,
            state.free,
            state.fixed,
            self._limits,
            count_gates=count_gates,
            flow=not small,
        )
        program = part.program
        forced = np.flatnonzero(state.forced[part.columns])
        program.put(program.add_rows(len(forced), 1, 1), forced)
        cost = np.zeros(program.choices)
        for step, weight in self._weights.items():
            cost += weight * part.cost(step)
        if small:
            return part, branch_and_bound(program, cost, self._budget, nodes=_NODES, gap=0.5)
        # Ties make for fractions, and for the same dead end after a setback.
        cost += self._random.random(len(cost)) * _NOISE
        return part, best_vertex(program, cost, self._budget)

    def _settle(self, state: _State, shares: Floats) -> _State:
        """Fix the flights that are placed whole. If those are few, round some columns up."""
        model = self._model
        whole = shares > 1 - TOLERANCE
        split = (shares > TOLERANCE) & ~whole
        settled = whole & ~model.of_same_flights(split)
        free = state.free & ~model.of_same_flights(settled)
        forced = state.forced & free
        if free.sum() > 0.85 * state.free.sum():
            forced[self._to_round_up(np.flatnonzero(split), shares)] = True
        return _State(free, state.fixed | settled, forced)

    def _to_round_up(self, split: Ints, shares: Floats) -> Ints:
        """The largest shares, on different groups so that they seldom get in each other's way."""
        ranked = split[np.argsort(-shares[split], kind="stable")]
        _, first_of_group = np.unique(self._model.group[ranked], return_index=True)
        best = ranked[np.sort(first_of_group)][: 1 + len(split) // 40]
        return np.append(best[shares[best] > 0.6], best[0])


def _weights(model: Model, steps: list[Objective]) -> dict[Objective, float]:
    """The least of them is 1. Preference points are scaled to count as the other steps do."""
    weighed = steps[:_STEPS_WEIGHED]
    weights, weight = {}, 1.0
    for step in reversed(weighed):
        weights[step] = weight
        weight *= _RATIO * (
            model.costs[step].max(initial=1) if step == Objective.PREFERENCES else 1
        )
    return weights
