"""The times at which a model may tow each flight."""

import math
from collections.abc import Iterator

import numpy as np

from engine.optimal.day import Day, Plan
from engine.rules.placement import MOST_STAYS


def tow_windows(day: Day) -> dict[int, tuple[int, int]]:
    """For each flight that may be towed, the first and the last minute at which it may be."""
    return dict(_windows(day))


def some_tow_times(
    day: Day, plan: Plan, random: np.random.Generator | None = None
) -> dict[int, list[int]]:
    """Tows as early and as late as allowed, as in this plan, and as in the previous one.

    With `random`, some flights may also be towed just as another flight frees a gate.
    """
    times = {}
    routes = day.routes(plan)
    releases = day.ends + day.problem.settings.buffer
    for flight, (first, last) in tow_windows(day).items():
        known = (*routes.get(flight, ())[1:], *day.previous.get(flight, ())[1:])
        inner = {stay.start for stay in known if first < stay.start < last}
        chances = releases[(first < releases) & (releases < last)]
        if random and len(chances) and not inner and random.random() < 0.5:
            inner.add(int(random.choice(chances)))
        times[flight] = sorted({first, last, *inner})
    return times


def every_tow_time(day: Day) -> dict[int, range]:
    """Every minute on the grid that all the day's times and figures share.

    Each rule asks that two times be some figure apart. Moving every tow back to the grid keeps
    that so, and at worst shrinks a parking stay to nothing, which saves a tow. It could cost a
    replan a route that had such a stay, so then every minute is offered.
    """
    problem, windows = day.backdrop, tow_windows(day)
    fixed = (*problem.closures, *problem.occupied)
    moments = [
        *day.starts.tolist(),
        *day.ends.tolist(),
        *(minute for window in windows.values() for minute in window),
        *(minute for period in fixed for minute in (period.start, period.end)),
    ]
    settings = problem.settings
    grid = math.gcd(settings.buffer, settings.lane_gap, *(m - moments[0] for m in moments))
    if any(len(day.previous.get(flight, ())) == MOST_STAYS for flight in windows):
        grid = 1
    return {flight: range(first, last + 1, grid) for flight, (first, last) in windows.items()}


def _windows(day: Day) -> Iterator[tuple[int, tuple[int, int]]]:
    settings = day.problem.settings
    if settings.tow_after is None:
        return
    for flight, (start, end) in enumerate(zip(day.starts.tolist(), day.ends.tolist(), strict=True)):
        first = start + max(settings.tow_keep_after_arrival, 1)
        last = end - max(settings.tow_keep_before_departure, 1)
        if end - start >= settings.tow_after and first <= last:
            yield flight, (first, last)
