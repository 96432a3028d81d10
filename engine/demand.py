"""Aircraft on the ground against open gates over time, for each size class."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from engine.clock import Minute
from engine.problem import Closure, Flight, Gate, Problem
from engine.rules import fits
from engine.sizes import RANK


@dataclass(frozen=True, slots=True)
class DemandPoint:
    """The counts from `at` until the next point."""

    at: Minute
    aircraft: int
    # Open gates whose size limits admit the class. Other classes may want the same gates.
    gates: int


@dataclass(frozen=True, slots=True)
class SizeDemand:
    """The size is empty for aircraft of unknown size."""

    size: str
    points: tuple[DemandPoint, ...]


def demand_by_size(problem: Problem) -> list[SizeDemand]:
    """The classes that the day has, smallest first. All cover the same span of time."""
    sizes = sorted(
        {flight.size for flight in problem.flights}, key=lambda s: RANK.get(s, len(RANK))
    )
    return [SizeDemand(size, tuple(_points(problem, size))) for size in sizes]


def _points(problem: Problem, size: str) -> Iterator[DemandPoint]:
    held_until = problem.settings.held_until
    first = min(flight.on_block for flight in problem.flights)
    last = max(map(held_until, problem.flights))
    aircraft = _changes((f.on_block, held_until(f)) for f in problem.flights if f.size == size)
    names = _gates_taking(problem, size)
    closed = _changes(
        (max(start, first), min(end, last))
        for start, end in _closed_periods(c for c in problem.closures if c.gate in names)
    )
    on_ground, open_gates = 0, len(names)
    for at in sorted({first, last, *aircraft, *closed}):
        on_ground += aircraft[at]
        open_gates -= closed[at]
        yield DemandPoint(at, on_ground, open_gates)


def _gates_taking(problem: Problem, size: str) -> set[str]:
    aircraft = Flight("", 0, 0, size=size)
    return {
        gate.name
        for gate in problem.gates
        if fits(problem.settings, aircraft, Gate(gate.name, gate.size, gate.min_size))
    }


def _closed_periods(closures: Iterable[Closure]) -> Iterator[tuple[Minute, Minute]]:
    """Trimmed so that two closures of one gate never count it twice."""
    closed_until: dict[str, Minute] = {}
    for closure in sorted(closures, key=lambda closure: closure.start):
        start = max(closure.start, closed_until.get(closure.gate, closure.start))
        closed_until[closure.gate] = max(start, closure.end)
        yield start, closure.end


def _changes(periods: Iterable[tuple[Minute, Minute]]) -> Counter[Minute]:
    changes: Counter[Minute] = Counter()
    for start, end in periods:
        if start < end:
            changes[start] += 1
            changes[end] -= 1
    return changes
