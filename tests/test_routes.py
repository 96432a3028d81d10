"""Who gets what from every route. A route that is missing from the table fails the first test."""

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from airportops.services.accounts import issue_token
from flights.models import AircraftType, Flight
from gates.models import Adjacency, Closure, Gate, Preference
from imports.services import begin_upload
from plans.services.batches import generate_batch
from tests.factories import DAY, at, run_jobs
from tests.plans.steps import generated, small_day

ROLES = ("anonymous", "outsider", "viewer", "planner", "supervisor", "administrator")


def for_anyone(status=200):
    return (status,) * 6


def for_users(status=200):
    return (302, *(status,) * 5)


def for_members(status=200, stranger=302):
    return (stranger, 404, *(status,) * 4)


def for_planners(status=200, stranger=302):
    return (stranger, 404, 403, status, status, 403)


def for_administrators(status=200, stranger=302, outsider=403):
    return (stranger, outsider, 403, 403, 403, status)


def of_records(*names):
    return [
        row
        for name in names
        for row in (
            (f"GET {name}-list", for_members()),
            (f"GET {name}-add", for_planners()),
            (f"POST {name}-add", for_planners(400)),
            (f"GET {name}-edit", for_members()),
            (f"POST {name}-edit", for_planners(400)),
            (f"GET {name}-delete", for_planners()),
            (f"POST {name}-delete", for_planners(409)),
            (f"GET api-{name}-list", for_members(stranger=401)),
            (f"POST api-{name}-list", for_planners(400, 401)),
            (f"GET api-{name}", for_members(stranger=401)),
            (f"DELETE api-{name}", for_planners(204, 401)),
        )
    ]


def each(method, names, statuses):
    return [(f"{method} {name}", statuses) for name in names.split()]


# A request with no body: 400 shows that it got past the checks of access.
TABLE = [
    *each("GET", "healthz login password-reset password-reset-confirm", for_anyone()),
    *each("GET", "api-schema api-docs", for_anyone()),
    *each("GET", "sso-start sso-callback", for_anyone(404)),
    ("GET readyz", for_anyone(503)),
    ("GET sso-link", for_anyone(302)),
    *each("POST", "logout set-language", for_anyone(302)),
    *each("GET", "account token-new password-change notifications", for_users()),
    ("GET home", (302, 302, 302, 302, 302, 200)),
    ("POST token-revoke", (302, 404, 404, 302, 404, 302)),
    *each(
        "GET",
        "admin-airports admin-airport-add admin-airport admin-members admin-users admin-user-add"
        " admin-user admin-history admin-history-export",
        for_administrators(),
    ),
    *each(
        "POST",
        "admin-airport-add admin-airport admin-members admin-user-add",
        for_administrators(400),
    ),
    *of_records("gate", "closure", "adjacency", "preference", "flight", "aircraft-type"),
    *each(
        "GET",
        "airport-home audit-list audit-export gate-export flight-export plan-list batch today"
        " trends plan-compare plan plan-history plan-review plan-head-part plan-details-part"
        " plan-progress-part plan-advice-part plan-demand plan-slices plan-graph plan-graphml"
        " plan-export plan-board-data plan-board-changes plan-board-panel plan-board-options",
        for_members(),
    ),
    *each(
        "GET",
        "adjacency-split-stand flight-relink import-new import-template import import-progress"
        " plan-new batch-new plan-replan",
        for_planners(),
    ),
    *each(
        "POST",
        "adjacency-split-stand import-new plan-new batch-new plan-replan plan-board-move"
        " plan-board-swap plan-board-pin plan-board-unpin plan-board-undo",
        for_planners(400),
    ),
    ("POST flight-relink", for_planners(409)),
    *each(
        "POST",
        "import import-discard batch-cancel plan-submit plan-copy plan-reoptimise plan-cancel"
        " plan-advice",
        for_planners(302),
    ),
    ("GET api-airport-list", (401, *(200,) * 5)),
    ("GET api-unknown", (401, *(404,) * 5)),
    *each("POST", "api-airport-list api-user-list", for_administrators(400, 401)),
    *each("GET", "api-user-list api-user", for_administrators(200, 401)),
    *each("POST", "api-member-list", for_administrators(400, 401, 404)),
    ("PUT api-airport", for_administrators(400, 401, 404)),
    ("GET api-member-list", for_administrators(200, 401, 404)),
    ("DELETE api-member", for_administrators(204, 401, 404)),
    *each(
        "GET",
        "api-airport api-airport-history api-plan-list api-airport-plan api-batch api-plan"
        " api-plan-history api-plan-compare api-plan-csv api-plan-pdf api-plan-xlsx",
        for_members(stranger=401),
    ),
    *each(
        "POST",
        "api-import-gates api-import-flights api-import-closures api-import-adjacency"
        " api-import-preferences api-split-stand api-relink-swap api-relink-split api-relink-join"
        " api-plan-list api-plan-hand-made api-batch-new api-plan-moves api-plan-swap api-plan-pin"
        " api-plan-unpin api-plan-undo api-plan-submit",
        for_planners(400, 401),
    ),
    *each("POST", "api-plan-replan api-plan-reoptimise api-plan-advice", for_planners(202, 401)),
    ("POST api-plan-copy", for_planners(201, 401)),
    ("POST api-plan-cancel", for_planners(409, 401)),
    ("POST api-batch-cancel", for_planners(200, 401)),
    *each("POST", "api-plan-approve api-plan-reject", (401, 404, 403, 403, 400, 403)),
]


