import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from airportops.errors import ConflictError
from engine.clock import to_minute
from engine.options import Method
from flights.models import Flight
from gates.models import Closure, Gate
from plans.freshness import freshness
from plans.models import Origin, Status
from plans.progress import failure_causes
from plans.services.drafts import adopt_hand_made_plan, copy_plan
from plans.services.editing import move_flight, pin_flight
from plans.services.generating import (
    advice_job,
    cancel_plan,
    generate_plan,
    reoptimise,
    request_advice,
)
from tests.factories import DAY, at, make_flight, make_gate, run_jobs
from tests.plans.steps import (
    actions_of,
    approved,
    gates_of,
    generated,
    reloaded,
    replanned,
    small_day,
    solved,
    submitted,
)


def test_generating_returns_at_once_and_a_worker_makes_the_draft(airport, planner):
    small_day(airport)
    plan = generate_plan(actor=planner, airport=airport, day=DAY)
    assert (plan.status, plan.result_data) == (Status.QUEUED, None)
    plan = solved(plan)
    assert plan.status == Status.DRAFT
    assert (plan.summary["placed"], plan.summary["gates_used"]) == (3, 2)
    assert plan.summary["proven"]
    assert actions_of(plan) == ["plan.requested", "plan.generated"]


def test_each_run_is_a_new_version_of_its_day(draft, airport, planner):
    assert generated(planner, airport, method=Method.FIFO).version == draft.version + 1


def test_a_plan_reads_the_same_after_its_flights_and_gates_are_deleted(draft):
    Flight.objects.all().delete()
    Gate.objects.all().delete()
    again = reloaded(draft)
    assert (again.problem, again.result) == (draft.problem, draft.result)


def test_a_cancelled_flight_takes_no_gate(airport, planner):
    small_day(airport)
    Flight.objects.filter(reference="b").update(cancelled=True)
    assert set(gates_of(generated(planner, airport))) == {"a", "c"}


def test_a_viewer_cannot_generate(airport, viewer):
    with pytest.raises(PermissionDenied):
        generate_plan(actor=viewer, airport=airport, day=DAY)


def test_a_second_click_on_generate_is_told_of_the_first(airport, planner):
    generate_plan(actor=planner, airport=airport, day=DAY)
    with pytest.raises(ConflictError, match="version 1"):
        generate_plan(actor=planner, airport=airport, day=DAY)


@pytest.mark.parametrize(
    ("choices", "cause"),
    [
        ({"time_limit": 1e9}, "time limit"),
        ({"closed_gates": ("nowhere",)}, "no gate nowhere"),
        ({"min_turnaround": {"L": 40}}, "sizes are A, B"),
    ],
)
def test_a_request_that_cannot_be_met_is_refused_with_its_cause(airport, planner, choices, cause):
    with pytest.raises(ValidationError, match=cause):
        generate_plan(actor=planner, airport=airport, day=DAY, **choices)
    assert not airport.plans.exists()


def test_a_user_cannot_queue_jobs_without_end(airport, planner, settings):
    settings.MAX_QUEUED_JOBS_PER_USER = 1
    generate_plan(actor=planner, airport=airport, day=DAY)
    with pytest.raises(ValidationError, match="at most 1 jobs"):
        generate_plan(actor=planner, airport=airport, day=DAY, buffer=5)


def test_a_cancelled_plan_is_never_solved(airport, planner):
    plan = cancel_plan(actor=planner, plan=generate_plan(actor=planner, airport=airport, day=DAY))
    assert (solved(plan).status, solved(plan).result_data) == (Status.CANCELLED, None)


def test_a_fault_in_the_solver_fails_the_plan_with_a_cause(airport, planner, monkeypatch):
    monkeypatch.setattr("plans.jobs.solve", lambda *args, **kwargs: 1 / 0)
    plan = generated(planner, airport)
    assert plan.status == Status.FAILED
    assert "ZeroDivisionError" in failure_causes(plan)[0]
    assert actions_of(plan)[-1] == "plan.failed"


