import pytest

from engine.assess import assess
from engine.problem import Adjacency, Closure, Gate, Occupancy
from tests.engine.build import at, day, flight, plan

X = flight("x", size="E", airline="CA", arrival_kind="I", wingspan=64.8)


def reason(problem, **gates):
    (item,) = assess(problem, plan(problem, **gates)).unassigned
    return str(item.reason)


@pytest.mark.parametrize(
    ("gates", "text"),
    [
        ([], "There are no gates."),
        (["G", "H"], "It has no gate, but could go to G, H."),
        (
            [Gate("G", max_wingspan=61)],
            "No gate takes it: none allows a wingspan of 64.8 m.",
        ),
        (
            [Gate("G", "C", airlines=("CZ",)), Gate("H", airlines=("MU",))],
            "No gate takes it: none allows airline CA.",
        ),
        (
            [Gate("G", "C"), Gate("H", "D"), Gate("J", arrival_kinds=("D",))],
            "No gate takes it. Of the 3 gates, an aircraft as large as size E rules out 2,"
            " arrival kind I rules out 1.",
        ),
    ],
)
def test_a_reason_names_the_rule_that_shuts_out_every_gate(gates, text):
    assert reason(day(gates, [X])) == text


def test_a_reason_names_who_holds_the_gate_and_when():
    problem = day("G", [flight("a", "09:00", "10:30", arrival_flight="MU1"), X])
    assert reason(problem, a="G") == (
        "The only gate that takes it is not free from 10:00 to 11:00:"
        " G is held by MU1 (a) from 09:00 to 10:30."
    )


def test_closures_neighbours_lanes_buffers_and_other_days_are_named_as_such():
    small = [Gate("big", "C"), Gate("mover", "C", taxi_lane="L")]
    problem = day(
        ["closed", "beside", Gate("lane", taxi_lane="L"), "tight", "night", *small],
        [X, flight("a", size="C"), flight("b", size="C"), flight("c", "09:00", "09:55")],
        closures=[Closure("closed", at("06:00"), at("14:00"), "repairs")],
        adjacency=[Adjacency("big", "beside")],
        occupied=[Occupancy(flight("y"), "night", -60, at("10:30"))],
        lane_gap=5,
    )
    text = reason(problem, a="big", b="mover", c="tight")
    assert "closed is closed from 06:00 to 14:00 (repairs)" in text
    assert "beside is shut while the adjacent gate big holds a from 10:00 to 11:00" in text
    assert "lane shares taxi lane L with b" in text
    assert "tight is within the 10 min buffer of c" in text
    assert "night is held by y of another day's plan from 1969-12-31 23:00 to 10:30" in text


def test_a_reason_stays_short_with_200_gates_and_still_names_a_single_closure():
    held = {f"f{n}": f"G{n}" for n in range(199)}
    closure = Closure("last", 0, at("23:00"))
    problem = day([*held.values(), "last"], [*map(flight, held), X], closures=[closure])
    text = reason(problem, **held)
    assert "All 200 gates" in text
    assert "and 196 more, last is closed" in text
    assert len(text) < 300
