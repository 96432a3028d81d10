"""The graph colouring of Wen Jun, Li Bing, Wang Qingrong and Du Wen (2005).

Flights are vertices, sharing a time slice is an edge, and gates are colours.
"""

import numpy as np
from numpy.typing import NDArray

from engine.draft import Draft
from engine.options import ShouldStop
from engine.problem import Problem
from engine.result import Solution
from engine.rules import eligibility
from engine.rules.eligible import flight_times
from engine.rules.spacing import too_close
from engine.slices import Slicing

# Only the very largest days take long enough to be worth stopping.
_TURNS_BETWEEN_ASKING = 2_000


def assign(problem: Problem, should_stop: ShouldStop | None = None) -> Solution:
    return colour(problem, Slicing(problem), should_stop)


def colour(problem: Problem, graph: Slicing, should_stop: ShouldStop | None = None) -> Solution:
    """Steps 3 and 4 of the method. Pinned and kept flights count as coloured from the start."""
    draft = Draft(problem)
    state = _Colouring(graph, eligibility(problem))
    _start_from(draft, state)
    order = []
    for turn in range(1, len(problem.flights) - len(draft.placed) + 1):
        if should_stop and turn % _TURNS_BETWEEN_ASKING == 0 and should_stop():
            break
        vertex = state.next_flight()
        flight = problem.flights[vertex]
        order.append(flight.id)
        neighbours = state.remove(vertex)
        gate = draft.place(flight, state.gates_for(vertex))
        if gate is not None:
            state.forbid(gate, neighbours)
    return Solution(draft.assignments(), order=tuple(order))


class _Colouring:
    """The counts that choose the next flight, kept up to date rather than counted afresh."""

    def __init__(self, graph: Slicing, eligible: NDArray[np.bool_]) -> None:
        self._graph = graph
        self._allowed = np.ascontiguousarray(eligible.T)
        self._in_use = np.zeros(len(self._allowed), dtype=bool)
        self._degree = graph.degrees().astype(np.int32)
        # Negative once the flight itself has had its turn.
        self._uncoloured_neighbours = self._degree.copy()
        self._forbidden = (~eligible).sum(axis=1, dtype=np.int32)
        self._usable_in_use = np.zeros_like(self._degree)

    def next_flight(self) -> int:
        tied = np.flatnonzero(self._uncoloured_neighbours == self._uncoloured_neighbours.max())
        # The last key decides first, and the sort is stable, so input order decides last.
        keys = (self._usable_in_use[tied], -self._degree[tied], -self._forbidden[tied])
        return int(tied[np.lexsort(keys)[0]])

    def gates_for(self, flight: int) -> NDArray[np.intp]:
        """Its allowed gates in list order, those already in use first."""
        allowed = self._allowed[:, flight].copy()
        used, unused = allowed & self._in_use, allowed & ~self._in_use
        return np.concatenate((np.flatnonzero(used), np.flatnonzero(unused)))

    def remove(self, flight: int) -> NDArray[np.bool_]:
        """Take the flight out of the uncoloured ones, and return its neighbours."""
        neighbours = self._graph.neighbours(flight)
        self._uncoloured_neighbours -= neighbours
        self._uncoloured_neighbours[flight] = -1
        return neighbours

    def forbid(self, gate: int, flights: NDArray[np.bool_]) -> None:
        """The gate is in use, and these flights can no longer have it."""
        if not self._in_use[gate]:
            self._in_use[gate] = True
            self._usable_in_use += self._allowed[gate]
        losing = self._allowed[gate] & flights
        self._allowed[gate] ^= losing
        self._forbidden += losing
        self._usable_in_use -= losing


def _start_from(draft: Draft, state: _Colouring) -> None:
    problem = draft.problem
    for vertex, flight in enumerate(problem.flights):
        if flight.id in draft.placed:
            state.remove(vertex)
    starts, ends = flight_times(problem)
    # By time, not by the graph: a towed flight holds each of its gates for only part of its stay.
    for stay in draft.stays:
        near = too_close(starts, ends, stay.start, stay.end, problem.settings.buffer)
        state.forbid(problem.gate_index[stay.gate.name], near)
