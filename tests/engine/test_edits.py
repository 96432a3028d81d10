from dataclasses import replace

import pytest
from hypothesis import given, settings

from engine import fifo
from engine.edits import gate_options, move, swap
from engine.problem import Gate, Pin
from engine.rules import Rule, RuleError
from tests.engine import plain_rules
from tests.engine.build import day, flight, gates_of, plan, towed
from tests.engine.days import days

DAY = day(["G", "H", Gate("S", "C")], [flight("a", size="E"), flight("b", size="C"), flight("c")])
PLAN = plan(DAY, a="G", b="H")
LONG = day("GHP", [flight("a", "06:00", "14:00"), flight("b")], tow_after=240)
TOWED = towed("a", "06:00", "G", "07:00", "P", "12:00", "G", "14:00")


def test_a_flight_is_moved_unassigned_and_placed_again():
    assert gates_of(move(DAY, PLAN, "b", "S")) == {"a": "G", "b": "S"}
    without = move(DAY, PLAN, "a", None)
    assert gates_of(without) == {"b": "H"}
    assert move(DAY, without, "a", "G") == PLAN


@pytest.mark.parametrize(
    ("flight_id", "gate", "rule", "flights"),
    [
        ("a", "H", Rule.OVERLAP, ("a", "b")),
        ("a", "S", Rule.SIZE, ("a",)),
        ("a", "X", Rule.UNKNOWN_GATE, ("a",)),
        ("z", "G", Rule.UNKNOWN_FLIGHT, ("z",)),
    ],
)
def test_a_refused_move_names_the_rule_and_the_other_flight(flight_id, gate, rule, flights):
    with pytest.raises(RuleError) as refusal:
        move(DAY, PLAN, flight_id, gate)
    assert [(v.rule, v.flights) for v in refusal.value.violations] == [(rule, flights)]


@pytest.mark.parametrize("gate", ["S", None])
def test_a_pinned_flight_cannot_be_moved_or_unassigned(gate):
    with pytest.raises(RuleError, match="b is pinned to H"):
        move(replace(DAY, pins=(Pin("b", ("H",)),)), PLAN, "b", gate)


def test_a_broken_plan_can_be_mended_one_move_at_a_time():
    piled = plan(DAY, a="G", b="G", c="G")
    assert gates_of(move(DAY, piled, "b", "S")) == {"a": "G", "b": "S", "c": "G"}


def test_one_stay_of_a_towed_flight_moves_alone():
    expected = towed("a", "06:00", "G", "07:00", "P", "12:00", "H", "14:00")
    assert move(LONG, TOWED, "a", "H", stay=2) == expected


@pytest.mark.parametrize("stay", [1, None])
def test_a_towed_flight_put_on_one_gate_is_no_longer_towed(stay):
    assert move(LONG, TOWED, "a", "G", stay=stay) == plan(LONG, a="G")


@pytest.mark.parametrize("stay", [3, -1])
def test_a_stay_that_the_flight_does_not_have_is_refused(stay):
    with pytest.raises(RuleError, match="no such stay"):
        move(LONG, TOWED, "a", "H", stay=stay)


def test_two_flights_swap_gates_and_an_unassigned_one_takes_a_placed_ones():
    assert gates_of(swap(DAY, PLAN, "a", "b")) == {"a": "H", "b": "G"}
    assert gates_of(swap(DAY, PLAN, "c", "b")) == {"a": "G", "c": "H"}
    assert swap(DAY, PLAN, "a", "a") == PLAN


def test_a_swap_is_refused_when_either_flight_does_not_fit():
    with pytest.raises(RuleError, match="Gate S takes aircraft up to size C"):
        swap(DAY, plan(DAY, a="G", b="S"), "b", "a")


def test_a_towed_flight_is_not_swapped():
    with pytest.raises(RuleError, match="a is towed"):
        swap(LONG, TOWED + plan(LONG, b="H"), "a", "b")


@settings(derandomize=True, max_examples=150, deadline=None)
@given(days())
def test_a_move_is_offered_and_made_exactly_when_the_plain_checker_allows_it(problem):
    assignments = fifo.assign(problem).assignments
    for name in problem.flight_with_id:
        others = tuple(a for a in assignments if a.flight != name)
        for gate, refusal in gate_options(problem, assignments, name).items():
            wanted = others + plan(problem, **{name: gate})
            assert (refusal is None) == plain_rules.is_valid(problem, wanted)
            if refusal is None:
                assert set(move(problem, assignments, name, gate)) == set(wanted)
            else:
                with pytest.raises(RuleError):
                    move(problem, assignments, name, gate)
