"""A plan as a row of pieces for each gate, on which single moves are quick to try."""

from bisect import bisect_left, insort
from collections.abc import Iterator, Mapping

from engine.optimal.colouring import as_plan
from engine.optimal.day import Plan
from engine.optimal.pieces import NOWHERE, Pieces
from engine.optimal.side_rules import lanes
from engine.preferences import has_preferences
from engine.rules.spacing import both_ways, move_together, shuts, too_close


class Board:
    """Pinned stays and other days' aircraft stand on it too, numbered after the pieces."""

    def __init__(self, pieces: Pieces, plan: Plan) -> None:
        self.pieces, self.day = pieces, pieces.day
        problem, standing = self.day.problem, self.day.backdrop.occupied
        self.buffer = problem.settings.buffer
        self.start: list[int] = [*pieces.start.tolist(), *(held.start for held in standing)]
        self.end: list[int] = [*pieces.end.tolist(), *(held.end for held in standing)]
        self.rows: list[list[int]] = [[] for _ in problem.gates]
        self.gate_of: dict[int, int] = {}
        # The pieces that may change gates: not those that a replan has left where they were.
        self.movable: set[int] = set()
        for number, held in enumerate(standing, len(pieces)):
            insort(self.rows[problem.gate_index[held.gate]], number, key=self.start.__getitem__)
        for piece, gate in pieces.gates_in(plan).items():
            self.put(piece, gate)
        self._contact: list[bool] = self.day.contact.tolist()
        self._movements: list[int] = (pieces.arrives.astype(int) + pieces.departs).tolist()
        self._points = pieces.points if has_preferences(problem) else None
        self._adjacency = both_ways(problem.adjacency)
        self._lane_of: list[int] = lanes(self.day).tolist()
        self._on_lane: dict[int, list[int]] = {}
        for gate, lane in enumerate(self._lane_of):
            if lane != NOWHERE:
                self._on_lane.setdefault(lane, []).append(gate)

    def put(self, piece: int, gate: int) -> None:
        insort(self.rows[gate], piece, key=self.start.__getitem__)
        self.gate_of[piece] = gate
        if self.pieces.previous_gate[piece] != gate:
            self.movable.add(piece)

    def lift(self, piece: int) -> None:
        self.rows[self.gate_of.pop(piece)].remove(piece)
        self.movable.discard(piece)

    def move(self, moves: Mapping[int, int]) -> bool:
        """Put each piece on a gate with room for it, unless that upsets another gate's stay."""
        before = {piece: self.gate_of[piece] for piece in moves}
        self._shift(moves)
        upsets = any(self._upsets_neighbour(*move) for move in moves.items())
        if upsets:
            self._shift(before)
        return not upsets

    def has_room(self, piece: int, gate: int) -> bool:
        """Whether a piece that is not on the board can go on this gate."""
        return (
            bool(self.pieces.allowed[piece, gate])
            and next(self._near(piece, gate, self.buffer), None) is None
            and not self._upsets_neighbour(piece, gate)
        )

    def is_used(self, gate: int) -> bool:
        return bool(self.day.has_pin[gate]) or any(n in self.gate_of for n in self.rows[gate])

    def contact_movements(self, piece: int, gate: int) -> int:
        return self._movements[piece] * self._contact[gate]

    def points(self, piece: int, gate: int) -> int:
        return 0 if self._points is None else int(self._points[piece, gate])

    def reverse_time(self) -> None:
        """The rules read the same backwards, so one kind of move serves in both directions."""
        self.start, self.end = [-t for t in self.end], [-t for t in self.start]
        for row in self.rows:
            row.sort(key=self.start.__getitem__)

    def plan(self) -> Plan:
        return as_plan(self.pieces, self.gate_of)

    def _shift(self, moves: Mapping[int, int]) -> None:
        for piece, gate in moves.items():
            self.lift(piece)
            self.put(piece, gate)

    def _near(self, piece: int, gate: int, gap: int) -> Iterator[int]:
        """Pieces within `gap`. What else stands there is already known to `Pieces.allowed`."""
        row, start, end = self.rows[gate], self.start[piece], self.end[piece]
        for other in reversed(row[: bisect_left(row, end + gap, key=self.start.__getitem__)]):
            if other in self.gate_of:
                if not too_close(start, end, self.start[other], self.end[other], gap):
                    return
                yield other

    def _upsets_neighbour(self, piece: int, gate: int) -> bool:
        problem, flights, parts = self.day.problem, self.day.flights, self.pieces.all
        flight, gap = flights[parts[piece].flight], problem.settings.lane_gap
        for rule in self._adjacency.get(problem.gates[gate].name, ()):
            for near in self._near(piece, problem.gate_index[rule.other_gate], self.buffer):
                other = flights[parts[near].flight]
                if other is not flight and shuts(rule, flight.size, other.size):
                    return True
        return any(
            parts[near].flight != parts[piece].flight
            and move_together(
                self.start[piece], self.end[piece], self.start[near], self.end[near], gap
            )
            for other_gate in self._on_lane.get(self._lane_of[gate], ())
            if other_gate != gate
            for near in self._near(piece, other_gate, gap)
        )
