"""The day as a choice of columns, each of which puts a piece on some gate of a group."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from engine.optimal.arrays import Floats, Ints, Mask, ints
from engine.optimal.colouring import colour
from engine.optimal.day import Plan
from engine.optimal.groups import Groups
from engine.optimal.loads import ALWAYS, Uses, peaks
from engine.optimal.pieces import NOWHERE, Pieces
from engine.optimal.pools import Pools
from engine.optimal.side_rules import Exemptions, SideRules, gates_apart
from engine.optimal.tows import Tow
from engine.result import Objective


class Model:
    """It tells gates apart only as far as `steps` need. A solution is a mask over its columns."""

    def __init__(self, pieces: Pieces, steps: Sequence[Objective], exemptions: Exemptions) -> None:
        self.day, self.pieces, self.steps = pieces.day, pieces, tuple(steps)
        self.groups = Groups(pieces, steps, gates_apart(self.day, exemptions))
        self.piece, self.group = np.nonzero(pieces.allowed[:, self.groups.sample])
        self.flight: Ints = pieces.flight[self.piece]
        self.arrives: Mask = pieces.arrives[self.piece]
        side_rules = SideRules(pieces, self.groups, self.piece, self.group)
        limited = list(side_rules.limited(exemptions))
        self.pools = Pools(pieces, self.groups)
        sizes, on_gates = self.groups.sizes, self._on_gates()
        # The resources: each group, each pool, and those that one stay may hold at a time.
        self.capacity: Ints = np.concatenate(
            (sizes, self.pools.has @ sizes, ints(1 for _ in limited))
        )
        others = [*self.pools.uses(on_gates, self.piece), *limited]
        self.uses = Uses.joined(
            [on_gates, self._on_parking_gates(), *_numbered(others, len(sizes))]
        )
        exempting = list(side_rules.exempting()) if exemptions is Exemptions.EXACT else []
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

    def unit(self, step: Objective) -> int:
        """Any two solutions' losses on the step differ by a multiple of this."""
        return max(int(np.gcd.reduce(self.costs[step])), 1)

    def least_costs(self, step: Objective) -> Ints:
        """For each flight, no more than it adds to the step's loss in any solution."""
        departs, flights = self.pieces.departs[self.piece], len(self.day.flights)
        least = np.zeros((4, flights), dtype=np.int64)
        np.minimum.at(least, (2 * self.arrives + departs, self.flight), self.costs[step])
        _, last, first, whole = least
        return np.minimum(first + last, whole)

    def of_same_flights(self, columns: Mask) -> Mask:
        """Every column of the flights that have one of these."""
        among = np.zeros(len(self.day.flights), dtype=bool)
        among[self.flight[columns]] = True
        return among[self.flight]

    def standing(self, chosen: Mask) -> Uses:
        """What these columns hold, together with the gates that are not ready yet."""
        late = np.flatnonzero(self.day.has_pin)
        waiting = Uses.of(late, self.groups.of_gate[late], ALWAYS[0], self.groups.ready[late])
        return Uses.joined((self.uses.where(chosen[self.uses.column]), waiting))

    def unused(self, chosen: Mask) -> Ints:
        """How many gates of each group these columns leave unused."""
        busiest = peaks(self.standing(chosen), len(self.capacity))[: len(self.groups)]
        return np.minimum(self.groups.sizes - busiest, self.unpinned)

    def loose_tows(self, shares: Floats) -> list[Tow]:
        """The tows at no set minute that these shares of the columns make much use of."""
        of_pieces = np.bincount(self.piece, shares, len(self.pieces))
        return self.pieces.loose_tows(of_pieces.astype(float))

    def solution(self, plan: Plan) -> Mask:
        gate_of, width = self.pieces.gates_in(plan), len(self.groups)
        wanted = ints(gate_of) * width + self.groups.of_gate[ints(gate_of.values())]
        chosen = np.zeros(len(self), dtype=bool)
        chosen[np.searchsorted(self.piece * width + self.group, wanted)] = True
        return chosen

    def plan(self, chosen: Mask) -> Plan:
        return colour(self.pieces, self.groups, self.piece[chosen], self.group[chosen])

    def _on_gates(self) -> Uses:
        start, end = self.pieces.start[self.piece], self.pieces.end[self.piece]
        buffer = self.day.problem.settings.buffer
        return Uses(np.arange(len(self)), self.group, start, end + buffer)

    def _on_parking_gates(self) -> Uses:
        """Even where a loose span hides that stay, a kept route's parking gate counts as used."""
        gate = self.pieces.parks_on[self.piece]
        own = np.flatnonzero((gate != NOWHERE) & self.arrives)
        long_after = ALWAYS[1] - 1 - self.flight[own]
        return Uses(own, self.groups.of_gate[gate[own]], long_after, long_after + 1)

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
                # A loose span can hide a kept route's parking stay, so its arrival pays for both.
                return np.where(pieces.parks_on[self.piece] == NOWHERE, 1 - arrives, 2 * arrives)
            case Objective.PREFERENCES:
                return pieces.points[self.piece, gate]
        return np.zeros_like(arrives)


def _numbered(resources: Sequence[Uses], first: int) -> list[Uses]:
    return [
        uses._replace(resource=np.full(len(uses.column), number))
        for number, uses in enumerate(resources, first)
    ]
