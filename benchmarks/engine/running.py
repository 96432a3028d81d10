"""Whole commands, timed from start to exit, with their plans checked by the reference checker."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from typing import Any

from benchmarks.support import reference

_ROOT = Path(__file__).resolve().parents[2]
# macOS counts peak memory in bytes, and Linux in kilobytes.
_UNITS_IN_A_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10


@dataclass(frozen=True)
class Run:
    plan: dict[str, Any]
    seconds: float
    cpu_seconds: float
    megabytes: int


def solve(arguments: Sequence[str]) -> Run:
    return _run([str(_ROOT / "run"), "solve", "--format", "json"], arguments)


def textbook(arguments: Sequence[str], seconds: int) -> Run:
    command = [sys.executable, "-m", "benchmarks.engine.textbook"]
    return _run(command, [*arguments, "--time-limit", str(seconds)])


def _run(command: list[str], arguments: Sequence[str]) -> Run:
    began = perf_counter()
    with subprocess.Popen([*command, *arguments], stdout=subprocess.PIPE, cwd=_ROOT) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = perf_counter() - began
    if status:
        sys.exit(f"This failed: {' '.join([*command, *arguments])}")
    _check(output, arguments)
    megabytes = usage.ru_maxrss // _UNITS_IN_A_MEGABYTE
    return Run(json.loads(output), seconds, usage.ru_utime + usage.ru_stime, megabytes)


def _check(plan: bytes, arguments: Sequence[str]) -> None:
    command = [sys.executable, str(reference("check_plan.py")), *arguments]
    checked = subprocess.run(command, input=plan, capture_output=True, check=False)
    if checked.returncode:
        faults = (checked.stdout + checked.stderr).decode()
        sys.exit(f"The plan for {' '.join(arguments)} is not valid:\n{faults}")
