"""Whatever is sent, no route answers 500, and every answer is one that the schema describes."""

import json
from contextlib import contextmanager

import pytest
import schemathesis
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    response_schema_conformance,
    status_code_conformance,
)

from airportops.api.docs import openapi_schema
from airportops.models import User
from airportops.services.accounts import issue_token
from tests.api.calling import PVG, V1, act, answer, client_for, solved_plan
from tests.factories import run_jobs

EXAMPLES_OF_EACH_MODE = 4
CHECKS = [not_a_server_error, status_code_conformance, response_schema_conformance]
AWKWARD_VALUES = [
    None, True, -1, 10**30, 1e308, "", "nan", "\0", "\ud800", "ß" * 64, [[]], {"": None},
    "0001-01-01", "9999-12-31", "0002-01-01T00:00+14:00", "9998-12-31T23:59",
]  # fmt: skip
TIMES = ["2026-03-02T20:00", "2026-03-02T21:00"]
PINNED = {"gate": "A1", "pinned": True}
# A body that works, for each route under the airport whose POST makes something.
RECORDS = {
    "gates": {"gate": "B1"},
    "flights": {"on_block": TIMES[0], "off_block": TIMES[1], "size": "C"} | PINNED,
    "closures": {"gate": "A2", "from": TIMES[0], "until": TIMES[1]},
    "adjacency": {"gate": "A2", "other_gate": "W1", "other_from_size": "F"},
    "preferences": {"subject": "airline", "value": "MU", "terminal": "T1"},
    "aircraft-types": {"code": "XQ9"},
    "plans/batch": {"first_date": "2026-03-03", "last_date": "2026-03-03", "method": "fifo"},
}
GOOD_BODIES = {f"airports/{{code}}/{route}/": body for route, body in RECORDS.items()} | {
    "airports/": {"code": "ZRH", "name": "Zürich", "timezone": "Europe/Zurich"},
    "users/": {"username": "li.na"},
    "airports/{code}/members/": {"username": "planner", "role": "viewer"},
    "airports/{code}/split-stands/": {"centre": "W1", "left": "W1L", "right": "W1R"},
    "airports/{code}/relink/swap/": {"id": "F1", "other_id": "F2"},
    "airports/{code}/plans/": {"date": "2026-03-02"},
    "plans/{id}/replan/": {},
    "plans/{id}/moves/": {"revision": 3, "id": "F3", "gate": "A2"},
    "plans/{id}/submit/": {"revision": 3},
}


@contextmanager
def rolled_back():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


@pytest.fixture
def almighty(supervisor):
    User.objects.filter(pk=supervisor.pk).update(is_superuser=True)
    return supervisor


@pytest.fixture
def real_ids(api, draft):
    """For each start of a path, an id that exists there, so that calls get past the 404."""
    ids = {"plans/": draft["id"], "airports/{code}/plans/": draft["id"]}
    for route, body in RECORDS.items():
        ids[f"airports/{{code}}/{route}/"] = api.post(f"{PVG}/{route}/", body).json()["id"]
    api.post(f"{V1}/plans/{draft['id']}/advice/")
    run_jobs()
    submitted = answer(act(api, solved_plan(api, method="paper", closed_gates="W1"), "submit"))
    return ids | {f"plans/{{id}}/{action}/": submitted["id"] for action in ("approve", "reject")}


@pytest.fixture
def schema(real_ids):
    # Else each call would close the test's transaction. Django's test client connects them again,
    # so this comes after `real_ids`.
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    config = schemathesis.Config.from_dict({"base-url": "http://localhost"})
    yield schemathesis.openapi.from_wsgi(f"{V1}/schema/", WSGIHandler(), config=config)
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


def real_path_values(path, real_ids):
    starts = [start for start in real_ids if path.startswith(f"{V1}/{start}")]
    values = {"code": "PVG", "username": "planner", "other_id": real_ids["plans/"]}
    values["id"] = real_ids[max(starts, key=len)] if starts else None
    return {name: value for name, value in values.items() if f"{{{name}}}" in path}


@pytest.mark.parametrize("mode", schemathesis.GenerationMode)
def test_schemathesis_finds_no_server_error_and_no_undescribed_answer(
    schema, almighty, real_ids, mode
):
    headers = {"Authorization": f"Token {issue_token(actor=None, user=almighty)}"}
    statuses = set()

    def call(case):
        with rolled_back():
            response = case.call(headers=headers)
        case.validate_response(response, checks=CHECKS)
        statuses.add(response.status_code)

    bounded = settings(
        max_examples=EXAMPLES_OF_EACH_MODE,
        derandomize=True,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    for loaded in schema.get_all_operations():
        operation = loaded.ok()
        if mode.is_negative and not (operation.body or operation.query):
            continue
        values = real_path_values(operation.path, real_ids)
        cases = operation.as_strategy(mode, path_parameters=values, headers=headers)
        bounded(given(case=cases)(call))()
    assert statuses >= ({400} if mode.is_negative else {200, 201, 202, 204, 400, 409})


@pytest.mark.parametrize("route", GOOD_BODIES)
def test_one_awkward_value_in_a_good_body_is_never_a_server_error(almighty, draft, route):
    """Random bodies seldom get past the serializer. These reach the services and the database."""
    client, document = client_for(almighty), openapi_schema()
    content = document["paths"][f"{V1}/{route}"]["post"]["requestBody"]["content"]
    name = content["application/json"]["schema"]["$ref"].rpartition("/")[2]
    url = f"{V1}/{route}".format(code="PVG", id=draft["id"])

    def status_with(change):
        with rolled_back():
            body = json.dumps(GOOD_BODIES[route] | change)
            return client.post(url, body, content_type="application/json").status_code

    assert status_with({}) < 300
    for field in document["components"]["schemas"][name]["properties"]:
        for value in AWKWARD_VALUES:
            assert status_with({field: value}) < 500, (field, value)
