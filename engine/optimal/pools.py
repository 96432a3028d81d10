"""During the span of a loose tow an aircraft is on no gate of a model, yet it stands somewhere.

A pool is all the gates that could park some aircraft. Counting such aircraft against their pools
rules out no plan, and tightens the bounds on a full apron.
"""

import numpy as np

from engine.optimal.arrays import Ints, Mask, ints
from engine.optimal.groups import Groups
from engine.optimal.loads import Uses, peaks
from engine.optimal.pieces import Pieces
from engine.rules import fit_matrix

# Each pool adds rows that hold most of a model's columns.
_MOST_POOLS = 4


class Pools:
    def __init__(self, pieces: Pieces, groups: Groups) -> None:
        self._pieces = pieces
        # Whether each pool (row) has each group (column).
        self.has: Mask = np.zeros((0, len(groups)), dtype=bool)
        # Whether each flight (column) can be nowhere but in each pool (row).
        self._confines: Mask = np.zeros((0, len(pieces.day.flights)), dtype=bool)
        if not pieces.end_is_set.all():
            self._choose(groups)

    def uses(self, on_gates: Uses, piece: Ints) -> list[Uses]:
        """For each pool, the columns on its gates, and those whose aircraft then go missing."""
        pieces = self._pieces
        missing = Uses(on_gates.column, on_gates.resource, on_gates.end, pieces.resumes[piece])
        return [
            Uses.joined(
                (
                    on_gates.where(has[on_gates.resource]),
                    missing.where(confines[pieces.flight[piece]] & (missing.start < missing.end)),
                )
            )
            for has, confines in zip(self.has, self._confines, strict=True)
        ]

    def _choose(self, groups: Groups) -> None:
        """The whole apron, and the pools that are most overfull."""
        day = self._pieces.day
        problem = day.problem
        fits = fit_matrix(
            problem.settings, day.flights, problem.gates, arrives=False, departs=False
        )
        parks = np.stack([fits[:, own].any(axis=1) for own in groups.members], axis=1)
        pools = np.unique(parks[ints(self._pieces.spans)], axis=0)
        pools = np.vstack((np.ones(len(groups), dtype=bool), pools[~pools.all(axis=1)]))
        confines = ~(~pools @ parks.T) & parks.any(axis=1)
        pool, flight = np.nonzero(confines)
        stays = Uses(flight, pool, day.starts[flight], day.ends[flight] + problem.settings.buffer)
        excess = peaks(stays, len(pools)) - pools @ groups.sizes
        ranked = 1 + np.argsort(-excess[1:], kind="stable")
        kept = [0, *ranked[excess[ranked] > 0]][:_MOST_POOLS]
        self.has, self._confines = pools[kept], confines[kept]
