import pytest

from gates.models import Adjacency, Closure, Gate, Preference
from imports.services import import_file
from tests.factories import at, make_gate
from tests.pages import filled_in, logged_in, submit, text_of

PVG = "/airports/PVG"


@pytest.fixture
def desk(planner):
    return logged_in(planner)


def test_a_gate_is_added_found_and_deleted_with_its_closures(desk, airport):
    submit(desk, f"{PVG}/gates/add/", "name", name="007", size="E", airlines="mu, 3u")
    gate = Gate.objects.get()
    assert (gate.name, gate.airlines, gate.contact) == ("007", ["MU", "3U"], True)
    assert [len(desk.get(f"{PVG}/gates/?q={q}").context["rows"]) for q in ("3u", "CA")] == [1, 0]

    period = {"start": "2026-03-02 08:00", "end": "2026-03-02 24:00"}
    submit(desk, f"{PVG}/closures/add/", "gate", gate=gate.pk, **period)
    assert Closure.objects.get().end == at(airport, "24:00")
    assert "Closures (1)" in text_of(desk.get(f"{PVG}/gates/{gate.pk}/delete/"))
    submit(desk, f"{PVG}/gates/{gate.pk}/delete/", "revision")
    deletions = airport.events.filter(action__endswith="deleted").values_list("action", flat=True)
    assert sorted(deletions) == ["closure.deleted", "gate.deleted"]


def test_a_second_gate_of_one_name_is_refused(desk, airport):
    make_gate(airport, "A1")
    response = submit(desk, f"{PVG}/gates/add/", "name", name="A1")
    assert "already has a gate of that name" in text_of(response)


def test_a_stale_form_overwrites_nothing_and_keeps_both_peoples_edits(desk, supervisor, airport):
    path = f"{PVG}/gates/{make_gate(airport, 'A1').pk}/"
    stale = filled_in(desk.get(path), "name")
    submit(logged_in(supervisor), path, "name", terminal="T2")

    refused = desk.post(path, stale | {"size": "C"})
    assert refused.status_code == 409
    assert Gate.objects.values_list("terminal", "size").get() == ("T2", "")
    desk.post(path, filled_in(refused, "name"))
    assert Gate.objects.values_list("terminal", "size").get() == ("T2", "C")


def test_another_airports_gate_cannot_be_closed(desk, other_airport):
    period = {"start": "2026-03-02 08:00", "end": "2026-03-02 09:00"}
    foreign = make_gate(other_airport, "Z9")
    assert (
        submit(desk, f"{PVG}/closures/add/", "gate", gate=foreign.pk, **period).status_code == 400
    )


def test_one_form_sets_up_a_split_stand(desk):
    submit(desk, f"{PVG}/adjacency/split-stand/", "centre", centre="5", left="5L", right="5R")
    assert dict(Gate.objects.values_list("name", "size")) == {"5": "E", "5L": "C", "5R": "C"}
    assert list(map(str, Adjacency.objects.all())) == ["5 → 5L", "5 → 5R"]


def test_a_preference_needs_somewhere_to_point(desk, airport):
    gate = make_gate(airport, "A1")
    assert submit(desk, f"{PVG}/preferences/add/", "value", value="mu").status_code == 400
    assert submit(desk, f"{PVG}/preferences/add/", "value", gates=[10**30]).status_code == 400
    submit(desk, f"{PVG}/preferences/add/", "value", value="mu", avoid="True", gates=[gate.pk])
    wish = Preference.objects.get().to_engine()
    assert (wish.value, wish.avoid, wish.gates) == ("MU", True, ("A1",))


def test_exported_gates_import_back_unchanged(desk, planner, airport):
    make_gate(airport, "=1+1", size="C", arrival_kinds=["D", "I"], max_wingspan=35.9, contact=False)
    make_gate(airport, "007", terminal='浦东 "二", 北', airlines=["3U", "MU"], walking_distance=0)
    make_gate(airport, "-", taxi_lane="N/A", terminal="Ｔ１")
    content = desk.get(f"{PVG}/gates/export.csv").content
    summary = import_file(actor=planner, airport=airport, kind="gates", name="g", content=content)
    assert (summary.added, summary.changed, summary.unchanged) == (0, 0, 3)
