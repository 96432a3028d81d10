"""Tows are made where they gain something, at whatever minute that takes, and nowhere else."""

from dataclasses import replace

import pytest

from engine.optimal.board import Board
from engine.optimal.day import Day
from engine.optimal.idle_tows import drop_idle_tows
from engine.optimal.pieces import Pieces
from engine.optimal.tows import some_tow_times
from engine.options import Goal
from engine.problem import Assignment, Gate, Previous
from engine.rules import violations
from engine.solver import solve
from engine.stays import by_flight
from tests.engine.build import day, flight, plan, towed
from tests.engine.optimal.crowded import crowded_day

REMOTE = Gate("R", contact=False)


def test_a_long_stay_makes_way_and_comes_back():
    flights = [flight("long", "06:03", "19:47"), flight("short", "11:11", "12:29")]
    result = solve(day(["A", REMOTE], flights, tow_after=240))
    assert [stay.gate for stay in by_flight(result.assignments)["long"]] == ["A", "R", "A"]
    assert (result.summary.contact_movements, result.summary.proven) == (4, True)


@pytest.mark.parametrize(("wanted_at", "placed"), [("13:37", 3), ("13:36", 2)])
def test_the_one_minute_at_which_a_tow_works_is_found_or_shown_not_to_exist(wanted_at, placed):
    gates = [Gate("A", airlines=("X", "Z")), Gate("B", airlines=("X", "Y"))]
    flights = [
        flight("long", "06:00", "22:00", airline="X"),
        flight("early", "05:00", "13:17", airline="Y"),
        flight("late", wanted_at, "23:00", airline="Z"),
    ]
    summary = solve(day(gates, flights, buffer=10, tow_after=240)).summary
    assert (summary.placed, summary.tows, summary.proven) == (placed, placed - 2, True)


def test_a_replan_that_keeps_a_route_over_three_gates_is_proven():
    route = towed("long", "06:00", "A", "07:00", "R", "18:30", "A", "20:00")
    late = [flight("long", "06:17", "20:00")]
    summary = solve(day(["A", REMOTE], late, tow_after=240, previous=Previous(route))).summary
    assert (summary.moved, summary.tows, summary.gates_used, summary.proven) == (0, 2, 2, True)


def test_no_tow_is_made_to_save_a_gate_or_to_widen_a_gap():
    flights = [flight("long", "06:00", "20:00"), flight("short", "11:00", "12:00")]
    assert solve(day(["A", "B", REMOTE], flights, tow_after=240)).summary.tows == 0


def test_idle_tows_are_dropped_and_useful_ones_kept():
    flights = [flight("long", "06:00", "20:00"), flight("short", "11:00", "12:00")]
    for gates, stays in (["A", REMOTE], 4), (["A", "B", REMOTE], 2):
        problem = day(gates, flights, tow_after=240)
        route = towed("long", "06:00", "A", "07:00", "R", "18:30", "A", "20:00")
        before, own = (*route, *plan(problem, short="A")), Day(problem, Goal.ROBUST)
        board = Board(Pieces(own, some_tow_times(own, before)), before)
        drop_idle_tows(board)
        assert len(board.plan()) == stays
        assert not violations(problem, board.plan())


@pytest.mark.parametrize("seed", range(3))
def test_on_a_crowded_day_each_towed_flight_would_lose_by_staying_put(seed):
    problem = crowded_day(seed, flights=50, gates=9, tow_after=240)
    heard = []
    result = solve(
        problem,
        on_progress=heard.append,
        should_stop=lambda: len(heard) > 5,
    )
    assert result.summary.tows
    for name, route in by_flight(result.assignments).items():
        others = [stay for stay in result.assignments if stay.flight != name]
        contact = sum(problem.gate_named[stay.gate].contact for stay in (route[0], route[-1]))
        whole = Assignment(name, "", route[0].start, route[-1].end)
        for gate in problem.gates if len(route) > 1 else ():
            if 2 * gate.contact >= contact:
                assert violations(problem, [*others, replace(whole, gate=gate.name)])
