from urllib.parse import quote

import pytest

from gates.models import Closure
from tests.api.calling import PVG, V1, answer, listed, refused, wrong_fields
from tests.factories import make_gate

GATES = f"{PVG}/gates/"


def test_a_gate_is_written_with_the_columns_of_a_clean_file(api):
    row = {"gate": "T7", "size": "E", "contact": "no", "airlines": "mu  FM MU", "max_length": ""}
    gate = answer(api.post(GATES, row | {"arrival_kinds": ["D", "I"]}), 201)
    assert gate.items() >= {"id": "T7", "contact": False, "max_length": None}.items()
    assert (gate["airlines"], gate["arrival_kinds"]) == (["MU", "FM"], ["D", "I"])


@pytest.mark.parametrize("name", ["1.5", "007", "A 1", "远机位3", "A/B", "50%?#", "x.json"])
def test_any_name_addresses_its_gate(api, name):
    created = answer(api.post(GATES, {"gate": name}), 201)
    url = f"{GATES}{quote(name, safe='')}/"
    assert answer(api.get(url)) == created
    assert api.delete(url).status_code == 204
    assert refused(api.get(url), 404)


def test_what_was_read_can_be_sent_back(api, day):
    gate = answer(api.get(f"{GATES}A1/"))
    assert answer(api.put(f"{GATES}A1/", gate)) == gate
    renamed = answer(api.put(f"{GATES}A1/", gate | {"gate": "A9"}))
    assert (renamed["id"], renamed["revision"]) == ("A9", 2)


def test_null_or_empty_text_clears_a_limit(api, airport):
    make_gate(airport, "A1", size="C", airlines=["MU"], services=["J"], max_wingspan=36)
    change = {"size": None, "airlines": "", "services": None, "max_wingspan": None}
    gate = answer(api.patch(f"{GATES}A1/", change))
    assert [gate[name] for name in change] == ["", [], [], None]


def test_a_stale_revision_changes_and_deletes_nothing(api, day):
    url = f"{GATES}A1/"
    answer(api.patch(url, {"terminal": "T3", "revision": 1}))
    assert refused(api.patch(url, {"terminal": "T4", "revision": 1}), 409)
    assert refused(api.delete(f"{url}?revision=1"), 409)
    assert refused(api.delete(url, {"revision": 1}), 409)
    assert answer(api.get(url))["terminal"] == "T3"


def test_the_models_rules_hold(api, day):
    assert "already has a gate" in refused(api.post(GATES, {"gate": "A1"}))
    assert wrong_fields(api.post(GATES, {"gate": "B1", "size": "Z"})) == {"size"}


def test_gates_are_searched_and_filtered(api, day):
    assert listed(api, GATES) == ["A1", "A2", "W1"]
    assert listed(api, GATES, search="t1 2") == ["A2"]
    assert listed(api, GATES, size="E") == ["W1"]
    assert listed(api, GATES, contact="no") == []


def test_a_closure_is_added_changed_and_deleted(api, day):
    period = {"from": "2026-03-02 08:00", "until": "2026-03-02T02:00Z"}
    closure = answer(api.post(f"{PVG}/closures/", {"gate": "A1"} | period), 201)
    assert (closure["gate"], closure["until"]) == ("A1", "2026-03-02T10:00+08:00")
    url = f"{PVG}/closures/{closure['id']}/"
    assert "end after" in refused(api.patch(url, {"from": "2026-03-03T08:00"}))
    assert answer(api.patch(url, {"gate": "A2"}))["gate"] == "A2"
    assert api.delete(url).status_code == 204
    assert not Closure.objects.exists()


def test_one_airports_rules_and_gates_are_out_of_anothers_reach(api, as_outsider, day):
    rule = {"gate": "W1", "other_gate": "A2"}
    stored = answer(api.post(f"{PVG}/adjacency/", rule), 201)
    theirs = f"{V1}/airports/BRU/adjacency/"
    assert refused(as_outsider.get(f"{theirs}{stored['id']}/"), 404)
    assert wrong_fields(as_outsider.post(theirs, rule)) == {"gate", "other_gate"}


def test_an_adjacency_rule_is_stored_once(api, day):
    rule = {"gate": "W1", "from_size": "E", "other_gate": "A2"}
    assert answer(api.post(f"{PVG}/adjacency/", rule), 201).items() >= rule.items()
    assert "already exists" in refused(api.post(f"{PVG}/adjacency/", rule))


def test_a_preference_names_its_gates(api, day):
    wish = {"subject": "airline", "value": "MU", "gates": "A1 A2", "weight": 5}
    stored = answer(api.post(f"{PVG}/preferences/", wish), 201)
    assert stored["gates"] == ["A1", "A2"]
    url = f"{PVG}/preferences/{stored['id']}/"
    assert answer(api.patch(url, {"gates": ["W1"]}))["gates"] == ["W1"]
    assert "no gate Z9" in refused(api.patch(url, {"gates": ["Z9"]}))
    assert refused(api.patch(url, {"gates": []}))


def test_a_split_stand_is_set_up_in_one_call(api, day):
    stand = {"centre": "W1", "left": "W1L", "right": "W1R", "half_size": "C"}
    rules = answer(api.post(f"{PVG}/split-stands/", stand), 201)["adjacency"]
    assert [(rule["gate"], rule["other_gate"]) for rule in rules] == [("W1", "W1L"), ("W1", "W1R")]
    assert listed(api, GATES, terminal="T2", size="C") == ["W1L", "W1R"]
