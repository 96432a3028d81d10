"""Wider and more even gaps, by letting two gates exchange runs of flights."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.optimal.board import Board
from engine.optimal.budget import Budget
from engine.result import Objective

# Stands for the start or the end of a gate's row, next to which there is no gap.
_EDGE = -1
_NEVER = float("inf")
_MOST_PASSES = 12
# Pairs of a gap and another gate that one pass tries, and gates for each gap however many.
_TRIES = 100_000
_FEWEST_GATES = 12
# Two passes that lessen the strain by less than this share are the last.
_WORTHWHILE = 0.01


class _Exchange(NamedTuple):
    relief: float
    moves: dict[int, int]


def spread(board: Board, budget: Budget, random: np.random.Generator) -> None:
    """No earlier step gets worse, and nor does the smallest gap."""
    for _ in range(_MOST_PASSES // 2):
        strain = relief = 0.0
        for _direction in range(2):
            one_pass = _Pass(board)
            strain = strain or one_pass.strain
            relief += one_pass.run(budget, random)
            board.reverse_time()
        if relief <= _WORTHWHILE * strain or budget.is_spent():
            return


class _Pass:
    """Takes each gap, the narrowest first, and tries to move the flights after it elsewhere."""

    def __init__(self, board: Board) -> None:
        self._board, self._start, self._end = board, board.start, board.end
        pairs = [pair for row in board.rows for pair in pairwise(row)]
        self._gaps = sorted((self._start[b] - self._end[a], b) for a, b in pairs)
        self._narrowest = max(self._gaps[0][0] if pairs else 0, board.buffer)
        self.strain = sum(_strain(gap) for gap, _ in self._gaps)
        self._open = np.array([board.is_used(gate) for gate in range(len(board.rows))], dtype=bool)
        self._open |= Objective.GATES_USED not in board.day.steps

    def run(self, budget: Budget, random: np.random.Generator) -> float:
        board, relief = self._board, 0.0
        most = max(_TRIES // max(len(self._gaps), 1), _FEWEST_GATES)
        for _, piece in self._gaps:
            if budget.is_spent():
                break
            if piece not in board.movable:
                continue
            gates = np.flatnonzero(board.pieces.allowed[piece] & self._open)
            if len(gates) > most:
                gates = random.choice(gates, most, replace=False)
            found = self._exchanges(piece, gates.tolist())
            ranked = sorted(found, key=lambda exchange: -exchange.relief)
            relief += next((best.relief for best in ranked if board.move(best.moves)), 0)
        return relief

    def _exchanges(self, piece: int, gates: list[int]) -> Iterator[_Exchange]:
        board, strain = self._board, self._between
        own = board.gate_of[piece]
        cut = board.rows[own].index(piece)
        if not cut:
            return
        before = board.rows[own][cut - 1]
        now, latest = strain(before, piece), self._start[piece] - self._narrowest
        # Only a gate that has been idle for longer gives the piece a wider gap.
        latest = min(latest, self._end[before] - 1)
        for gate in gates:
            row = board.rows[gate]
            other_cut = bisect_right(row, latest, key=self._end.__getitem__)
            other_before = row[other_cut - 1] if other_cut else _EDGE
            after = row[other_cut] if other_cut < len(row) else _EDGE
            if gate == own or (after != _EDGE and self._start[after] <= self._start[piece]):
                continue
            relief = now + strain(other_before, after)
            relief -= strain(other_before, piece) + strain(before, after)
            yield from self._runs((own, gate), [cut, other_cut], [before, other_before], relief)

    def _runs(
        self, gates: tuple[int, int], cuts: list[int], tails: list[int], relief: float
    ) -> Iterator[_Exchange]:
        """Exchange ever more flights after the cuts, up to each point where the rows can rejoin."""
        board, strain, start = self._board, self._between, self._start
        rows = [board.rows[gate] for gate in gates]
        heads = [row[cut] if cut < len(row) else _EDGE for row, cut in zip(rows, cuts, strict=True)]
        moves: dict[int, int] = {}
        contact = points = 0
        while heads[0] != _EDGE or heads[1] != _EDGE:
            side = heads[0] == _EDGE or (heads[1] != _EDGE and start[heads[1]] < start[heads[0]])
            piece, source, target = heads[side], gates[side], gates[not side]
            if piece not in board.movable or not board.pieces.allowed[piece, target]:
                return
            moves[piece] = target
            contact += board.contact_movements(piece, source)
            contact -= board.contact_movements(piece, target)
            points += board.points(piece, target) - board.points(piece, source)
            cuts[side] += 1
            heads[side] = rows[side][cuts[side]] if cuts[side] < len(rows[side]) else _EDGE
            tails[side] = piece
            total = relief + strain(tails[0], heads[0]) + strain(tails[1], heads[1])
            total -= strain(tails[0], heads[1]) + strain(tails[1], heads[0])
            if total > 1e-12 and (contact, points) <= (0, 0):
                yield _Exchange(total, dict(moves))

    def _between(self, first: int, second: int) -> float:
        if first == _EDGE or second == _EDGE:
            return 0
        gap = self._start[second] - self._end[first]
        return _strain(gap) if gap >= self._narrowest else _NEVER


def _strain(gap: int) -> float:
    """Falls steeply, so that one narrow gap outweighs many wide ones, but never to nothing."""
    return (30 / (max(gap, 0) + 30)) ** 4
