from dataclasses import replace
from datetime import date
from random import Random

import pytest
from hypothesis import given, settings

from engine.prepare import prepare
from engine.problem import Adjacency, Closure, Gate, InvalidProblemError, Pin, PinCause, Previous
from engine.stays import pinned_assignments
from tests.engine import plain_rules
from tests.engine.build import at, day, flight, plan, texts
from tests.engine.days import days, random_plan


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (day("GG", []), "More than one gate is named G"),
        (day("G", [flight("a"), flight("a")]), "More than one flight has the id a"),
        (day("G", [], closures=[Closure("X", 0, 10)]), "A closure names gate X"),
        (day("G", [], closures=[Closure("G", 10, 10)]), "must end after it starts"),
        (day("G", [], adjacency=[Adjacency("G", "X")]), "An adjacency rule names gate X"),
        (day("G", [flight("a")], pins=[Pin("a", ("X",))]), "there is no such gate"),
        (day("G", [flight("a")], pins=[Pin("a", ())]), "A pin needs a gate"),
        (day([Gate("G", "L")], [flight("a", size="C")]), "Use one scale"),
        (day("G", [flight("a", size="H")]), "H is not a size class"),
        (day("G", [flight("a", "10:00", "10:00")]), "a must leave after it arrives"),
        (day("G", [], buffer=-1), "cannot be negative"),
        (day("GH", [flight("a")], pins=[Pin("a", ("G",)), Pin("a", ("H",))]), "is pinned to G"),
    ],
)
def test_a_problem_that_contradicts_itself_is_refused_with_the_cause(problem, words):
    with pytest.raises(InvalidProblemError, match=words):
        prepare(problem)


def test_pins_that_clash_are_refused_naming_both_flights():
    flights = [flight("late", "10:30", "12:00"), flight("early")]
    problem = day("G", flights, pins=[Pin("late", ("G",)), Pin("early", ("G",))])
    with pytest.raises(InvalidProblemError, match=r"late cannot be pinned to G.*occupied by early"):
        prepare(problem)


def test_a_planners_pin_does_not_displace_an_aircraft_that_stayed_overnight():
    pins = [Pin("b", ("G",)), Pin("a", ("G",), cause=PinCause.MIDNIGHT)]
    with pytest.raises(InvalidProblemError, match="b cannot be pinned"):
        prepare(day("G", [flight("a", "-2:00", "12:00"), flight("b")], pins=pins))


def test_the_pin_of_a_flight_that_is_gone_is_dropped():
    assert prepare(day("G", [flight("a")], pins=[Pin("gone", ("G",))]))[0].pins == ()


def test_flights_on_block_by_the_freeze_are_pinned_to_their_old_gates():
    problem = day("GH", [flight("a"), flight("b", "10:01", "11:00")])
    previous = Previous(plan(problem, a="H", b="G"), freeze_until=at("10:00"))
    prepared, warnings = prepare(replace(problem, previous=previous))
    assert prepared.pins == (Pin("a", ("H",), cause=PinCause.FROZEN),)
    assert warnings == ()


def test_of_two_frozen_aircraft_that_clash_the_first_to_come_stays():
    before = day("GH", [flight("b", "11:30", "13:00"), flight("a")])
    previous = Previous(plan(before, a="G", b="G"), freeze_until=at("12:00"))
    delayed = day("GH", [before.flights[0], flight("a", "10:00", "12:00")], previous=previous)
    prepared, warnings = prepare(delayed)
    assert [pin.flight for pin in prepared.pins] == ["a"]
    assert texts(warnings) == [
        "b is already on block at G, but cannot stay there."
        " b cannot use gate G, which is occupied by a from 10:00 to 12:00."
    ]


def test_a_midnight_pin_on_a_gate_that_is_gone_is_released_with_a_warning():
    pin = Pin("a", ("X",), cause=PinCause.MIDNIGHT, plan_day=date(1969, 12, 31))
    prepared, (warning,) = prepare(day("G", [flight("a")], pins=[pin]))
    assert prepared.pins == ()
    assert "a is on X in the plan for 1969-12-31, but cannot stay there." in str(warning)


def test_tows_that_another_days_plan_made_stand_on_a_day_without_tows():
    pin = Pin("a", ("G", "H"), (at("-1:00"),), PinCause.MIDNIGHT)
    assert prepare(day("GH", [flight("a", "-4:00", "08:00")], pins=[pin]))[0].pins == (pin,)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(days())
def test_prepared_pins_hold_together_and_preparing_again_changes_nothing(problem):
    pins = tuple(pin for pin in problem.pins if pin.cause != PinCause.PLANNER)
    previous = Previous(random_plan(Random(0), problem), freeze_until=150)
    prepared, _ = prepare(replace(problem, pins=pins, previous=previous))
    pinned = [a for pin in prepared.pins for a in pinned_assignments(prepared, pin)]
    assert plain_rules.is_valid(prepared, pinned)
    assert prepare(prepared) == (prepared, ())
