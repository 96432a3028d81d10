"""Atlanta's 13 whole days as one batch, by one worker and by two."""

import time

from benchmarks.site.days import import_folder
from benchmarks.support import print_table, reference
from tests.system.processes import wait_until
from tests.system.site import Site

_DAYS = {"first_date": "2008-05-02", "last_date": "2008-05-14"}


def main() -> None:
    seconds = {workers: _batch_seconds(workers) for workers in (1, 2)}
    print_table(
        ["Workers", "Seconds", "Speed-up"],
        ([n, f"{taken:.1f}", f"{seconds[1] / taken:.2f}"] for n, taken in seconds.items()),
    )


def _batch_seconds(workers: int) -> float:
    with Site() as site:
        site.add_airport("ATL", "America/New_York")
        site.serve("serve", "--workers", workers)
        import_folder(site, "ATL", reference("data", "atlanta"))
        api, started = site.api("planner"), time.perf_counter()
        count = len(api.ask("airports/ATL/plans/batch/", **_DAYS)["plans"])

        def finished() -> bool:
            time.sleep(0.2)
            return api.read("airports/ATL/plans/?status=draft")["count"] == count

        wait_until(finished, "the batch", seconds=600)
        return time.perf_counter() - started
