"""Tows that gain nothing, which a search that ran out of time may have left in its plan."""

from collections.abc import Iterator, Sequence

from engine.optimal.board import Board
from engine.optimal.pieces import Piece
from engine.optimal.tows import Span


def drop_idle_tows(board: Board) -> None:
    """Until none is left: give a flight fewer tows if that costs it no contact movement."""
    while True:
        routes: dict[int, list[int]] = {}
        for piece in sorted(board.movable):
            routes.setdefault(board.pieces.all[piece].flight, []).append(piece)
        if not sum(_shorten(board, route) for route in routes.values() if len(route) > 1):
            return


def _shorten(board: Board, route: list[int]) -> bool:
    before = {piece: board.gate_of[piece] for piece in route}
    for piece in route:
        board.lift(piece)
    wanted = _contact_movements(board, before)
    flight = board.pieces.all[route[0]].flight
    shorter = _routes(board, flight, board.pieces.spans[flight] if len(route) > 2 else ())
    best = next((r for r in shorter if _contact_movements(board, r) >= wanted), before)
    for piece, gate in best.items():
        board.put(piece, gate)
    return best is not before


def _routes(board: Board, flight: int, times: Sequence[Span]) -> Iterator[dict[int, int]]:
    """The best free gates for the whole stay, and then for one tow at each of these times."""
    whole, position = board.pieces.all[flight], board.pieces.position
    halves = ((Piece(flight, whole.start, t), Piece(flight, t, whole.end)) for t, _ in times)
    for parts in [(whole,), *halves]:
        route = {position[part]: _best_gate(board, position[part]) for part in parts}
        found = {piece: gate for piece, gate in route.items() if gate is not None}
        if len(set(found.values())) == len(parts):
            yield found


def _best_gate(board: Board, piece: int) -> int | None:
    def merit(gate: int) -> tuple[int, int, bool]:
        return board.contact_movements(piece, gate), -board.points(piece, gate), board.is_used(gate)

    free = (gate for gate in range(len(board.rows)) if board.has_room(piece, gate))
    return max(free, key=merit, default=None)


def _contact_movements(board: Board, route: dict[int, int]) -> int:
    return sum(board.contact_movements(piece, gate) for piece, gate in route.items())
