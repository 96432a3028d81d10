import gzip
import os
import threading
from contextlib import contextmanager

import pytest

from tests.system.days import CODE, approve, generate, open_airport
from tests.system.site import Site

CLOSURES = f"airports/{CODE}/closures/"
CLOSURE = {"gate": "G0", "from": "2026-04-01T08:00", "until": "2026-04-01T09:00"}
EVERYTHING = """
    from django.apps import apps

    result = {
        model._meta.label: [
            json.dumps(row, sort_keys=True, default=str)
            for row in model._base_manager.order_by("pk").values()
        ]
        for app in ("airportops", "gates", "flights", "imports", "plans")
        for model in apps.get_app_config(app).get_models(include_auto_created=True)
        if model.__name__ not in ("AuditHead", "Worker")
    }
"""


@contextmanager
def adding_gates(api):
    """Yields the ids of those that have been added, which keep coming."""
    added, stopped = [], threading.Event()

    def add():
        while not stopped.is_set() and len(added) < 2000:
            added.append(api.ask(f"airports/{CODE}/gates/", gate=f"N{len(added)}")["id"])

    thread = threading.Thread(target=add)
    thread.start()
    try:
        yield added
    finally:
        stopped.set()
        thread.join()


def fill_and_back_up(site):
    open_airport(site)
    server = site.serve()
    planner = site.api("planner")
    for method in ("fifo", "optimal"):
        plan = approve(site, planner.wait_for_plan(generate(planner, method=method), "draft"))
    closure = planner.ask(CLOSURES, **CLOSURE)
    assert planner.delete(f"{CLOSURES}{closure['id']}/", params={"revision": 1}).ok
    server.stop()
    contents = site.python(EVERYTHING)
    return site.run("backup", site.folder).stdout.strip(), contents, plan, closure["id"]


@pytest.mark.parametrize(
    "source_stack",
    [
        pytest.param({}, id="same database"),
        pytest.param({"DATABASE_URL": ""}, id="SQLite to PostgreSQL", marks=pytest.mark.postgresql),
    ],
)
def test_a_backup_comes_back_whole_and_work_goes_on_from_there(site, source_stack):
    if source_stack and not os.environ.get("DATABASE_URL"):
        pytest.skip("DATABASE_URL is not set, so there is no PostgreSQL to restore into")
    with Site(**source_stack) as source:
        backup, contents, plan, deleted_id = fill_and_back_up(source)
        restored = site.run("restore", backup)
    site.tokens = source.tokens

    assert "every approved plan verify" in restored.stdout
    found = site.python(EVERYTHING)
    assert "backup.restored" in found["airportops.AuditEvent"].pop()
    assert found == contents
    site.serve()
    planner = site.api("planner")
    assert planner.read(f"plans/{plan['id']}/")["digest"] == plan["digest"]
    approve(site, planner.wait_for_plan(generate(planner), "draft"))
    assert planner.ask(CLOSURES, **CLOSURE)["id"] > deleted_id
    site.run("verify_audit")


def test_a_backup_taken_amid_writes_is_of_one_moment(site):
    open_airport(site, flights=1000)
    site.serve("web", until="healthz")
    with adding_gates(site.api("planner")) as added:
        site.run("backup", "live.backup")
    assert added

    with Site() as copy:
        copy.run("restore", site.folder / "live.backup")
        gates, events = copy.python("""
            from airportops.models import AuditEvent
            from gates.models import Gate
            result = Gate.objects.count(), AuditEvent.objects.filter(action="gate.added").count()
        """)
    assert gates == events > 5


def test_restore_destroys_nothing_unasked_or_for_a_bad_file(site):
    site.add_airport("OLD")
    site.run("backup", "good")
    site.add_airport("NEW")
    before = site.python(EVERYTHING)
    good = (site.folder / "good").read_bytes()
    text = gzip.decompress(good)
    files = {
        "cut": good[:-20],
        "newer": gzip.compress(text.replace(b"0001_initial", b"9999_future", 1)),
        "clashing": gzip.compress(text.replace(b'"planner", ', b'"viewer", ')),
    }
    for name, content in files.items():
        (site.folder / name).write_bytes(content)

    for arguments, cause in [
        (["backup", "good"], "good exists"),
        (["restore", "good"], "already holds data"),
        (["restore", "--overwrite", "cut"], "cannot be read as a whole backup"),
        (["restore", "--overwrite", "newer"], "from a newer version"),
        (["restore", "--overwrite", "clashing"], "The database refused the backup"),
    ]:
        assert cause in site.run(*arguments, check=False).stderr
    assert site.python(EVERYTHING) == before

    site.run("restore", "--overwrite", "good")
    assert len(site.python(EVERYTHING)["airportops.Airport"]) == 1
