"""The reference days, put into a running site."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from benchmarks.support import reference
from tests.system.site import Site

OPTIONS = {
    "PVG": {"date": "2018-01-20", "buffer": 45},
    "HUB": {"date": "2026-07-01", "buffer": 15},
}


def open_pudong_and_hub(site: Site) -> None:
    hub = site.folder / "hub"
    subprocess.run([sys.executable, reference("make_hub.py"), hub], check=True, capture_output=True)
    for code in OPTIONS:
        site.add_airport(code)
    site.serve()
    _import_folder(site, "PVG", reference("data", "pudong"))
    _import_folder(site, "HUB", hub)


def _import_folder(site: Site, code: str, folder: Path) -> None:
    for kind in ("gates", "flights"):
        site.api("planner").import_file(code, kind, (folder / f"{kind}.csv").read_bytes())


def generate(site: Site, code: str, **options: Any) -> int:
    return site.api("planner").ask(f"airports/{code}/plans/", **OPTIONS[code] | options)["id"]


def draft(site: Site, code: str, **options: Any) -> dict[str, Any]:
    return site.api("planner").wait_for_plan(generate(site, code, **options), "draft")
