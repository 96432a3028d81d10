"""What a caller can rely on while a run goes on, and when it is cut short."""

from itertools import pairwise
from threading import Event

import highspy
import pytest

from engine import paper
from engine.options import Goal, Method, Options
from engine.result import Objective
from engine.solver import solve
from tests.engine.build import day
from tests.engine.optimal.brute_force import loss
from tests.engine.optimal.crowded import crowded_day


def figures(result):
    summary = result.summary
    return summary.placed, summary.contact_movements, -summary.gates_used


def best_greedy(problem):
    return max(figures(solve(problem, Options(method))) for method in (Method.FIFO, Method.PAPER))


@pytest.mark.parametrize("goal", list(Goal))
def test_a_finished_run_gives_the_same_plan_whatever_its_limit(goal):
    problem = crowded_day(1)
    first, second = (solve(problem, Options(goal=goal, time_limit=t)) for t in (100, 500))
    assert first.summary.proven
    assert figures(first) > best_greedy(problem)
    assert first == second


def test_progress_names_each_step_only_improves_and_never_passes_its_bound():
    heard = []
    result = solve(crowded_day(2), on_progress=heard.append)
    assert list(dict.fromkeys(p.objective for p in heard)) == [s.objective for s in result.steps]
    assert all(a.placed <= b.placed and a.seconds <= b.seconds for a, b in pairwise(heard))
    assert heard[0].placed < heard[-1].placed == result.summary.placed
    bounded = [p for p in heard if p.bound is not None]
    assert bounded
    assert all(loss(p.objective, p.bound) <= loss(p.objective, p.best) for p in bounded)


def test_with_no_time_the_plan_is_the_better_greedy_one_and_is_not_called_proven():
    problem = crowded_day(3)
    result = solve(problem, Options(time_limit=0))
    assert figures(result) == best_greedy(problem)
    assert not result.summary.proven


def test_cancelling_keeps_what_has_been_gained():
    problem, heard = crowded_day(3), []
    result = solve(
        problem,
        on_progress=heard.append,
        should_stop=lambda: heard[-1].objective != Objective.PLACED,
    )
    assert result.steps[0].proven
    assert figures(result) > best_greedy(problem)
    assert not result.summary.proven


def test_cancelling_does_not_wait_for_a_solver_that_is_slow_to_stop(monkeypatch):
    began, released, ended = Event(), Event(), Event()

    def deaf_run(_):
        began.set()
        released.wait(60)
        ended.set()

    monkeypatch.setattr(highspy.Highs, "run", deaf_run)
    problem = crowded_day(3)
    result = solve(problem, should_stop=began.is_set)
    waited = ended.is_set()
    released.set()
    assert not waited
    assert figures(result) == best_greedy(problem)


def test_the_colouring_of_a_huge_day_can_be_cancelled():
    problem = crowded_day(4, flights=2_500)
    assert len(paper.assign(problem, lambda: True).order) < len(problem.flights)


@pytest.mark.parametrize("gates", [[], ["A"]])
@pytest.mark.parametrize("flights", [0, 3])
def test_a_day_with_nothing_to_choose_is_proven(gates, flights):
    problem = day(gates, crowded_day(5, flights).flights, tow_after=240)
    assert solve(problem).summary.proven
