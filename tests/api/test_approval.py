import pytest

from tests.api.calling import (
    PVG,
    V1,
    act,
    answer,
    read_plan,
    refused,
    solved_plan,
    wrong_fields,
)
from tests.factories import make_flight


@pytest.fixture
def submitted(api, draft):
    return answer(act(api, draft, "submit"))


def test_a_supervisor_approves_and_the_history_says_who_did_what(as_supervisor, submitted):
    plan = answer(act(as_supervisor, submitted, "approve", comment="Good."))
    assert (plan["status"], plan["decided_by"], len(plan["digest"])) == (
        "approved",
        "supervisor",
        64,
    )
    events = answer(as_supervisor.get(f"{V1}/plans/{plan['id']}/history/"))["results"]
    assert [(event["actor"], event["action"]) for event in events] == [
        ("planner", "plan.requested"),
        ("planner", "plan.generated"),
        ("planner", "plan.submitted"),
        ("supervisor", "plan.approved"),
    ]
    assert events[-1]["at"].endswith("+08:00")


def test_a_planner_decides_nothing_whatever_they_send(api, submitted):
    for action in ("approve", "reject"):
        assert refused(act(api, submitted, action, revision="stale"), 403)


def test_nobody_approves_their_own_plan(as_supervisor, draft):
    own = answer(act(as_supervisor, draft, "submit"))
    assert "someone else" in refused(act(as_supervisor, own, "approve"), 403)


def test_the_wrong_status_or_a_stale_revision_is_a_409(api, as_supervisor, draft):
    assert refused(act(as_supervisor, draft, "approve"), 409)
    submitted = answer(act(api, draft, "submit"))
    assert refused(act(api, submitted, "submit"), 409)
    assert refused(act(as_supervisor, draft, "approve"), 409)


def test_a_rejection_needs_a_comment(as_supervisor, submitted):
    assert wrong_fields(act(as_supervisor, submitted, "reject")) == {"comment"}
    plan = answer(act(as_supervisor, submitted, "reject", comment="Use T2."))
    assert (plan["status"], plan["decision_comment"]) == ("rejected", "Use T2.")


def test_approving_with_unassigned_flights_needs_a_comment(api, as_supervisor, draft):
    plan = answer(act(api, draft, "moves", id="F1", gate=None))
    plan = answer(act(api, plan, "submit"))
    assert wrong_fields(act(as_supervisor, plan, "approve")) == {"comment"}
    assert answer(act(as_supervisor, plan, "approve", comment="F1 goes remote."))


def test_a_plan_says_what_has_changed_since_and_cannot_be_approved(api, as_supervisor, submitted):
    api.delete(f"{PVG}/gates/A2/")
    assert read_plan(api, submitted) == submitted | {"changes": ["Gate A2 was removed."]}
    assert "A2" in refused(act(as_supervisor, submitted, "approve"), 409)


def test_a_plan_warns_when_the_previous_days_puts_a_night_stop_elsewhere(
    api, as_supervisor, airport, day
):
    make_flight(airport, "NIGHT", "22:00", "31:00", size="C")
    tomorrow = solved_plan(api, method="fifo", date="2026-03-03")
    today = answer(act(api, solved_plan(api, method="fifo"), "moves", id="NIGHT", gate="W1"))
    answer(act(as_supervisor, answer(act(api, today, "submit")), "approve"))
    tomorrow = read_plan(api, tomorrow)
    (clash,) = tomorrow["midnight_clashes"]
    assert "NIGHT" in clash
    assert clash in tomorrow["warnings"]
