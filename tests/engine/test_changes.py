from dataclasses import fields, replace

import pytest

from engine.changes import input_changes
from engine.compare import Difference, differences
from engine.problem import Adjacency, Closure, Flight, Gate, Pin, Settings
from tests.engine.build import at, day, flight, plan, texts

OLD = day([Gate("G", airlines=("CZ", "MU")), "H"], [flight("a"), flight("b", "12:00", "13:00")])


def test_order_pins_and_settings_are_no_change_of_input():
    gates = (OLD.gates[1], Gate("G", airlines=("MU", "CZ")))
    new = replace(OLD, gates=gates, pins=(Pin("a", ("G",)),), settings=Settings(buffer=45))
    assert input_changes(OLD, new) == []


def test_each_change_is_one_sentence():
    new = day(
        [Gate("G", airlines=("CZ",), contact=False), "J"],
        [flight("a", "10:15", size="E"), flight("c")],
        closures=[Closure("G", at("06:00"), at("07:00"))],
        adjacency=[Adjacency("G", "J", "E")],
    )
    assert texts(input_changes(OLD, new)) == [
        "Flight a: on-block time changed from 10:00 to 10:15.",
        "Flight a: size changed from (empty) to E.",
        "Flight c was added.",
        "Flight b is no longer on this day.",
        "Gate G: contact gate changed from yes to no.",
        "Gate G: airlines changed from CZ MU to CZ.",
        "Gate J was added.",
        "Gate H was removed.",
        "Gate G is now closed from 06:00 to 07:00.",
        "An adjacency rule was added: size E or larger on G keeps any aircraft off J.",
    ]
    assert texts(input_changes(new, OLD))[-2:] == [
        "Gate G is no longer closed from 06:00 to 07:00.",
        "An adjacency rule was removed: size E or larger on G keeps any aircraft off J.",
    ]


@pytest.mark.parametrize(("group", "kind"), [("flights", Flight), ("gates", Gate)])
def test_no_field_changes_unnoticed(group, kind):
    first, second = getattr(OLD, group)
    for field in fields(kind)[1:]:
        other = "other" if isinstance(getattr(first, field.name), str) else 7
        new = replace(OLD, **{group: (replace(first, **{field.name: other}), second)})
        assert len(texts(input_changes(OLD, new))) == 1


def test_two_plans_differ_only_in_the_flights_with_other_gates():
    first, second = plan(OLD, a="G", b="G"), plan(OLD, a="H")
    assert differences(first, first) == []
    assert differences(first, second) == [
        Difference("a", ("G",), ("H",)),
        Difference("b", ("G",), ()),
    ]
