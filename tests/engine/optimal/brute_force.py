"""Every valid plan of a tiny day, found with the plain rules and none of the optimiser."""

from dataclasses import replace
from itertools import combinations, pairwise, product
from math import prod

from engine.figures import objectives, summarise, value_of
from engine.problem import Assignment
from engine.result import Objective
from tests.engine.plain_rules import end_of, is_valid

# Every time and figure of the random days is a multiple of this.
TOW_STEP = 5
MAXIMISED = (Objective.PLACED, Objective.CONTACT_MOVEMENTS, Objective.GAPS)


def loss(objective, value):
    return -value if objective in MAXIMISED else value


def all_losses(problem, goal):
    """The set of every plan's losses, one for each step. A plan with no gap has the widest."""
    steps = objectives(problem, goal)
    return {losses_of(problem, steps, plan) for plan in all_plans(problem)}


def losses_of(problem, steps, plan):
    summary = summarise(problem, plan)
    gaps = float("-inf") if summary.smallest_gap is None else -summary.smallest_gap
    return (*(loss(step, value_of(step, summary)) for step in steps[:-1]), gaps)


def all_plans(problem):
    """The rules between flights concern two at a time, so each pair of routes is judged once."""
    routes = [list(_routes(problem, flight)) for flight in problem.flights]
    together = {}

    def agree(one, other):
        if one and other and (one, other) not in together:
            together[one, other] = is_valid(_only(problem, one[0], other[0]), one + other)
        return together.get((one, other), True)

    def extend(plan, choices):
        if not choices:
            yield plan
            return
        for route in choices[0]:
            rest = [[other for other in later if agree(route, other)] for later in choices[1:]]
            yield from extend(plan + route, rest)

    return extend((), routes)


def work_to_list(problem):
    """No fewer than the plans that `all_plans` would have to consider."""
    gates = len(problem.gates)
    return prod(
        1 + sum(gates * (gates - 1) ** len(times) for times in _tow_times(problem, *period))
        for period in ((f.on_block, end_of(problem, f)) for f in problem.flights)
    )


def _only(problem, *stays):
    ids = {stay.flight for stay in stays}
    return replace(problem, flights=tuple(f for f in problem.flights if f.id in ids))


def _routes(problem, flight):
    start, end = flight.on_block, end_of(problem, flight)
    alone = replace(problem, flights=(flight,))
    pin = next((pin for pin in problem.pins if pin.flight == flight.id), None)
    for tow_times in [pin.tow_times] if pin else _tow_times(problem, start, end):
        periods = list(pairwise((start, *tow_times, end)))
        for gates in product(problem.gate_named, repeat=len(periods)):
            route = tuple(Assignment(flight.id, g, *p) for g, p in zip(gates, periods, strict=True))
            if is_valid(alone, route):
                yield route
    if not pin:
        yield ()


def _tow_times(problem, start, end):
    settings = problem.settings
    yield ()
    if settings.tow_after is not None and end - start >= settings.tow_after:
        first, last = settings.tow_keep_after_arrival, settings.tow_keep_before_departure
        moments = range(start + first, end - last + 1, TOW_STEP)
        yield from combinations(moments, 1)
        yield from combinations(moments, 2)
