import random
from datetime import timedelta
from itertools import pairwise

import pytest
from django.core.exceptions import ValidationError

from airportops.errors import ConflictError
from airportops.jobs.queueing import ready_jobs
from engine.stays import by_gate
from flights.models import Flight
from gates.models import Closure, Gate
from plans.freshness import freshness, next_day_clashes
from plans.models import Status
from plans.services.batches import cancel_batch, generate_batch
from tests.factories import DAY, at, make_flight, make_gate, run_jobs
from tests.plans.steps import approved, gates_of, generated, reloaded, replanned

NEXT_DAY = DAY + timedelta(days=1)


@pytest.fixture(autouse=True)
def _gates(airport):
    make_gate(airport, "contact")
    make_gate(airport, "remote", contact=False)


def test_a_night_stop_keeps_the_gate_of_the_previous_days_plan(airport, planner, supervisor):
    make_flight(airport, "night", "22:00", "31:00")
    approved(planner, supervisor, generated(planner, airport, closed_gates=("contact",)))
    assert gates_of(generated(planner, airport, NEXT_DAY)) == {"night": "remote"}


def test_a_draft_of_the_previous_day_binds_nothing(airport, planner):
    make_flight(airport, "night", "22:00", "31:00")
    generated(planner, airport, closed_gates=("contact",))
    assert gates_of(generated(planner, airport, NEXT_DAY)) == {"night": "contact"}


@pytest.mark.parametrize(("arrives", "gate"), [("24:04", "remote"), ("24:05", "contact")])
def test_the_buffer_holds_across_midnight(airport, planner, supervisor, arrives, gate):
    make_flight(airport, "late", "22:00", "23:55")
    make_flight(airport, "early", arrives, "26:00")
    approved(planner, supervisor, generated(planner, airport))
    assert gates_of(generated(planner, airport, NEXT_DAY)) == {"early": gate}


def test_a_plan_says_so_when_the_previous_day_is_replaced(airport, planner, supervisor):
    make_flight(airport, "night", "22:00", "31:00")
    approved(planner, supervisor, generated(planner, airport))
    second_day = approved(planner, supervisor, generated(planner, airport, NEXT_DAY))
    waiting = generated(planner, airport, NEXT_DAY)
    assert freshness(second_day).midnight == []

    replacement = generated(planner, airport, closed_gates=("contact",))
    assert len(next_day_clashes(replacement)) == 1
    approved(planner, supervisor, replacement)
    assert "night stays on remote" in str(freshness(reloaded(second_day)).midnight[0])
    with pytest.raises(ConflictError, match="previous day"):
        approved(planner, supervisor, waiting)
    assert gates_of(replanned(planner, second_day)) == {"night": "remote"}


def test_a_gate_that_a_night_stop_must_leave_is_given_to_no_other(airport, planner, supervisor):
    make_flight(airport, "night", "22:00", "33:00")
    make_flight(airport, "early", "24:30", "27:00")
    approved(planner, supervisor, generated(planner, airport))
    period = {"start": at(airport, "32:00"), "end": at(airport, "36:00")}
    Closure.objects.create(airport=airport, gate=Gate.objects.get(name="contact"), **period)
    make_gate(airport, "spare", contact=False)
    plan = generated(planner, airport, NEXT_DAY)
    assert set(gates_of(plan).values()) == {"remote", "spare"}
    assert "cannot stay there" in str(plan.result.warnings[0])
    assert approved(planner, supervisor, plan).status == Status.APPROVED


def test_a_days_first_plan_agrees_with_a_next_day_that_came_first(airport, planner, supervisor):
    make_flight(airport, "night", "22:00", "31:00")
    make_flight(airport, "evening", "20:00", "23:00")
    following = generated(planner, airport, NEXT_DAY, closed_gates=("contact",))
    approved(planner, supervisor, following)
    plan = approved(planner, supervisor, generated(planner, airport))
    assert gates_of(plan) == {"night": "remote", "evening": "contact"}
    assert next_day_clashes(plan) == []


