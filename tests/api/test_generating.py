import pytest

from engine.report import report
from gates.models import Gate
from plans.models import Plan
from tests.api.calling import (
    PVG,
    V1,
    act,
    answer,
    gates_of,
    listed,
    read_plan,
    refused,
    solved_plan,
    wrong_fields,
)
from tests.factories import make_flight, run_jobs

PLANS = f"{PVG}/plans/"
DATE = {"date": "2026-03-02"}
RANGE = {"first_date": "2026-03-01", "last_date": "2026-03-03", "method": "fifo"}


def test_a_queued_plan_has_every_key_of_a_solved_one(api, queued):
    assert (queued["status"], queued["assignments"], queued["summary"]) == ("queued", [], None)
    run_jobs()
    solved = read_plan(api, queued)
    assert solved.keys() == queued.keys()
    assert solved["status"] == "draft"
    assert solved["revision"] > queued["revision"]


def test_a_solved_plan_holds_what_solve_prints(draft):
    stored = Plan.objects.get()
    assert draft.items() >= report(stored.problem, stored.result).items()
    times = {"start": "2026-03-02T08:00+08:00", "end": "2026-03-02T09:00+08:00"}
    assert draft["assignments"][0] == {"id": "F1", "gate": "A1"} | times


def test_a_day_with_no_flights_gives_an_empty_plan(api):
    plan = solved_plan(api)
    assert (plan["status"], plan["summary"]["flights"]) == ("draft", 0)


def test_every_option_reaches_the_plan(api, day):
    options = {
        "buffer": 0,
        "exact_size": True,
        "method": "paper",
        "goal": "robust",
        "time_limit": 2.5,
        "lane_gap": 3,
        "tow_after": 240,
        "closed_gates": ["A1"],
        "seed": 7,
    }
    plan = solved_plan(api, **options)
    assert plan["options"].items() >= options.items()
    assert "A1" not in gates_of(plan).values()
    assert [flight["id"] for flight in plan["unassigned"]] in (["F1"], ["F2"])


def test_options_left_out_are_the_airports_and_null_turns_tows_off(api, airport):
    airport.buffer, airport.tow_after, airport.exact_size = 25, 300, True
    airport.save()
    form = DATE | {"tow_after": ""}
    options = answer(api.post(PLANS, form, format="multipart"), 202)["options"]
    assert (options["buffer"], options["tow_after"], options["exact_size"]) == (25, None, True)


@pytest.mark.parametrize("written", [90, "90", "C=90,E=75", "30,C=90", {"C": 90}])
def test_a_minimum_turnaround_is_a_number_text_or_an_object(api, day, written):
    plan = solved_plan(api, method="fifo", min_turnaround=written)
    assert plan["assignments"][0]["end"] == "2026-03-02T09:30+08:00"


@pytest.mark.parametrize(
    "option",
    [
        {"bufer": 5},
        {"buffer": -1},
        {"buffer": 10**30},
        {"method": "magic"},
        {"time_limit": "inf"},
        {"min_turnaround": "C=soon"},
        {"min_turnaround": "C=1,C=2"},
        {"min_turnaround": {"C": "45"}},
        {"min_turnaround": [45]},
        {"date": "2026-02-30"},
        {"previous": 10**30},
        {"freeze_until": "12:00"},
    ],
    ids=str,
)
def test_a_wrong_or_unknown_option_is_named(api, option):
    assert wrong_fields(api.post(PLANS, DATE | option)) == {*option}
    assert not Plan.objects.exists()


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ({"time_limit": 10**6}, "time limit"),
        ({"date": "9999-12-31"}, "year"),
        ({"closed_gates": "Z9"}, "no gate Z9"),
        ({"min_turnaround": "L=45"}, "sizes"),
    ],
)
def test_what_the_service_refuses_is_a_400(api, option, cause):
    assert cause in refused(api.post(PLANS, DATE | option))


def test_asking_twice_gives_one_plan(api, queued):
    assert "already" in refused(api.post(PLANS, DATE | {"method": "paper"}), 409)


def test_a_waiting_plan_can_be_cancelled_once(api, queued):
    assert answer(act(api, queued, "cancel"))["status"] == "cancelled"
    assert refused(act(api, queued, "cancel"), 409)


