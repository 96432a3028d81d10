"""Plans for Atlanta's timetable, replayed with the times at which the aircraft really moved."""

import csv
from collections import defaultdict
from itertools import combinations
from pathlib import Path
from typing import Any

from benchmarks.engine.days import files
from benchmarks.engine.running import solve
from benchmarks.support import print_table

_DATES = [f"2008-05-{day:02}" for day in range(2, 15)]
_WAYS = {"`optimal`, robust": "--goal=robust", "`fifo`": "--method=fifo"}

# On block and off block, written so that they sort as the times do.
Times = tuple[str, str]


def compare() -> None:
    gates, flights = files("atlanta")
    actual = {
        row["id"]: (row["actual_on_block"], row["actual_off_block"])
        for row in csv.DictReader(Path(flights).read_text(encoding="utf-8").splitlines())
    }
    rows = []
    for way, option in _WAYS.items():
        runs = [solve([gates, flights, f"--date={day}", "--buffer=10", option]) for day in _DATES]
        placed = sum(run.plan["summary"]["placed"] for run in runs)
        clashes = sum(_clashes(run.plan, actual) for run in runs)
        rows.append([way, placed, clashes, f"{max(run.seconds for run in runs):.1f}"])
    print()
    print_table(["Atlanta, 2 to 14 May", "Placed", "Replayed clashes", "Slowest day, s"], rows)


def _clashes(plan: dict[str, Any], actual: dict[str, Times]) -> int:
    """The pairs of aircraft that would have wanted one gate at once."""
    on_gate = defaultdict(list)
    for stay in plan["assignments"]:
        on_gate[stay["gate"]].append(actual[stay["id"]])
    pairs = (pair for stays in on_gate.values() for pair in combinations(stays, 2))
    return sum(one[0] < other[1] and other[0] < one[1] for one, other in pairs)
