"""Time slices: the maximal sets of flights that need a gate at the same moment."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.clock import Minute
from engine.problem import Problem
from engine.rules.eligible import flight_times


@dataclass(frozen=True, slots=True)
class TimeSlice:
    """From `start` to `end` each of these flights is on the ground, or in the buffer after."""

    start: Minute
    end: Minute
    flights: tuple[str, ...]


class Slicing:
    """A day's slices. Each flight is in an unbroken run of them, from `first` to `last`.

    Those two numbers hold the whole conflict graph, which at a hub has 200,000 edges.
    """

    def __init__(self, problem: Problem) -> None:
        starts, held = flight_times(problem)
        ends = held + problem.settings.buffer
        arrivals, releases = np.unique(starts), np.unique(ends)
        # A slice begins at the last arrival before some gate is released.
        latest = np.unique(np.searchsorted(arrivals, releases) - 1)
        self.starts = arrivals[latest[latest >= 0]]
        self.ends = releases[np.searchsorted(releases, self.starts, side="right")]
        self.first = np.searchsorted(self.starts, starts).astype(np.int32)
        self.last = np.searchsorted(self.starts, ends).astype(np.int32) - 1

    def members(self, index: int) -> NDArray[np.intp]:
        """The positions of the flights in one slice."""
        return np.flatnonzero((self.first <= index) & (self.last >= index))

    def sizes(self) -> NDArray[np.intp]:
        """The number of flights in each slice."""
        indexes = np.arange(len(self.starts))
        return self._sharing(indexes, indexes)

    def neighbours(self, flight: int) -> NDArray[np.bool_]:
        """Which other flights share a slice with the one at this position."""
        shares = (self.first <= self.last[flight]) & (self.last >= self.first[flight])
        shares[flight] = False
        return shares

    def degrees(self) -> NDArray[np.intp]:
        return self._sharing(self.first, self.last) - 1

    def _sharing(self, first: NDArray[np.integer], last: NDArray[np.integer]) -> NDArray[np.intp]:
        begun = np.searchsorted(np.sort(self.first), last, side="right")
        return begun - np.searchsorted(np.sort(self.last), first)


def time_slices(problem: Problem) -> list[TimeSlice]:
    slicing = Slicing(problem)
    return [
        TimeSlice(
            int(start), int(end), tuple(problem.flights[f].id for f in slicing.members(index))
        )
        for index, (start, end) in enumerate(zip(slicing.starts, slicing.ends, strict=True))
    ]
