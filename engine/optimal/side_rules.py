"""Adjacency and taxi lanes as resources that one stay may hold at a time.

The rules exempt stays of one flight, and movements at one gate. Where that can matter a plain
limit of one is too strict, and `Exemptions` says what a model does about it.
"""

from collections.abc import Iterator
from enum import Enum, auto

import numpy as np

from engine.optimal.arrays import Ints, Mask, labels
from engine.optimal.day import Day
from engine.optimal.groups import Groups
from engine.optimal.loads import Uses
from engine.optimal.pieces import Pieces
from engine.problem import Adjacency
from engine.rules.spacing import shuts


class Exemptions(Enum):
    # Every solution is a plan, but some plans are not solutions.
    REFUSED = auto()
    EXACT = auto()
    # Every plan is a solution, but some solutions are not plans.
    ASSUMED = auto()


def lanes(day: Day) -> Ints:
    """A number for each gate's lane, or -1 where its movements are free."""
    gap = day.problem.settings.lane_gap
    names = [gate.taxi_lane if gap else "" for gate in day.problem.gates]
    return labels(["", *names])[1:] - 1


def lane_exempts_gate(day: Day) -> bool:
    """Whether two flights can follow each other on a gate by less than the lane gap."""
    settings = day.problem.settings
    return settings.lane_gap > settings.buffer and bool((lanes(day) >= 0).any())


def gates_apart(day: Day, exemptions: Exemptions) -> Mask:
    """The gates that these rules tell from all others."""
    problem = day.problem
    apart = (lanes(day) >= 0) & (exemptions is Exemptions.EXACT and lane_exempts_gate(day))
    for rule in problem.adjacency:
        apart[[problem.gate_index[rule.gate], problem.gate_index[rule.other_gate]]] = True
    return apart


class SideRules:
    """The uses of these resources by a model's columns, each a piece on a group of gates."""

    def __init__(self, pieces: Pieces, groups: Groups, piece: Ints, group: Ints) -> None:
        self._day, self._pieces, self._piece = pieces.day, pieces, piece
        self._gate = groups.sample[group]
        self._start, self._end = pieces.start[piece], pieces.end[piece]
        self._whole = (pieces.arrives & pieces.departs)[piece]

    def limited(self, exemptions: Exemptions) -> Iterator[Uses]:
        """For each resource with a plain limit of one, its uses."""
        settings = self._day.problem.settings
        if exemptions is Exemptions.REFUSED:
            yield from self._adjacent(settings.buffer)
            yield from self._moving(settings.lane_gap, True, True)
            return
        # Only so much of a towed flight counts as can never be in its own way.
        arrives, departs = self._pieces.arrives[self._piece], self._pieces.departs[self._piece]
        yield from self._adjacent(settings.buffer * departs)
        yield from self._moving(min(settings.lane_gap, settings.buffer), arrives, arrives | departs)
        if lane_exempts_gate(self._day):
            yield from self._moving_one_way()

    def exempting(self) -> Iterator[Uses]:
        """The resources whose uses at any time must all be of one flight or at one gate."""
        settings, towed = self._day.problem.settings, not self._whole.all()
        if towed and settings.buffer:
            yield from self._adjacent(settings.buffer)
        if towed or lane_exempts_gate(self._day):
            yield from self._moving(settings.lane_gap, True, True)

    def _adjacent(self, buffer: int | Ints) -> Iterator[Uses]:
        problem = self._day.problem
        if not problem.adjacency:
            return
        sizes, size_of = np.unique([f.size for f in self._day.flights], return_inverse=True)
        size = size_of[self._pieces.flight[self._piece]]
        for rule in problem.adjacency:
            affected = np.zeros_like(self._whole)
            for gate, floor in (rule.gate, rule.from_size), (rule.other_gate, rule.other_from_size):
                side = Adjacency(rule.gate, rule.other_gate, floor)
                large = np.array([shuts(side, each, "") for each in sizes], dtype=bool)
                affected |= (self._gate == problem.gate_index[gate]) & large[size]
            own = np.flatnonzero(affected)
            yield Uses.of(own, 0, self._start[own], (self._end + buffer)[own])

    def _moving(self, gap: int, comes: Mask | bool, leaves: Mask | bool) -> Iterator[Uses]:
        comes = comes & self._pieces.start_is_set[self._piece]
        leaves = leaves & self._pieces.end_is_set[self._piece]
        for on_lane in self._on_lanes() if gap else ():
            on, off = np.flatnonzero(on_lane & comes), np.flatnonzero(on_lane & leaves)
            # A stay that is shorter than the gap must not be in its own way.
            leaving = np.maximum(self._end[off], self._start[off] + gap)
            yield Uses.joined(
                (
                    Uses.of(on, 0, self._start[on], self._start[on] + gap),
                    Uses.of(off, 0, leaving, self._end[off] + gap),
                )
            )

    def _moving_one_way(self) -> Iterator[Uses]:
        """Two arrivals at one gate are a stay and a buffer apart, and so are two departures."""
        settings = self._day.problem.settings
        shortest = (self._end - self._start).min(initial=settings.lane_gap)
        gap = min(settings.lane_gap, shortest + settings.buffer)
        for on_lane in self._on_lanes():
            own = np.flatnonzero(on_lane & self._whole)
            for times in self._start[own], self._end[own]:
                yield Uses.of(own, 0, times, times + gap)

    def _on_lanes(self) -> Iterator[Mask]:
        lane = lanes(self._day)[self._gate]
        return (lane == number for number in range(lane.max(initial=-1) + 1))
