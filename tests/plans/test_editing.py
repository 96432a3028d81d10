import pytest
from django.core.exceptions import ValidationError

from airportops.errors import ConflictError
from plans.services import editing
from plans.services.drafts import copy_plan
from tests.plans.steps import gates_of, reloaded


@pytest.fixture
def spare(draft):
    (gate,) = {"G1", "G2", "G3"} - set(gates_of(draft).values())
    return gate


@pytest.fixture
def edit(draft, planner):
    def call(service, **arguments):
        return service(actor=planner, plan=draft, revision=reloaded(draft).revision, **arguments)

    return call


def test_a_move_is_audited_and_updates_the_figures_and_the_proof(draft, edit, spare):
    was = gates_of(draft)["c"]
    plan = edit(editing.move_flight, flight_id="c", gate=spare)
    assert (plan.summary["gates_used"], plan.summary["proven"]) == (3, False)
    event = plan.history().last()
    assert (event.before["gates"], event.after["gates"]) == ({"c": was}, {"c": spare})


def test_a_refused_move_names_the_other_flight_and_changes_nothing(draft, edit):
    with pytest.raises(ValidationError, match="occupied by b"):
        edit(editing.move_flight, flight_id="a", gate=gates_of(draft)["b"])
    assert reloaded(draft).revision == draft.revision


def test_an_unassigned_flight_is_listed_and_does_not_vanish(edit):
    plan = edit(editing.move_flight, flight_id="a", gate=None)
    assert [item.flight for item in plan.result.unassigned] == ["a"]


def test_two_flights_swap_gates(draft, edit):
    before = gates_of(draft)
    after = gates_of(edit(editing.swap_flights, flight_id="a", other_id="b"))
    assert (after["a"], after["b"]) == (before["b"], before["a"])


def test_a_pinned_flight_moves_only_once_it_is_unpinned(edit, spare):
    edit(editing.pin_flight, flight_id="c")
    with pytest.raises(ValidationError, match="pinned"):
        edit(editing.move_flight, flight_id="c", gate=spare)
    edit(editing.unpin_flight, flight_id="c")
    assert gates_of(edit(editing.move_flight, flight_id="c", gate=spare))["c"] == spare


def test_undo_walks_back_to_the_generated_plan(draft, edit, spare):
    before = gates_of(draft)
    edit(editing.move_flight, flight_id="c", gate=spare)
    edit(editing.pin_flight, flight_id="c")
    edit(editing.move_flight, flight_id="a", gate=None)
    for _ in range(3):
        plan = edit(editing.undo_edit)
    assert (gates_of(plan), plan.pins, plan.summary["proven"]) == (before, (), True)
    with pytest.raises(ValidationError, match="nothing to undo"):
        edit(editing.undo_edit)


def test_the_later_of_two_editors_is_told_what_changed(draft, edit, spare, supervisor):
    edit(editing.move_flight, flight_id="c", gate=spare)
    with pytest.raises(ConflictError, match=f"planner: Moved c from G. to {spare}"):
        editing.pin_flight(actor=supervisor, plan=draft, revision=draft.revision, flight_id="a")


def test_copying_a_draft_does_not_hide_its_manual_moves_from_review(edit, spare):
    edit(editing.move_flight, flight_id="c", gate=spare)
    (shown,) = editing.manual_edits(edit(copy_plan))
    assert str(shown).startswith("Moved c")
