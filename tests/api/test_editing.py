from tests.api.calling import V1, act, answer, gates_of, read_plan, refused, wrong_fields
from tests.factories import run_jobs


def test_a_move_answers_with_the_changed_plan(api, draft):
    moved = answer(act(api, draft, "moves", id="F3", gate="A2"))
    assert gates_of(moved) == gates_of(draft) | {"F3": "A2"}
    assert moved["revision"] == draft["revision"] + 1
    assert read_plan(api, draft) == moved


def test_a_refused_move_names_the_rule_and_the_other_flight(api, draft):
    (cause,) = answer(act(api, draft, "moves", id="F2", gate="A1"), 400)["errors"]
    assert cause["rule"] == "overlap"
    assert "F1" in cause["message"]
    assert answer(act(api, draft, "moves", id="F4", gate="A1"), 400)["errors"][0]["rule"] == "size"
    assert read_plan(api, draft) == draft


def test_an_unknown_flight_or_gate_is_named(api, draft):
    assert "F9" in refused(act(api, draft, "moves", id="F9", gate="A1"))
    assert "Z9" in refused(act(api, draft, "moves", id="F1", gate="Z9"))


def test_only_an_explicit_null_takes_a_flight_off_its_gate(api, draft):
    assert wrong_fields(act(api, draft, "moves", id="F1")) == {"gate"}
    plan = answer(act(api, draft, "moves", id="F1", gate=None))
    assert [flight["id"] for flight in plan["unassigned"]] == ["F1"]


def test_a_move_needs_the_revision_that_its_user_saw(api, as_supervisor, draft):
    move = {"id": "F3", "gate": "A2"}
    assert wrong_fields(api.post(f"{V1}/plans/{draft['id']}/moves/", move)) == {"revision"}
    answer(act(api, draft, "moves", **move))
    assert "planner: Moved F3" in refused(act(as_supervisor, draft, "moves", **move), 409)
    assert refused(act(api, draft, "moves", revision=-(10**30), **move), 409)


def test_the_airport_and_the_role_are_checked_before_the_body(as_outsider, as_viewer, draft):
    assert refused(act(as_outsider, draft, "moves", revision=0), 404)
    assert refused(act(as_viewer, draft, "moves", revision=0), 403)


def test_a_plan_that_is_not_a_draft_cannot_be_edited(api, queued):
    assert refused(act(api, queued, "moves", id="F1", gate="A1"), 409)


def test_a_swap_is_undone(api, draft):
    swapped = answer(act(api, draft, "swap", id="F1", other_id="F2"))
    assert gates_of(swapped) == gates_of(draft) | {"F1": "A2", "F2": "A1"}
    undone = answer(act(api, swapped, "undo"))
    assert undone["assignments"] == draft["assignments"]
    assert "nothing to undo" in refused(act(api, undone, "undo"))


def test_a_pin_holds_through_reoptimising_until_it_is_taken_out(api, draft):
    pinned = answer(act(api, draft, "pin", id="F2"))
    assert pinned["pinned"] == ["F2"]
    fresh = answer(act(api, pinned, "reoptimise"), 202)
    run_jobs()
    fresh = read_plan(api, fresh)
    assert (gates_of(fresh)["F2"], fresh["summary"]["gates_used"]) == ("A2", 2)
    assert answer(act(api, fresh, "unpin", id="F2"))["pinned"] == []


def test_a_copy_is_a_new_draft(api, draft):
    submitted = answer(act(api, draft, "submit"))
    copy = answer(act(api, submitted, "copy"), 201)
    assert (copy["status"], copy["version"], gates_of(copy)) == ("draft", 2, gates_of(draft))
