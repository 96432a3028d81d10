"""Who is where when, and what therefore stands in the way of one more stay."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

from engine.problem import Closure, PinCause, Problem
from engine.rules.spacing import both_ways, move_together, shuts, too_close
from engine.rules.violation import Rule
from engine.stays import Stay, carried_stays

_START = attrgetter("start")


class Obstacle(NamedTuple):
    rule: Rule
    other: Stay | Closure


class _Timeline:
    """Stays in order of their starts. They may overlap, as those of a broken plan do."""

    def __init__(self) -> None:
        self._stays: list[Stay] = []
        self._longest = 0

    def add(self, stay: Stay) -> None:
        insort(self._stays, stay, key=_START)
        self._longest = max(self._longest, stay.end - stay.start)

    def near(self, stay: Stay, gap: int) -> list[Stay]:
        """Every stay that is less than `gap` from this one, and perhaps a few earlier ones."""
        first = bisect_left(self._stays, stay.start - gap - self._longest, key=_START)
        return self._stays[first : bisect_left(self._stays, stay.end + gap, key=_START)]


class Apron:
    """The gates with their closures, other days' aircraft, and the stays added since."""

    def __init__(self, problem: Problem, stays: Iterable[Stay] = ()) -> None:
        self.problem = problem
        self._on_gate: dict[str, _Timeline] = defaultdict(_Timeline)
        self._on_lane: dict[str, _Timeline] = defaultdict(_Timeline)
        self._neighbours = both_ways(problem.adjacency)
        self._closures: dict[str, list[Closure]] = defaultdict(list)
        for closure in problem.closures:
            self._closures[closure.gate].append(closure)
        self._overnight = {
            (pin.flight, gate)
            for pin in problem.pins
            if pin.cause == PinCause.MIDNIGHT
            for gate in pin.gates
        }
        for stay in (*carried_stays(problem), *stays):
            self.add(stay)

    def add(self, stay: Stay) -> None:
        self._on_gate[stay.gate.name].add(stay)
        if self._uses_lane(stay):
            self._on_lane[stay.gate.taxi_lane].add(stay)

    def is_free(self, stay: Stay) -> bool:
        return next(self.obstacles(stay), None) is None

    def obstacles(self, stay: Stay) -> Iterator[Obstacle]:
        """What keeps the stay, which has not been added, off its gate; the plainest cause first."""
        for closure in self._closures.get(stay.gate.name, ()):
            if too_close(stay.start, stay.end, closure.start, closure.end, 0):
                yield Obstacle(Rule.CLOSURE, closure)
        within_buffer = []
        for other in self._within_buffer(stay, stay.gate.name):
            if too_close(stay.start, stay.end, other.start, other.end, 0):
                yield Obstacle(Rule.OVERLAP, other)
            else:
                within_buffer.append(Obstacle(Rule.BUFFER, other))
        yield from within_buffer
        if stay.gate.name in self._neighbours:
            yield from self._on_neighbours(stay)
        if self._uses_lane(stay):
            yield from self._on_same_lane(stay)

    def _within_buffer(self, stay: Stay, gate: str) -> Iterator[Stay]:
        buffer = self.problem.settings.buffer
        for other in self._on_gate[gate].near(stay, buffer):
            gap = 0 if self._approved_together(stay, other) else buffer
            if too_close(stay.start, stay.end, other.start, other.end, gap):
                yield other

    def _on_neighbours(self, stay: Stay) -> Iterable[Obstacle]:
        # Several rules may join the same two gates; each aircraft is reported once.
        return dict.fromkeys(
            Obstacle(Rule.ADJACENCY, other)
            for rule in self._neighbours[stay.gate.name]
            for other in self._within_buffer(stay, rule.other_gate)
            if not _same_flight(stay, other) and shuts(rule, stay.flight.size, other.flight.size)
        )

    def _on_same_lane(self, stay: Stay) -> Iterator[Obstacle]:
        gap = self.problem.settings.lane_gap
        for other in self._on_lane[stay.gate.taxi_lane].near(stay, gap):
            if (
                move_together(stay.start, stay.end, other.start, other.end, gap)
                and other.gate.name != stay.gate.name
                and not _same_flight(stay, other)
                and not self._approved_together(stay, other)
            ):
                yield Obstacle(Rule.TAXI_LANE, other)

    def _uses_lane(self, stay: Stay) -> bool:
        return bool(self.problem.settings.lane_gap and stay.gate.taxi_lane)

    def _approved_together(self, stay: Stay, other: Stay) -> bool:
        """Another day's plan settled the spacing of its own aircraft, by its own figures."""
        return other.carried and (stay.flight.id, stay.gate.name) in self._overnight


def _same_flight(stay: Stay, other: Stay) -> bool:
    # Ids are unique only within a day, so another day's flight may share one with this day's.
    return stay.flight.id == other.flight.id and not other.carried
