"""The columns to solve afresh while the rest of a plan stays: some gates, for some hours."""

import numpy as np

from engine.optimal.arrays import Ints, Mask
from engine.optimal.model import Model
from engine.result import Objective

_HOURS = (2, 4, 8, 24)
_FEWEST_GROUPS = 8


def neighbourhood(
    model: Model, chosen: Mask, step: Objective, size: int, random: np.random.Generator
) -> Mask:
    """About `size` columns round a flight that could do better, with its rivals' own columns."""
    day = model.day
    anchor = _anchor(model, chosen, step, random)
    reach = 30 * random.choice(_HOURS)
    moment = random.integers(day.starts[anchor], day.ends[anchor])
    near = (day.starts < moment + reach) & (day.ends > moment - reach)
    group_turn = _group_turns(model, chosen, anchor, random)
    flight_turn = np.zeros(len(near), dtype=np.int64)
    np.maximum.at(flight_turn, model.flight[chosen], group_turn[model.group[chosen]])
    columns = np.flatnonzero(near[model.flight])
    turn = np.maximum(group_turn[model.group[columns]], flight_turn[model.flight[columns]])
    if len(columns) > size:
        columns = columns[turn <= max(np.partition(turn, size)[size], _FEWEST_GROUPS)]
    # Where a few groups have too many flights, some of them are drawn.
    luck = random.random(len(near))
    luck[anchor] = 0
    drawn = luck[model.flight[columns]] * len(columns) <= size
    free = np.zeros(len(model), dtype=bool)
    free[columns[drawn]] = True
    return free | (chosen & model.of_same_flights(free))


def _anchor(model: Model, chosen: Mask, step: Objective, random: np.random.Generator) -> int:
    cost = model.costs[step]
    paid = np.bincount(model.flight[chosen], cost[chosen], len(model.day.flights))
    could_gain = np.flatnonzero(paid > model.least_costs(step))
    return int(random.choice(could_gain if len(could_gain) else model.flight))


def _group_turns(model: Model, chosen: Mask, anchor: int, random: np.random.Generator) -> Ints:
    """The order in which groups join: the anchor's own, then those that take it, mostly."""
    own = model.flight == anchor
    keys = random.random(len(model.groups))
    keys[model.group[own]] *= 0.4
    keys[model.group[own & chosen]] = 0
    return np.argsort(np.argsort(keys))
