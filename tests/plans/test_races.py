"""Two people at once, in threads with a connection each. Exactly one wins; the other is told."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from django.db import connection

from airportops.audit import trail
from airportops.errors import ConflictError
from airportops.models import AuditEvent, Role
from airportops.records import update_record
from flights.models import Flight
from gates.models import Gate
from imports.services import import_file
from plans.freshness import freshness
from plans.models import Plan, Status
from plans.services.approval import approve_plan, reject_plan, submit_plan
from plans.services.editing import move_flight
from plans.services.generating import generate_plan
from tests.factories import DAY, make_member
from tests.plans.steps import generated, reloaded, submitted

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def race(monkeypatch):
    """Runs `second` while `first` is paused inside its transaction. Gives what each came to."""

    def run(first, second):
        inside, chain_hash = threading.Event(), trail.chain_hash

        def pause_once(*args):
            if not inside.is_set():
                inside.set()
                time.sleep(0.3)
            return chain_hash(*args)

        def outcome(call):
            try:
                call()
                return "won"
            except ConflictError:
                return "told"
            finally:
                connection.close()

        monkeypatch.setattr(trail, "chain_hash", pause_once)
        with ThreadPoolExecutor(2) as pool:
            leader = pool.submit(outcome, first)
            assert inside.wait(30)
            follower = pool.submit(outcome, second)
            return leader.result(), follower.result()

    return run


def acting(service, actor, plan, **arguments):
    return partial(service, actor=actor, plan=reloaded(plan), revision=plan.revision, **arguments)


@pytest.fixture
def colleague(airport):
    return make_member(airport, "colleague", Role.SUPERVISOR)


def test_two_approvals_of_one_plan(race, draft, planner, supervisor, colleague):
    plan = submitted(planner, draft)
    outcomes = race(acting(approve_plan, supervisor, plan), acting(approve_plan, colleague, plan))
    assert outcomes == ("won", "told")
    assert AuditEvent.objects.get(action="plan.approved").actor == "supervisor"


def test_approvals_of_two_versions_of_one_day(race, draft, planner, supervisor, colleague):
    one, other = submitted(planner, draft), submitted(planner, generated(planner, draft.airport))
    outcomes = race(acting(approve_plan, supervisor, one), acting(approve_plan, colleague, other))
    assert outcomes == ("won", "told")
    assert Plan.objects.get(status=Status.APPROVED) == one


def test_a_rejection_against_an_approval(race, draft, planner, supervisor, colleague):
    plan = submitted(planner, draft)
    reject = acting(reject_plan, colleague, plan, comment="No.")
    assert race(reject, acting(approve_plan, supervisor, plan)) == ("won", "told")


def delaying_a(planner, airport):
    content = f"id,on_block,off_block\na,{DAY} 08:00,{DAY} 09:30\n".encode()
    arguments = {"kind": "flights", "name": "revised.csv", "content": content}
    return partial(import_file, actor=planner, airport=airport, **arguments)


def test_an_import_just_before_an_approval_stops_it(race, draft, airport, planner, supervisor):
    plan = submitted(planner, draft)
    outcomes = race(delaying_a(planner, airport), acting(approve_plan, supervisor, plan))
    assert outcomes == ("won", "told")
    assert Flight.objects.count() == 3


def test_an_import_just_after_an_approval_marks_the_plan(race, draft, airport, planner, supervisor):
    plan = submitted(planner, draft)
    race(acting(approve_plan, supervisor, plan), delaying_a(planner, airport))
    plan = reloaded(plan)
    assert (plan.status, plan.digest) == (Status.APPROVED, plan.compute_digest())
    assert "09:00 to 09:30" in str(freshness(plan).changes[0])


def test_a_move_against_an_approval(race, draft, planner, supervisor):
    plan = submitted(planner, draft)
    move = acting(move_flight, planner, plan, flight_id="a", gate=None)
    assert race(acting(approve_plan, supervisor, plan), move) == ("won", "told")
    assert reloaded(plan).summary["placed"] == 3


def test_a_move_against_a_submission(race, draft, planner, colleague):
    move = acting(move_flight, colleague, draft, flight_id="a", gate=None)
    assert race(move, acting(submit_plan, planner, draft)) == ("won", "told")


def test_a_double_click_on_generate(race, airport, planner):
    click = partial(generate_plan, actor=planner, airport=airport, day=DAY)
    assert race(click, click) == ("won", "told")
    assert Plan.objects.count() == 1


def test_two_saves_of_one_gate(race, draft, planner, colleague):
    def saving(actor, size):
        gate = Gate.objects.get(name="G1")
        return partial(update_record, actor=actor, record=gate, values={"size": size}, revision=1)

    assert race(saving(planner, "C"), saving(colleague, "E")) == ("won", "told")
    assert Gate.objects.get(name="G1").size == "C"
