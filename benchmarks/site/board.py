"""The board on the hub's day, beside Pudong's. Medians, in milliseconds."""

import time
from collections.abc import Iterator
from statistics import median
from typing import Any

from playwright.sync_api import sync_playwright

from benchmarks.site.days import OPTIONS, draft, open_pudong_and_hub
from benchmarks.support import print_table
from tests.browser.chromium import find_chromium
from tests.system.site import Site

_LOADS, _MOVES = 7, 20
_WHEN_PAINTED = """async () => {
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    while (!document.querySelector("#board[data-state=ready]")) await painted();
    await painted();
    return performance.now();
}"""


def main() -> None:
    with Site() as site:
        open_pudong_and_hub(site)
        plans = [draft(site, code, time_limit=10) for code in OPTIONS]
        measured = {
            "From asking for the page to a painted board": [median(_loads(site, p)) for p in plans],
            "A move's answer": [median(_moves(site, plan)) for plan in plans],
        }
    print_table(
        ["", "Pudong", "Hub", "Ratio"],
        ([name, round(a), round(b), f"{b / a:.1f}"] for name, (a, b) in measured.items()),
    )


def _loads(site: Site, plan: dict[str, Any]) -> Iterator[float]:
    cookies = site.pages("planner").cookies
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(playwright))
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.context.add_cookies(
            [{"name": cookie.name, "value": cookie.value, "url": site.url} for cookie in cookies]
        )
        for _ in range(_LOADS):
            page.goto("about:blank")
            page.goto(f"{site.url}/plans/{plan['id']}/", wait_until="commit")
            yield page.evaluate(_WHEN_PAINTED)


def _moves(site: Site, plan: dict[str, Any]) -> Iterator[float]:
    """Each flight is taken off its gate, and then its move back on is timed."""
    pages, revision = site.pages("planner"), plan["revision"]
    for stay in plan["assignments"][:_MOVES]:
        for gate in ("", stay["gate"]):
            fields = {"revision": revision, "flight_id": stay["id"], "gate": gate}
            started = time.perf_counter()
            pages.submit(f"/plans/{plan['id']}/board/move/", **fields).raise_for_status()
            revision += 1
        yield 1000 * (time.perf_counter() - started)
