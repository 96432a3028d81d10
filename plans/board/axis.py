"""The stretch of time that the board draws, and how the airport's clocks read during it."""

from bisect import bisect_left
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from engine.clock import Clock, Minute
from engine.problem import Problem
from plans.snapshots import span_of

_HOUR = 60
_DAY = 24 * _HOUR
# A stay of weeks is drawn up to this far from the day, and marked as going on.
_FURTHEST = 2 * _DAY
_MARGIN = _HOUR


def time_axis(problem: Problem) -> dict[str, Any]:
    assert problem.day
    day_start, day_end = problem.clock.day_span(problem.day)
    first, last = span_of(problem)
    start = min([first, *(held.start for held in problem.occupied)]) - _MARGIN
    end = max([last, *(held.end for held in problem.occupied)]) + _MARGIN
    return {
        "date": problem.day.isoformat(),
        "day": (day_start, day_end),
        "window": (max(start, day_start - _FURTHEST), min(end, day_end + _FURTHEST)),
        # The browser's own zone and its table of zones play no part in what the board shows.
        "offsets": list(_offsets(problem.clock, start, end)),
    }


def _offsets(clock: Clock, start: Minute, end: Minute) -> Iterator[tuple[Minute, int]]:
    """The minutes ahead of UTC at the start, and from each clock change on."""
    yield start, _offset(clock, start)
    for minute in range(start, end, _DAY):
        later = _offset(clock, minute + _DAY)
        if later != _offset(clock, minute):
            yield _first_with(clock, later, range(minute, minute + _DAY + 1)), later


def _first_with(clock: Clock, offset: int, minutes: range) -> Minute:
    return minutes[bisect_left(minutes, True, key=lambda minute: _offset(clock, minute) == offset)]


def _offset(clock: Clock, minute: Minute) -> int:
    return (clock.local(minute).utcoffset() or timedelta()) // timedelta(minutes=1)
