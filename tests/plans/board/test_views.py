import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from flights.models import Flight
from gates.models import Closure
from plans.services.editing import move_flight
from tests.factories import at, make_flight, make_gate
from tests.plans.board.days import add_towed_flight, by_hand, morning
from tests.plans.steps import actions_of, gates_of, reloaded, submitted


@pytest.fixture
def draft(client, airport, planner):
    morning(airport)
    client.force_login(planner)
    return by_hand(planner, airport)


def read(client, plan, name, **query):
    return client.get(reverse(f"plan-board-{name}", args=[plan.pk]), query)


def send(client, plan, name, **values):
    values = {"revision": reloaded(plan).revision, **values}
    return client.post(reverse(f"plan-board-{name}", args=[plan.pk]), values)


def test_the_data_holds_every_gate_flight_and_closure(client, airport, planner, draft):
    Closure.objects.create(
        airport=airport,
        gate=airport.gate_set.get(name="B1"),
        start=at(airport, "06:00"),
        end=at(airport, "07:00"),
        reason="Painting",
    )
    data = read(client, by_hand(planner, airport), "data").json()
    layout, placed = data["layout"], {stay[0] for stay in data["state"]["stays"]}
    assert [gate["name"] for gate in layout["gates"]] == ["A1", "A2", "A3", "B1", "R1"]
    assert {flight["id"] for flight in layout["flights"]} - placed == {"spare"}
    assert layout["closures"][0]["period"] == "from 06:00 to 07:00 (Painting)"


def test_only_a_planner_s_draft_is_editable(client, planner, viewer, draft):
    def editable(user):
        client.force_login(user)
        return read(client, draft, "data").json()["state"]["editable"]

    assert editable(planner)
    assert not editable(viewer)
    submitted(planner, draft)
    assert not editable(planner)


def test_a_move_is_stored_audited_and_answered_with_the_new_state(client, draft):
    answer = send(client, draft, "move", flight_id="early", gate="B1").json()
    assert answer["messages"] == ["Moved MU200 (early) from A2 to B1."]
    assert answer["state"]["revision"] == draft.revision + 1
    assert ["early", "B1"] in [stay[:2] for stay in answer["state"]["stays"]]
    assert gates_of(draft)["early"] == "B1"
    assert actions_of(draft)[-1] == "plan.moved"


def test_a_move_to_no_gate_unassigns_and_undo_puts_it_back(client, draft):
    state = send(client, draft, "move", flight_id="early").json()["state"]
    assert "early" not in gates_of(draft)
    assert state["undo"] == "Took MU200 (early) off A2."
    assert send(client, draft, "undo").json()["state"]["undo"] is None
    assert gates_of(draft)["early"] == "A2"


def test_a_refused_move_names_the_other_flight_and_changes_nothing(client, draft):
    answer = send(client, draft, "move", flight_id="early", gate="A3")
    assert answer.status_code == 400
    assert "occupied by CZ300 (rival)" in answer.json()["messages"][0]
    assert reloaded(draft).revision == draft.revision


def test_flights_are_swapped_pinned_and_unpinned(client, draft):
    send(client, draft, "swap", flight_id="early", other_id="rival")
    assert (gates_of(draft)["early"], gates_of(draft)["rival"]) == ("A3", "A2")
    pinned = send(client, draft, "pin", flight_id="early").json()
    assert pinned["state"]["pins"] == [["early", "planner"]]
    assert send(client, draft, "unpin", flight_id="early").json()["state"]["pins"] == []


def test_the_later_of_two_editors_is_told_what_changed_and_given_the_new_state(
    client, supervisor, draft
):
    seen = draft.revision
    move_flight(actor=supervisor, plan=draft, revision=seen, flight_id="rival", gate="B1")
    answer = send(client, draft, "move", revision=seen, flight_id="late", gate="R1")
    assert answer.status_code == 409
    assert "supervisor: Moved CZ300 (rival) from A3 to B1." in answer.json()["messages"]
    assert answer.json()["state"]["revision"] == seen + 1
    assert gates_of(draft)["late"] == "A2"


def test_a_poll_is_empty_and_reads_no_large_column_until_something_changes(
    client, supervisor, draft
):
    with CaptureQueriesContext(connection) as queries:
        assert read(client, draft, "changes", revision=draft.revision).status_code == 204
    assert not any("snapshot_data" in query["sql"] for query in queries)
    move_flight(actor=supervisor, plan=draft, revision=draft.revision, flight_id="late", gate=None)
    answer = read(client, draft, "changes", revision=draft.revision).json()
    assert answer["messages"] == ["supervisor: Took MU400 (late) off A2."]


