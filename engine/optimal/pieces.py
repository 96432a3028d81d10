"""The periods that a flight may spend on one gate: its whole stay, or the parts between tows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations, compress
from typing import NamedTuple

import numpy as np

from engine.optimal.arrays import Floats, Ints, Mask, ints
from engine.optimal.day import Day, Plan
from engine.optimal.tows import Span, Tow, TowSpans
from engine.preferences import cost_matrix
from engine.problem import Assignment, Flight
from engine.rules import eligibility, fit_matrix
from engine.rules.placement import MOST_STAYS
from engine.stays import gate_names

NOWHERE = -1
_MUCH_USE = 0.05


class Piece(NamedTuple):
    flight: int
    start: int
    end: int
    # Set on the parts of a towed flight's previous route, which have one gate each.
    kept_stay: int = NOWHERE


class Pieces:
    """Pieces as arrays. The first ones are the whole stays, in the order of the day's flights.

    A piece that ends in a tow leads to a junction, from which the next piece must leave.
    The one ends at the first minute of the tow's span, and the other starts at the last.
    """

    def __init__(self, day: Day, spans: TowSpans) -> None:
        self.day, self.spans = day, spans
        whole = map(Piece, range(len(day.flights)), day.starts.tolist(), day.ends.tolist())
        self.all = [*whole, *(p for item in spans.items() for p in self._parts(*item))]
        table = np.array(self.all, dtype=np.int64).reshape(-1, len(Piece._fields))
        self.flight, self.start, self.end, self.kept_stay = table.T
        self.arrives: Mask = self.start == day.starts[self.flight]
        self.departs: Mask = self.end == day.ends[self.flight]
        self._junctions: dict[tuple[int, Span, int], int] = {}
        self.source, self.target = self._join()
        # A piece with no junction reads the last entry.
        lengths = np.array([*(span.last - span.first for _, span, _ in self._junctions), 0])
        self.start_is_set: Mask = lengths[self.source] == 0
        self.end_is_set: Mask = lengths[self.target] == 0
        # When the next piece starts.
        self.resumes: Ints = self.end + lengths[self.target]
        self.previous_gate: Ints = ints(map(self._previous_gate, self.all))

    def __len__(self) -> int:
        return len(self.all)

    @cached_property
    def fitting(self) -> Mask:
        """Whether each gate (column) takes each piece (row), whatever the time."""
        problem = self.day.problem
        return fit_matrix(problem.settings, self._as_flights, problem.gates)

    @cached_property
    def allowed(self) -> Mask:
        """Whether each piece could have each gate, were it the only one to be placed."""
        alone = replace(self.day.backdrop, flights=self._as_flights)
        allowed = eligibility(alone)
        loose = ~(self.start_is_set & self.end_is_set)
        if alone.settings.lane_gap and loose.any():
            no_lanes = replace(alone, settings=replace(alone.settings, lane_gap=0))
            allowed[loose] = eligibility(no_lanes)[loose]
        kept = np.flatnonzero(self.kept_stay != NOWHERE)
        allowed[kept] &= np.arange(allowed.shape[1]) == self.previous_gate[kept, None]
        return allowed

    @cached_property
    def points(self) -> Ints:
        """What each piece costs in preference points on each gate."""
        problem = self.day.problem
        points = np.zeros((len(self), len(problem.gates)), dtype=np.int32)
        for arrives in (False, True):
            for departs in (False, True):
                rows = np.flatnonzero((self.arrives == arrives) & (self.departs == departs))
                flights = [self.day.flights[flight] for flight in self.flight[rows]]
                points[rows] = cost_matrix(problem, flights, arrives=arrives, departs=departs)
        return points

    @cached_property
    def parks_on(self) -> Ints:
        """For the parts of a previous route over three gates, the middle one of those."""
        gates = np.full(len(self), NOWHERE)
        for row in np.flatnonzero(self.kept_stay != NOWHERE):
            route = self.day.previous[self.all[row].flight]
            if len(route) == MOST_STAYS:
                gates[row] = self.day.problem.gate_index[route[1].gate]
        return gates

    def gates_in(self, plan: Plan) -> dict[int, int]:
        """The gate of each piece of a plan, whose tow times must be among those on offer."""
        gate_index = self.day.problem.gate_index
        return {
            piece: gate_index[stay.gate]
            for flight, route in self.day.routes(plan).items()
            for piece, stay in zip(self._of_route(flight, route), route, strict=True)
        }

    def loose_tows(self, shares: Floats) -> list[Tow]:
        """The tows at no set minute that these shares of the pieces make much use of."""
        loose = ~self.end_is_set
        use = np.bincount(self.target[loose], shares[loose], len(self._junctions))
        used = compress(self._junctions, use > _MUCH_USE)
        return list(dict.fromkeys((flight, span) for flight, span, _ in used))

    def _of_route(self, flight: int, route: Sequence[Assignment]) -> list[int]:
        if len(route) == 1:
            return [flight]
        kept = gate_names(route) == gate_names(self.day.previous.get(flight, ()))
        return [
            self.position[Piece(flight, stay.start, stay.end, number if kept else NOWHERE)]
            for number, stay in enumerate(route)
        ]

    @cached_property
    def position(self) -> dict[Piece, int]:
        return {piece: position for position, piece in enumerate(self.all)}

    def _parts(self, flight: int, spans: Sequence[Span]) -> Iterator[Piece]:
        start, end = int(self.day.starts[flight]), int(self.day.ends[flight])
        parts = (
            [(start, span.first) for span in spans],
            [(one.last, other.first) for one, other in combinations(spans, 2)],
            [(span.last, end) for span in spans],
        )
        yield from (Piece(flight, *period) for periods in parts for period in periods)
        stays = len(self.day.previous.get(flight, ()))
        if 1 < stays <= MOST_STAYS:
            kept = {0: parts[0], stays - 1: parts[-1]}
            if stays == len(parts):
                kept = dict(enumerate(parts))
            yield from (Piece(flight, *p, n) for n, periods in kept.items() for p in periods)

    def _join(self) -> tuple[Ints, Ints]:
        """The junction that each piece leaves from, and the one that it leads to."""
        span_at = {(f, t): span for f, own in self.spans.items() for span in own for t in span}

        def junction(piece: Piece, minute: int, tow: int) -> int:
            span = span_at[piece.flight, minute]
            # Both tows of a kept route may fall in one span, so there they share a junction.
            tow = tow if span.first == span.last else 0
            key = (piece.flight, span, NOWHERE if piece.kept_stay == NOWHERE else tow)
            return self._junctions.setdefault(key, len(self._junctions))

        source, target = np.full((2, len(self)), NOWHERE)
        for row in np.flatnonzero(~self.arrives):
            piece = self.all[row]
            source[row] = junction(piece, piece.start, piece.kept_stay - 1)
        for row in np.flatnonzero(~self.departs):
            piece = self.all[row]
            target[row] = junction(piece, piece.end, piece.kept_stay)
        return source, target

    def _previous_gate(self, piece: Piece) -> int:
        """The gate on which the piece is part of its flight's previous route, if there is one."""
        day = self.day
        route = day.previous.get(piece.flight, ())
        if piece.kept_stay != NOWHERE:
            return day.problem.gate_index[route[piece.kept_stay].gate]
        if len(route) == 1 and piece is self.all[piece.flight]:
            return day.problem.gate_index[route[0].gate]
        return NOWHERE

    @cached_property
    def _as_flights(self) -> tuple[Flight, ...]:
        """Each piece as a flight of its own, which is the form in which the rules judge it."""
        return tuple(map(self._as_flight, self.all, self.arrives.tolist(), self.departs.tolist()))

    def _as_flight(self, piece: Piece, arrives: bool, departs: bool) -> Flight:
        flight = self.day.flights[piece.flight]
        if (flight.on_block, flight.off_block) == (piece.start, piece.end):
            return flight
        return replace(
            flight,
            on_block=piece.start,
            off_block=piece.end,
            arrival_kind=flight.arrival_kind if arrives else "",
            departure_kind=flight.departure_kind if departs else "",
        )
