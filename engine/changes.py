"""What has changed in a day's inputs since a plan was made from them."""

from collections.abc import Iterator
from dataclasses import fields

from engine.messages import Message, message
from engine.problem import Adjacency, Flight, Gate, Problem
from engine.rules.wording import closed_period

_FIELD_NAMES = {
    "on_block": message("on-block time"),
    "off_block": message("off-block time"),
    "arrival_flight": message("arrival flight"),
    "departure_flight": message("departure flight"),
    "airline": message("airline"),
    "registration": message("registration"),
    "aircraft_type": message("aircraft type"),
    "icao_type": message("ICAO type"),
    "size": message("size"),
    "wingspan": message("wingspan"),
    "length": message("length"),
    "arrival_kind": message("arrival kind"),
    "departure_kind": message("departure kind"),
    "service": message("service"),
    "passengers": message("passengers"),
    "min_size": message("smallest size"),
    "max_wingspan": message("largest wingspan"),
    "max_length": message("largest length"),
    "contact": message("contact gate"),
    "arrival_kinds": message("arrival kinds"),
    "departure_kinds": message("departure kinds"),
    "airlines": message("airlines"),
    "services": message("services"),
    "aircraft_types": message("aircraft types"),
    "terminal": message("terminal"),
    "taxi_lane": message("taxi lane"),
    "walking_distance": message("walking distance"),
}


def input_changes(old: Problem, new: Problem) -> list[Message]:
    """One sentence for each change. Mere order, of rows or within a list, is no change."""
    return [*_flights(old, new), *_gates(old, new), *_closures(old, new), *_adjacency(old, new)]


def _flights(old: Problem, new: Problem) -> Iterator[Message]:
    for flight in new.flights:
        name = flight.full_label
        if was := old.flight_with_id.get(flight.id):
            for change in _field_changes(new, was, flight):
                yield message("Flight %(flight)s: %(change)s", flight=name, change=change)
        else:
            yield message("Flight %(flight)s was added.", flight=name)
    for flight in old.flights:
        if flight.id not in new.flight_with_id:
            yield message("Flight %(flight)s is no longer on this day.", flight=flight.full_label)


def _gates(old: Problem, new: Problem) -> Iterator[Message]:
    for gate in new.gates:
        if was := old.gate_named.get(gate.name):
            for change in _field_changes(new, was, gate):
                yield message("Gate %(gate)s: %(change)s", gate=gate.name, change=change)
        else:
            yield message("Gate %(gate)s was added.", gate=gate.name)
    for gate in old.gates:
        if gate.name not in new.gate_named:
            yield message("Gate %(gate)s was removed.", gate=gate.name)


def _closures(old: Problem, new: Problem) -> Iterator[Message]:
    # A closure is its gate and period: rewording its reason changes no plan.
    before, after = ({(c.gate, c.start, c.end): c for c in p.closures} for p in (old, new))
    for key, closure in (before | after).items():
        gate, period = closure.gate, closed_period(new, closure)
        if key not in before:
            yield message("Gate %(gate)s is now closed %(period)s.", gate=gate, period=period)
        elif key not in after:
            yield message("Gate %(gate)s is no longer closed %(period)s.", gate=gate, period=period)


def _adjacency(old: Problem, new: Problem) -> Iterator[Message]:
    before, after = dict.fromkeys(old.adjacency), dict.fromkeys(new.adjacency)
    for rule in before | after:
        if rule not in before:
            yield message("An adjacency rule was added: %(rule)s.", rule=_describe(rule))
        elif rule not in after:
            yield message("An adjacency rule was removed: %(rule)s.", rule=_describe(rule))


def _describe(rule: Adjacency) -> Message:
    def aircraft(size: str) -> Message:
        return message("size %(size)s or larger", size=size) if size else message("any aircraft")

    return message(
        "%(aircraft)s on %(gate)s keeps %(other_aircraft)s off %(other_gate)s",
        aircraft=aircraft(rule.from_size),
        gate=rule.gate,
        other_aircraft=aircraft(rule.other_from_size),
        other_gate=rule.other_gate,
    )


def _field_changes(problem: Problem, old: Flight | Gate, new: Flight | Gate) -> Iterator[Message]:
    if old == new:
        return
    for field in fields(new):
        values = [getattr(item, field.name) for item in (old, new)]
        if len({frozenset(v) if isinstance(v, tuple) else v for v in values}) > 1:
            was, now = (_shown(problem, field.name, value) for value in values)
            name = _FIELD_NAMES[field.name]
            yield message(
                "%(field)s changed from %(old)s to %(new)s.", field=name, old=was, new=now
            )


def _shown(problem: Problem, field: str, value: object) -> str | Message:
    if isinstance(value, bool):
        return message("yes") if value else message("no")
    if isinstance(value, int) and field in ("on_block", "off_block"):
        return problem.time_label(value)
    if value in (None, "", ()):
        return message("(empty)")
    if isinstance(value, tuple):
        return " ".join(value)
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)
