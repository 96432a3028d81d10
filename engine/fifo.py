"""First come, first served: each arrival takes the free gate that suits it most narrowly."""

import numpy as np
from numpy.typing import NDArray

from engine.draft import Draft
from engine.problem import Problem
from engine.result import Solution
from engine.rules import eligibility, fit_matrix
from engine.rules.fit import signature
from engine.sizes import RANK


def assign(problem: Problem) -> Solution:
    draft = Draft(problem)
    ranked = _narrowest_first(problem)
    eligible = eligibility(problem)
    # Arrivals only get later, so this spares the apron the gates that are plainly in use.
    in_use_until = np.full(len(problem.gates), np.iinfo(np.int64).min)
    for row, flight in sorted(enumerate(problem.flights), key=lambda item: item[1].on_block):
        if flight.id in draft.placed:
            continue
        hopeful = eligible[row] & (in_use_until <= flight.on_block)
        gate = draft.place(flight, ranked[hopeful[ranked]])
        if gate is not None:
            in_use_until[gate] = problem.settings.held_until(flight) + problem.settings.buffer
    return Solution(draft.assignments())


def _narrowest_first(problem: Problem) -> NDArray[np.intp]:
    """Contact gates first, then those that take the fewest sorts of flight, then the smallest.

    The number of flights that a gate takes, and last its place in the list, settle ties.
    """
    settings, gates = problem.settings, problem.gates
    sorts = list({signature(flight): flight for flight in problem.flights}.values())
    keys = (
        [not gate.contact for gate in gates],
        fit_matrix(settings, sorts, gates).sum(axis=0),
        [RANK.get(gate.size, len(RANK)) for gate in gates],
        fit_matrix(settings, problem.flights, gates).sum(axis=0),
    )
    return np.lexsort(keys[::-1])
