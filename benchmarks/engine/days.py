"""The days to plan, each as the arguments of `solve`."""

import csv
import json
import subprocess
import sys
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from typing import NamedTuple

from benchmarks.engine.running import solve
from benchmarks.support import reference

_LATE_FLIGHTS = 30
_MINUTES_LATE = (15, 30, 45, 60, 120)


class Day(NamedTuple):
    name: str
    arguments: list[str]
    # The textbook model's time limit, on the days that it is run.
    textbook_seconds: int = 0


def files(airport: str, flights: str = "flights.csv") -> list[str]:
    return [_data(airport, "gates.csv"), _data(airport, flights)]


def hub_files(folder: Path, seed: int = 1, scale: int = 1) -> list[str]:
    own = folder / f"hub-{seed}-{scale}"
    command = [sys.executable, reference("make_hub.py"), own, f"--seed={seed}", f"--scale={scale}"]
    subprocess.run(list(map(str, command)), check=True)
    return [str(own / "gates.csv"), str(own / "flights.csv"), "--buffer=15"]


def _data(airport: str, name: str) -> str:
    return str(reference("data", airport, name))


def _pudong(_: Path) -> Iterator[Day]:
    whole = [*files("pudong"), "--buffer=45"]
    closures = f"--closures={_data('pudong', 'closures.csv')}"
    yield Day("Pudong, contest day", [*files("pudong", "flights-contest.csv"), "--buffer=45"], 90)
    yield Day("Pudong, closures", [*whole, "--date=2018-01-20", closures])
    yield Day("Pudong, three days", whole)


def _brussels(_: Path) -> Iterator[Day]:
    adjacency = f"--adjacency={_data('brussels', 'adjacency.csv')}"
    yield Day("Brussels, adjacency", [*files("brussels"), "--buffer=15", adjacency], 30)


def _baiyun(_: Path) -> Iterator[Day]:
    yield Day("Baiyun", [*files("baiyun"), "--buffer=10"], 30)
    yield Day("Baiyun, buffer 25", [*files("baiyun"), "--buffer=25"])


def _tows(_: Path) -> Iterator[Day]:
    yield Day(
        "Baiyun, tows", [*files("baiyun"), "--buffer=10", "--tow-after=240", "--time-limit=60"]
    )


def _replans(folder: Path) -> Iterator[Day]:
    for airport, date, buffer in ("pudong", "2018-01-20", 45), ("atlanta", "2008-05-07", 10):
        (gates, flights), options = files(airport), [f"--date={date}", f"--buffer={buffer}"]
        before = solve([gates, flights, *options]).plan
        previous, delayed = folder / f"{airport}.json", folder / f"{airport}.csv"
        previous.write_text(json.dumps(before), encoding="utf-8")
        _delay(Path(flights), delayed, [stay["id"] for stay in before["assignments"]])
        arguments = [gates, str(delayed), *options, f"--previous={previous}"]
        yield Day(f"{airport.title()}, replan", arguments)


def _delay(source: Path, target: Path, placed: list[str]) -> None:
    random = Random(1)
    late = set(random.sample(placed, _LATE_FLIGHTS))
    rows = list(csv.DictReader(source.read_text(encoding="utf-8").splitlines()))
    for row in (row for row in rows if row["id"] in late):
        delay = timedelta(minutes=random.choice(_MINUTES_LATE))
        for column in "on_block", "off_block":
            row[column] = f"{datetime.fromisoformat(row[column]) + delay:%Y-%m-%d %H:%M}"
    with target.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def _hub(folder: Path) -> Iterator[Day]:
    first = hub_files(folder)
    yield Day("Hub, seed 1", first, 30)
    yield Day("Hub, seed 2", hub_files(folder, seed=2))
    yield Day("Hub, adjacency", [*first, f"--adjacency={Path(first[0]).parent / 'adjacency.csv'}"])


def _tenfold(folder: Path) -> Iterator[Day]:
    yield Day("Hub × 10", [*hub_files(folder, scale=10), "--time-limit=120"])


# Each is given a folder for the files that it makes.
PARTS: dict[str, Callable[[Path], Iterator[Day]]] = {
    "pudong": _pudong,
    "brussels": _brussels,
    "baiyun": _baiyun,
    "tows": _tows,
    "replans": _replans,
    "hub": _hub,
    "tenfold": _tenfold,
}
