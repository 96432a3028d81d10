"""The `optimal` method: each step of the objective in turn, on groups of interchangeable gates."""

from contextlib import suppress

import numpy as np

from engine import fifo, paper
from engine.optimal.budget import Budget, OutOfTimeError
from engine.optimal.day import Day
from engine.optimal.gaps import Gaps
from engine.optimal.record import Record
from engine.optimal.search import Search
from engine.options import OnProgress, Options, ShouldStop
from engine.problem import Problem
from engine.result import Solution
from engine.stays import in_input_order

__all__ = ["optimise"]


def optimise(
    problem: Problem,
    options: Options,
    on_progress: OnProgress | None,
    should_stop: ShouldStop | None,
) -> Solution:
    """The best plan found for a prepared problem in the time, with each step's value and bound."""
    for_gaps, for_caller = _reserves(problem, options.time_limit)
    budget = Budget(options.time_limit - for_gaps - for_caller, should_stop)
    random = np.random.default_rng(abs(options.seed))
    day = Day(problem, options.goal)
    record = Record(day, fifo.assign(problem).assignments, budget, on_progress)
    record.begin(day.steps[0])
    record.offer(paper.assign(problem, should_stop).assignments)
    with suppress(OutOfTimeError):
        Search(record, budget, random).run()
    budget.seconds += for_gaps
    gaps = Gaps(record, budget, random)
    record.tell(gaps.step())
    gaps.widen()
    record.tell(gaps.step())
    steps = (*map(record.step, day.steps), gaps.step())
    return Solution(in_input_order(problem, record.plan), steps)


def _reserves(problem: Problem, time_limit: float) -> tuple[float, float]:
    """Seconds kept for the gaps, and for the caller to read, check and explain the day."""
    seconds = 0.6 + 0.0004 * len(problem.flights)
    return min(seconds, 0.1 * time_limit), min(seconds + 0.01 * time_limit, 0.4 * time_limit)
