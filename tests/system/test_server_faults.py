"""Redis and PostgreSQL go away. These tests start servers of their own to do that to."""

import signal

import pytest

from tests.system import servers
from tests.system.days import approve, generate, open_airport, open_hard_airport
from tests.system.processes import wait_until
from tests.system.site import Site

# The time that a click is given before it counts as hanging.
PATIENCE_SECONDS = 10


@pytest.fixture
def redis_site(own_redis):
    with Site(REDIS_URL=own_redis.url) as site:
        open_airport(site)
        yield site
        print(site.output)
        assert servers.PASSWORD not in site.output


@pytest.mark.redis
def test_a_plan_asked_for_while_redis_is_down_waits_and_runs_later(redis_site, own_redis):
    redis_site.serve()
    planner = redis_site.api("planner")
    planner.timeout = PATIENCE_SECONDS
    own_redis.kill()

    plan_id = generate(planner)

    assert planner.read(f"plans/{plan_id}/")["status"] == "queued"
    assert "Waiting" in redis_site.pages("planner").get(f"/plans/{plan_id}/").text
    assert redis_site.get("/readyz").json()["broker"] is False
    own_redis.start()
    planner.wait_for_plan(plan_id, "draft")
    assert redis_site.get("/readyz").ok


@pytest.mark.redis
def test_a_redis_that_accepts_but_never_answers_does_not_hang_the_click(redis_site, own_redis):
    redis_site.serve()
    planner = redis_site.api("planner")
    planner.timeout = PATIENCE_SECONDS

    own_redis.signal(signal.SIGSTOP)
    try:
        plan_id = generate(planner)
    finally:
        own_redis.signal(signal.SIGCONT)

    planner.wait_for_plan(plan_id, "draft")


@pytest.mark.redis
def test_a_plan_whose_message_redis_forgot_still_runs(redis_site, own_redis):
    redis_site.serve("web", until="healthz")
    planner = redis_site.api("planner")
    plan_id = generate(planner)

    own_redis.kill()
    own_redis.start()
    redis_site.start("worker")

    planner.wait_for_plan(plan_id, "draft")
    assert planner.actions(plan_id) == ["plan.requested", "plan.generated"]


@pytest.mark.postgresql
def test_a_database_crash_loses_no_committed_work_and_the_site_carries_on(own_postgresql):
    with Site(DATABASE_URL=own_postgresql.url, AIRPORTOPS_WORKER_TIMEOUT="4") as site:
        open_hard_airport(site)
        server = site.serve()
        workers = server.children()
        planner = site.api("planner")
        approved = approve(site, planner.wait_for_plan(generate(planner, method="fifo"), "draft"))
        solving = generate(planner, time_limit=2)
        planner.wait_for_plan(solving, "solving")

        own_postgresql.kill()
        assert site.get("/readyz").json()["database"] is False
        assert site.get("/healthz").ok
        wait_until(
            lambda: "Lost the database" in site.output, "the worker to try to store its plan"
        )
        own_postgresql.start()

        planner.wait_for_plan(solving, "draft")
        assert planner.actions(solving) == ["plan.requested", "plan.generated"]
        assert planner.read(f"plans/{approved['id']}/") == approved
        assert server.children() == workers
        assert servers.PASSWORD not in site.output
        site.run("verify_audit")
