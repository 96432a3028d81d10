"""What every method must do, whatever else it achieves."""

import json
from dataclasses import replace

import pytest
from hypothesis import given, settings

from engine import fifo
from engine.example import paper_example
from engine.options import Method, Options
from engine.problem import Adjacency, Closure, Gate, Occupancy, Pin, Previous
from engine.report import report
from engine.result import Solution
from engine.solver import BrokenPlanError, solve
from tests.engine import plain_rules
from tests.engine.build import at, day, flight, gates_of, plan, towed
from tests.engine.days import days

every_method = pytest.mark.parametrize("options", [Options(m) for m in Method], ids=list(Method))
greedy_methods = pytest.mark.parametrize(
    "options", [Options(Method.FIFO), Options(Method.PAPER)], ids=["fifo", "paper"]
)

A, B = flight("a"), flight("b", "10:30", "12:00")
ONE_LANE = [Gate("G", taxi_lane="L"), Gate("H", taxi_lane="L")]
CASES = {
    "nothing at all": (day([], []), 0),
    "no flights": (day("G", []), 0),
    "no gates": (day([], [A]), 0),
    "a gate for each": (day("GH", [A, B]), 2),
    "one gate for two": (day("G", [A, B]), 1),
    "back to back": (day("G", [A, flight("b", "11:00", "12:00")], buffer=0), 2),
    "within the buffer": (day("G", [A, flight("b", "11:09", "12:00")]), 1),
    "turnaround": (day("G", [A, flight("b", "11:10", "14:00")], min_turnaround={"": 61}), 1),
    "too large": (day([Gate("G", "C")], [flight("a", size="E")]), 0),
    "closed": (day("G", [A], closures=[Closure("G", 0, at("10:01"))]), 0),
    "adjacent": (day("GH", [A, B], adjacency=[Adjacency("G", "H")]), 1),
    "one lane": (day(ONE_LANE, [A, B], lane_gap=31), 1),
    "still there": (day("G", [A], occupied=[Occupancy(flight("x"), "G", 0, at("09:55"))]), 0),
}


@every_method
@pytest.mark.parametrize(("problem", "placed"), CASES.values(), ids=CASES)
def test_a_method_places_what_the_rules_allow_and_explains_the_rest(options, problem, placed):
    result = solve(problem, options)
    assert result.summary.placed == placed
    assert len(result.unassigned) == len(problem.flights) - placed
    assert all(str(item.reason) for item in result.unassigned)


@every_method
def test_a_pinned_flight_keeps_its_gate_against_an_earlier_arrival(options):
    result = solve(day("G", [A, B], pins=[Pin("b", ("G",))]), options)
    assert gates_of(result.assignments) == {"b": "G"}


@every_method
def test_the_gate_that_a_pinned_tow_frees_is_used(options):
    pin = Pin("long", ("G", "P"), (at("08:00"),))
    problem = day("GP", [flight("long", "06:00", "14:00"), A], pins=[pin], tow_after=240)
    expected = towed("long", "06:00", "G", "08:00", "P", "14:00") + plan(problem, a="G")
    assert solve(problem, options).assignments == expected


@every_method
def test_a_replan_leaves_alone_the_flights_that_can_stay(options):
    before = day("GHJ", [A, B, flight("c", "13:00", "14:00")])
    previous = Previous(plan(before, a="J", b="H", c="J"), before.flights)
    closed = replace(before, previous=previous, closures=(Closure("H", 0, at("23:00")),))
    result = solve(closed, options)
    assert gates_of(result.assignments) == {"a": "J", "b": "G", "c": "J"}
    assert result.summary.moved == 1


@every_method
@settings(derandomize=True, max_examples=100, deadline=None)
@given(problem=days(max_flights=7))
def test_a_plan_passes_the_plain_checker_and_lists_every_flight_once(options, problem):
    result = solve(problem, options)
    assert list(plain_rules.faults(problem, result.assignments)) == []
    listed = [*gates_of(result.assignments), *(item.flight for item in result.unassigned)]
    assert sorted(listed) == sorted(problem.flight_with_id)
    assert len(result.moves) == (result.summary.moved or 0)
    assert json.dumps(report(problem, result))


@greedy_methods
@settings(derandomize=True, max_examples=300, deadline=None)
@given(problem=days(max_flights=8))
def test_no_flight_is_left_out_while_a_gate_is_free_for_it(options, problem):
    result = solve(problem, options)
    assert plain_rules.is_valid(problem, result.assignments)
    for item in result.unassigned:
        for gate in problem.gates:
            fuller = result.assignments + plan(problem, **{item.flight: gate.name})
            assert not plain_rules.is_valid(problem, fuller)


@greedy_methods
def test_a_greedy_method_claims_no_proof(options):
    result = solve(paper_example(), options)
    assert not result.summary.proven
    assert set(report(paper_example(), result)["summary"]["bounds"].values()) == {None}


def test_fifo_takes_a_contact_gate_first_and_the_narrowest_of_those():
    gates = [Gate("remote", "C", contact=False), Gate("wide", "E"), Gate("narrow", "C")]
    flights = [flight(name, f"10:{n}0", size="C") for name, n in (("c", 2), ("b", 1), ("a", 0))]
    placed = gates_of(fifo.assign(day(gates, flights)).assignments)
    assert placed == {"a": "narrow", "b": "wide", "c": "remote"}


def test_a_plan_that_breaks_a_rule_is_never_returned(monkeypatch):
    monkeypatch.setattr(fifo, "assign", lambda problem: Solution(plan(problem, a="G", b="G")))
    with pytest.raises(BrokenPlanError, match="occupied by a"):
        solve(day("G", [A, B]), Options(Method.FIFO))
