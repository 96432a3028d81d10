"""The sentence for each way in which a gate can refuse a stay."""

from engine.messages import Message, message
from engine.problem import Closure, Problem
from engine.rules.apron import Obstacle
from engine.rules.fit import wingspan_of
from engine.rules.violation import Rule
from engine.stays import Stay


def describe_misfit(rule: Rule, stay: Stay) -> Message:
    flight, gate = stay.flight, stay.gate
    names = {"gate": gate.name, "flight": flight.full_label}
    sentences = {
        Rule.UNKNOWN_SIZE: message(
            "Gate %(gate)s limits aircraft size, and the size of %(flight)s is not known.", **names
        ),
        Rule.SIZE: message(
            "Gate %(gate)s takes aircraft up to size %(limit)s, and %(flight)s is size %(size)s.",
            limit=gate.size,
            size=flight.size,
            **names,
        ),
        Rule.MIN_SIZE: message(
            "Gate %(gate)s takes aircraft from size %(limit)s up, and %(flight)s is size %(size)s.",
            limit=gate.min_size,
            size=flight.size,
            **names,
        ),
        Rule.EXACT_SIZE: message(
            "Gate %(gate)s (size %(limit)s) takes only aircraft of its own class,"
            " and %(flight)s is size %(size)s.",
            limit=gate.size,
            size=flight.size,
            **names,
        ),
        Rule.WINGSPAN: message(
            "Gate %(gate)s takes a wingspan of up to %(limit)s m,"
            " and %(flight)s needs %(metres)s m.",
            limit=metres(gate.max_wingspan),
            metres=metres(wingspan_of(flight)),
            **names,
        ),
        Rule.LENGTH: message(
            "Gate %(gate)s takes a length of up to %(limit)s m, and %(flight)s needs %(metres)s m.",
            limit=metres(gate.max_length),
            metres=metres(flight.length),
            **names,
        ),
        Rule.ARRIVAL_KIND: message(
            "Gate %(gate)s does not take arrivals of kind %(kind)s, such as %(flight)s.",
            kind=flight.arrival_kind,
            **names,
        ),
        Rule.DEPARTURE_KIND: message(
            "Gate %(gate)s does not take departures of kind %(kind)s, such as %(flight)s.",
            kind=flight.departure_kind,
            **names,
        ),
        Rule.SERVICE: message(
            "Gate %(gate)s does not take flights of service %(service)s, such as %(flight)s.",
            service=flight.service,
            **names,
        ),
        Rule.AIRLINE: message(
            "Gate %(gate)s does not take flights of airline %(airline)s, such as %(flight)s.",
            airline=flight.airline,
            **names,
        ),
        Rule.AIRCRAFT_TYPE: message(
            "Gate %(gate)s does not take aircraft of type %(type)s, such as %(flight)s.",
            type=flight.aircraft_type or flight.icao_type,
            **names,
        ),
    }
    return sentences[rule]


def describe_obstacle(problem: Problem, stay: Stay, obstacle: Obstacle) -> Message:
    rule, other = obstacle
    names = {"gate": stay.gate.name, "flight": stay.flight.full_label}
    if isinstance(other, Closure):
        return message(
            "%(flight)s cannot use gate %(gate)s, which is closed %(period)s.",
            period=closed_period(problem, other),
            **names,
        )
    if rule == Rule.OVERLAP:
        return message(
            "%(flight)s cannot use gate %(gate)s, which is occupied by %(other)s.",
            other=holder(problem, other),
            **names,
        )
    if rule == Rule.BUFFER:
        return message(
            "%(flight)s on gate %(gate)s leaves a gap of %(gap)s min to %(other)s,"
            " and the buffer is %(buffer)s min.",
            gap=max(stay.start - other.end, other.start - stay.end),
            other=holder(problem, other),
            buffer=problem.settings.buffer,
            **names,
        )
    if rule == Rule.ADJACENCY:
        return message(
            "%(flight)s cannot use gate %(gate)s while the adjacent gate %(other_gate)s"
            " holds %(other)s.",
            other_gate=other.gate.name,
            other=holder(problem, other),
            **names,
        )
    return message(
        "%(flight)s on gate %(gate)s would use taxi lane %(lane)s within %(gap)s min"
        " of %(other)s on gate %(other_gate)s.",
        lane=stay.gate.taxi_lane,
        gap=problem.settings.lane_gap,
        other=holder(problem, other),
        other_gate=other.gate.name,
        **names,
    )


def holder(problem: Problem, stay: Stay) -> Message:
    """An aircraft and its time on a gate, for use within a sentence."""
    params = {
        "flight": stay.flight.full_label,
        "start": problem.time_label(stay.start),
        "end": problem.time_label(stay.end),
    }
    if stay.carried:
        return message("%(flight)s of another day's plan from %(start)s to %(end)s", **params)
    return message("%(flight)s from %(start)s to %(end)s", **params)


def closed_period(problem: Problem, closure: Closure) -> Message:
    times = {"start": problem.time_label(closure.start), "end": problem.time_label(closure.end)}
    if closure.reason:
        return message("from %(start)s to %(end)s (%(reason)s)", reason=closure.reason, **times)
    return message("from %(start)s to %(end)s", **times)


def metres(value: float | None) -> str:
    return f"{value or 0:g}"
