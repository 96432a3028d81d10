from dataclasses import replace

from hypothesis import given, settings

from engine.advice import SmallerBuffer, advise
from engine.example import paper_example
from engine.extra_gates import with_extra_gate
from engine.options import Options
from engine.problem import Gate
from engine.solver import solve
from tests.engine.build import day, flight, texts
from tests.engine.days import days


def test_a_day_that_fits_needs_no_advice():
    assert texts(advise(paper_example(), Options()).messages) == [
        "Every flight can be placed with the present gates and buffer."
    ]


def test_the_gate_that_places_the_most_is_named():
    gates = [Gate("D1", arrival_kinds=("D",)), Gate("I1", arrival_kinds=("I",))]
    domestic = [flight(f"d{n}", arrival_kind="D") for n in range(4)]
    abroad = [
        flight(f"i{h}{n}", f"{h}:00", f"{h}:50", arrival_kind="I") for h in (8, 12) for n in "ab"
    ]
    advice = advise(day(gates, domestic + abroad), Options())
    assert [(trial.like.name, trial.further) for trial in advice.gates] == [("I1", 2), ("D1", 1)]
    assert texts(advice.messages) == [
        "Flights placed with the present gates and buffer: 3 of 8.",
        "One more gate like I1 would place 2 more.",
        "No smaller buffer was found that would place more.",
    ]


def test_of_buffers_that_help_equally_the_widest_is_named():
    advice = advise(day("G", [flight("a"), flight("b", "11:10", "12:00")], buffer=20), Options())
    assert advice.buffers[0] == SmallerBuffer(10, 1)
    assert "A buffer of 10 min would place 1 more." in texts(advice.messages)


def test_a_flight_that_fits_nowhere_gets_a_new_kind_of_gate():
    advice = advise(day([Gate("G", "C")], [flight("a", size="F", arrival_kind="I")]), Options())
    assert (
        "One new gate (size: F; arrivals: I; departures: any; no other limit) would place 1 more."
    ) in texts(advice.messages)


def test_advice_that_was_cut_short_says_so():
    advice = advise(day("G", [flight("a"), flight("b")]), Options(), should_stop=lambda: True)
    assert not advice.complete
    assert "a better one may exist" in str(advice.messages[-1])


@settings(derandomize=True, max_examples=25, deadline=None)
@given(days(max_gates=3))
def test_no_copy_of_any_gate_beats_the_advised_one(problem):
    problem = replace(problem, previous=None)
    placed = [solve(with_extra_gate(problem, gate)).summary.placed for gate in problem.gates]
    advice = advise(problem, Options())
    best = max((trial.further for trial in advice.gates if trial.like.name), default=0)
    assert advice.placed + best == max(placed)
