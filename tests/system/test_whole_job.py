from datetime import timedelta

from tests.reference import reference
from tests.system.days import CODE, DAY, approve, generate, open_airport, open_hard_airport
from tests.system.processes import wait_until
from tests.system.site import PASSWORD


def test_pudong_goes_from_files_to_an_approved_export_through_a_real_worker(site):
    folder = reference("data", "pudong")
    site.add_airport(CODE, "Asia/Shanghai")
    site.serve()
    planner = site.api("planner")
    for kind in ("gates", "flights"):
        planner.import_file(CODE, kind, (folder / f"{kind}.csv").read_bytes())

    plan = planner.wait_for_plan(generate(planner, date="2018-01-20", buffer=45), "draft")

    figures = [plan["summary"][name] for name in ("flights", "placed", "gates_used", "proven")]
    assert figures == [305, 257, 66, True]
    assert approve(site, plan)["status"] == "approved"
    assert planner.get(f"plans/{plan['id']}/export.pdf").content.startswith(b"%PDF")
    assert len(planner.get(f"plans/{plan['id']}/export.csv").text.splitlines()) == 1 + 305
    assert "verify" in site.run("verify_audit").stdout


def test_web_and_worker_run_apart_with_logs_that_tie_a_request_to_its_plan(site):
    open_airport(site)
    web = site.serve("web", until="healthz")
    planner = site.api("planner")
    answer = planner.post(f"airports/{CODE}/plans/", json={"date": str(DAY)})
    plan_id = answer.json()["id"]
    assert answer.json()["status"] == "queued"
    assert site.get("/readyz").json() == {"database": True, "broker": True, "worker": False}

    # With both servers, a worker needs nothing from the web server's disk.
    shares_nothing = all(map(site.environment.get, ("DATABASE_URL", "REDIS_URL")))
    elsewhere = {"AIRPORTOPS_HOME": str(site.folder / "elsewhere")} if shares_nothing else {}
    worker = site.start("worker", **elsewhere)
    plan = planner.wait_for_plan(plan_id, "draft")

    wait_until(lambda: site.get("/readyz").ok, "both queues to be served")
    assert approve(site, plan)["status"] == "approved"
    assert site.pages("viewer").get(f"/plans/{plan_id}/").status_code == 200
    request_id = answer.headers["X-Request-ID"]
    assert f"[{request_id}]" in web.output
    assert f"[{request_id}, plan {plan_id}]" in worker.output
    assert not any(secret in site.output for secret in (PASSWORD, *site.tokens.values()))


def test_a_single_run_does_not_wait_behind_a_batch(site):
    open_hard_airport(site, days=2)
    site.serve()
    planner = site.api("planner")
    days = {"first_date": str(DAY), "last_date": str(DAY + timedelta(days=1))}
    first, second = planner.ask(f"airports/{CODE}/plans/batch/", time_limit=300, **days)["plans"]
    planner.wait_for_plan(first, "solving")

    planner.wait_for_plan(generate(planner, method="fifo"), "draft")

    statuses = [planner.read(f"plans/{each}/")["status"] for each in (first, second)]
    assert statuses == ["solving", "queued"]
