"""Why a flight has no gate: the rules that shut out every gate, or who holds those that fit."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import TypeVar

from engine.messages import Message, message
from engine.problem import Closure, Flight, Gate, Problem
from engine.rules.apron import Apron, Obstacle
from engine.rules.fit import misfit, refusals, wingspan_of
from engine.rules.violation import Rule
from engine.rules.wording import closed_period, holder, metres
from engine.stays import Stay, whole_stay

T = TypeVar("T")

_MOST_LISTED = 3


def why_unassigned(apron: Apron, flight: Flight, fitting: Sequence[Gate]) -> Message:
    """`apron` holds the whole plan, and `fitting` is the gates that take the flight."""
    problem = apron.problem
    if not problem.gates:
        return message("There are no gates.")
    if not fitting:
        return _no_gate_takes(problem, flight)
    if free := [g.name for g in fitting if apron.is_free(whole_stay(problem, flight, g))]:
        return message("It has no gate, but could go to %(gates)s.", gates=shortlist(free, str))
    start, end = map(problem.time_label, (flight.on_block, problem.settings.held_until(flight)))
    details = why_blocked(apron, flight, fitting)
    if len(fitting) == 1:
        return message(
            "The only gate that takes it is not free from %(start)s to %(end)s: %(details)s.",
            start=start,
            end=end,
            details=details,
        )
    return message(
        "All %(count)s gates that take it are unavailable for its stay from %(start)s to %(end)s:"
        " %(details)s.",
        count=len(fitting),
        start=start,
        end=end,
        details=details,
    )


def why_blocked(apron: Apron, flight: Flight, gates: Sequence[Gate]) -> tuple[str | Message, ...]:
    """What holds each of these gates, none of which is free for the flight."""
    problem = apron.problem
    # A list for each kind of cause, so that a single closure is not lost among 200 flights.
    causes: dict[tuple[Rule, bool], list[tuple[Stay, Obstacle]]] = {}
    for gate in gates:
        stay = whole_stay(problem, flight, gate)
        obstacle = next(apron.obstacles(stay))
        carried = isinstance(obstacle.other, Stay) and obstacle.other.carried
        causes.setdefault((obstacle.rule, carried), []).append((stay, obstacle))
    return tuple(
        cause
        for blocked in sorted(causes.values(), key=len, reverse=True)
        for cause in shortlist(blocked, lambda item: _cause(problem, *item))
    )


def shortlist(items: Sequence[T], word: Callable[[T], str | Message]) -> tuple[str | Message, ...]:
    """The first few items in words, and how many more there are."""
    listed = tuple(map(word, items[:_MOST_LISTED]))
    if more := len(items) - len(listed):
        return (message("%(items)s and %(count)s more", items=listed, count=more),)
    return listed


def _no_gate_takes(problem: Problem, flight: Flight) -> Message:
    settings, gates = problem.settings, problem.gates
    first_refusals = Counter(misfit(settings, flight, gate) for gate in gates)
    everywhere = [
        rule
        for rule in refusals(settings, flight, gates[0])
        if all(rule in refusals(settings, flight, gate) for gate in gates)
    ]
    if everywhere:
        need = _need(everywhere[0], flight)
        return message("No gate takes it: none allows %(need)s.", need=need)
    counts = tuple(
        message("%(need)s rules out %(count)s", need=_need(rule, flight), count=count)
        for rule in Rule
        if (count := first_refusals[rule])
    )
    return message(
        "No gate takes it. Of the %(total)s gates, %(counts)s.", total=len(gates), counts=counts
    )


def _need(rule: Rule, flight: Flight) -> Message:
    """What it is about the flight that a rule refuses."""
    return {
        Rule.UNKNOWN_SIZE: message("an aircraft of unknown size"),
        Rule.SIZE: message("an aircraft as large as size %(size)s", size=flight.size),
        Rule.MIN_SIZE: message("an aircraft as small as size %(size)s", size=flight.size),
        Rule.EXACT_SIZE: message("size %(size)s under the exact-size rule", size=flight.size),
        Rule.WINGSPAN: message("a wingspan of %(metres)s m", metres=metres(wingspan_of(flight))),
        Rule.LENGTH: message("a length of %(metres)s m", metres=metres(flight.length)),
        Rule.ARRIVAL_KIND: message("arrival kind %(kind)s", kind=flight.arrival_kind),
        Rule.DEPARTURE_KIND: message("departure kind %(kind)s", kind=flight.departure_kind),
        Rule.SERVICE: message("service %(service)s", service=flight.service),
        Rule.AIRLINE: message("airline %(airline)s", airline=flight.airline),
        Rule.AIRCRAFT_TYPE: message(
            "aircraft type %(type)s", type=flight.aircraft_type or flight.icao_type
        ),
    }[rule]


def _cause(problem: Problem, stay: Stay, obstacle: Obstacle) -> Message:
    rule, other = obstacle
    gate = stay.gate.name
    if isinstance(other, Closure):
        period = closed_period(problem, other)
        return message("%(gate)s is closed %(period)s", gate=gate, period=period)
    who = holder(problem, other)
    if rule == Rule.OVERLAP:
        return message("%(gate)s is held by %(other)s", gate=gate, other=who)
    if rule == Rule.BUFFER:
        return message(
            "%(gate)s is within the %(buffer)s min buffer of %(other)s",
            gate=gate,
            buffer=problem.settings.buffer,
            other=who,
        )
    if rule == Rule.ADJACENCY:
        return message(
            "%(gate)s is shut while the adjacent gate %(other_gate)s holds %(other)s",
            gate=gate,
            other_gate=other.gate.name,
            other=who,
        )
    return message(
        "%(gate)s shares taxi lane %(lane)s with %(other)s",
        gate=gate,
        lane=stay.gate.taxi_lane,
        other=who,
    )