def test_a_plan_shows_its_progress_and_then_why_it_failed(api, queued, monkeypatch):
    seen = []
    progress = {"objective": "placed", "best": 3, "bound": 4, "placed": 3, "seconds": 0.5}

    def break_down(*args, **kwargs):
        job = Plan.objects.get().job
        job.progress = progress
        job.save(update_fields=["progress"])
        seen.append(read_plan(api, queued))
        raise MemoryError

    monkeypatch.setattr("plans.jobs.solve", break_down)
    run_jobs()
    assert (seen[0]["status"], seen[0]["progress"]) == ("solving", progress)
    failed = read_plan(api, queued)
    assert failed["status"] == "failed"
    assert "MemoryError" in failed["failure"]


def test_a_replan_moves_only_what_it_must(api, draft):
    api.patch(f"{PVG}/flights/F1/", {"off_block": "2026-03-02T12:30"})
    plan = solved_plan(api, previous=draft["id"], freeze_until="8:15")
    assert [move["id"] for move in plan["moves"]] == ["F3"]
    assert (plan["version"], plan["source"], plan["summary"]["moved"]) == (2, draft["id"], 1)
    assert plan["options"]["freeze_until"] == "2026-03-02T08:15+08:00"


def test_the_previous_plan_must_be_of_this_airport_and_day(api, as_outsider, draft):
    previous = {"previous": draft["id"]}
    assert "2026-03-02" in refused(api.post(PLANS, previous | {"date": "2026-03-03"}))
    assert "no plan" in refused(as_outsider.post(f"{V1}/airports/BRU/plans/", DATE | previous))


def test_a_plan_is_replanned_with_other_options(api, draft):
    assert refused(act(api, draft, "replan", revision=1), 409)
    plan = answer(act(api, draft, "replan", closed_gates="A2", freeze_until="08:00"), 202)
    run_jobs()
    assert gates_of(read_plan(api, plan)) == gates_of(draft) | {"F2": "W1"}


def test_plans_are_listed_newest_first_and_filtered(api, draft, queued):
    assert listed(api, PLANS) == [queued["id"], draft["id"]]
    assert listed(api, PLANS, "summary", status="draft")[0]["placed"] == 4
    assert listed(api, PLANS, first_date="2026-03-03") == []
    assert answer(api.get(f"{PLANS}{draft['id']}/")) == draft


def test_a_batch_plans_each_day_and_names_those_that_do_not_fit(api, airport, day):
    make_flight(airport, "A380", "10:00", "12:00", size="F")
    batch = answer(api.post(f"{PLANS}batch/", RANGE), 202)
    assert not batch["finished"]
    run_jobs()
    dates = [read_plan(api, {"id": plan})["date"] for plan in batch["plans"]]
    assert dates == ["2026-03-01", "2026-03-02", "2026-03-03"]
    batch = answer(api.get(f"{PLANS}batch/{batch['id']}/"))
    assert (batch["finished"], batch["days_that_do_not_fit"]) == (True, ["2026-03-02"])


def test_a_batch_is_cancelled_as_a_whole(api):
    batch = answer(api.post(f"{PLANS}batch/", RANGE), 202)
    assert answer(api.post(f"{PLANS}batch/{batch['id']}/cancel/"))["statuses"] == {"cancelled": 3}


@pytest.mark.parametrize("last_date", ["2026-02-01", "9999-12-31"])
def test_a_batch_that_is_backwards_or_too_long_is_refused(api, last_date):
    assert refused(api.post(f"{PLANS}batch/", RANGE | {"last_date": last_date}))


def test_a_plan_made_by_hand_lists_its_broken_rules_and_is_compared(api, draft):
    for flight in ("F1", "F2"):
        api.patch(f"{PVG}/flights/{flight}/", {"gate": "A1"})
    by_hand = answer(api.post(f"{PLANS}hand-made/", DATE), 201)
    assert "A1" in by_hand["broken_rules"][0]
    comparison = answer(api.get(f"{V1}/plans/{by_hand['id']}/compare/{draft['id']}/"))
    assert comparison["differences"][0] == {
        "id": "F2",
        "first_gates": ["A1"],
        "second_gates": ["A2"],
    }
    assert [comparison[side]["summary"]["placed"] for side in ("first", "second")] == [2, 4]


def test_only_solved_plans_are_compared(api, draft, queued):
    assert refused(api.get(f"{V1}/plans/{draft['id']}/compare/{queued['id']}/"), 409)


def test_advice_names_the_gate_that_would_help(api, day):
    Gate.objects.filter(name__in=["A2", "W1"]).delete()
    url = f"{V1}/plans/{solved_plan(api)['id']}/advice/"
    assert refused(api.get(url), 404)
    assert answer(api.post(url), 202) == {"state": "queued", "failure": None, "advice": None}
    run_jobs()
    advice = answer(api.get(url))["advice"]
    assert advice["gates"][0]["further"] >= 1
    assert advice["messages"]
