"""The day as a choice of columns, each of which puts a piece on some gate of a group."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from engine.optimal.arrays import Ints, Mask
from engine.optimal.colouring import colour
from engine.optimal.day import Plan
from engine.optimal.groups import Groups
from engine.optimal.loads import ALWAYS, Uses, peaks
from engine.optimal.neighbours import Exemptions, Neighbours, gates_apart
from engine.optimal.pieces import NOWHERE, Pieces
from engine.result import Objective


class Model:
    """It tells gates apart only as far as `steps` need. A solution is a mask over its columns."""

    def __init__(self, pieces: Pieces, steps: Sequence[Objective], exemptions: Exemptions) -> None:
        self.day, self.pieces, self.steps = pieces.day, pieces, tuple(steps)
        apart = gates_apart(self.day, exemptions)
        previous = pieces.previous_gate[pieces.previous_gate != NOWHERE]
        apart[previous] |= Objective.MOVED in steps
        self.groups = Groups(pieces, steps, apart)
        self.piece, self.group = np.nonzero(pieces.allowed[:, self.groups.sample])
        self.flight: Ints = pieces.flight[self.piece]
        self.arrives: Mask = pieces.arrives[self.piece]
        neighbours = Neighbours(pieces, self.groups, self.piece, self.group)
        limited = list(neighbours.limited(exemptions))
        self.capacity: Ints = np.concatenate((self.groups.sizes, np.ones(len(limited), dtype=int)))
        self.uses = Uses.joined([self._on_gates(), *_numbered(limited, len(self.groups))])
        exempting = list(neighbours.exempting()) if exemptions is Exemptions.EXACT else []
        self.exempting = Uses.joined(_numbered(exempting, 0)) if exempting else None

    def __len__(self) -> int:
        return len(self.piece)

    @cached_property
    def costs(self) -> dict[Objective, Ints]:
        """What each column adds to each step's loss. Gates are counted by group instead."""
        return {step: self._cost(step).astype(np.int64) for step in self.steps}

    @cached_property
    def unpinned(self) -> Ints:
        """How many gates of each group could stay unused."""
        return np.bincount(self.groups.of_gate[~self.day.has_pin], minlength=len(self.groups))

    def standing(self, chosen: Mask) -> Uses:
        """What these columns hold, together with the gates that are not ready yet."""
        late = np.flatnonzero(self.day.has_pin)
        waiting = Uses.of(late, self.groups.of_gate[late], ALWAYS[0], self.groups.ready[late])
        return Uses.joined((self.uses.where(chosen[self.uses.column]), waiting))

    def unused(self, chosen: Mask) -> Ints:
        """How many gates of each group these columns leave unused."""
        busiest = peaks(self.standing(chosen), len(self.capacity))[: len(self.groups)]
        return np.minimum(self.groups.sizes - busiest, self.unpinned)

    def losses(self, chosen: Mask) -> tuple[int, ...]:
        added = {step: cost[chosen].sum() for step, cost in self.costs.items()}
        if Objective.GATES_USED in added:
            added[Objective.GATES_USED] = (self.unpinned - self.unused(chosen)).sum()
        return tuple(self.day.base[step] + int(added[step]) for step in self.steps)

    def solution(self, plan: Plan) -> Mask:
        gate_index, width = self.day.problem.gate_index, len(self.groups)
        wanted = [
            piece * width + self.groups.of_gate[gate_index[stay.gate]]
            for flight, route in self.day.routes(plan).items()
            for piece, stay in zip(self.pieces.of_route(flight, route), route, strict=True)
        ]
        chosen = np.zeros(len(self), dtype=bool)
        chosen[np.searchsorted(self.piece * width + self.group, wanted)] = True
        return chosen

    def plan(self, chosen: Mask) -> Plan:
        return colour(self.pieces, self.groups, self.piece[chosen], self.group[chosen])

    def _on_gates(self) -> Uses:
        start, end = self.pieces.start[self.piece], self.pieces.end[self.piece]
        buffer = self.day.problem.settings.buffer
        return Uses(np.arange(len(self)), self.group, start, end + buffer)

    def _cost(self, step: Objective) -> Ints:
        pieces, gate = self.pieces, self.groups.sample[self.group]
        arrives = self.arrives.astype(np.int64)
        match step:
            case Objective.PLACED:
                return -arrives
            case Objective.MOVED:
                return -arrives * (pieces.previous_gate[self.piece] == gate)
            case Objective.CONTACT_MOVEMENTS:
                return -(arrives + pieces.departs[self.piece]) * self.day.contact[gate]
            case Objective.TOWS:
                return 1 - arrives
            case Objective.PREFERENCES:
                return pieces.points[self.piece, gate]
        return np.zeros_like(arrives)


def _numbered(resources: Sequence[Uses], first: int) -> list[Uses]:
    return [
        uses._replace(resource=uses.resource + number)
        for number, uses in enumerate(resources, first)
    ]
