"""A season of separate movements through the import page and the worker, at three lengths."""

import re
import time
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from benchmarks.support import print_table
from tests.system.processes import wait_until
from tests.system.site import Site

_STAYS_A_DAY = 175


def main() -> None:
    runs = {movements: _measure(movements) for movements in (17_500, 35_000, 70_000)}
    baseline = runs[17_500][1] / 17_500
    print_table(
        ["Movements", "Preview (s)", "Import (s)", "Time a row, to the first", "Peak memory (MB)"],
        (
            [count, f"{read:.1f}", f"{stored:.1f}", f"{stored / count / baseline:.2f}", memory]
            for count, (read, stored, memory) in runs.items()
        ),
    )


def _season(movements: int) -> str:
    rows = ["flight,direction,time,registration,aircraft_type"]
    for stay in range(movements // 2):
        day, number = divmod(stay, _STAYS_A_DAY)
        arrives = datetime(2026, 4, 1, 6) + timedelta(days=day, minutes=5 * number)
        rows.append(f"XA{2 * number + 1},A,{arrives},XQ{number:03},320")
        rows.append(f"XA{2 * number + 2},D,{arrives + timedelta(minutes=70)},XQ{number:03},320")
    return "\n".join(rows)


def _measure(movements: int) -> tuple[float, float, int]:
    with Site() as site:
        site.add_airport("XYZ", "Europe/Brussels")
        server = site.serve()
        pages, file = site.pages("planner"), {"file": ("season.csv", _season(movements))}
        fields = {"kind": "flights", "csrfmiddlewaretoken": pages.cookies["csrftoken"]}
        started = time.perf_counter()
        pages.post("/airports/XYZ/import/", data=fields, files=file).raise_for_status()
        path = "/airports/XYZ/import/1/"
        form = _wait_for(pages, path, 'name="confirm"')
        previewed = time.perf_counter()
        pages.submit(path, confirm="", **_untouched(form))
        _wait_for(pages, path, "The file was imported")
        stored = time.perf_counter()
        assert site.api("viewer").read("airports/XYZ/flights/")["count"] == movements // 2
        return previewed - started, stored - previewed, max(map(_peak_mb, server.workers()))


def _wait_for(pages: Any, path: str, text: str) -> str:
    return wait_until(lambda: text in (page := pages.get(path).text) and page, text, seconds=300)


def _untouched(page: str) -> dict[str, str]:
    chosen = re.findall(r'(?s)<select name="(\w+)"(?:(?!</select).)*?value="(\w*)" selected', page)
    return dict([*chosen, *re.findall(r'name="(revision)" value="(\d+)"', page)])


def _peak_mb(pid: int) -> int:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) // 1024
