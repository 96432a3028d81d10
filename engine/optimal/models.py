"""The models of one day: which to search in, which gives a true bound, and which is both."""

from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile

import numpy as np

from engine.optimal.day import Day, Plan
from engine.optimal.model import Model
from engine.optimal.pieces import Pieces
from engine.optimal.side_rules import Exemptions, lane_exempts_gate
from engine.optimal.tows import every_tow_time, some_tow_times, tow_windows
from engine.result import Objective

# These tell gates apart that are otherwise alike, which makes a model many times larger.
_SPLITTING = (Objective.MOVED, Objective.PREFERENCES)
_MOST_PIECE_GATE_PAIRS_FOR_EVERY_TOW = 150_000


class Models:
    def __init__(self, day: Day, plan: Plan) -> None:
        self._day = day
        self._windows = tow_windows(day)
        self._pieces = Pieces(day, some_tow_times(day, plan))
        self._built: dict[tuple[Pieces, tuple[Objective, ...], Exemptions], Model] = {}
        self._every_tow_offered = not self._windows
        side_rules = bool(day.problem.adjacency or day.problem.settings.lane_gap)
        self._exemptions_matter = lane_exempts_gate(day) or (side_rules and bool(self._windows))

    def for_diving(self, step: Objective) -> Model:
        """The smallest model whose solutions are plans. It may lack the best plan."""
        return self._model(self._pieces, self._steps_with(step), Exemptions.REFUSED)

    def for_repairs(self) -> Model:
        """A model that holds the best plan so far, and values it on every step."""
        return self._model(self._pieces, self._day.steps, Exemptions.EXACT)

    def for_bounds(self, step: Objective) -> list[Model]:
        """Models that hold every plan, and perhaps more; the smaller first."""
        pieces = self._ends_only if self._windows else self._pieces
        plain = [other for other in self._day.steps if other not in _SPLITTING]
        choices = [plain] if step in plain else []
        if step != Objective.PLACED:
            choices.append(list(self._steps_with(step)))
        return list(dict.fromkeys(self._model(pieces, s, Exemptions.ASSUMED) for s in choices))

    def for_proof(self, step: Objective) -> Model | None:
        """The model whose solutions are exactly the plans, unless its tows make it too large."""
        if not self._every_tow_offered:
            return None
        return self._model(self._pieces, self._steps_with(step), Exemptions.EXACT)

    def vary_tows(self, plan: Plan, random: np.random.Generator) -> None:
        """Offer every tow time that can matter or, if those are too many, a fresh few."""
        if self._every_tow_offered:
            return
        times = every_tow_time(self._day)
        pairs = sum(len(own) ** 2 // 2 for own in times.values()) * len(self._day.problem.gates)
        self._every_tow_offered = pairs <= _MOST_PIECE_GATE_PAIRS_FOR_EVERY_TOW
        self._built = {key: m for key, m in self._built.items() if m.pieces is not self._pieces}
        self._pieces = Pieces(
            self._day, times if self._every_tow_offered else some_tow_times(self._day, plan, random)
        )

    @cached_property
    def _ends_only(self) -> Pieces:
        return Pieces(self._day, self._windows, ends_only=True)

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
