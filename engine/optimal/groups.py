"""Gates that are interchangeable, so that a model need only count how many of them are in use."""

from collections.abc import Collection, Hashable

import numpy as np

from engine.optimal.arrays import Ints, Mask, labels
from engine.optimal.pieces import NOWHERE, Pieces
from engine.result import Objective


class Groups:
    """Gates in a group take the same pieces, and are alike for the given steps.

    Gates that pinned aircraft hold only at the start, as night stops do, join their group when
    they become `ready`. Gates that are set `apart` have a group each, as have those that
    a replan tries to keep flights on.
    """

    def __init__(self, pieces: Pieces, steps: Collection[Objective], apart: Mask) -> None:
        self._pieces = pieces
        self._steps = steps
        self._apart = apart.copy()
        if Objective.MOVED in steps:
            self._apart[pieces.previous_gate[pieces.previous_gate != NOWHERE]] = True
        self._dawn = int(pieces.start.min(initial=np.iinfo(np.int64).max))
        gates = range(len(apart))
        self.ready: Ints = np.full(len(apart), self._dawn)
        takes = np.ascontiguousarray(pieces.allowed.T)
        self.of_gate: Ints = labels(self._key(gate, takes[gate]) for gate in gates)
        self.sizes: Ints = np.bincount(self.of_gate)
        self.members: list[list[int]] = [[] for _ in self.sizes]
        for gate, group in enumerate(self.of_gate.tolist()):
            self.members[group].append(gate)
        # The gate that is ready first takes every piece that any gate of its group takes.
        self.sample: Ints = np.array(
            [min(own, key=self.ready.__getitem__) for own in self.members], dtype=np.int64
        )

    def __len__(self) -> int:
        return len(self.sizes)

    def _key(self, gate: int, takes: Mask) -> Hashable:
        pieces, day = self._pieces, self._pieces.day
        if self._apart[gate]:
            return gate
        if day.has_pin[gate] and takes.any():
            ready = pieces.start[takes].min()
            fitting = pieces.fitting[:, gate] & (pieces.kept_stay == NOWHERE)
            if np.array_equal(takes, fitting & (pieces.start >= ready)):
                self.ready[gate], takes = ready, fitting
        prefers = Objective.PREFERENCES in self._steps
        return (
            np.packbits(takes).tobytes(),
            bool(day.contact[gate]),
            pieces.points[takes, gate].tobytes() if prefers else None,
            day.problem.gates[gate].taxi_lane if day.problem.settings.lane_gap else None,
        )
