from dataclasses import replace

from engine.assess import assess
from engine.problem import Closure, Gate, Pin, Previous
from tests.engine.build import at, day, flight, plan

A, B = flight("a", aircraft_type="320", size="C"), flight("b", "11:30", "13:00", size="C")
BEFORE = day([Gate("G", "C"), "H", "J"], [A, B])


def causes(gates_now, **changes):
    """The moves since both flights were on G."""
    previous = Previous(plan(BEFORE, a="G", b="G"), BEFORE.flights)
    problem = replace(BEFORE, previous=previous, **changes)
    result = assess(problem, plan(problem, **gates_now))
    assert result.summary.moved == len(result.moves)
    return {move.flight: str(move.cause) for move in result.moves}


def test_the_delay_is_the_cause_whichever_of_the_two_flights_moves():
    flights = (replace(A, off_block=at("11:45")), B)
    assert causes({"a": "G", "b": "H"}, flights=flights) == {
        "b": "a is delayed by 45 min. "
        "b cannot use gate G, which is occupied by a from 10:00 to 11:45."
    }
    assert causes({"a": "H", "b": "G"}, flights=flights)["a"].startswith("a is delayed by 45 min.")


def test_an_early_arrival_is_a_cause():
    flights = (A, replace(B, on_block=at("11:05")))
    assert causes({"a": "G", "b": "H"}, flights=flights)["b"].startswith("b is 25 min early.")


def test_an_aircraft_change_is_a_cause():
    flights = (replace(A, aircraft_type="333", size="E"), B)
    assert causes({"a": "H", "b": "G"}, flights=flights) == {
        "a": "The aircraft of a changed from 320 (C) to 333 (E)."
        " Gate G takes aircraft up to size C, and a is size E."
    }


def test_a_closure_is_a_cause_and_losing_the_gate_counts_as_a_move():
    closures = (Closure("G", at("12:00"), at("14:00"), "spill"),)
    assert causes({"a": "G"}, closures=closures) == {
        "b": "b cannot use gate G, which is closed from 12:00 to 14:00 (spill)."
    }


def test_a_removed_gate_is_a_cause():
    moves = causes({"a": "H", "b": "H"}, gates=BEFORE.gates[1:])
    assert moves == {"a": "Gate G was removed.", "b": "Gate G was removed."}


def test_making_room_for_a_new_flight_is_a_cause():
    moves = causes({"a": "H", "b": "G", "new": "G"}, flights=(A, B, flight("new", size="C")))
    assert moves["a"].startswith("It made room for new.")


def test_a_pin_is_a_cause():
    assert causes({"a": "J", "b": "G"}, pins=(Pin("a", ("J",)),)) == {"a": "a is pinned to J."}


def test_a_move_that_nothing_forced_says_so():
    assert "no rule forced this move" in causes({"a": "J", "b": "G"})["a"]


def test_a_cancelled_flight_is_not_a_move():
    assert causes({"a": "G"}, flights=(A,)) == {}
