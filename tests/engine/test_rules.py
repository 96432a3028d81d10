from dataclasses import replace
from random import Random

import pytest
from hypothesis import given, settings

from engine.problem import Adjacency, Assignment, Closure, Gate, Occupancy, Pin, PinCause
from engine.rules import Rule, eligible_gates, fit_matrix, fits, violations
from engine.stays import pinned_assignments
from tests.engine import plain_rules
from tests.engine.build import at, day, flight, plan, towed
from tests.engine.days import days, random_plan, random_stays


def broken(problem, assignments):
    return [violation.rule for violation in violations(problem, assignments)]


@pytest.mark.parametrize(
    ("limits", "taken", "refused", "rule"),
    [
        ({"size": "C"}, {"size": "C"}, {"size": "D"}, Rule.SIZE),
        ({"size": "M"}, {"size": "S"}, {"size": "L"}, Rule.SIZE),
        ({"size": "F"}, {"size": "A"}, {}, Rule.UNKNOWN_SIZE),
        ({"min_size": "D"}, {"size": "D"}, {"size": "C"}, Rule.MIN_SIZE),
        ({"max_wingspan": 61}, {"wingspan": 61}, {"wingspan": 64.8}, Rule.WINGSPAN),
        ({"max_wingspan": 61}, {"size": "D"}, {"size": "E"}, Rule.WINGSPAN),
        ({"max_length": 70}, {}, {"length": 73.9}, Rule.LENGTH),
        (
            {"arrival_kinds": ("D",)},
            {"departure_kind": "I"},
            {"arrival_kind": "I"},
            Rule.ARRIVAL_KIND,
        ),
        ({"departure_kinds": ("D",)}, {}, {"departure_kind": "I"}, Rule.DEPARTURE_KIND),
        ({"airlines": ("CZ", "3U")}, {"airline": "3U"}, {"airline": "CA"}, Rule.AIRLINE),
        ({"services": ("J",)}, {"service": "J"}, {"service": "F"}, Rule.SERVICE),
        (
            {"aircraft_types": ("B738",)},
            {"aircraft_type": "73H", "icao_type": "B738"},
            {"aircraft_type": "320", "icao_type": "A320"},
            Rule.AIRCRAFT_TYPE,
        ),
        (
            {"aircraft_types": ("738",)},
            {"aircraft_type": "738", "icao_type": "B738"},
            {"aircraft_type": "73H", "icao_type": "B738"},
            Rule.AIRCRAFT_TYPE,
        ),
    ],
)
def test_each_limit_of_a_gate_takes_one_flight_and_refuses_another(limits, taken, refused, rule):
    problem = day([Gate("G", **limits)], [flight("yes", **taken), flight("no", **refused)])
    assert broken(problem, plan(problem, yes="G")) == []
    (violation,) = violations(problem, plan(problem, no="G"))
    assert (violation.rule, violation.flights, violation.gate) == (rule, ("no",), "G")
    assert str(violation.message).startswith("Gate G ")


@pytest.mark.parametrize(
    ("gate", "size", "taken"),
    [("E", "D", True), ("E", "C", False), ("C", "B", True), ("L", "M", False), ("M", "M", True)],
)
def test_exact_size_keeps_aircraft_to_gates_of_their_own_class(gate, size, taken):
    problem = day([Gate("G", gate)], [flight("a", size=size)], exact_size=True)
    assert broken(problem, plan(problem, a="G")) == ([] if taken else [Rule.EXACT_SIZE])


@pytest.mark.parametrize(
    ("arrival", "rules"), [("11:10", []), ("11:09", [Rule.BUFFER]), ("10:59", [Rule.OVERLAP])]
)
def test_a_gap_of_exactly_the_buffer_is_allowed_and_a_minute_less_is_not(arrival, rules):
    problem = day("G", [flight("a"), flight("b", arrival, "12:00")])
    assert broken(problem, plan(problem, a="G", b="G")) == rules


def test_a_clash_names_both_flights_by_number_and_id():
    problem = day("G", [flight("a", arrival_flight="MU1"), flight("b", "10:30", "12:00")])
    (violation,) = violations(problem, plan(problem, a="G", b="G"))
    assert violation.flights == ("b", "a")
    assert str(violation.message) == (
        "b cannot use gate G, which is occupied by MU1 (a) from 10:00 to 11:00."
    )


def test_a_long_stay_clashes_with_every_flight_within_it():
    flights = [flight("a", "01:00", "23:00"), flight("b"), flight("c", "20:00", "21:00")]
    problem = day("G", flights)
    assert broken(problem, plan(problem, a="G", b="G", c="G")) == [Rule.OVERLAP] * 2


@pytest.mark.parametrize(("start", "rules"), [("11:00", []), ("10:59", [Rule.CLOSURE])])
def test_no_buffer_applies_to_a_closure(start, rules):
    problem = day("G", [flight("a")], closures=[Closure("G", at(start), at("12:00"))])
    assert broken(problem, plan(problem, a="G")) == rules


@pytest.mark.parametrize(("size", "rules"), [("C", []), ("E", [Rule.ADJACENCY])])
@pytest.mark.parametrize("times", [("08:00", "09:55"), ("11:05", "12:00")])
def test_a_large_aircraft_shuts_its_neighbour_and_a_small_one_does_not(size, rules, times):
    flights = [flight("a", size=size), flight("b", *times, size="B")]
    problem = day("LR", flights, adjacency=[Adjacency("L", "R", "D")])
    assert broken(problem, plan(problem, a="L", b="R")) == rules
    assert broken(problem, plan(problem, a="R", b="L")) == []


