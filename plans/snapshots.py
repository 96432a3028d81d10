"""From the database to the frozen Problem that a plan is made from."""

from dataclasses import replace
from datetime import date

from airportops.models import Airport
from engine.problem import Closure, Problem
from flights.selectors import flights_on
from gates.selectors import apron_of, closures_between
from plans.request import PlanRequest


def day_problem(airport: Airport, day: date, request: PlanRequest) -> Problem:
    """The day's own inputs. `plans.midnight` adds what other days' plans have fixed."""
    flights = flights_on(airport, day, request.settings)
    problem = replace(
        apron_of(airport),
        flights=tuple(flight for _row, flight in flights),
        settings=request.settings,
        pins=tuple(row.to_pin() for row, _flight in flights if row.pinned),
        day=day,
    )
    span = span_of(problem)
    what_if = (Closure(name, *span) for name in request.closed_gates if name in problem.gate_named)
    return replace(problem, closures=(*closures_between(airport, span), *what_if))


def span_of(problem: Problem) -> tuple[int, int]:
    """From the first on-block to the last off-block, and at least the whole day."""
    assert problem.day
    start, end = problem.clock.day_span(problem.day)
    return (
        min([start, *(flight.on_block for flight in problem.flights)]),
        max([end, *map(problem.settings.held_until, problem.flights)]),
    )
