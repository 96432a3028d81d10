"""On tiny days with every rule in play, optima and bounds agree with a list of all plans."""

from dataclasses import replace
from random import Random

import pytest

from engine.optimal import improver
from engine.options import Goal, Method, Options
from engine.problem import Previous
from engine.result import Objective
from engine.solver import solve
from tests.engine.days import random_day, random_plan
from tests.engine.optimal.brute_force import TOW_STEP, all_losses, loss, losses_of, work_to_list
from tests.engine.plain_rules import is_valid

MOST_WORK = 20_000


def day_without_tows(random):
    return random_day(random, max_flights=6, max_gates=4, tows=False)


def day_with_tows(random):
    while True:
        problem = random_day(random, max_flights=4, max_gates=3)
        if problem.settings.tow_after and work_to_list(problem) <= MOST_WORK:
            return problem


def day_that_wants_tows(random):
    """One or two long stays, whose few tow times leave room for a short stay between them."""
    while True:
        problem = random_day(random, max_flights=4, max_gates=3, tows=False, replans=False)
        keep = random.choice((30, 40))
        settings = replace(
            problem.settings,
            tow_after=90,
            tow_keep_after_arrival=keep,
            tow_keep_before_departure=30,
        )
        flights = tuple(
            replace(f, on_block=start, off_block=start + length)
            for f in problem.flights
            for start, length in [
                random.choice(((0, 100), (20, 90), (40, 20), (50, 60), (-20, 50)))
            ]
        )
        problem = replace(problem, flights=flights, settings=settings, pins=())
        if random.random() < 0.3:
            problem = replace(problem, previous=Previous(random_plan(random, problem), flights))
        if len(flights) > 1 and work_to_list(problem) <= MOST_WORK:
            return problem


def cases(make_day, seeds):
    for seed in seeds:
        random = Random(seed)
        yield seed, make_day(random), random.choice(list(Goal))


def losses(result):
    return tuple(loss(s.objective, s.value) for s in result.steps if s.objective != Objective.GAPS)


def bounds_hold(result, every):
    """No plan that is as good on the earlier steps beats a step's bound."""
    for position, step in enumerate(result.steps):
        # A plan with no gap at all has no smallest gap to bound.
        rivals = [other[position] for other in every if other[position] > float("-inf")]
        if step.bound is not None and rivals and loss(step.objective, step.bound) > min(rivals):
            return False
        every = [other for other in every if other[position] <= loss(step.objective, step.value)]
    return True


def check_best(seed, problem, goal):
    result, every = solve(problem, Options(goal=goal)), all_losses(problem, goal)
    assert is_valid(problem, result.assignments), seed
    assert all(step.proven for step in result.steps[:-1]), seed
    assert result.summary.proven, seed
    assert bounds_hold(result, every), seed
    # To keep a route of three gates, a replan may tow at a minute that brute force passes over.
    if all(stay.start % TOW_STEP == 0 for stay in result.assignments):
        assert losses(result) == min(every)[:-1], seed
    assert losses(result) <= min(every)[:-1], seed
    return result


@pytest.mark.parametrize(("make_day", "count"), [(day_without_tows, 200), (day_with_tows, 80)])
def test_every_step_is_optimal_and_proven(make_day, count):
    for case in cases(make_day, range(count)):
        check_best(*case)


def test_tows_are_optimal_and_proven():
    results = [check_best(*case) for case in cases(day_that_wants_tows, range(120))]
    assert sum(result.summary.tows > 0 for result in results) >= 10


def test_the_ways_of_a_large_day_agree_with_brute_force(monkeypatch):
    """Relaxations, dives and repairs come first, as they do where branching is too slow."""
    monkeypatch.setattr("engine.optimal.dive._SMALL", 0)
    monkeypatch.setattr("engine.optimal.prover._BRANCH", 4)
    tiny = {"_SLOW_TO_DIVE": 0, "_SMALLEST_REPAIR": 6, "_QUICK_REPAIRS": 12, "_FAILED_REPAIRS": 6}
    for name, columns in tiny.items():
        monkeypatch.setattr(improver, name, columns)
    for make_day in day_without_tows, day_that_wants_tows:
        for case in cases(make_day, range(1000, 1040)):
            check_best(*case)


@pytest.mark.parametrize("make_day", [day_without_tows, day_that_wants_tows])
def test_a_run_that_is_cut_short_is_valid_honest_and_no_worse_than_the_others(make_day):
    for seed, problem, goal in cases(make_day, range(2000, 2060)):
        answers = iter([False] * Random(seed).randrange(40))
        result = solve(problem, Options(goal=goal), should_stop=lambda a=answers: next(a, True))
        every = all_losses(problem, goal)
        assert is_valid(problem, result.assignments), seed
        assert bounds_hold(result, every), seed
        for method in Method.FIFO, Method.PAPER:
            other = solve(problem, Options(method)).assignments
            steps = [step.objective for step in result.steps]
            assert losses(result) <= losses_of(problem, steps, other)[:-1], seed
