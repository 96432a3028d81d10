"""The times at which a model may tow each flight."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from engine.optimal.day import Day, Plan


class Span(NamedTuple):
    """A tow takes place at one of these minutes or between them."""

    first: int
    last: int


# For each flight that may be towed, when it may be: in order, and without overlap.
TowSpans = Mapping[int, Sequence[Span]]
# A flight and the span in which it is towed.
Tow = tuple[int, Span]


def tow_windows(day: Day) -> dict[int, Span]:
    """For each flight that may be towed, the first and the last minute at which it may be."""
    return dict(_windows(day))


def some_tow_times(day: Day, plan: Plan, also: Iterable[tuple[int, int]] = ()) -> TowSpans:
    """Tows as early and as late as allowed, as in this plan, and as in the previous one.

    `also` holds further pairs of a flight and a minute.
    """
    times = {}
    routes = day.routes(plan)
    for flight, (first, last) in _windows(day):
        known = (*routes.get(flight, ())[1:], *day.previous.get(flight, ())[1:])
        times[flight] = {first, last, *(s.start for s in known if first < s.start < last)}
    for flight, minute in also:
        times[flight].add(minute)
    return {flight: [Span(t, t) for t in sorted(own)] for flight, own in times.items()}


def chances(
    day: Day, tows: Iterable[Tow], each: int, random: np.random.Generator
) -> Iterator[tuple[int, int]]:
    """For each tow, some minutes of its span at which another flight frees or wants a gate."""
    buffer = day.problem.settings.buffer
    changes = np.unique(np.concatenate((day.ends + buffer, day.starts - buffer)))
    for flight, (first, last) in tows:
        within = np.union1d(changes[(first < changes) & (changes < last)], (first, last))
        for minute in random.permutation(within)[:each].tolist():
            yield flight, minute


def _windows(day: Day) -> Iterator[Tow]:
    settings = day.problem.settings
    if settings.tow_after is None:
        return
    for flight, (start, end) in enumerate(zip(day.starts.tolist(), day.ends.tolist(), strict=True)):
        first = start + max(settings.tow_keep_after_arrival, 1)
        last = end - max(settings.tow_keep_before_departure, 1)
        if end - start >= settings.tow_after and first <= last:
            yield flight, Span(first, last)
