"""Resources that only so many stays may hold at once, and the moments when that limit can bind."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.optimal.arrays import Ints, Mask

# More minutes than there are in the calendar, to sort by resource and then by time in one number.
_ERA = 2**34
ALWAYS = (-_ERA // 4, _ERA // 4)


class Uses(NamedTuple):
    """Each entry: a column holds a resource from `start` until just before `end`."""

    column: Ints
    resource: Ints
    start: Ints
    end: Ints

    @staticmethod
    def of(column: Ints, resource: Ints | int, start: Ints | int, end: Ints | int) -> "Uses":
        return Uses(*np.broadcast_arrays(column, resource, start, end))

    @staticmethod
    def joined(parts: Sequence["Uses"]) -> "Uses":
        return Uses(*map(np.concatenate, zip(*parts, strict=True)))

    def where(self, keep: Mask) -> "Uses":
        return Uses(*(values[keep] for values in self))

    def stamps(self) -> tuple[Ints, Ints]:
        base = self.resource * _ERA + _ERA // 2
        return base + self.start, base + self.end


class Slices(NamedTuple):
    """Use i is in the slices from `first[i]` until just before `stop[i]`."""

    resource: Ints
    room: Ints
    first: Ints
    stop: Ints


def binding_slices(free: Uses, most: Ints, fixed: Uses, capacity: Ints) -> Slices:
    """The fewest moments to watch, if each free use is taken up to `most` times."""
    starts, ends = free.stamps()
    moments = np.unique(np.concatenate((starts, fixed.stamps()[0])))
    room = np.maximum(capacity[moments // _ERA] - _load(moments, fixed), 0)
    binding = _load(moments, free, most) > room
    moments, room = moments[binding], room[binding]
    begun = np.searchsorted(np.sort(starts), moments, side="right")
    ended = np.searchsorted(np.sort(ends), moments, side="right")
    kept = _undominated(begun, ended, room)
    moments = moments[kept]
    return Slices(
        moments // _ERA,
        room[kept],
        np.searchsorted(moments, starts),
        np.searchsorted(moments, ends),
    )


def peaks(uses: Uses, resources: int) -> Ints:
    """The most uses of each resource at any one time."""
    moments = np.unique(uses.stamps()[0])
    most = np.zeros(resources, dtype=np.int64)
    np.maximum.at(most, moments // _ERA, _load(moments, uses))
    return most


def _load(moments: Ints, uses: Uses, weights: Ints | None = None) -> Ints:
    begin, end = (
        np.bincount(np.searchsorted(moments, keys), weights, len(moments) + 1)
        for keys in uses.stamps()
    )
    return np.cumsum(begin - end)[:-1].astype(np.int64)


def _undominated(begun: Ints, ended: Ints, room: Ints) -> Ints:
    """A moment needs no watching if its neighbour has all of its uses and no more room."""
    kept = np.arange(len(room))
    while len(kept) > 1:
        before = len(kept)
        by_next = (np.diff(ended[kept]) == 0) & (np.diff(room[kept]) <= 0)
        kept = kept[np.append(~by_next, True)]
        by_last = (np.diff(begun[kept]) == 0) & (np.diff(room[kept]) >= 0)
        kept = kept[np.append(True, ~by_last)]
        if len(kept) == before:
            break
    return kept