def test_a_submitted_plan_cannot_be_edited(client, planner, draft):
    submitted(planner, draft)
    answer = send(client, draft, "move", flight_id="early", gate="B1")
    assert answer.status_code == 409
    assert not answer.json()["state"]["editable"]


def test_a_viewer_cannot_edit_and_an_outsider_cannot_look(client, viewer, outsider, draft):
    client.force_login(viewer)
    assert send(client, draft, "move", flight_id="early", gate="B1").status_code == 403
    client.force_login(outsider)
    assert read(client, draft, "data").status_code == 404


@pytest.mark.parametrize(
    "values",
    [
        {},
        {"flight_id": "nobody", "gate": "B1"},
        {"flight_id": "early", "gate": "nowhere"},
        {"flight_id": "early", "gate": "B1", "stay": 3},
        {"flight_id": "early", "gate": "B1", "revision": "soon"},
        {"flight_id": "early", "gate": "B1", "revision": 10**30},
    ],
)
def test_a_malformed_move_is_refused_with_a_cause(client, draft, values):
    answer = send(client, draft, "move", **values)
    assert answer.status_code == 400
    assert answer.json()["messages"]


def test_each_other_gate_says_yes_or_why_not_and_who_could_swap(client, draft):
    options = {o["gate"]: o for o in read(client, draft, "options", flight_id="early").json()}
    assert [gate for gate, option in options.items() if not option["refusal"]] == ["B1", "R1"]
    assert "A2" not in options
    assert options["A3"]["partner"] == "rival"
    assert "CA100" in options["A1"]["refusal"]
    assert options["A1"]["partner"] is None


def test_the_panel_explains_and_offers_edits_only_to_editors(client, viewer, draft):
    panel = read(client, draft, "panel", flight_id="early").text
    assert "It leaves gate A2 150 min before MU400 (late) arrives." in panel
    assert 'data-act="move" data-gate="B1"' in panel
    client.force_login(viewer)
    panel = read(client, draft, "panel", flight_id="early").text
    assert 'data-act="show" data-gate="B1"' in panel
    assert 'data-act="pin"' not in panel


def test_the_panel_says_why_a_flight_has_no_gate(client, draft):
    assert "It has no gate, but could go to" in read(client, draft, "panel", flight_id="spare").text


@pytest.mark.parametrize("name", ["panel", "options"])
@pytest.mark.parametrize(
    ("query", "status"),
    [
        ({}, 400),
        ({"flight_id": "nobody"}, 404),
        ({"flight_id": "early", "stay": 2}, 400),
        ({"flight_id": "spare", "stay": 1}, 400),
    ],
)
def test_a_flight_or_stay_that_is_not_in_the_plan_is_refused(client, draft, name, query, status):
    assert read(client, draft, name, **query).status_code == status


def test_one_stay_of_a_towed_flight_moves_alone(client, airport, planner, draft):
    add_towed_flight(airport)
    plan = by_hand(planner, airport)
    assert "with no tow" in read(client, plan, "panel", flight_id="long", stay=2).text
    state = send(client, plan, "move", flight_id="long", stay=2, gate="B1").json()["state"]
    assert [stay[1] for stay in state["stays"] if stay[0] == "long"] == ["B1", "R1", "B1"]


def test_the_rule_breakers_of_a_plan_made_by_hand_are_marked_until_mended(
    client, airport, planner, draft
):
    Flight.objects.filter(reference="rival").update(gate="A2")
    plan = by_hand(planner, airport)
    assert read(client, plan, "data").json()["state"]["broken"] == ["early", "rival"]
    assert send(client, plan, "move", flight_id="rival", gate="A3").json()["state"]["broken"] == []


def test_the_number_of_queries_does_not_grow_with_the_day(client, airport, planner, draft):
    def queries_for(plan):
        with CaptureQueriesContext(connection) as queries:
            for name in ("data", "panel", "options"):
                assert read(client, plan, name, flight_id="early").status_code == 200
            assert send(client, plan, "move", flight_id="early", gate="B1").status_code == 200
        return len(queries)

    small = queries_for(draft)
    for number in range(30):
        make_gate(airport, f"G{number}")
        make_flight(airport, f"F{number}", "08:00", "09:00", gate=f"G{number}")
    assert queries_for(by_hand(planner, airport)) == small