@pytest.mark.parametrize(("arrival", "rules"), [("11:05", []), ("11:04", [Rule.TAXI_LANE])])
def test_movements_on_one_lane_keep_the_gap(arrival, rules):
    gates = [Gate("G", taxi_lane="A"), Gate("H", taxi_lane="A")]
    problem = day(gates, [flight("a"), flight("b", arrival, "12:00")], lane_gap=5, buffer=0)
    assert broken(problem, plan(problem, a="G", b="H")) == rules
    assert broken(problem, plan(problem, a="G", b="G")) == []


@pytest.mark.parametrize(
    ("route", "tow_after", "rules"),
    [
        (("06:00", "G", "07:00", "P", "10:30", "G", "12:00"), 360, []),
        (("06:00", "G", "07:00", "H", "12:00"), None, [Rule.TOW]),
        (("06:00", "G", "07:00", "H", "12:00"), 361, [Rule.TOW]),
        (("06:00", "G", "06:59", "H", "12:00"), 240, [Rule.TOW]),
        (("06:00", "G", "10:31", "H", "12:00"), 240, [Rule.TOW]),
        (("06:00", "G", "07:00", "H", "08:00", "P", "09:00", "G", "12:00"), 240, [Rule.TOW]),
        (("06:00", "G", "07:00", "P", "07:05", "G", "12:00"), 240, [Rule.BUFFER]),
        (("06:00", "G", "07:00", "P", "12:00"), 240, [Rule.DEPARTURE_KIND]),
        (("06:00", "G", "11:00"), 240, [Rule.TIMES]),
    ],
)
def test_a_tow_keeps_its_rules(route, tow_after, rules):
    parking = Gate("P", arrival_kinds=("I",), departure_kinds=("I",))
    stay = flight("a", "06:00", "12:00", arrival_kind="D", departure_kind="D")
    problem = day(["G", "H", parking], [stay], tow_after=tow_after)
    assert broken(problem, towed("a", *route)) == rules


def test_a_flight_on_two_gates_at_once_is_a_violation():
    problem = day("GH", [flight("a")])
    assert broken(problem, plan(problem, a="G") + plan(problem, a="H")) == [Rule.TIMES]


def test_unknown_flights_and_gates_are_violations():
    problem = day("G", [flight("a")])
    assignments = (*plan(problem, a="X"), Assignment("ghost", "G", 700, 800))
    assert broken(problem, assignments) == [Rule.UNKNOWN_GATE, Rule.UNKNOWN_FLIGHT]


@pytest.mark.parametrize("gates", [{"a": "H"}, {}])
def test_a_pinned_flight_elsewhere_or_nowhere_is_a_violation(gates):
    problem = day("GH", [flight("a")], pins=[Pin("a", ("G",))])
    assert broken(problem, plan(problem, **gates)) == [Rule.PIN]


def test_the_buffer_holds_across_midnight_except_between_aircraft_approved_together():
    left = Occupancy(flight("a", "-2:00", "-1:50"), "G", -120, -10)
    problem = day("G", [flight("a", "-1:55", "06:00")], occupied=[left])
    assert broken(problem, plan(problem, a="G")) == [Rule.BUFFER]
    overnight = replace(problem, pins=(Pin("a", ("G",), cause=PinCause.MIDNIGHT),))
    assert broken(overnight, plan(problem, a="G")) == []


def test_other_days_aircraft_that_clash_with_each_other_are_not_this_plans_fault():
    others = [Occupancy(flight(name), "G", -120, -30) for name in "xy"]
    problem = day("G", [flight("a")], occupied=others)
    assert broken(problem, plan(problem, a="G")) == []


@settings(derandomize=True, max_examples=300, deadline=None)
@given(days(max_flights=4))
def test_violations_agree_with_the_plain_checker(problem):
    random = Random(0)
    for _ in range(10):
        assignments = random_plan(random, problem)
        found = violations(problem, assignments)
        assert (not found) == plain_rules.is_valid(problem, assignments)
        assert all(str(violation.message) for violation in found)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(days())
def test_violations_agree_with_the_plain_checker_at_the_edge_of_a_valid_plan(problem):
    random = Random(0)
    held = tuple(a for pin in problem.pins for a in pinned_assignments(problem, pin))
    for stay in problem.flights * 3:
        others = tuple(a for a in held if a.flight != stay.id)
        tried = others + random_stays(random, problem, stay)
        valid = plain_rules.is_valid(problem, tried)
        assert (not violations(problem, tried)) == valid
        held = tried if valid else held


@settings(derandomize=True, max_examples=300, deadline=None)
@given(days())
def test_a_gate_is_eligible_exactly_when_the_flight_could_join_the_pins_there(problem):
    pinned = [a for pin in problem.pins for a in pinned_assignments(problem, pin)]
    eligible = eligible_gates(problem)
    for stay in problem.flights:
        others = tuple(a for a in pinned if a.flight != stay.id)
        assert eligible[stay.id] == tuple(
            index
            for index, gate in enumerate(problem.gates)
            if plain_rules.is_valid(problem, others + plan(problem, **{stay.id: gate.name}))
        )


@settings(derandomize=True, max_examples=100, deadline=None)
@given(days())
def test_the_fit_matrix_says_what_fits_says(problem):
    for ends in ({}, {"arrives": False}, {"departs": False}):
        assert fit_matrix(problem.settings, problem.flights, problem.gates, **ends).tolist() == [
            [fits(problem.settings, f, g, **ends) for g in problem.gates] for f in problem.flights
        ]
