"""What other days' plans have fixed for this one: night stops, and gates that are still held."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from airportops.models import Airport
from engine.problem import Flight, Occupancy, Pin, PinCause, Problem, on_ground
from engine.stays import by_flight, pin_of, pinned_assignments
from flights.selectors import flights_between
from plans.models import SOLVED, Batch, Plan, Status
from plans.snapshots import span_of

# A plan this old still places an aircraft that has been parked ever since.
_LOOK_BACK = timedelta(days=7)


def with_neighbours(airport: Airport, problem: Problem, batch: Batch | None = None) -> Problem:
    """The problem, bound by earlier days' approved plans and by the solved days of its batch."""
    return bound_by(airport, problem, _neighbours(airport, problem, batch))


def bound_by(airport: Airport, problem: Problem, plans: Sequence[Plan]) -> Problem:
    """Where two of these plans place one aircraft, the first of them counts."""
    own_pins = tuple(pin for pin in problem.pins if pin.cause != PinCause.MIDNIGHT)
    if not plans:
        return replace(problem, pins=own_pins, occupied=())

    # Times come from today's data, so a flight cancelled or delayed since counts as it now is.
    rows = flights_between(airport, _window(problem), problem.settings)
    nearby = [flight for _row, flight in rows]
    pins = _pins_of(plans, nearby, problem)
    around = replace(problem, flights=tuple(nearby))
    occupied = tuple(
        Occupancy(around.flight_with_id[pin.flight], stay.gate, stay.start, stay.end)
        for pin in pins
        if pin.flight not in problem.flight_with_id
        for stay in pinned_assignments(around, pin)
        if stay.start < stay.end
    )
    carried = tuple(pin for pin in pins if pin.flight in problem.flight_with_id)
    return replace(problem, pins=own_pins + carried, occupied=occupied)


def reach(span: tuple[int, int], margin: int) -> tuple[int, int]:
    return span[0] - margin, span[1] + margin


def _window(problem: Problem) -> tuple[int, int]:
    return reach(span_of(problem), problem.settings.buffer + problem.settings.lane_gap)


def _neighbours(airport: Airport, problem: Problem, batch: Batch | None) -> list[Plan]:
    """Nearest day first."""
    assert problem.day
    day = problem.day
    first, last = (airport.clock.local(minute).date() for minute in _window(problem))
    first = max(min(first, day - timedelta(days=1)), day - _LOOK_BACK)
    plans = airport.plans.defer("snapshot_data").filter(date__gte=first).exclude(date=day)
    found = list(plans.filter(status=Status.APPROVED, date__lt=batch.first_date if batch else day))
    if batch:
        found += plans.filter(batch=batch, status__in=SOLVED, date__lte=last)
    return sorted(found, key=lambda plan: abs(plan.date - day))


def _pins_of(plans: Sequence[Plan], flights: Sequence[Flight], problem: Problem) -> list[Pin]:
    pins: dict[str, Pin] = {}
    for plan in plans:
        stays = by_flight(plan.result.assignments)
        its_day = problem.clock.day_span(plan.date)
        for flight in flights:
            if flight.id in stays and on_ground(flight, its_day, problem.settings):
                pin = replace(pin_of(stays[flight.id]), cause=PinCause.MIDNIGHT, plan_day=plan.date)
                pins.setdefault(flight.id, pin)
    return list(pins.values())