def test_what_if_closes_gates_for_one_plan_only(draft, airport, planner):
    plan = generated(planner, airport, closed_gates=("G1", "G2"))
    assert set(gates_of(plan).values()) == {"G3"}
    assert len(plan.result.unassigned) == 1
    assert not Closure.objects.exists()
    assert not freshness(plan).blocks_approval


def test_pinned_flights_that_clash_are_refused_by_name(airport, planner):
    small_day(airport)
    Flight.objects.filter(reference__in="ab").update(gate="G1", pinned=True)
    with pytest.raises(ValidationError, match=r"b cannot be pinned to G1.*occupied by a"):
        generate_plan(actor=planner, airport=airport, day=DAY)


def test_a_replan_moves_only_what_it_must_and_the_approved_plan_stays(draft, planner, supervisor):
    plan, airport, before = approved(planner, supervisor, draft), draft.airport, gates_of(draft)
    shut = Gate.objects.get(name=before["c"])
    Closure.objects.create(
        airport=airport, gate=shut, start=at(airport, "12:30"), end=at(airport, "14:00")
    )
    new = replanned(planner, plan)
    assert (new.origin, new.status, new.summary["moved"]) == (Origin.REPLANNED, Status.DRAFT, 1)
    (move,) = new.result.moves
    assert move.flight == "c"
    assert "closed" in str(move.cause)
    assert reloaded(plan).status == Status.APPROVED


def test_an_aircraft_that_is_on_its_gate_stays_put_in_a_replan(airport, planner):
    make_gate(airport, "big", size="E")
    make_flight(airport, "small", "08:00", "10:00", size="C")
    plan = generated(planner, airport)
    make_gate(airport, "little", size="C")
    make_flight(airport, "heavy", "09:00", "11:00", size="E")
    assert gates_of(replanned(planner, plan)) == {"small": "little", "heavy": "big"}
    frozen = replanned(planner, plan, freeze_until=to_minute(at(airport, "08:00")))
    assert gates_of(frozen) == {"small": "big"}


def test_reoptimising_keeps_the_pins_of_the_board(draft, planner):
    (spare,) = {"G1", "G2", "G3"} - set(gates_of(draft).values())
    plan = move_flight(
        actor=planner, plan=draft, revision=draft.revision, flight_id="c", gate=spare
    )
    plan = pin_flight(actor=planner, plan=plan, revision=plan.revision, flight_id="c")
    new = solved(reoptimise(actor=planner, plan=plan, revision=plan.revision))
    assert (gates_of(new)["c"], new.summary["gates_used"]) == (spare, 2)


def test_a_copy_of_an_approved_plan_is_a_draft_with_the_same_gates(draft, planner, supervisor):
    plan = approved(planner, supervisor, draft)
    copy = copy_plan(actor=planner, plan=plan, revision=plan.revision)
    assert (copy.status, copy.digest, gates_of(copy)) == (Status.DRAFT, "", gates_of(plan))


def test_a_plan_made_by_hand_lists_its_broken_rules_and_cannot_be_submitted(airport, planner):
    small_day(airport)
    Flight.objects.filter(reference__in="ab").update(gate="G1")
    plan = adopt_hand_made_plan(actor=planner, airport=airport, day=DAY)
    assert [item.flight for item in plan.result.unassigned] == ["c"]
    assert len(freshness(plan).broken_rules) == 1
    with pytest.raises(ValidationError, match="occupied by a"):
        submitted(planner, plan)


def test_advice_is_worked_out_by_a_worker(airport, planner):
    make_gate(airport, "G1")
    make_flight(airport, "a", "08:00", "09:00")
    make_flight(airport, "b", "09:05", "10:00")
    plan = generated(planner, airport)
    request_advice(actor=planner, plan=plan)
    run_jobs()
    assert advice_job(plan).result["buffers"][0] == {"buffer": 5, "further": 1}
