"""Names for the arrays that the optimiser passes about, and a few operations on them."""

from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]


def ints(values: Iterable[int]) -> Ints:
    return np.fromiter(values, dtype=np.int64)


def labels(keys: Iterable[Hashable]) -> Ints:
    """Numbers from 0 in order of first appearance, equal where the keys are equal."""
    seen: dict[Hashable, int] = {}
    return ints(seen.setdefault(key, len(seen)) for key in keys)


def spans(first: Ints, stop: Ints) -> tuple[Ints, Ints]:
    """Every pair (i, n) with `first[i] <= n < stop[i]`, as two arrays."""
    lengths = stop - first
    owner = np.repeat(np.arange(len(first)), lengths)
    return owner, np.arange(len(owner)) - (np.cumsum(lengths) - stop)[owner]
