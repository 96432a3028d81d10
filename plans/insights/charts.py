"""Geometry for `_chart.html`.

Positions are percentages of the plot, so that it stretches to any width while its text does not.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import count, pairwise
from typing import NamedTuple

from engine.clock import Minute
from engine.problem import Problem
from plans.exports.timeline import full_hours, hour_text

_MOST_Y_STEPS = 5
_MOST_HOURS_NAMED = 12


class Tick(NamedTuple):
    at: float
    text: str


class Shape(NamedTuple):
    """An SVG path, and the class that gives it its look."""

    kind: str
    path: str
    title: str = ""


@dataclass
class Chart:
    """`left` and `right` are the ends of the horizontal axis; the other starts at 0."""

    description: str
    left: float
    right: float
    highest: float
    unit: str = ""
    x_ticks: list[Tick] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)

    def __post_init__(self) -> None:
        steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
        self._step = next(step for step in steps if step * _MOST_Y_STEPS >= self.highest)
        self._top = self._step * max(1, math.ceil(self.highest / self._step))

    @property
    def y_ticks(self) -> list[Tick]:
        values = range(0, self._top + 1, self._step)
        return [Tick(self._y(value), f"{value}{self.unit}") for value in values]

    def add_tick(self, x: float, text: str) -> None:
        self.x_ticks.append(Tick(self._x(x), text))

    def add_steps(self, kind: str, points: Sequence[tuple[float, float]], *, filled: bool) -> None:
        """Each value holds until the next point. The last point only ends the line."""
        steps = "".join(f"V{self._y(y)}H{self._x(to)}" for (_x, y), (to, _y) in pairwise(points))
        start = f"M{self._x(points[0][0])} {100 if filled else self._y(points[0][1])}"
        self.shapes.append(Shape(kind, start + steps + ("V100Z" if filled else "")))

    def add_block(
        self, kind: str, span: tuple[float, float], high: float, *, low: float = 0, title: str = ""
    ) -> None:
        left, right = map(self._x, span)
        path = f"M{left} {self._y(low)}V{self._y(high)}H{right}V{self._y(low)}Z"
        self.shapes.append(Shape(kind, path, title))

    def _x(self, value: float) -> float:
        share = (value - self.left) / (self.right - self.left)
        return round(100 * min(max(share, 0), 1), 2)

    def _y(self, value: float) -> float:
        return round(100 - 100 * value / self._top, 2)


def day_chart(
    problem: Problem, span: tuple[Minute, Minute], highest: float, description: str
) -> Chart:
    """An empty chart whose horizontal axis is the time of day."""
    chart = Chart(description, *span, highest)
    for hour in thinned(full_hours(problem, *span), _MOST_HOURS_NAMED):
        chart.add_tick(hour, hour_text(problem, hour))
    return chart


def thinned(values: Sequence[int], most_gaps: int) -> Iterable[int]:
    """Evenly spaced ones, from the first."""
    return values[:: max(1, math.ceil((len(values) - 1) / most_gaps))]
