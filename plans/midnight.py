"""What other days' plans have fixed for this one: night stops, and gates that are still held."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from airportops.models import Airport
from engine.problem import Flight, Occupancy, Pin, PinCause, Problem, on_ground
from engine.rules.pins import settle_pins
from engine.stays import by_flight, pin_of, pinned_assignments
from flights.selectors import flights_between, stays_around
from plans.models import SOLVED, Batch, Plan, Status
from plans.snapshots import span_of

# A plan this far off still places an aircraft that is parked all the while.
_LOOK_AROUND = timedelta(days=7)


def with_neighbours(airport: Airport, problem: Problem, batch: Batch | None = None) -> Problem:
    """The problem, bound by earlier days' approved plans and by the solved days of its batch."""
    return bound_by(airport, problem, _neighbours(airport, problem, batch))


def for_solving(airport: Airport, problem: Problem, batch: Batch | None = None) -> Problem:
    """A day that has no plan in force is also bound by the next day's, if that was approved first.

    One that has is not: what happens today must be free to overrule tomorrow's plan.
    """
    assert problem.day
    plans, next_day = _neighbours(airport, problem, batch), problem.day + timedelta(days=1)
    approved = airport.plans.defer("snapshot_data").filter(status=Status.APPROVED)
    if not ((batch and next_day <= batch.last_date) or approved.filter(date=problem.day).exists()):
        plans += approved.filter(date=next_day)
    problem = bound_by(airport, problem, plans)
    # A night stop must also leave room for a flight of the next day that a planner has pinned.
    known = {*problem.flight_with_id, *(held.flight.id for held in problem.occupied)}
    for row, flight in flights_between(airport, _window(problem), problem.settings, pinned=True):
        if flight.id not in known:
            alone = replace(problem, flights=(flight,))
            problem = _holding(problem, _occupancies(alone, row.to_pin()))
    return problem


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
    carried = tuple(pin for pin in pins if pin.flight in problem.flight_with_id)
    others = (pin for pin in pins if pin.flight not in problem.flight_with_id)
    occupied = tuple(held for pin in others for held in _occupancies(around, pin))
    bound = _holding_vacated_gates(replace(problem, pins=carried, occupied=occupied))
    return replace(bound, pins=own_pins + carried)


def _holding_vacated_gates(problem: Problem) -> Problem:
    """An aircraft that cannot stay where the other plan has it is there until someone moves it.

    So its old gate is kept empty, unless another of that plan's aircraft needs it.
    """
    kept = settle_pins(problem).binding
    for pin in (pin for pin in problem.pins if pin.flight not in kept):
        problem = _holding(problem, _occupancies(problem, pin))
    return problem


def _holding(problem: Problem, stays: list[Occupancy]) -> Problem:
    """With these gates held too, if that costs no pin."""
    holding = replace(problem, occupied=(*problem.occupied, *stays))
    before, after = settle_pins(problem), settle_pins(holding)
    same = before.binding == after.binding and len(before.refused) == len(after.refused)
    return holding if same else problem


def _occupancies(problem: Problem, pin: Pin) -> list[Occupancy]:
    return [
        Occupancy(problem.flight_with_id[pin.flight], stay.gate, stay.start, stay.end)
        for stay in pinned_assignments(problem, pin)
        if stay.start < stay.end
    ]


def reach(span: tuple[int, int], margin: int) -> tuple[int, int]:
    return span[0] - margin, span[1] + margin


def _window(problem: Problem) -> tuple[int, int]:
    return reach(span_of(problem), problem.settings.buffer + problem.settings.lane_gap)


def _neighbours(airport: Airport, problem: Problem, batch: Batch | None) -> list[Plan]:
    """Of the days in which this one's aircraft, or those that they meet, stand. Nearest first."""
    assert problem.day
    day, window = problem.day, _window(problem)
    times = [*window, *stays_around(airport, window)]
    first, last = (airport.clock.local(end(times)).date() for end in (min, max))
    days = (
        max(min(first, day - timedelta(days=1)), day - _LOOK_AROUND),
        min(last, day + _LOOK_AROUND),
    )
    plans = airport.plans.defer("snapshot_data").filter(date__range=days).exclude(date=day)
    found = list(plans.filter(status=Status.APPROVED, date__lt=batch.first_date if batch else day))
    if batch:
        found += plans.filter(batch=batch, status__in=SOLVED)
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
