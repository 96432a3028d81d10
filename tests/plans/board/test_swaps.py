from contextlib import suppress

from hypothesis import given, settings

from engine import fifo
from engine.edits import gate_options, swap
from engine.problem import Adjacency, Gate
from engine.rules import RuleError
from plans.board.swaps import swap_partners
from tests.engine.build import day, flight, plan
from tests.engine.days import days


def partners_of(problem, assignments, flight_id):
    found = swap_partners(problem, assignments, problem.flight_with_id[flight_id])
    return {gate: partner.id for gate, partner in found.items()}


def test_no_swap_is_offered_with_a_flight_that_is_too_large_for_the_gate_it_would_get():
    flights = [flight("a", size="C"), flight("b", size="E"), flight("c", size="C")]
    problem = day([Gate("S", "C"), "G", "H"], flights)
    assert partners_of(problem, plan(problem, a="S", b="G", c="H"), "a") == {"H": "c"}


def test_no_swap_is_offered_after_which_the_two_would_shut_each_other_out():
    flights = [flight("big", size="E"), flight("small", size="C")]
    problem = day("GH", flights, adjacency=[Adjacency("G", "H", from_size="E")])
    assert partners_of(problem, plan(problem, big="H", small="G"), "big") == {}


@settings(max_examples=300, derandomize=True, deadline=None)
@given(days())
def test_the_swaps_offered_are_just_those_that_the_engine_allows_and_a_move_cannot_replace(problem):
    assignments = fifo.assign(problem).assignments
    for own in problem.flights:
        refused = gate_options(problem, assignments, own.id)
        home = {a.gate for a in assignments if a.flight == own.id}
        allowed = {}
        for other in assignments:
            if refused[other.gate] and other.gate not in home:
                with suppress(RuleError):
                    swap(problem, assignments, own.id, other.flight)
                    allowed[other.gate] = other.flight
        assert partners_of(problem, assignments, own.id) == allowed
