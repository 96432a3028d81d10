"""What the benchmarks share: the reference data, and tables that can go into the docs."""

import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path


def reference(*parts: str) -> Path:
    folder = os.environ.get("AIRPORTOPS_REFERENCE_DIR")
    if not folder:
        sys.exit("Set AIRPORTOPS_REFERENCE_DIR to the folder that holds the reference data.")
    return Path(folder).resolve().joinpath(*parts)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """In Markdown. Each row is printed as soon as it is made."""
    _print_row(header)
    _print_row(["---"] * len(header))
    for row in rows:
        _print_row(row)


def _print_row(cells: Sequence[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)
