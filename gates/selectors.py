"""An airport's gates and their rules as the engine needs them."""

from airportops.models import Airport
from engine import problem
from engine.clock import Minute, to_utc
from gates.models import Adjacency, Closure, Gate, Preference


def gates_of(airport: Airport) -> tuple[problem.Gate, ...]:
    return tuple(gate.to_engine() for gate in Gate.objects.filter(airport=airport))


def apron_of(airport: Airport) -> problem.Problem:
    """What holds on every day: a problem that has no flights or closures yet."""
    rules = Adjacency.objects.filter(airport=airport).select_related("gate", "other_gate")
    rows = Preference.objects.filter(airport=airport).prefetch_related("gates")
    wishes = (row.to_engine() for row in rows)
    return problem.Problem(
        gates=gates_of(airport),
        flights=(),
        adjacency=tuple(rule.to_engine() for rule in rules),
        # Deleting gates can leave a preference with nowhere to point.
        preferences=tuple(wish for wish in wishes if wish.terminal or wish.gates),
        clock=airport.clock,
    )


def closures_between(airport: Airport, span: tuple[Minute, Minute]) -> list[problem.Closure]:
    start, end = span
    rows = Closure.objects.filter(airport=airport, start__lt=to_utc(end), end__gt=to_utc(start))
    return [closure.to_engine() for closure in rows.select_related("gate")]
