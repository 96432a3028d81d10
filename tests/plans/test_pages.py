from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from airportops.models import Job
from flights.models import Flight
from plans.models import Origin, Plan, Status
from plans.services.approval import submit_plan
from plans.services.editing import move_flight
from plans.services.generating import generate_plan
from tests.factories import DAY, at, make_flight, make_gate, run_jobs
from tests.plans.steps import approved, generated, reloaded, small_day, submitted

OPTIONS = {"buffer": 10, "goal": "robust", "method": "optimal", "time_limit": 5}
OPTIONS |= {"lane_gap": 0, "walking_weight": 0}


def text_of(client, name, *args):
    response = client.get(reverse(name, args=args), follow=True)
    assert response.status_code == 200
    return response.text


def test_the_form_generates_with_what_was_chosen(client, airport, planner):
    small_day(airport)
    client.force_login(planner)
    chosen = {"day": DAY, "buffer": 25, "closed_gates": ["G1"], "min_turnaround_C": 40}
    response = client.post(reverse("plan-new", args=["PVG"]), OPTIONS | chosen, follow=True)
    assert "Waiting" in response.text
    request = Plan.objects.get().request
    assert (request.settings.buffer, request.settings.min_turnaround) == (25, {"C": 40})
    assert (request.closed_gates, request.options.goal) == (("G1",), "robust")


def test_a_refused_request_keeps_what_was_typed(client, airport, planner):
    client.force_login(planner)
    form = OPTIONS | {"day": DAY, "buffer": 77, "by_hand": "1"}
    response = client.post(reverse("plan-new", args=["PVG"]), form)
    assert response.status_code == 400
    assert "No flight on that day has a gate" in response.text
    assert 'value="77"' in response.text


def test_the_waiting_page_says_when_the_queue_is_down_and_refreshes_when_done(
    client, airport, planner
):
    plan = generate_plan(actor=planner, airport=airport, day=DAY)
    Job.objects.update(created_at=timezone.now() - timedelta(minutes=1), published_at=None)
    client.force_login(planner)
    assert "queue cannot be reached" in text_of(client, "plan", plan.pk)
    run_jobs()
    assert client.get(reverse("plan-progress-part", args=[plan.pk]))["HX-Refresh"] == "true"


def test_the_plans_page_has_its_figures_reasons_and_history(
    client, draft, airport, planner, viewer
):
    plan = generated(planner, airport, closed_gates=("G1", "G2"))
    client.force_login(viewer)
    page = text_of(client, "plan", plan.pk)
    assert "2 of 3" in page
    assert "Proven optimal" in page
    assert str(plan.result.unassigned[0].reason) in page
    assert "Submit for approval" not in page


def test_the_plans_page_says_what_changed_since(client, draft, planner):
    Flight.objects.filter(reference="c").update(on_block=at(draft.airport, "12:15"))
    client.force_login(planner)
    assert "on-block time changed from 12:00 to 12:15" in text_of(client, "plan", draft.pk)


def test_a_stale_submit_is_refused_on_the_page(client, draft, planner):
    client.force_login(planner)
    url = reverse("plan-submit", args=[draft.pk])
    assert "changed since you saw it" in client.post(url, {"revision": 1}, follow=True).text
    client.post(url, {"revision": draft.revision})
    assert reloaded(draft).status == Status.SUBMITTED


def test_replanning_todays_plan_offers_to_freeze_until_now(client, draft, airport, planner):
    client.force_login(planner)
    today = generated(planner, airport, airport.today())
    forms = [
        client.get(reverse("plan-replan", args=[p.pk])).context["form"] for p in (today, draft)
    ]
    assert timezone.now() - forms[0]["freeze_until"].initial < timedelta(minutes=1)
    assert forms[1]["freeze_until"].initial is None
    form = OPTIONS | {"revision": draft.revision, "freeze_until": f"{DAY} 08:15"}
    client.post(reverse("plan-replan", args=[draft.pk]), form)
    new = Plan.objects.get(origin=Origin.REPLANNED)
    assert new.snapshot.time_label(new.request.freeze_until) == "08:15"


def test_review_shows_moves_and_comments_as_text_and_approves(client, draft, planner, supervisor):
    approved(planner, supervisor, draft)
    plan = generated(planner, draft.airport)
    plan = move_flight(actor=planner, plan=plan, revision=plan.revision, flight_id="c", gate=None)
    plan = submit_plan(actor=planner, plan=plan, revision=plan.revision, comment="<i>urgent</i>")
    client.force_login(supervisor)
    page = text_of(client, "plan-review", plan.pk)
    assert "Took c off" in page
    assert "&lt;i&gt;urgent" in page

    url = reverse("plan-review", args=[plan.pk])
    decision = {"revision": plan.revision, "decision": "approve"}
    assert client.post(url, decision).status_code == 400
    client.post(url, decision | {"comment": "c diverts."})
    assert reloaded(plan).status == Status.APPROVED


def test_home_shows_a_supervisor_what_waits_for_them(client, draft, planner, supervisor):
    submitted(planner, draft)
    review_url = reverse("plan-review", args=[draft.pk])
    client.force_login(supervisor)
    assert review_url in text_of(client, "home")
    assert "planner submitted the PVG plan" in text_of(client, "notifications")
    client.get(review_url)
    assert not supervisor.notifications.filter(read=False).exists()


def test_an_empty_airport_leads_its_planner_to_the_next_step(client, airport, planner):
    client.force_login(planner)
    assert "Import gates" in text_of(client, "home")
    make_gate(airport, "G1")
    page = text_of(client, "home")
    assert "Import gates" not in page
    assert "Import flights" in page


def test_a_batchs_page_lists_the_days_that_do_not_fit(client, airport, planner):
    small_day(airport)
    client.force_login(planner)
    days = {"first_date": DAY, "last_date": DAY + timedelta(days=2), "closed_gates": ["G1", "G2"]}
    url = client.post(reverse("batch-new", args=["PVG"]), OPTIONS | days).url
    assert "Days finished: 0 of 3" in client.get(url).text
    run_jobs()
    assert [row["plan"].date for row in client.get(url).context["misfits"]] == [DAY]


@pytest.mark.parametrize("name", ["home", "airport-home", "plan-list", "plan", "plan-review"])
def test_a_page_makes_no_more_queries_for_more_data(client, draft, planner, supervisor, name):
    airport = draft.airport

    def queries(plan):
        args = {"home": [], "plan": [plan.pk], "plan-review": [plan.pk]}.get(name, ["PVG"])
        with CaptureQueriesContext(connection) as captured:
            text_of(client, name, *args)
        return len(captured)

    client.force_login(supervisor)
    few = queries(submitted(planner, draft))
    for number in range(12):
        make_gate(airport, f"more{number}")
        make_flight(airport, f"more{number}", "14:00", "15:00")
    plans = [submitted(planner, generated(planner, airport, buffer=n)) for n in range(3)]
    assert queries(plans[-1]) == few
