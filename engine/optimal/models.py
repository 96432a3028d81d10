"""The models of one day: those to search in, and those that give true bounds."""

from collections.abc import Collection, Iterator, Sequence
from itertools import takewhile

import numpy as np

from engine.optimal.day import Day, Plan
from engine.optimal.model import Model
from engine.optimal.narrowing import narrowed, widest_spans
from engine.optimal.pieces import Pieces
from engine.optimal.side_rules import Exemptions, lane_exempts_gate
from engine.optimal.tows import Tow, chances, some_tow_times, tow_windows
from engine.result import Objective

# These tell gates apart that are otherwise alike, which makes a model many times larger.
_SPLITTING = (Objective.MOVED, Objective.PREFERENCES)
# How many fresh tow times a search is offered at once, over all flights and for one tow.
_FRESH_TIMES = 120
_MOST_FRESH_TIMES_EACH = 6


class Models:
    """Searches tow at a few set minutes. Bounds must allow for every minute, so they use spans."""

    def __init__(self, day: Day, plan: Plan, random: np.random.Generator) -> None:
        self._day, self._random = day, random
        self.plain_steps = tuple(step for step in day.steps if step not in _SPLITTING)
        self._windows = tow_windows(day)
        self._timed = Pieces(day, some_tow_times(day, plan))
        self._loose = Pieces(day, widest_spans(day)) if self._windows else self._timed
        self._promising: Collection[Tow] = ()
        self._built: dict[tuple[Pieces, tuple[Objective, ...], Exemptions], Model] = {}
        side_rules = bool(day.problem.adjacency or day.problem.settings.lane_gap)
        self._exemptions_matter = lane_exempts_gate(day) or (side_rules and bool(self._windows))

    def for_diving(self, step: Objective) -> Model:
        """The smallest model whose solutions are plans. It may lack the best plan."""
        return self._model(self._timed, self._steps_with(step), Exemptions.REFUSED)

    def for_repairs(self, step: Objective) -> Model:
        """A model in which any part of a plan stays valid while the rest is solved afresh."""
        exemptions = Exemptions.EXACT if lane_exempts_gate(self._day) else Exemptions.REFUSED
        return self._model(self._timed, self._steps_with(step), exemptions)

    def for_bounds(self, step: Objective) -> Iterator[Model]:
        """Models that hold every plan, and perhaps more; the smaller first."""
        plain, own = self.plain_steps, self._steps_with(step)
        if step in plain:
            yield self._model(self._loose, plain, Exemptions.ASSUMED)
        if step != Objective.PLACED and own != plain:
            yield self._model(self._loose, own, Exemptions.ASSUMED)

    def for_proof(self, step: Objective) -> Model:
        """A model that holds every plan, and whose solutions are plans unless a tow is loose."""
        return self._model(self._loose, self._steps_with(step), Exemptions.EXACT)

    def narrow_tows(self, loose: Collection[Tow]) -> None:
        """Tighten the bounds' models where a solution has made use of these tows."""
        self._forget(self._loose)
        self._loose = Pieces(self._day, narrowed(self._day, self._loose.spans, loose))
        self._promising = loose

    def vary_tows(self, plan: Plan) -> None:
        """Offer the search the plan's own tow times and a fresh few."""
        if not self._windows:
            return
        tows = list(self._promising or self._windows.items())
        each = min(max(_FRESH_TIMES // len(tows), 1), _MOST_FRESH_TIMES_EACH)
        drawn = [tows[n] for n in self._random.permutation(len(tows))[:_FRESH_TIMES]]
        self._forget(self._timed)
        fresh = chances(self._day, drawn, each, self._random)
        self._timed = Pieces(self._day, some_tow_times(self._day, plan, fresh))
        self._promising = ()

    def _steps_with(self, step: Objective) -> tuple[Objective, ...]:
        """This step, those before it, and those after it up to the preferences."""
        count = self._day.steps.index(step) + 1
        later = takewhile(lambda other: other != Objective.PREFERENCES, self._day.steps[count:])
        return (*self._day.steps[:count], *later)

    def _model(self, pieces: Pieces, steps: Sequence[Objective], exemptions: Exemptions) -> Model:
        key = (pieces, tuple(steps), exemptions if self._exemptions_matter else Exemptions.REFUSED)
        if key not in self._built:
            self._built[key] = Model(*key)
        return self._built[key]

    def _forget(self, pieces: Pieces) -> None:
        self._built = {key: m for key, m in self._built.items() if m.pieces is not pieces}
