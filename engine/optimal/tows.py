"""The times at which a model may tow each flight."""

from collections.abc import Iterator

from engine.optimal.day import Day, Plan


def tow_windows(day: Day) -> dict[int, tuple[int, int]]:
    """For each flight that may be towed, the first and the last minute at which it may be."""
    return dict(_windows(day))


def outer_tow_times(day: Day, plan: Plan) -> dict[int, list[int]]:
    """Tows as early and as late as allowed, and those of this plan and of the previous one."""
    times = {}
    routes = day.routes(plan)
    for flight, (first, last) in tow_windows(day).items():
        known = (*routes.get(flight, ())[1:], *day.previous.get(flight, ())[1:])
        times[flight] = sorted({first, last, *(s.start for s in known if first < s.start < last)})
    return times


def _windows(day: Day) -> Iterator[tuple[int, tuple[int, int]]]:
    settings = day.problem.settings
    if settings.tow_after is None:
        return
    for flight, (start, end) in enumerate(zip(day.starts.tolist(), day.ends.tolist(), strict=True)):
        first = start + max(settings.tow_keep_after_arrival, 1)
        last = end - max(settings.tow_keep_before_departure, 1)
        if end - start >= settings.tow_after and first <= last:
            yield flight, (first, last)
