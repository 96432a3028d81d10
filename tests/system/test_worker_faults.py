import os
import signal
from functools import partial

from tests.system.days import generate, open_airport, open_hard_airport
from tests.system.processes import wait_until


def wait_for_starts(site, count, seconds=60):
    wait_until(lambda: site.output.count("Started, attempt") >= count, f"start {count}", seconds)


def signal_workers(server, number):
    for pid in server.workers():
        os.kill(pid, number)


def test_a_killed_worker_is_restarted_and_its_plan_is_stored_once(site):
    open_hard_airport(site)
    server = site.serve()
    planner = site.api("planner")
    plan_id = generate(planner, time_limit=3)
    planner.wait_for_plan(plan_id, "solving")

    signal_workers(server, signal.SIGKILL)

    planner.wait_for_plan(plan_id, "draft")
    assert "Started, attempt 2" in site.output
    assert planner.actions(plan_id) == ["plan.requested", "plan.generated"]
    wait_until(lambda: len(server.workers()) == 2, "both workers to be back")


def test_after_a_power_cut_the_plan_is_being_solved_again_within_a_minute(site):
    del site.environment["AIRPORTOPS_WORKER_TIMEOUT"]
    open_hard_airport(site)
    server = site.serve()
    planner = site.api("planner")
    plan_id = generate(planner, time_limit=3)
    planner.wait_for_plan(plan_id, "solving")

    server.kill_with_children()
    site.serve()

    wait_for_starts(site, 2, seconds=60)
    planner.wait_for_plan(plan_id, "draft")
    assert planner.actions(plan_id) == ["plan.requested", "plan.generated"]
    site.run("verify_audit")


def test_a_job_that_keeps_dying_fails_with_its_cause(site):
    open_hard_airport(site)
    server = site.serve("serve", "--interactive-workers=0")
    planner = site.api("planner")
    plan_id = generate(planner, time_limit=300)

    for attempt in (1, 2, 3):
        wait_for_starts(site, attempt)
        signal_workers(server, signal.SIGKILL)

    planner.wait_for_plan(plan_id, "failed")
    assert "The worker stopped 3 times" in site.pages("planner").get(f"/plans/{plan_id}/").text
    planner.wait_for_plan(generate(planner, method="fifo"), "draft")


def test_a_worker_that_froze_and_was_replaced_stores_nothing_when_it_wakes(site):
    open_hard_airport(site)
    site.serve("web", until="healthz")
    start_worker = partial(site.start, "worker", "--interactive-workers=0")
    frozen = start_worker()
    planner = site.api("planner")
    plan_id = generate(planner, time_limit=3)
    planner.wait_for_plan(plan_id, "solving")

    signal_workers(frozen, signal.SIGSTOP)
    try:
        start_worker()
        stored = planner.wait_for_plan(plan_id, "draft")
    finally:
        signal_workers(frozen, signal.SIGCONT)

    wait_until(lambda: "nothing was stored" in frozen.output, "the first worker to give up")
    assert planner.read(f"plans/{plan_id}/") == stored


def test_an_orderly_stop_hands_the_job_back_without_counting_the_attempt(site):
    open_hard_airport(site)
    server = site.serve()
    planner = site.api("planner")
    planner.wait_for_plan(generate(planner, time_limit=300), "solving")

    assert server.stop() == 0

    jobs = site.python("""
        from airportops.models import Job
        result = list(Job.objects.values_list("state", "attempts"))
    """)
    assert jobs == [["queued", 0]]


def test_a_task_that_is_delivered_many_times_runs_once(site):
    open_airport(site)
    site.serve("web", until="healthz")
    planner = site.api("planner")
    plan_id = generate(planner)
    site.python("""
        from airportops.jobs.broker import open_broker
        from airportops.models import Job

        with open_broker() as broker:
            for queue in Job.Queue.values * 3:
                broker.send(Job.objects.get().pk, queue)
    """)

    site.start("worker", "--workers=2")
    planner.wait_for_plan(plan_id, "draft")
    # Behind the copies in the queue, so they have been delivered by the time it is done.
    planner.wait_for_plan(generate(planner, method="fifo"), "draft")

    assert site.output.count(f"plan {plan_id}] airportops.jobs.running: Started") == 1
    assert planner.actions(plan_id) == ["plan.requested", "plan.generated"]
