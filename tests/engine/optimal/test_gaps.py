"""The last step widens gaps, and gives up nothing for them."""

from random import Random

import numpy as np
import pytest

from engine import fifo
from engine.figures import summarise
from engine.optimal.board import Board
from engine.optimal.budget import Budget
from engine.optimal.day import Day
from engine.optimal.pieces import Pieces
from engine.optimal.spread import spread
from engine.optimal.tows import some_tow_times
from engine.options import Goal, Options
from engine.solver import solve
from tests.engine.build import day, flight, gates_of
from tests.engine.days import random_day
from tests.engine.optimal.crowded import crowded_day
from tests.engine.plain_rules import is_valid

HOURLY = [flight(f"F{hour}", f"{hour}:00", f"{hour}:45") for hour in range(8, 14)]


@pytest.mark.parametrize(
    ("goal", "gates", "gap"), [(Goal.FEWEST_GATES, 1, 15), (Goal.ROBUST, 3, 135)]
)
def test_only_the_robust_goal_opens_gates_for_wider_gaps(goal, gates, gap):
    result = solve(day(["A", "B", "C"], HOURLY), Options(goal=goal))
    assert (result.summary.gates_used, result.summary.smallest_gap) == (gates, gap)
    assert result.steps[-1].proven


def test_with_the_fewest_gates_a_flight_follows_the_one_that_left_first():
    flights = [flight("a", "08:00", "09:50"), flight("b", "08:00", "09:00"), flight("c")]
    gates = gates_of(solve(day(["A", "B", "C"], flights)).assignments)
    assert gates["c"] == gates["b"]


def spread_out(problem, goal):
    own, before = Day(problem, goal), fifo.assign(problem).assignments
    board = Board(Pieces(own, some_tow_times(own, before)), before)
    spread(board, Budget(100, None), np.random.default_rng(0))
    was, now = summarise(problem, before), summarise(problem, board.plan())
    assert is_valid(problem, board.plan())
    assert own.losses(now) <= own.losses(was)
    assert now.smallest_gap is None or now.smallest_gap >= (was.smallest_gap or 0)
    return was, now


@pytest.mark.parametrize("goal", list(Goal))
def test_spreading_breaks_no_rule_and_worsens_no_step(goal):
    for seed in range(300):
        spread_out(random_day(Random(seed), max_flights=12, max_gates=6), goal)


def test_spreading_widens_the_gaps_of_a_packed_plan():
    was, now = spread_out(crowded_day(1, flights=40, gates=24, lane_gap=5), Goal.ROBUST)
    assert now.smallest_gap > was.smallest_gap