def routes(resolver, parameters=()):
    """Each route's name with its parameters' names."""
    for pattern in resolver.url_patterns:
        own = (*parameters, *pattern.pattern.regex.groupindex)
        if isinstance(pattern, URLResolver):
            yield from routes(pattern, own)
        else:
            yield pattern.name, own


def test_every_route_is_in_the_table():
    assert {name for name, _ in routes(get_resolver())} == {row.split()[1] for row, _ in TABLE}


@pytest.fixture
def path_of(airport, planner):
    small_day(airport)
    first, second, _ = Gate.objects.all()
    where = {"actor": planner, "airport": airport}
    plan = generated(planner, airport)
    batch = generate_batch(**where, first_date=DAY, last_date=DAY)
    run_jobs()
    issue_token(actor=None, user=planner)
    period = {"start": at(airport, "01:00"), "end": at(airport, "02:00")}
    objects = {
        "plan": plan,
        "batch": batch,
        "gate": first,
        "flight": Flight.objects.first(),
        "closure": Closure.objects.create(airport=airport, gate=first, **period),
        "adjacency": Adjacency.objects.create(airport=airport, gate=first, other_gate=second),
        "preference": Preference.objects.create(airport=airport, subject="airline", value="MU"),
        "aircraft": AircraftType.objects.create(airport=airport, code="XYZ", size="C"),
        "import": begin_upload(**where, kind="gates", name="gates.csv", content=b"gate\nG9"),
        "token": planner.api_tokens.get(),
        "admin": planner,
    }
    fixed = {"code": "PVG", "username": "planner", "extension": "csv", "name": "gates"}
    fixed |= {"uidb64": "x", "token": "y", "other_id": plan.pk}
    parameters = dict(routes(get_resolver()))

    def path(name):
        kind = name.removeprefix("api-").removeprefix("airport-").split("-")[0]
        subject = objects.get(kind, plan)
        named = name.startswith("api-") and kind in ("gate", "flight", "aircraft")
        key = str(subject) if named else subject.pk
        url = reverse(name, kwargs={each: fixed.get(each, key) for each in parameters[name]})
        return f"{url}?flight_id=a&revision=0" if "board" in name else url

    return path


@pytest.mark.parametrize("role", ROLES)
def test_each_role_gets_the_status_in_the_table(role, request, path_of, other_airport):
    user = None if role == "anonymous" else request.getfixturevalue(role)
    token = {"Authorization": f"Token {issue_token(actor=None, user=user)}"} if user else {}
    wrong = []
    for row, statuses in TABLE:
        method, name = row.split()
        client = Client(headers=token if name.startswith("api-") else {})
        with transaction.atomic():
            if user and not name.startswith("api-"):
                client.force_login(user)
            response = client.generic(method, path_of(name))
            if response.streaming:
                list(response.streaming_content)
            transaction.set_rollback(True)
        if response.status_code != statuses[ROLES.index(role)]:
            wrong.append((row, response.status_code))
    assert not wrong