def test_a_cancelled_flight_no_longer_holds_its_gate(airport, planner, supervisor):
    make_flight(airport, "night", "22:00", "31:00")
    make_flight(airport, "early", "25:00", "26:00")
    approved(planner, supervisor, generated(planner, airport))
    Flight.objects.filter(reference="night").update(cancelled=True)
    assert gates_of(generated(planner, airport, NEXT_DAY)) == {"early": "contact"}


def week_of_night_stops(airport, planner):
    for offset in range(7):
        day = DAY + timedelta(days=offset)
        make_flight(airport, f"long{offset}", "20:00", "33:00", day)
        make_flight(airport, f"evening{offset}", "21:00", "23:58", day)
        make_flight(airport, f"dawn{offset}", "00:03", "02:00", day)
    make_gate(airport, "spare", contact=False)
    last = DAY + timedelta(days=6)
    return generate_batch(actor=planner, airport=airport, first_date=DAY, last_date=last)


def test_the_days_of_a_batch_agree_and_can_all_be_approved(airport, planner, supervisor):
    batch = week_of_night_stops(airport, planner)
    assert ready_jobs().count() > 1
    run_jobs()
    plans = list(batch.plans.order_by("date"))
    assert [plan.unassigned_count for plan in plans] == [0] * 7
    for offset, (one, following) in enumerate(pairwise(plans)):
        assert gates_of(one)[f"long{offset}"] == gates_of(following)[f"long{offset}"]
        assert gates_of(one)[f"evening{offset}"] != gates_of(following)[f"dawn{offset + 1}"]
    assert {approved(planner, supervisor, plan).status for plan in plans} == {Status.APPROVED}


def test_a_batch_agrees_where_long_stays_overlap_in_a_chain(airport, planner, supervisor):
    make_flight(airport, "n", "22:00", "31:55")
    make_flight(airport, "p", "32:05", "60:00")
    make_flight(airport, "q", "56:00", "84:00")
    last = DAY + timedelta(days=3)
    batch = generate_batch(actor=planner, airport=airport, first_date=DAY, last_date=last)
    run_jobs()
    plans = [approved(planner, supervisor, plan) for plan in batch.plans.order_by("date")]
    assert len({place for plan in plans for place in gates_of(plan).items()}) == 3


@pytest.mark.parametrize("seed", range(8))
def test_the_days_of_any_batch_make_one_valid_plan(airport, planner, seed):
    draw = random.Random(seed)
    for number in range(12):
        start = 60 * 24 * draw.randrange(1, 4) + 5 * draw.randrange(-70, 50)
        end = start + draw.choice([20, 90, 400, 700, 1700])
        make_flight(airport, f"F{number}", f"0:{start}", f"0:{end}")
    last = DAY + timedelta(days=4)
    batch = generate_batch(actor=planner, airport=airport, first_date=DAY, last_date=last)
    run_jobs()
    stays = {stay for plan in batch.plans.all() for stay in plan.result.assignments}
    assert len({stay.flight for stay in stays}) == len(stays) > 0
    for own in by_gate(stays).values():
        assert all(one.end + airport.buffer <= other.start for one, other in pairwise(own))


def test_a_night_stop_leaves_room_for_the_next_days_pin(airport, planner):
    make_flight(airport, "night", "22:00", "32:00")
    make_flight(airport, "visit", "30:00", "31:00", gate="contact", pinned=True)
    assert gates_of(generated(planner, airport)) == {"night": "remote"}


def test_cancelling_a_batch_cancels_its_waiting_days(airport, planner):
    batch = week_of_night_stops(airport, planner)
    cancel_batch(actor=planner, batch=batch)
    run_jobs()
    assert set(batch.plans.values_list("status", flat=True)) == {Status.CANCELLED}


@pytest.mark.parametrize(("days", "cause"), [(-1, "before the first"), (5000, "at most")])
def test_a_batch_of_an_impossible_length_is_refused(airport, planner, days, cause):
    with pytest.raises(ValidationError, match=cause):
        generate_batch(
            actor=planner, airport=airport, first_date=DAY, last_date=DAY + timedelta(days=days)
        )
