"""Four weeks of Atlanta as one batch, by one worker and by two. The best of three runs."""

import csv
import io
import time
from datetime import date, datetime, timedelta

from benchmarks.support import print_table, reference
from tests.system.processes import wait_until
from tests.system.site import Site

_DAY, _DAYS, _RUNS = date(2008, 5, 7), 28, 3


def main() -> None:
    seconds = {workers: _best_seconds(workers) for workers in (1, 2)}
    print_table(
        ["Workers", "Seconds", "Speed-up"],
        ([n, f"{taken:.1f}", f"{seconds[1] / taken:.2f}"] for n, taken in seconds.items()),
    )


def _four_weeks() -> str:
    """One day's arrivals again and again, so that night stops tie each day to the next."""
    text = reference("data", "atlanta", "flights.csv").read_text()
    stays = [row for row in csv.DictReader(io.StringIO(text)) if str(_DAY) in row["on_block"]]
    lines = ["id,aircraft_type,on_block,off_block"]
    for day in range(_DAYS):
        for row in stays:
            times = (datetime.fromisoformat(row[name]) for name in ("on_block", "off_block"))
            on_block, off_block = (moment + timedelta(day) for moment in times)
            lines.append(f"{row['id']}-{day},{row.get('aircraft_type', '')},{on_block},{off_block}")
    return "\n".join(lines)


def _best_seconds(workers: int) -> float:
    with Site() as site:
        site.add_airport("ATL", "America/New_York")
        site.serve("serve", "--workers", workers)
        api = site.api("planner")
        api.import_file("ATL", "gates", reference("data", "atlanta", "gates.csv").read_bytes())
        api.import_file("ATL", "flights", _four_weeks())
        return min(_batch_seconds(site, run * _DAYS) for run in range(1, _RUNS + 1))


def _batch_seconds(site: Site, drafts_by_then: int) -> float:
    api, started = site.api("planner"), time.perf_counter()
    last = _DAY + timedelta(_DAYS - 1)
    api.ask("airports/ATL/plans/batch/", first_date=str(_DAY), last_date=str(last))

    def finished() -> bool:
        time.sleep(0.2)
        return api.read("airports/ATL/plans/?status=draft&page_size=1")["count"] == drafts_by_then

    wait_until(finished, "the batch", seconds=600)
    return time.perf_counter() - started
