from dataclasses import replace
from random import Random

from hypothesis import given, settings

from engine.explain import why_here
from engine.problem import Gate, Pin, Preference, Previous, Subject
from tests.engine.build import day, flight, plan, texts, towed
from tests.engine.days import days, random_plan

DAY = day(
    ["G", Gate("R", contact=False), Gate("S", "B")],
    [flight("a", size="C"), flight("b", size="C", airline="CZ"), flight("c", "11:20", "18:00")],
)
PLAN = plan(DAY, a="G", b="R", c="R")


def test_a_flight_on_a_remote_stand_is_told_who_holds_the_contact_gates():
    assert texts(why_here(DAY, PLAN, "b")) == [
        "Gates that take this flight: 2 of 3.",
        "It uses a remote stand, as no contact gate that takes it is free:"
        " G is held by a from 10:00 to 11:00.",
        "No other gate that takes it is free for its whole stay.",
        "It leaves gate R 20 min before c arrives.",
    ]


def test_a_free_contact_gate_is_pointed_out():
    facts = texts(why_here(DAY, PLAN, "c"))
    assert "It uses a remote stand, though a contact gate is free: G." in facts
    assert "It reaches gate R 20 min after b leaves." in facts


def test_a_pin_is_the_whole_explanation():
    pinned = replace(DAY, pins=(Pin("a", ("G",)),))
    assert texts(why_here(pinned, PLAN, "a")) == ["a is pinned to G."]


def test_tows_preferences_and_the_earlier_plan_are_mentioned():
    wish = Preference(Subject.AIRLINE, "CZ", gates=("G",))
    problem = replace(DAY, preferences=(wish,), previous=Previous(PLAN))
    facts = texts(why_here(problem, PLAN, "b"))
    assert "It keeps the gate that it had in the earlier plan." in facts
    assert "Gate R misses a preference: Flights of airline CZ prefer G." in facts
    route = towed("c", "11:20", "G", "13:00", "R", "18:00")
    assert "It is towed from gate G to gate R at 13:00." in texts(why_here(DAY, route, "c"))


def test_an_unassigned_flight_gets_its_reason():
    assert texts(why_here(DAY, PLAN[:2], "c")) == ["It has no gate, but could go to G, R."]


@settings(derandomize=True, max_examples=150, deadline=None)
@given(days())
def test_every_flight_of_any_plan_however_broken_is_explained(problem):
    assignments = random_plan(Random(1), problem)
    for name in problem.flight_with_id:
        facts = texts(why_here(problem, assignments, name))
        assert facts
        assert all(fact.endswith(".") for fact in facts)
