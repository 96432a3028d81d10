"""The conflict graph as a drawing: whole for a small day, around one flight for a large one."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import networkx as nx

from engine.graph import conflict_graph
from engine.rules import fits
from engine.slices import Slicing
from plans.insights.places import Place, places_of
from plans.insights.search import flight_keys, mentions, search_key
from plans.models import Plan

_MOST_DRAWN_WHOLE = 40
_MOST_NEIGHBOURS_DRAWN = 24
# The ring grows with its nodes, by enough to keep their boxes apart.
_WIDTH_A_NODE, _HEIGHT_A_NODE, _SMALLEST_RING = 17, 9, 22
_MARGIN_X, _MARGIN_Y = 50, 24
# Hues this far apart never repeat, and those of consecutive gates differ most.
_GOLDEN_ANGLE = 137.508


class Node(NamedTuple):
    place: Place
    x: int
    y: int
    colour: str
    chosen: bool


@dataclass(frozen=True)
class Drawing:
    width: int
    height: int
    nodes: list[Node]
    # SVG paths: the chosen flight's edges, and all the others.
    chosen_edges: str
    other_edges: str


class GraphView:
    """For a plan that has flights. `wanted` is a flight's id, number or registration."""

    def __init__(self, plan: Plan, wanted: str = "") -> None:
        self._problem, self._result = plan.snapshot, plan.result
        self._slicing = Slicing(self._problem)
        self._places = places_of(plan)
        self.wanted = wanted.strip()
        self.whole = len(self._places) <= _MOST_DRAWN_WHOLE
        self.flight_count = len(self._places)
        self.edge_count = int(self._slicing.degrees().sum()) // 2

    @cached_property
    def matches(self) -> list[Place]:
        if self.wanted in self._places:
            return [self._places[self.wanted]]
        key = search_key(self.wanted)
        found = [place for place in self._places.values() if key and mentions(place.flight, key)]
        return [place for place in found if key in flight_keys(place.flight)] or found

    @cached_property
    def chosen(self) -> Place | None:
        """Unless told, a large day starts from a flight without a gate, else the most joined."""
        if self.matches or self.whole:
            return next(iter(self.matches), None)
        if self._result.unassigned:
            return self._places[self._result.unassigned[0].flight]
        return self._places[self._problem.flights[self._slicing.degrees().argmax()].id]

    @cached_property
    def neighbours(self) -> list[Place]:
        """Those on gates that would take the chosen flight come first, then the nearest."""
        if not self.chosen:
            return []
        problem, flight = self._problem, self.chosen.flight
        taking = {gate.name for gate in problem.gates if fits(problem.settings, flight, gate)}
        joined = self._slicing.neighbours(list(self._places).index(flight.id))
        return sorted(
            compress(self._places.values(), joined),
            key=lambda p: (taking.isdisjoint(p.gates), abs(p.flight.on_block - flight.on_block)),
        )

    @cached_property
    def ring(self) -> list[Place]:
        """In order of arrival."""
        drawn = self._places.values() if self.whole else self.neighbours[:_MOST_NEIGHBOURS_DRAWN]
        return sorted(drawn, key=lambda place: place.flight.on_block)

    @cached_property
    def drawing(self) -> Drawing:
        size = max(len(self.ring), _SMALLEST_RING)
        across, down = size * _WIDTH_A_NODE, size * _HEIGHT_A_NODE
        centre_x, centre_y = across + _MARGIN_X, down + _MARGIN_Y
        # Turned by a quarter, so that the day runs clockwise from the top.
        positions = {
            flight: (round(centre_x + y * across), round(centre_y - x * down))
            for flight, (x, y) in nx.circular_layout([p.flight.id for p in self.ring]).items()
        }
        if self.chosen and not self.whole:
            lone = {flight: (centre_x, _MARGIN_Y) for flight in positions if len(positions) == 1}
            positions |= {**lone, self.chosen.flight.id: (centre_x, centre_y)}
        return Drawing(2 * centre_x, 2 * centre_y, self._nodes(positions), *self._edges(positions))

    def _nodes(self, positions: dict[str, tuple[int, int]]) -> list[Node]:
        places = [self._places[flight] for flight in positions]
        gates = dict.fromkeys(place.gates[0] for place in places if place.gates)
        colours = {gate: _colour(index) for index, gate in enumerate(gates)}
        return [
            Node(place, x, y, colours[place.gates[0]] if place.gates else "", place == self.chosen)
            for place, (x, y) in zip(places, positions.values(), strict=True)
        ]

    def _edges(self, positions: dict[str, tuple[int, int]]) -> tuple[str, str]:
        flights = tuple(self._places[flight].flight for flight in positions)
        chosen, others = "", ""
        for edge in conflict_graph(replace(self._problem, flights=flights)).edges:
            line = "M{} {}L{} {}".format(*positions[edge[0]], *positions[edge[1]])
            if self.chosen and self.chosen.flight.id in edge:
                chosen += line
            else:
                others += line
        return chosen, others


def _colour(index: int) -> str:
    """Pale enough for dark text, in either colour scheme."""
    return f"hsl({index * _GOLDEN_ANGLE % 360:.0f} 70% {(84, 74)[index // 8 % 2]}%)"
