"""Real days whose optima are known from other models."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.reference import reference

MANAGE = Path(__file__).resolve().parents[3] / "manage.py"
PUDONG_DAY = "gates.csv flights.csv --buffer 45 --date 2018-01-20"


@pytest.mark.parametrize(
    ("airport", "arguments", "placed", "contact_movements", "gates"),
    [
        ("worked-example", "gates.csv flights.csv --buffer 5", 18, 36, 7),
        ("worked-example", "gates.csv flights.csv --buffer 10", 18, 36, 8),
        ("pudong", "gates.csv flights-contest.csv --buffer 45", 256, 512, 65),
        ("pudong", PUDONG_DAY, 257, 514, 66),
        ("pudong", f"{PUDONG_DAY} --closures closures.csv", 253, 506, 63),
        ("pudong", "gates.csv flights.csv --buffer 45", 617, 1234, 66),
        ("baiyun", "gates.csv flights.csv --buffer 10", 656, 944, 148),
        ("brussels", "gates.csv flights.csv --buffer 15 --adjacency adjacency.csv", 171, 336, 49),
        ("atlanta", "gates.csv flights.csv --buffer 10 --date 2008-05-07", 268, 536, 43),
    ],
)
def test_the_optimum_is_reached_and_proven(airport, arguments, placed, contact_movements, gates):
    def run(*command, given=None):
        whole = [sys.executable, *command, *arguments.split()]
        done = subprocess.run(
            whole, input=given, cwd=reference("data", airport), capture_output=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    plan = run(MANAGE, "solve", "--format=json", "--time-limit=300")
    counted = json.loads(run(reference("check_plan.py"), given=plan))
    summary = json.loads(plan)["summary"]
    best = {"placed": placed, "contact_movements": contact_movements, "gates_used": gates}
    assert {name: counted[name] for name in best} == best == summary["bounds"]
    assert summary["proven"]
