"""The periods that a flight may spend on one gate: its whole stay, or the parts between tows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from engine.optimal.arrays import Ints, Mask, ints
from engine.optimal.day import Day, Plan
from engine.preferences import cost_matrix
from engine.problem import Assignment, Flight
from engine.rules import eligibility, fit_matrix
from engine.rules.placement import MOST_STAYS
from engine.stays import gate_names

# For each flight that may be towed, the minutes at which it may be, in order.
TowTimes = Mapping[int, Sequence[int]]

NOWHERE = -1


class Piece(NamedTuple):
    flight: int
    start: int
    end: int
    # Set on the parts of a towed flight's previous route, which have one gate each.
    kept_stay: int = NOWHERE


class Pieces:
    """Pieces as arrays. The first ones are the whole stays, in the order of the day's flights.

    A piece that ends in a tow leads to a junction, from which the next piece must leave.
    With `ends_only` a towed flight vanishes between its earliest and its latest tow, which no
    plan can do, and which therefore gives bounds that hold whenever the tows take place.
    """

    def __init__(self, day: Day, tow_times: TowTimes, *, ends_only: bool = False) -> None:
        self.day = day
        self.ends_only = ends_only
        whole = map(Piece, range(len(day.flights)), day.starts.tolist(), day.ends.tolist())
        self.all = [*whole, *(p for item in tow_times.items() for p in self._parts(*item))]
        table = np.array(self.all, dtype=np.int64).reshape(-1, len(Piece._fields))
        self.flight, self.start, self.end, self.kept_stay = table.T
        self.arrives: Mask = self.start == day.starts[self.flight]
        self.departs: Mask = self.end == day.ends[self.flight]
        self.source, self.target = self._junctions()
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
        backdrop = self.day.backdrop
        if self.ends_only:
            backdrop = replace(backdrop, settings=replace(backdrop.settings, lane_gap=0))
        allowed = eligibility(replace(backdrop, flights=self._as_flights))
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

    def gates_in(self, plan: Plan) -> dict[int, int]:
        """The gate of each piece of a plan, whose tow times must be among those on offer."""
        gate_index = self.day.problem.gate_index
        return {
            piece: gate_index[stay.gate]
            for flight, route in self.day.routes(plan).items()
            for piece, stay in zip(self._of_route(flight, route), route, strict=True)
        }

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

    def _parts(self, flight: int, times: Sequence[int]) -> Iterator[Piece]:
        start, end = int(self.day.starts[flight]), int(self.day.ends[flight])
        if self.ends_only:
            parts = [[(start, times[0])], [(times[-1], end)]]
        else:
            firsts, lasts = [(start, t) for t in times], [(t, end) for t in times]
            parts = [firsts, list(combinations(times, 2)), lasts]
        yield from (Piece(flight, *period) for periods in parts for period in periods)
        stays = len(self.day.previous.get(flight, ()))
        if 1 < stays <= MOST_STAYS:
            kept = {0: parts[0], stays - 1: parts[-1]}
            if stays == len(parts):
                kept = dict(enumerate(parts))
            yield from (Piece(flight, *p, n) for n, periods in kept.items() for p in periods)

    def _junctions(self) -> tuple[Ints, Ints]:
        numbers: dict[tuple[int, int, int], int] = {}

        def junction(piece: Piece, minute: int, tow: int) -> int:
            route = NOWHERE if piece.kept_stay == NOWHERE else tow
            key = (piece.flight, route >= 0, 0) if self.ends_only else (piece.flight, route, minute)
            return numbers.setdefault(key, len(numbers))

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
