"""Local times as documents and charts show them."""

from engine.clock import Minute, is_repeated
from engine.problem import Problem

HOUR = 60
# Every zone's offset is a whole number of these.
_QUARTER = 15


def time_text(problem: Problem, minute: Minute) -> str:
    """With its date when it is on another day, and its offset when the clocks repeat it."""
    moment = problem.clock.local(minute)
    label = problem.time_label(minute)
    return f"{label} {moment:%z}" if is_repeated(moment) else label


def full_hours(problem: Problem, start: Minute, end: Minute) -> list[Minute]:
    """The moments from `start` to `end` at which the local clock shows a full hour."""
    quarters = range(start + -start % _QUARTER, end + 1, _QUARTER)
    return [minute for minute in quarters if problem.clock.local(minute).minute == 0]


def busy_span(problem: Problem) -> tuple[Minute, Minute]:
    """The plan's day, less the whole hours at each end in which no aircraft is on the ground."""
    assert problem.day
    start, end = problem.clock.day_span(problem.day)
    first = min((flight.on_block for flight in problem.flights), default=start)
    last = max(map(problem.settings.held_until, problem.flights), default=end)
    hours = full_hours(problem, start, end)
    opens = max((hour for hour in hours if hour <= first), default=start)
    closes = min((hour for hour in hours if hour >= last and hour > opens), default=end)
    return opens, closes


def hour_text(problem: Problem, minute: Minute) -> str:
    """For an axis, which ends at 24:00."""
    moment = problem.clock.local(minute)
    return f"{moment:%H:%M}" if moment.date() == problem.day else "24:00"
