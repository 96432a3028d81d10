"""The extra gates that are worth trying on a day that does not fit."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import compress, product

import numpy as np
from numpy.typing import NDArray

from engine.problem import Flight, Gate, Problem
from engine.rules import fit_matrix
from engine.rules.spacing import too_close


def copies_to_try(problem: Problem, unassigned: Sequence[Flight]) -> list[Gate]:
    """Existing gates to copy, the most promising first.

    A gate is left out when another takes every flight that it takes, as it cannot do better.
    """
    takes = _takes(problem)
    widest: list[int] = []
    for gate in np.argsort(-takes.sum(axis=1), kind="stable").tolist():
        if takes[gate].any() and (takes[gate] & ~takes[widest]).any(axis=1).all():
            widest.append(gate)
    return _by_promise(problem, [problem.gates[gate] for gate in widest], unassigned)


def new_gates_to_try(problem: Problem, unassigned: Sequence[Flight]) -> list[Gate]:
    """For flights that no gate takes, unnamed gates of their size and kinds with no other limit."""
    fit_nowhere = [not row.any() for row in fit_matrix(problem.settings, unassigned, problem.gates)]
    gates = dict.fromkeys(
        Gate(
            "",
            size=flight.size,
            arrival_kinds=(flight.arrival_kind,) if flight.arrival_kind else (),
            departure_kinds=(flight.departure_kind,) if flight.departure_kind else (),
        )
        for flight in compress(unassigned, fit_nowhere)
    )
    return _by_promise(problem, list(gates), unassigned)


def with_extra_gate(problem: Problem, gate: Gate) -> Problem:
    """The extra gate stands alone: no closure, neighbour or taxi lane restricts it."""
    name = gate.name + "+"
    while name in problem.gate_named:
        name += "+"
    return replace(problem, gates=(*problem.gates, replace(gate, name=name, taxi_lane="")))


def _takes(problem: Problem) -> NDArray[np.bool_]:
    """A row for each gate, and a column for each stay that some flight could make."""
    ends = (True,) if problem.settings.tow_after is None else (True, False)
    matrices = [
        fit_matrix(problem.settings, problem.flights, problem.gates, arrives=a, departs=d)
        for a, d in product(ends, ends)
    ]
    return np.concatenate(matrices).T.copy()


def _by_promise(problem: Problem, gates: list[Gate], unassigned: Sequence[Flight]) -> list[Gate]:
    takes = fit_matrix(problem.settings, unassigned, gates).T
    promise = [_most_on_one_gate(problem, compress(unassigned, row)) for row in takes]
    return [gates[index] for index in sorted(range(len(gates)), key=lambda i: -promise[i])]


def _most_on_one_gate(problem: Problem, flights: Iterable[Flight]) -> int:
    settings = problem.settings
    held: list[tuple[int, int]] = []
    for flight in sorted(flights, key=settings.held_until):
        times = (flight.on_block, settings.held_until(flight))
        if not (held and too_close(*held[-1], *times, settings.buffer)):
            held.append(times)
    return len(held)
