from dataclasses import replace

import pytest

from engine import paper
from engine.assess import assess
from engine.example import paper_example
from engine.problem import Assignment, Gate, Pin, PinCause, Preference, Subject
from engine.report import report
from engine.result import Objective, Step
from tests.engine.build import day, flight, plan, texts, towed

TWO = day(["G", "H", Gate("R", contact=False)], [flight("a"), flight("b", "11:30", "12:00")])
PROVEN = (
    Step(Objective.PLACED, 2, 2),
    Step(Objective.CONTACT_MOVEMENTS, 4, 4),
    Step(Objective.GATES_USED, 1, 1),
    Step(Objective.GAPS, 30),
)


def test_the_figures_of_a_plan_with_a_tow_are_counted_by_stay():
    problem = replace(TWO, flights=(flight("a", "06:00", "11:00"), TWO.flights[1]))
    assignments = towed("a", "06:00", "G", "07:00", "R", "11:00") + plan(problem, b="G")
    summary = assess(problem, assignments).summary
    assert (summary.placed, summary.contact_movements, summary.tows) == (2, 3, 1)
    assert (summary.gates_used, summary.smallest_gap, summary.moved) == (2, 270, None)


@pytest.mark.parametrize(
    ("gates", "bounds", "proven"),
    [
        ({"a": "H", "b": "H"}, [2, 4, 1, None], True),
        ({"a": "G", "b": "H"}, [2, 4, 1, None], False),
        ({"a": "R", "b": "R"}, [2, 4, None, None], False),
        ({"a": "G"}, [2, None, None, None], False),
    ],
)
def test_an_edited_plan_keeps_only_the_proof_that_still_holds(gates, bounds, proven):
    result = assess(TWO, plan(TWO, **gates), steps=PROVEN)
    assert [step.bound for step in result.steps] == bounds
    assert result.summary.proven == proven


def test_a_broken_plan_is_assessed_and_a_flight_on_no_real_gate_is_unassigned():
    result = assess(TWO, (*plan(TWO, a="X"), Assignment("ghost", "G", 0, 10)))
    assert [item.flight for item in result.unassigned] == ["a", "b"]
    assert (result.summary.placed, result.summary.gates_used) == (0, 0)


def test_a_stay_under_the_minimum_turnaround_gets_a_warning():
    flights = [flight("a", "10:00", "10:30", size="C"), flight("b", "12:00", "12:30", size="B")]
    problem = day("G", flights, min_turnaround={"C": 45, "": 20})
    assert texts(assess(problem, plan(problem, a="G", b="G")).warnings) == [
        "a stays 30 min, less than the minimum turnaround of 45 min,"
        " so it holds its gate until 10:45."
    ]


def test_an_unknown_length_on_a_gate_that_limits_it_gets_a_warning():
    problem = day([Gate("G", max_length=40)], [flight("a")])
    assert "length of a is not known" in str(*assess(problem, plan(problem, a="G")).warnings)


def test_the_warning_for_a_released_pin_survives_a_fresh_assessment():
    problem = day("G", [flight("a")], pins=[Pin("a", ("X",), cause=PinCause.MIDNIGHT)])
    assert "cannot stay there" in str(*assess(problem, plan(problem, a="G")).warnings)


def test_the_peak_of_the_papers_example_is_at_12_15():
    problem = paper_example(timezone="Asia/Shanghai")
    peak = report(problem, assess(problem, paper.assign(problem).assignments))["peak"]
    assert peak["explanation"] == "7 aircraft are on the ground at 12:15."
    assert (peak["at"], len(peak["flights"])) == ("2005-04-01T12:15+08:00", 7)


def test_there_is_no_peak_where_fewer_gates_would_do():
    assert assess(TWO, plan(TWO, a="G", b="H")).peak is None


def test_a_peak_that_only_the_buffer_makes_says_so():
    problem = day("GH", TWO.flights, buffer=45)
    assert str(assess(problem, plan(problem, a="G", b="H")).peak.explanation) == (
        "2 aircraft are on the ground at 11:30, or left less than the buffer of 45 min before."
    )


def test_missed_preferences_are_listed_and_add_up_with_the_walk():
    gates = [Gate("G", terminal="T1", walking_distance=500), Gate("H", terminal="T2")]
    flights = [flight("a", airline="CZ", passengers=100), flight("b", arrival_kind="I")]
    wishes = [
        Preference(Subject.AIRLINE, "CZ", terminal="T2", weight=5),
        Preference(Subject.KIND, "I", gates=("H",), avoid=True, weight=2),
    ]
    problem = day(gates, flights, preferences=wishes, walking_weight=1)
    result = assess(problem, plan(problem, a="G", b="H"))
    assert result.summary.preference_cost == 5 + 2 + 50
    assert [(m.flight, str(m.wish)) for m in result.missed_preferences] == [
        ("a", "Flights of airline CZ prefer terminal T2."),
        ("b", "Flights of kind I avoid H."),
    ]
    assert assess(problem, plan(problem, a="H", b="G")).summary.preference_cost == 0


def test_a_parking_stand_misses_no_preference_for_a_terminal():
    wish = Preference(Subject.AIRLINE, "CZ", gates=("G",))
    problem = day("GP", [flight("a", "06:00", "14:00", airline="CZ")], preferences=[wish])
    route = towed("a", "06:00", "G", "07:00", "P", "12:00", "G", "14:00")
    assert assess(problem, route).missed_preferences == ()


def test_the_report_is_translated_down_to_the_clauses_within_a_reason():
    problem = day("G", [flight("a"), flight("b")])
    chinese = {"%(gate)s is held by %(other)s": "%(gate)s 被 %(other)s 占用"}
    data = report(problem, assess(problem, plan(problem, a="G")), lambda t: chinese.get(t, t))
    assert "G 被 a from 10:00 to 11:00 占用" in data["unassigned"][0]["reason"]
    assert data["assignments"] == [
        {"id": "a", "gate": "G", "start": "1970-01-01T10:00", "end": "1970-01-01T11:00"}
    ]
