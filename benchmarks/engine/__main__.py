"""Name some parts to run only those: `python -m benchmarks.engine pudong hub`."""

import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.engine import days, delays
from benchmarks.engine.running import Run, solve, textbook
from benchmarks.support import print_table

_HEADER = (
    *("Day", "Method", "Placed", "Moved", "Contact movements", "Tows", "Gates"),
    *("Proven, or gap", "Seconds", "CPU seconds", "Time ÷ `optimal`'s", "Peak MB"),
)
_FIGURES = ("placed", "moved", "contact_movements", "tows", "gates_used")
_OTHER_PARTS = ("atlanta", "colouring")


def main(parts: list[str]) -> None:
    every = [*days.PARTS, *_OTHER_PARTS]
    if set(parts) - set(every):
        sys.exit(f"The parts are: {', '.join(every)}.")
    parts = parts or every
    with TemporaryDirectory() as name:
        folder = Path(name)
        if planned := [days.PARTS[part] for part in parts if part in days.PARTS]:
            print_table(
                _HEADER, (row for of in planned for day in of(folder) for row in _rows(day))
            )
        if "atlanta" in parts:
            delays.compare()
        if "colouring" in parts:
            # Last, and imported late: a child's peak memory starts from that of its parent.
            from benchmarks.engine import colouring

            colouring.compare(days.hub_files(folder))


def _rows(day: days.Day) -> Iterator[list[object]]:
    best = solve(day.arguments)
    yield [day.name, "`optimal`", *_cells(best, best)]
    if day.textbook_seconds:
        yield ["", "textbook", *_cells(textbook(day.arguments, day.textbook_seconds), best)]
    yield ["", "`fifo`", *_cells(solve([*day.arguments, "--method", "fifo"]), best)]


def _cells(run: Run, best: Run) -> list[object]:
    summary = run.plan["summary"]
    return [
        *("" if summary[name] is None else summary[name] for name in _FIGURES),
        _gap(run),
        f"{run.seconds:.1f}",
        f"{run.cpu_seconds:.1f}",
        f"{run.seconds / best.seconds:.2f}",
        run.megabytes,
    ]


def _gap(run: Run) -> str:
    """How far the first step that is not proven is from its bound."""
    if run.plan["summary"]["proven"]:
        return "proven"
    step = next((step for step in run.plan["steps"] if not step["proven"]), None)
    if step is None:
        return ""
    name, bound = step["objective"].replace("_", " "), step["bound"]
    if not bound:
        return f"{name}: no bound"
    return f"{name}: {abs(bound - step['value']) / bound:.2%} from {bound}"


if __name__ == "__main__":
    main(sys.argv[1:])
