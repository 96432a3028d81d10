"""The stands and rules of Harrowmere, an invented airport."""

from collections.abc import Iterator
from datetime import datetime, time
from typing import Any

from airportops.models import Airport, User
from airportops.records import create_record
from engine.problem import Subject
from gates.models import Adjacency, Closure, Gate, Preference
from plans.demo.timetable import HOME_CARRIER, LOW_COST, REGIONAL

SETTINGS = {
    "code": "HRW",
    "name": "Harrowmere International",
    "timezone": "Europe/London",
    "buffer": 15,
    "min_turnaround": {"B": 25, "C": 30, "E": 75},
    "lane_gap": 3,
    "tow_after": 420,
}

_SPLIT_STANDS = ("B1", "B2", "D1")
_PASSENGER = {"services": ["J"]}
_DOMESTIC = {"arrival_kinds": ["D"], "departure_kinds": ["D"]}
_INTERNATIONAL = {"arrival_kinds": ["I"], "departure_kinds": ["I"]}


def build_apron(actor: User, airport: Airport) -> None:
    def add(model: type[Any], values: dict[str, Any]) -> Any:
        return create_record(actor=actor, airport=airport, model=model, values=values)

    gates = {values["name"]: add(Gate, values) for values in _stands()}
    for centre in _SPLIT_STANDS:
        for half in "LR":
            add(Adjacency, {"gate": gates[centre], "other_gate": gates[centre + half]})
    # The wing of a wide-body on D2 reaches over C10.
    add(Adjacency, {"gate": gates["D2"], "from_size": "E", "other_gate": gates["C10"]})
    for airline, place, weight in (
        (HOME_CARRIER, {"terminal": "T1"}, 3),
        (LOW_COST, {"terminal": "T2"}, 5),
        (REGIONAL, {"gates": [gates[name] for name in ("A1", "A2", "A3")]}, 1),
    ):
        add(Preference, {"subject": Subject.AIRLINE, "value": airline, "weight": weight, **place})


def close_a_gate_today(actor: User, airport: Airport) -> None:
    start, end = (datetime.combine(airport.today(), time(hour), airport.zone) for hour in (10, 16))
    gate = Gate.objects.filter(airport=airport, name="A7").first()
    if gate and not gate.closures.filter(start=start).exists():
        values = {"gate": gate, "start": start, "end": end, "reason": "Boarding bridge repair"}
        create_record(actor=actor, airport=airport, model=Closure, values=values)


def _stands() -> Iterator[dict[str, Any]]:
    for number in range(1, 13):
        yield _contact(f"A{number}", "C", "T1", 120 + 45 * number) | (
            _DOMESTIC if number <= 3 else {}
        )
    for number in range(1, 6):
        stand = _contact(f"B{number}", "E", "T1", 380 + 80 * number) | _INTERNATIONAL
        # B4 and B5 take an A330 or a 787, but not a 777-300ER or an A350.
        yield from _with_halves(stand | ({"max_wingspan": 61.0} if number >= 4 else {}))
    for number in range(1, 11):
        # C1 to C3 share a cul-de-sac, where only one aircraft moves at a time.
        lane = {"taxi_lane": "Kilo"} if number <= 3 else {}
        yield _contact(f"C{number}", "C", "T2", 90 + 45 * number) | lane
    for number in range(1, 3):
        stand = _contact(f"D{number}", "E", "T2", 540 + 80 * number) | _INTERNATIONAL
        yield from _with_halves(stand)
    for number, size in enumerate("BBBCCCCCCCEEE", start=1):
        yield {"name": f"R{number}", "size": size, "contact": False} | _PASSENGER
    for number in range(1, 3):
        cargo = {"contact": False, "services": ["F"], "taxi_lane": "Zulu"}
        yield {"name": f"F{number}", "size": "E"} | cargo


def _contact(name: str, size: str, terminal: str, metres: int) -> dict[str, Any]:
    place = {"terminal": terminal, "walking_distance": metres}
    return {"name": name, "size": size} | place | _PASSENGER


def _with_halves(stand: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """A split stand takes one wide-body in the centre, or a narrow-body on each half."""
    if stand["name"] not in _SPLIT_STANDS:
        yield stand
        return
    yield stand | {"min_size": "D"}
    for half in "LR":
        yield stand | {"name": stand["name"] + half, "size": "C"}
