import pytest

from airportops.tables import ReadError
from gates.models import Adjacency, Closure, Gate, Preference
from gates.reading import (
    adjacency_template,
    closures_template,
    gates_template,
    preferences_template,
)


def test_the_templates_import_as_they_are_and_only_once(load, airport):
    files = {
        "gates": gates_template(),
        "closures": closures_template("xlsx"),
        "adjacency": adjacency_template(),
        "preferences": preferences_template(),
    }
    assert [load(kind, content).added for kind, content in files.items()] == [3, 1, 1, 2]
    assert [load(kind, content).unchanged for kind, content in files.items()] == [3, 1, 1, 2]
    assert Preference.objects.last().to_engine().gates == ("A1", "A2")
    assert airport.events.filter(action__endswith=".added").count() == 7


def test_a_column_that_the_file_lacks_is_left_alone(load, airport):
    load("gates", "gate,size,terminal\nA1,C,T1")
    assert load("gates", "gate,size\nA1,E").changed == 1
    assert Gate.objects.values_list("size", "terminal", "revision").get() == ("E", "T1", 2)
    event = airport.events.get(action="gate.changed")
    assert (event.before["size"], event.after["size"]) == ("C", "E")


def test_a_gate_goes_only_on_request_and_its_rules_are_recorded_too(load, airport):
    load("gates", "gate\nA1\nA2")
    load("closures", "gate,from,until\nA2,2026-03-02 08:00,2026-03-02 09:00")
    load("adjacency", "gate,other_gate\nA1,A2")
    assert (load("gates", "gate\nA1").missing, Gate.objects.count()) == (1, 2)
    assert load("gates", "gate\nA1", remove_missing=True).removed == 1
    assert [model.objects.count() for model in (Gate, Closure, Adjacency)] == [1, 0, 0]
    assert airport.events.filter(action__endswith=".deleted").count() == 3


def test_a_gate_whose_row_was_skipped_is_not_removed(load):
    load("gates", "gate,size\nA1,C\nA2,C")
    load("gates", "gate,size\nA1,C\nA2,huge", skip_bad_rows=True, remove_missing=True)
    assert Gate.objects.count() == 2


def test_an_empty_airport_takes_the_scale_of_its_first_gates(load, airport):
    summary = load("gates", "gate,size\nA1,S\nA2,L")
    airport.refresh_from_db()
    assert (airport.size_scale, Gate.objects.last().size) == ("sml", "L")
    assert "scale changes" in str(summary.warnings[-1])


def test_a_closure_of_an_unknown_gate_is_a_fault(load):
    load("gates", "gate\nA1")
    with pytest.raises(ReadError, match="A9"):
        load("closures", "gate,from,until\nA9,2026-03-02 08:00,2026-03-02 09:00")
