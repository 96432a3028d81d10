"""The program for some columns of a model, while others stay chosen."""

from collections.abc import Mapping

import numpy as np

from engine.optimal.arrays import Floats, Ints, Mask
from engine.optimal.loads import ALWAYS, Uses, binding_slices
from engine.optimal.model import Model
from engine.optimal.pieces import NOWHERE
from engine.optimal.program import Program
from engine.optimal.side_rules import lane_exempts_gate
from engine.optimal.turns import Users, add_turns
from engine.result import Objective

# Branching is quicker on slice rows, until a column stands in about so many of them.
_DENSE = 50


class Part:
    """Its choices are the `free` columns and then, to count gates, each group's unused gates.

    No free column may belong to a flight that has a `fixed` one.
    `limits` holds the greatest loss allowed on each of the earlier steps.
    """

    def __init__(
        self,
        model: Model,
        free: Mask,
        fixed: Mask,
        limits: Mapping[Objective, int],
        *,
        count_gates: bool,
        flow: bool = True,
    ) -> None:
        self.model, self.fixed = model, fixed
        self.columns: Ints = np.flatnonzero(free)
        self._position = np.cumsum(free) - 1
        self._unused = model.unused(fixed) if count_gates else np.zeros(0, dtype=np.int64)
        self._upper = np.concatenate((np.ones_like(self.columns), self._unused))
        self.program = Program(self._upper)
        self._add_flight_rows(limits)
        self._add_resource_rows(free, flow)
        if model.exempting:
            self._add_exempting_rows(model.exempting, free)

    def cost(self, step: Objective) -> Ints:
        """What each choice adds to the step's loss."""
        unused = np.full(len(self._unused), -1 if step == Objective.GATES_USED else 0)
        return np.concatenate((self.model.costs[step][self.columns], unused))

    def offset(self, step: Objective) -> int:
        """The step's loss when every choice is 0."""
        model = self.model
        added = model.unpinned if step == Objective.GATES_USED else model.costs[step][self.fixed]
        return model.day.base[step] + int(added.sum())

    def shares(self, values: Floats) -> Floats:
        """The values of the free columns, among all the model's columns."""
        shares = np.zeros(len(self.model))
        shares[self.columns] = values[: len(self.columns)]
        return shares

    def solution(self, values: Floats) -> Mask:
        chosen = self.fixed.copy()
        chosen[self.columns] = values[: len(self.columns)] > 0.5
        return chosen

    def _add_flight_rows(self, limits: Mapping[Objective, int]) -> None:
        model, program = self.model, self.program
        arrives, pieces = model.arrives[self.columns], model.pieces
        piece, flight = model.piece[self.columns], model.flight[self.columns]
        wanted = self.offset(Objective.PLACED) - limits.get(Objective.PLACED, 1)
        # Where every flight must be placed, saying so of each spares the solver a long row.
        everyone = wanted == len(np.unique(flight[arrives]))
        self._at_most_one(flight, arrives, least=1 if everyone else 0)
        self._at_most_one(flight, ~arrives & ~pieces.departs[piece], least=0)
        junctions = np.stack((pieces.source[piece], pieces.target[piece]))
        side, column = np.nonzero(junctions != NOWHERE)
        distinct, row = np.unique(junctions[side, column], return_inverse=True)
        program.put(program.add_rows(len(distinct), 0, 0)[row], column, 2 * side - 1)
        for step, most in limits.items():
            if not (everyone and step == Objective.PLACED):
                program.limit(self.cost(step), most - self.offset(step))

    def _at_most_one(self, flight: Ints, among: Mask, least: int) -> None:
        flights, row = np.unique(flight[among], return_inverse=True)
        rows = self.program.add_rows(len(flights), least or -np.inf, 1)
        self.program.put(rows[row], np.flatnonzero(among))

    def _add_resource_rows(self, free: Mask, flow: bool) -> None:
        model = self.model
        uses = model.uses.where(free[model.uses.column])
        groups = np.flatnonzero(self._unused)
        pool, member = np.nonzero(model.pools.has[:, groups])
        # An unused gate is one that is held all the time.
        uses = Uses.joined(
            (
                uses._replace(column=self._position[uses.column]),
                Uses.of(len(self.columns) + groups, groups, *ALWAYS),
                Uses.of(len(self.columns) + groups[member], len(model.groups) + pool, *ALWAYS),
            )
        )
        most = self._upper[uses.column]
        slices = binding_slices(uses, most, model.standing(self.fixed), model.capacity)
        dense = (slices.stop - slices.first).sum() > _DENSE * len(self._upper)
        add = self.program.add_flow_rows if flow or dense else self.program.add_slice_rows
        add(slices, uses.column)

    def _add_exempting_rows(self, uses: Uses, free: Mask) -> None:
        model = self.model
        uses = uses.where((free | self.fixed)[uses.column])
        nothing = uses.where(np.zeros(len(uses.column), dtype=bool))
        ones = np.ones(uses.resource.max(initial=0) + 1, dtype=np.int64)
        slices = binding_slices(uses, np.ones_like(uses.column), nothing, ones)
        always = self.program.add_columns(np.ones(1))
        self.program.put(self.program.add_rows(1, 1, 1), always)
        flight, group = model.flight[uses.column], model.group[uses.column]
        arrives, departs = (
            model.arrives[uses.column],
            model.pieces.departs[model.piece[uses.column]],
        )
        shares_gate = (model.groups.sizes[group] == 1) & lane_exempts_gate(model.day)
        users = Users(
            column=np.where(free[uses.column], self._position[uses.column], always),
            flight=np.where(arrives & departs, NOWHERE, flight),
            gate=np.where(shares_gate, group, NOWHERE),
            stay=4 * flight + 2 * arrives + departs,
        )
        add_turns(self.program, slices, users)
