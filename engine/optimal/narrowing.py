"""Spans that cover every tow time that can matter, and that are cut where they are too loose.

An aircraft is on no gate during the span of its tow, so a model of these spans holds every plan
and gives true bounds. Cutting the spans that its solutions use ends, at worst, at single minutes.
"""

import math
from collections.abc import Iterable

import numpy as np

from engine.optimal.day import Day
from engine.optimal.tows import Span, Tow, TowSpans, tow_windows
from engine.problem import Closure, Occupancy
from engine.rules.placement import MOST_STAYS


def widest_spans(day: Day) -> TowSpans:
    return {flight: [window] for flight, window in tow_windows(day).items()}


def narrowed(day: Day, spans: TowSpans, loose: Iterable[Tow]) -> TowSpans:
    """The spans, with each of the loose ones cut in two."""
    grid, cut = _grid(day), {flight: list(own) for flight, own in spans.items()}
    arrivals, departures = np.sort(day.starts), np.sort(day.ends)
    for flight, span in loose:
        # The aircraft must be on a gate at the cut, which says most when the apron is fullest.
        cuts = np.arange(span.first, span.last, grid)
        cuts = cuts[len(cuts) // 4 : len(cuts) - len(cuts) // 4]
        on_ground = arrivals.searchsorted(cuts, "right") - departures.searchsorted(cuts, "right")
        fullest = cuts[on_ground == on_ground.max()]
        minute, place = int(fullest[len(fullest) // 2]), cut[flight].index(span)
        cut[flight][place : place + 1] = Span(span.first, minute), Span(minute + grid, span.last)
    return cut


def _grid(day: Day) -> int:
    """The step, in minutes, that all the day's times and figures share.

    Each rule asks that two times be some figure apart. Moving every tow back to the grid keeps
    that so, and at worst shrinks a parking stay to nothing, which saves a tow. It could cost a
    replan a route that had such a stay, so then every minute counts.
    """
    problem, windows = day.backdrop, tow_windows(day)
    if any(len(day.previous.get(flight, ())) == MOST_STAYS for flight in windows):
        return 1
    fixed: tuple[Closure | Occupancy, ...] = (*problem.closures, *problem.occupied)
    moments = [
        *day.starts.tolist(),
        *day.ends.tolist(),
        *(minute for window in windows.values() for minute in window),
        *(minute for period in fixed for minute in (period.start, period.end)),
    ]
    settings = problem.settings
    return math.gcd(settings.buffer, settings.lane_gap, *(m - moments[0] for m in moments))
