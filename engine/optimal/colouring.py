"""From pieces on groups of gates to flights on gates."""

from collections.abc import Mapping
from heapq import heapify, heapreplace

import numpy as np

from engine.optimal.arrays import Ints
from engine.optimal.day import Plan
from engine.optimal.groups import Groups
from engine.optimal.pieces import Pieces
from engine.problem import Assignment
from engine.result import Objective

_NEVER = -(2**62)


def colour(pieces: Pieces, groups: Groups, piece: Ints, group: Ints) -> Plan:
    """Each piece takes its group's gate that has been idle longest, which makes gaps even."""
    buffer = pieces.day.problem.settings.buffer
    order = np.lexsort((pieces.end[piece], pieces.start[piece]))
    queues: list[list[int]] = [[] for _ in range(len(groups))]
    for position, own in zip(piece[order].tolist(), group[order].tolist(), strict=True):
        queues[own].append(position)
    gate_of = {}
    for members, queue in zip(groups.members, queues, strict=True):
        idle = _gates_to_use(pieces, groups, members, queue)
        heapify(idle)
        for position in queue:
            gate_of[position] = idle[0][1]
            heapreplace(idle, (pieces.all[position].end + buffer, gate_of[position]))
    return as_plan(pieces, gate_of)


def as_plan(pieces: Pieces, gate_of: Mapping[int, int]) -> Plan:
    """The pinned stays, and each of these pieces on its gate."""
    day = pieces.day
    routes: dict[int, list[tuple[int, int, int]]] = {}
    for position, gate in gate_of.items():
        flight, start, end, _ = pieces.all[position]
        routes.setdefault(flight, []).append((start, end, gate))
    stays = (
        Assignment(day.flights[flight].id, day.problem.gates[gate].name, start, end)
        for flight, route in routes.items()
        for start, end, gate in _without_idle_tows(route)
    )
    return (*day.pinned, *stays)


def _gates_to_use(
    pieces: Pieces, groups: Groups, members: list[int], queue: list[int]
) -> list[tuple[int, int]]:
    """Each gate with the time from which it is free: all, or as few as will do."""
    day = pieces.day
    pinned = [(int(groups.ready[gate]), gate) for gate in members if day.has_pin[gate]]
    others = [(_NEVER, gate) for gate in members if not day.has_pin[gate]]
    if Objective.GATES_USED not in day.steps:
        return pinned + others
    released = pieces.end[queue] + day.problem.settings.buffer
    releases = np.sort(np.append(released, [ready for ready, _ in pinned]))
    short = np.arange(1, len(queue) + 1) - np.searchsorted(releases, pieces.start[queue], "right")
    return pinned + others[: short.max(initial=0)]


def _without_idle_tows(route: list[tuple[int, int, int]]) -> list[tuple[int, int, int]]:
    """With no buffer, a model may tow an aircraft to the gate that it is on."""
    joined: list[tuple[int, int, int]] = []
    for start, end, gate in sorted(route):
        if joined and joined[-1][2] == gate:
            start = joined.pop()[0]
        joined.append((start, end, gate))
    return joined
