import gzip
from copy import deepcopy
from pathlib import Path

import pytest
import yaml
from django.contrib.staticfiles import finders
from django.core.management import call_command
from django.urls import reverse

from tests.api.compatibility import breaking_changes

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.yaml"
RELEASED = Path(__file__).with_name("released-openapi.yaml.gz")
GATES = "/api/v1/airports/{code}/gates/"


def load(text):
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@pytest.fixture(scope="module")
def committed():
    return load(COMMITTED.read_bytes())


def test_the_committed_schema_is_valid_and_current(committed, tmp_path):
    fresh = tmp_path / "openapi.yaml"
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", fresh)
    assert load(fresh.read_bytes()) == committed, "./run spectacular --file docs/openapi.yaml"


def test_nothing_that_was_released_is_broken(committed):
    assert breaking_changes(load(gzip.decompress(RELEASED.read_bytes())), committed) == []


def test_the_schema_is_served_without_a_login_and_always_in_english(client, db, committed):
    url = reverse("api-schema")
    assert load(client.get(url, HTTP_ACCEPT_LANGUAGE="zh-CN").content) == committed
    assert client.get(url, {"format": "json"}).json() == committed


def test_the_page_that_shows_the_schema_loads_only_our_own_files(client, db):
    page = client.get(reverse("api-docs")).content.decode()
    files = [part.partition('"')[0] for part in page.split('="/static/')[1:]]
    assert len(files) == page.count("src=") + page.count("href=") == 4
    assert all(map(finders.find, files))


def component(schema, name):
    return schema["components"]["schemas"][name]


def field(schema, name, key):
    return component(schema, name)["properties"][key]


def listing(schema):
    return schema["paths"][GATES]["get"]


BREAKS = {
    "gates/ was removed": lambda s: s["paths"].pop(GATES),
    "200 was removed": lambda s: listing(s)["responses"].pop("200"),
    "query.after was removed": lambda s: listing(s)["parameters"].pop(0),
    "query.after is now required": lambda s: listing(s)["parameters"][0].update(required=True),
    "results[].size was removed": lambda s: component(s, "Gate")["properties"].pop("size"),
    "body.gate may now be missing": lambda s: component(s, "Gate")["required"].remove("gate"),
    "size is now required": lambda s: component(s, "GateRequest")["required"].append("size"),
    "status lost the value draft": lambda s: component(s, "StatusEnum")["enum"].remove("draft"),
    "assignments[].id changed its type": lambda s: field(s, "Assignment", "id").update(
        type="array"
    ),
    "gate changed whether": lambda s: field(s, "MoveRequest", "gate").pop("nullable"),
    "placed changed whether": lambda s: field(s, "Summary", "placed").update(nullable=True),
    "gate has a tighter limit": lambda s: field(s, "GateRequest", "gate").update(maxLength=3),
}


@pytest.mark.parametrize("complaint", BREAKS)
def test_each_kind_of_break_is_found(committed, complaint):
    changed = deepcopy(committed)
    BREAKS[complaint](changed)
    assert any(complaint in found for found in breaking_changes(committed, changed))


def test_additions_break_nothing(committed):
    grown = deepcopy(committed)
    grown["paths"]["/api/v1/new/"] = grown["paths"][GATES]
    for name in ("Gate", "GateRequest"):
        component(grown, name)["properties"]["colour"] = {"type": "string"}
    component(grown, "Gate")["required"].append("colour")
    component(grown, "MethodEnum")["enum"].append("annealing")
    field(grown, "GateRequest", "gate")["maxLength"] = 1000
    assert breaking_changes(committed, grown) == []
