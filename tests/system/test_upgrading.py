"""What a release stored opens whole. `restore` builds that release's tables, then migrates them."""

import gzip
import json
from pathlib import Path

import pytest

RELEASES = sorted(Path(__file__).with_name("released").glob("*.backup"))


def losses(old, new, place):
    """Where `new` lacks or changes something of `old`. It may have more."""
    if isinstance(old, dict):
        for key in old.keys() - {"count"}:
            yield from losses(old[key], new.get(key), f"{place}.{key}")
    elif isinstance(old, list) and len(new) >= len(old):
        for index, item in enumerate(old):
            yield from losses(item, new[index], f"{place}[{index}]")
    elif old != new:
        yield place


def test_a_release_is_on_record():
    assert RELEASES


@pytest.mark.parametrize("backup", RELEASES, ids=lambda path: path.stem)
def test_every_plan_approval_and_event_of_a_release_reads_back(site, backup):
    assert "every approved plan verify" in site.run("restore", backup).stdout
    site.serve("web", until="healthz")
    site.tokens = {"planner": site.run("token", "planner").stdout.strip()}
    api, pages = site.api("planner"), site.pages("planner")
    readings = json.loads(gzip.decompress(backup.with_suffix(".json.gz").read_bytes()))
    assert not [
        place for path, old in readings.items() for place in losses(old, api.read(path), path)
    ]

    plans = [path for path in readings if path.startswith("plans/") and "history" not in path]
    assert {readings[path]["status"] for path in plans} >= {"approved", "superseded", "rejected"}
    for path in plans:
        assert all(pages.get(f"/{path}{part}").ok for part in ("", "review/", "export.pdf"))
    assert all(pages.get(f"/airports/XYZ/{page}/").ok for page in ("import/1", "history", "trends"))
