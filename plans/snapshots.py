"""From the database to the frozen Problem that a plan is made from."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from airportops.models import Airport
from engine import problem as engine
from engine.clock import to_utc
from flights.selectors import flights_on
from gates.models import Adjacency, Closure, Gate, Preference
from plans.request import PlanRequest


def day_problem(airport: Airport, day: date, request: PlanRequest) -> engine.Problem:
    """The day's own inputs. `plans.midnight` adds what other days' plans have fixed."""
    flights = flights_on(airport, day, request.settings)
    rules = Adjacency.objects.filter(airport=airport).select_related("gate", "other_gate")
    preferences = Preference.objects.filter(airport=airport).prefetch_related("gates")
    problem = engine.Problem(
        gates=tuple(gate.to_engine() for gate in Gate.objects.filter(airport=airport)),
        flights=tuple(flight for _row, flight in flights),
        settings=request.settings,
        adjacency=tuple(rule.to_engine() for rule in rules),
        preferences=tuple(_with_a_place(row.to_engine() for row in preferences)),
        pins=tuple(row.to_pin() for row, _flight in flights if row.pinned),
        clock=airport.clock,
        day=day,
    )
    return replace(problem, closures=(*_closures(airport, problem), *_what_if(problem, request)))


def span_of(problem: engine.Problem) -> tuple[int, int]:
    """From the first on-block to the last off-block, and at least the whole day."""
    assert problem.day
    start, end = problem.clock.day_span(problem.day)
    return (
        min([start, *(flight.on_block for flight in problem.flights)]),
        max([end, *map(problem.settings.held_until, problem.flights)]),
    )


def _with_a_place(preferences: Iterable[engine.Preference]) -> list[engine.Preference]:
    # Deleting gates can leave a preference with nowhere to point.
    return [wish for wish in preferences if wish.terminal or wish.gates]


def _closures(airport: Airport, problem: engine.Problem) -> list[engine.Closure]:
    start, end = span_of(problem)
    rows = Closure.objects.filter(airport=airport, start__lt=to_utc(end), end__gt=to_utc(start))
    return [closure.to_engine() for closure in rows.select_related("gate")]


def _what_if(problem: engine.Problem, request: PlanRequest) -> list[engine.Closure]:
    start, end = span_of(problem)
    closed = (name for name in request.closed_gates if name in problem.gate_named)
    return [engine.Closure(name, start, end) for name in closed]
