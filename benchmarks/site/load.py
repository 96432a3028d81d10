"""Fifty users read and edit Pudong's day for a minute while the hub's is solved. Milliseconds."""

import random
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from statistics import median, quantiles
from typing import Any

from benchmarks.site.days import draft, generate, open_pudong_and_hub
from benchmarks.support import print_table
from tests.system.site import Site

_USERS, _EDITORS, _SECONDS = 50, 10, 60
# Between two things that a user does. Meanwhile their open board follows the others' edits.
_PAUSE_SECONDS = (2, 8)
_POLL_SECONDS = 2.5
_LISTS = ("", "flights/?date=2018-01-20", "gates/", "plans/", "history/")


class User:
    """Editors share one draft, and so are often told that someone else came first."""

    def __init__(self, site: Site, plan: dict[str, Any], number: int) -> None:
        self._edits = number < _EDITORS
        self._pages = site.pages("planner" if self._edits else "viewer")
        # Every fifth user has scrolled down to the lists below the board.
        self._parts_in_view = ("head",) if number % 5 else ("head", "details")
        self._draw = random.Random(number)
        self._path, self._revision = f"/plans/{plan['id']}/", plan["revision"]
        self._own, self._pinned = plan["assignments"][number]["id"], False
        self.times: dict[str, list[float]] = {
            "pages": [],
            "edits": [],
            "polls": [],
            "refreshes": [],
        }
        self.outcomes: Counter[str] = Counter()

    def work(self, seconds: float) -> None:
        end = time.monotonic() + seconds
        due = time.monotonic() + self._draw.uniform(0, _PAUSE_SECONDS[1])
        while (now := time.monotonic()) < end:
            time.sleep(max(0, min(_POLL_SECONDS, due - now)))
            if time.monotonic() < due:
                self._poll()
            else:
                self.act()
                due = time.monotonic() + self._draw.uniform(*_PAUSE_SECONDS)

    def act(self) -> None:
        chance = self._draw.random()
        if self._edits and chance < 0.7:
            self._edit()
        elif chance < 0.4 or self._edits:
            self._call("pages", self._path)
            self._call("pages", f"{self._path}board/data/")
        else:
            self._call("pages", f"/airports/PVG/{self._draw.choice(_LISTS)}")

    def _poll(self) -> None:
        answer = self._call("polls", f"{self._path}board/changes/?revision={self._revision}")
        if answer.status_code == 200:
            self._catch_up(answer)

    def _catch_up(self, answer: Any) -> None:
        self._revision = answer.json()["state"]["revision"]
        for part in self._parts_in_view:
            self._call("refreshes", f"{self._path}parts/{part}/")

    def _edit(self) -> None:
        path = f"{self._path}board/{'unpin' if self._pinned else 'pin'}/"
        answer = self._call("edits", path, revision=self._revision, flight_id=self._own)
        if answer.status_code == 200:
            self._pinned = not self._pinned
            self.outcomes["stored"] += 1
        if answer.status_code in (200, 409):
            self._catch_up(answer)

    def _call(self, kind: str, path: str, **fields: Any) -> Any:
        started = time.perf_counter()
        answer = self._pages.submit(path, **fields) if fields else self._pages.get(path)
        self.times[kind].append(1000 * (time.perf_counter() - started))
        if answer.status_code not in (200, 204):
            self.outcomes["told" if answer.status_code == 409 else "errors"] += 1
        return answer


def main() -> None:
    with Site() as site:
        open_pudong_and_hub(site)
        alone = User(site, draft(site, "PVG"), 0)
        for _ in range(60):
            alone.act()
        plan = draft(site, "PVG")
        users = [User(site, plan, number) for number in range(_USERS)]
        api, hub = (
            site.api("planner"),
            generate(site, "HUB", time_limit=2 * _SECONDS, tow_after=240),
        )
        api.wait_for_plan(hub, "solving")
        with ThreadPoolExecutor(_USERS) as pool:
            list(pool.map(lambda user: user.work(_SECONDS), users))
        status = api.read(f"plans/{hub}/")["status"]
        recorded = sum(action.endswith("pinned") for action in api.actions(plan["id"]))
    print_table(
        ["Requests", "Count", "Median", "95th percentile", "Ratio to one idle user's median"],
        (_row(kind, users, alone) for kind in alone.times),
    )
    outcomes = sum((user.outcomes for user in users), Counter())
    print(
        f"\nErrors: {outcomes['errors']}. Edits accepted: {outcomes['stored']}; in the history: "
        f"{recorded}; told that another came first: {outcomes['told']}."
    )
    assert status == "solving", "The hub's plan was done before the minute was over."
    assert not outcomes["errors"] and recorded == outcomes["stored"]


def _row(kind: str, users: list[User], alone: User) -> list[object]:
    times = [each for user in users for each in user.times[kind]]
    ratio = f"{median(times) / median(alone.times[kind]):.1f}" if alone.times[kind] else ""
    return [
        kind.title(),
        len(times),
        round(median(times)),
        round(quantiles(times, n=20)[-1]),
        ratio,
    ]
