import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from rest_framework.test import APIClient

from airportops.models import AuditEvent
from airportops.services.accounts import revoke_token
from gates.models import Adjacency, Closure, Gate, Preference
from tests.api.calling import PVG, V1, answer, listed, refused, solved_plan, wrong_fields
from tests.factories import at, make_flight, make_gate


@pytest.mark.parametrize("header", ["", "Token", "Token wrong", "Token a b", "Token é", "Basic eA"])
def test_a_call_without_a_good_token_is_a_401(airport, header):
    response = APIClient().get(f"{PVG}/gates/", HTTP_AUTHORIZATION=header)
    assert refused(response, 401)
    assert response["WWW-Authenticate"] == "Token"


def test_a_session_is_not_a_token(client, planner):
    client.force_login(planner)
    assert refused(client.get(f"{PVG}/gates/"), 401)


def test_a_revoked_token_stops_working_at_once(api, planner):
    revoke_token(actor=None, token=planner.api_tokens.get())
    assert "revoked" in refused(api.get(f"{PVG}/gates/"), 401)


def test_refusals_come_in_the_order_404_403_400(api, as_viewer, as_outsider, day):
    nonsense = {"colour": "red"}
    assert refused(as_outsider.patch(f"{PVG}/gates/A1/", nonsense), 404)
    assert refused(as_viewer.patch(f"{PVG}/gates/Z9/", nonsense), 404)
    assert refused(as_viewer.patch(f"{PVG}/gates/A1/", nonsense), 403)
    assert refused(api.patch(f"{PVG}/gates/A1/", nonsense), 400)


def test_another_airport_looks_the_same_as_none(as_outsider, airport):
    hidden, absent = (as_outsider.get(f"{V1}/airports/{code}/gates/") for code in ("PVG", "XXX"))
    assert answer(hidden, 404) == answer(absent, 404)


def test_a_wrong_path_method_or_type_is_refused_in_json(api):
    assert refused(api.post(f"{PVG}/gates", {"gate": "A1"}), 404)
    assert refused(api.put(f"{PVG}/gates/", {}), 405)
    assert refused(api.post(f"{PVG}/gates/", "A1", content_type="text/plain"), 415)


def test_every_fault_in_a_body_is_listed_at_once(api):
    response = api.post(f"{PVG}/gates/", {"colour": "red", "max_wingspan": "wide"})
    assert wrong_fields(response) == {"gate", "colour", "max_wingspan"}


@pytest.mark.parametrize(
    "body",
    [
        "{",
        "[]",
        "null",
        "7",
        "[" * 100_000,
        '{"gate": "A\\u0000"}',
        '{"gate": "\\ud800"}',
        '{"gate": "A1", "\\ud800": 1}',
        '{"gate": "A1", "airlines": ["\\ud800"]}',
        '{"gate": "A1", "airlines": {"MU": 1}}',
        '{"gate": "A1", "max_wingspan": NaN}',
        '{"gate": "A1", "max_wingspan": "nan"}',
        '{"gate": "A1", "max_wingspan": 1e999}',
        '{"gate": "A1", "max_wingspan": ' + "9" * 5000 + "}",
        '{"gate": "A1", "contact": []}',
        '{"gate": ["A1"]}',
        b"\xff\xfe",
    ],
    ids=lambda body: ascii(body)[:45],
)
def test_a_malformed_body_is_a_400_and_stores_nothing(api, body):
    assert refused(api.post(f"{PVG}/gates/", body, content_type="application/json"))
    assert not Gate.objects.exists()


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("gates/%00/", 404),
        ("gates/?search=%00", 400),
        (f"closures/{'9' * 30}/", 404),
        (f"gates/?after={'9' * 30}", 400),
        ("gates/?page_size=0", 400),
        ("flights/?date=9999-12-31", 400),
        ("history/?since=0001-01-01T00:00", 400),
    ],
)
def test_a_malformed_address_is_refused(api, path, status):
    assert refused(api.get(f"{PVG}/{path}"), status)


def test_a_form_is_read_like_json_and_a_missing_flag_keeps_its_default(api):
    form = {"gate": "A1", "airlines": ["MU", "CA"], "max_wingspan": ""}
    gate = answer(api.post(f"{PVG}/gates/", form, format="multipart"), 201)
    assert (gate["contact"], gate["airlines"], gate["max_wingspan"]) == (True, ["MU", "CA"], None)


def test_a_deletion_between_two_pages_hides_no_row(api, airport):
    for number in range(5):
        make_gate(airport, f"G{number}")
    first = answer(api.get(f"{PVG}/gates/?page_size=2"))
    api.delete(f"{PVG}/gates/G0/")
    second = answer(api.get(first["next"]))
    third = answer(api.get(second["next"]))
    names = [row["gate"] for page in (first, second, third) for row in page["results"]]
    assert names == ["G0", "G1", "G2", "G3", "G4"]
    assert (first["count"], third["next"]) == (5, None)


def test_refusals_are_in_the_callers_language(api, planner):
    def complaint(**headers):
        return refused(api.post(f"{PVG}/gates/", {}, **headers))

    assert "必填" in complaint(HTTP_ACCEPT_LANGUAGE="zh-CN")
    planner.language = "en"
    planner.save()
    assert "required" in complaint(HTTP_ACCEPT_LANGUAGE="zh-CN")


def test_a_write_is_audited_as_made_through_the_api(api):
    api.post(f"{PVG}/gates/", {"gate": "A1"})
    event = AuditEvent.objects.last()
    assert (event.action, event.actor, event.via) == ("gate.added", "planner", "api")


@pytest.mark.parametrize(
    "route",
    ["gates", "flights", "closures", "adjacency", "preferences", "plans", "history", "members"],
)
def test_a_list_makes_the_same_number_of_queries_however_long(
    api, as_administrator, airport, viewer, route
):
    def add_one_of_each(number):
        left, right = (make_gate(airport, f"{number}{side}") for side in "LR")
        make_flight(airport, f"F{number}", "08:00", "09:00")
        period = {"start": at(airport, "01:00"), "end": at(airport, "02:00")}
        Closure.objects.create(airport=airport, gate=left, **period)
        Adjacency.objects.create(airport=airport, gate=left, other_gate=right)
        Preference.objects.create(airport=airport, subject="airline", value="MU").gates.add(left)
        solved_plan(api, method="fifo")

    def queries(page_size):
        with CaptureQueriesContext(connection) as captured:
            url = f"{PVG}/{route}/"
            page = answer(as_administrator.get(url, {"page_size": page_size}))
        assert len(page["results"]) == page_size
        return len(captured)

    add_one_of_each(1)
    add_one_of_each(2)
    assert queries(1) == queries(2)


def test_an_airports_history_can_be_filtered(api, as_viewer):
    api.post(f"{PVG}/gates/", {"gate": "A1"})
    api.post(f"{PVG}/gates/", {"gate": "B1"})
    api.patch(f"{PVG}/gates/A1/", {"size": "C"})
    url = f"{PVG}/history/"
    assert listed(as_viewer, url, "action", search="a1") == ["gate.added", "gate.changed"]
    assert listed(as_viewer, url, "after", action="gate.changed")[0]["size"] == "C"
    assert listed(as_viewer, url, "actor", until="2000-01-01T00:00") == []
    assert listed(as_viewer, url, "at")[0].endswith("+08:00")
