"""On tiny days with every rule in play, optima and bounds agree with a list of all plans."""

from hypothesis import given, settings
from hypothesis import strategies as st

from engine.options import Goal, Options
from engine.result import Objective
from engine.solver import solve
from tests.engine.days import days
from tests.engine.optimal.brute_force import all_losses, loss
from tests.engine.plain_rules import is_valid

GOALS = st.sampled_from(Goal)


def assert_bounds_hold(result, every):
    """No plan that is as good on the earlier steps beats a step's bound."""
    for position, step in enumerate(result.steps):
        if step.bound is not None:
            # A plan with no gap at all has no smallest gap to bound.
            rivals = [losses[position] for losses in every if losses[position] > float("-inf")]
            assert loss(step.objective, step.bound) <= min(rivals), step
        reached = loss(step.objective, step.value)
        every = [losses for losses in every if losses[position] <= reached]


def assert_best(problem, goal):
    result = solve(problem, Options(goal=goal))
    every = all_losses(problem, goal)
    steps = [step for step in result.steps if step.objective != Objective.GAPS]
    reached = tuple(loss(step.objective, step.value) for step in steps)
    assert is_valid(problem, result.assignments)
    assert all(step.proven for step in steps)
    assert result.summary.proven
    # Brute force tows on the ten minutes only, so the engine may beat it where it tows.
    assert reached <= min(every)[:-1]
    if all(stay.start % 10 == 0 for stay in result.assignments):
        assert reached == min(every)[:-1]
        assert_bounds_hold(result, every)


@settings(max_examples=250, derandomize=True, deadline=None)
@given(days(max_flights=6, max_gates=4, tows=False), GOALS)
def test_every_step_is_optimal_and_proven(problem, goal):
    assert_best(problem, goal)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(days(max_flights=3, max_gates=3), GOALS)
def test_every_step_is_optimal_and_proven_with_tows(problem, goal):
    assert_best(problem, goal)
