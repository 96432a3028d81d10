"""The gates that each flight could have to itself, given all that no method may change."""

import numpy as np
from numpy.typing import NDArray

from engine.problem import Problem
from engine.rules.fit import fit_matrix
from engine.rules.spacing import both_ways, move_together, shuts, too_close
from engine.stays import Stay, carried_stays, pinned_assignments, stays_of


def eligible_gates(problem: Problem) -> dict[str, tuple[int, ...]]:
    """`eligibility` as gate indexes by flight id. Flights with the same gates share a tuple."""
    indexes = np.array(range(len(problem.gates)), dtype=object)
    shared: dict[bytes, tuple[int, ...]] = {}
    eligible = {}
    for flight, row in zip(problem.flights, eligibility(problem), strict=True):
        key = np.packbits(row).tobytes()
        if key not in shared:
            shared[key] = tuple(indexes[row])
        eligible[flight.id] = shared[key]
    return eligible


def eligibility(problem: Problem) -> NDArray[np.bool_]:
    """Whether each flight (row) of a prepared problem may spend its whole stay on each gate.

    The gate takes it, is open, and is clear of pinned flights and other days' aircraft.
    A pinned flight has its own gate alone, or none if its pin has tows.
    """
    matrix = fit_matrix(problem.settings, problem.flights, problem.gates)
    starts, ends = flight_times(problem)
    for closure in problem.closures:
        closed = too_close(starts, ends, closure.start, closure.end, 0)
        matrix[closed, problem.gate_index[closure.gate]] = False
    pinned = [a for pin in problem.pins for a in pinned_assignments(problem, pin)]
    if fixed := [*carried_stays(problem), *stays_of(problem, pinned)]:
        _keep_clear(problem, matrix, fixed)
    row_of = {flight.id: row for row, flight in enumerate(problem.flights)}
    for pin in problem.pins:
        matrix[row_of[pin.flight]] = False
        matrix[row_of[pin.flight], problem.gate_index[pin.gates[0]]] = not pin.tow_times
    return matrix


def flight_times(problem: Problem) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """When each flight takes its gate, and when it gives it up."""
    starts = [flight.on_block for flight in problem.flights]
    ends = [problem.settings.held_until(flight) for flight in problem.flights]
    return np.array(starts, dtype=np.int64), np.array(ends, dtype=np.int64)


def _keep_clear(problem: Problem, matrix: NDArray[np.bool_], fixed: list[Stay]) -> None:
    settings, column = problem.settings, problem.gate_index
    starts, ends = flight_times(problem)
    sizes, size_of = np.unique([flight.size for flight in problem.flights], return_inverse=True)
    neighbours = both_ways(problem.adjacency)
    lanes = np.array([gate.taxi_lane for gate in problem.gates])
    for stay in fixed:
        near = too_close(starts, ends, stay.start, stay.end, settings.buffer)
        matrix[near, column[stay.gate.name]] = False
        for rule in neighbours.get(stay.gate.name, ()):
            shut = np.array([shuts(rule, stay.flight.size, size) for size in sizes], dtype=bool)
            matrix[near & shut[size_of], column[rule.other_gate]] = False
        if settings.lane_gap and stay.gate.taxi_lane:
            others = lanes == stay.gate.taxi_lane
            others[column[stay.gate.name]] = False
            moving = move_together(starts, ends, stay.start, stay.end, settings.lane_gap)
            matrix[np.ix_(moving, others)] = False
