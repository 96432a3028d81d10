"""Small random days on which every rule is in play at once."""

from dataclasses import replace
from random import Random

from hypothesis import strategies as st

from engine.problem import (
    Adjacency,
    Assignment,
    Closure,
    Flight,
    Gate,
    Occupancy,
    Pin,
    PinCause,
    Preference,
    Previous,
    Problem,
    Settings,
    Subject,
)
from tests.engine.plain_rules import is_valid

SIZES = "BCE"
KINDS = ("D", "I")
AIRLINES = ("AA", "BB")
SERVICES = ("J", "F")
TYPES = (("73H", "B738"), ("320", "A320"))


def days(**limits):
    """A strategy for `random_day`. A failure prints the day, which needs no shrinking."""
    return st.integers(0, 2**32).map(lambda seed: random_day(Random(seed), **limits))


def random_day(random, *, max_flights=6, max_gates=4, tows=True, replans=True):
    """A prepared problem: its pins hold together. Times lie on a grid, so exact gaps are common."""
    gates = _gates(random, random.randint(min(2, max_gates), max_gates))
    flights = tuple(_flight(random, f"F{n}") for n in range(random.randint(1, max_flights)))
    names = [gate.name for gate in gates]
    problem = Problem(
        gates,
        flights,
        _settings(random, tows),
        closures=_some(random, lambda: _closure(random, names)),
        adjacency=_some(random, lambda: _adjacency(random, names)) if len(names) > 1 else (),
        preferences=_some(random, lambda: _preference(random, names)),
        occupied=_some(random, lambda: _occupancy(random, names), most=1),
    )
    if replans and random.random() < 0.3:
        problem = replace(problem, previous=Previous(random_plan(random, problem), flights))
    return _with_pins(random, problem)


def random_plan(random, problem):
    """Any gates for most flights, with no regard for the rules."""
    placed = [flight for flight in problem.flights if random.random() < 0.8]
    return tuple(a for flight in placed for a in random_stays(random, problem, flight))


def random_stays(random, problem, flight):
    start, end = flight.on_block, problem.settings.held_until(flight)
    moments = range(start + 10, end, 10)
    tows = random.choice((0, 0, 0, 1, 2) if problem.settings.tow_after else (0,) * 19 + (1,))
    times = [start, *sorted(random.sample(moments, min(tows, len(moments)))), end]
    return tuple(
        Assignment(flight.id, random.choice(problem.gates).name, times[i], times[i + 1])
        for i in range(len(times) - 1)
    )


def _sometimes(random, choices, otherwise, chance=0.15):
    return random.choice(choices) if random.random() < chance else otherwise


def _some(random, make, most=2):
    return tuple(make() for _ in range(random.randint(1, most))) if random.random() < 0.4 else ()


def _gates(random, count):
    gates = []
    for number in range(count):
        # Twins are what an optimiser groups, so they must be common.
        gate = gates[-1] if gates and random.random() < 0.3 else _gate(random)
        gates.append(replace(gate, name=f"G{number}"))
    return tuple(gates)


def _gate(random):
    return Gate(
        "",
        size=random.choice(("", "C", "E", "E")),
        min_size=_sometimes(random, "C", ""),
        max_wingspan=_sometimes(random, (35.0, 36.0, 61.0), None),
        max_length=_sometimes(random, (40.0, 70.0), None),
        contact=random.random() < 0.6,
        arrival_kinds=_sometimes(random, [("D",), ("I",)], ()),
        departure_kinds=_sometimes(random, [("D",), ("I",)], ()),
        airlines=_sometimes(random, [("AA",)], (), 0.1),
        services=_sometimes(random, [("J",)], (), 0.1),
        aircraft_types=_sometimes(random, [("B738",), ("320",)], (), 0.1),
        terminal=random.choice(("T1", "T2")),
        taxi_lane=random.choice(("", "L1", "L1", "L2")),
        walking_distance=random.choice((None, 100.0, 500.0)),
    )


def _flight(random, flight_id):
    on_block = random.randrange(0, 240, 10)
    size = _sometimes(random, [""], random.choice("BCCCE"), 0.05)
    aircraft_type, icao_type = random.choice((*TYPES, ("", "")))
    return Flight(
        flight_id,
        on_block,
        on_block + random.choice((20, 30, 40, 60, 90, 120, 200)),
        airline=random.choice((*AIRLINES, "")),
        aircraft_type=aircraft_type,
        icao_type=icao_type,
        size=size,
        wingspan=_sometimes(random, (60.0, 64.0) if size == "E" else (23.0, 35.0), None, 0.5),
        length=random.choice((None, 40.0, 45.0)),
        arrival_kind=random.choice((*KINDS, "")),
        departure_kind=random.choice((*KINDS, "")),
        service=random.choice(SERVICES),
        passengers=random.choice((None, 20, 100)),
    )


def _settings(random, tows):
    return Settings(
        buffer=random.choice((0, 10, 15, 20)),
        min_turnaround=_sometimes(random, [{"": 40}, {"E": 60, "": 30}], {}, 0.3),
        exact_size=random.random() < 0.1,
        lane_gap=random.choice((0, 0, 10, 15)),
        tow_after=random.choice((None, 90, 120)) if tows else None,
        tow_keep_after_arrival=random.choice((20, 30)),
        tow_keep_before_departure=random.choice((20, 40)),
        walking_weight=_sometimes(random, (1,), 0),
    )


def _closure(random, names):
    start = random.randrange(0, 300, 10)
    return Closure(random.choice(names), start, start + random.choice((10, 40, 100)), "works")


def _adjacency(random, names):
    gate, other = random.sample(names, 2)
    return Adjacency(gate, other, random.choice(("", "C", "E")), random.choice(("", "", "C", "E")))


def _preference(random, names):
    subject, value = random.choice(
        list(zip(Subject, (AIRLINES[0], KINDS[0], SERVICES[0], "B738"), strict=True))
    )
    where = random.choice(({"terminal": "T1"}, {"gates": (random.choice(names),)}))
    return Preference(
        subject, value, avoid=random.random() < 0.4, weight=random.randint(1, 3), **where
    )


def _occupancy(random, names):
    end = random.choice((-10, 0, 20))
    flight = Flight("Y0", -100, end, size=random.choice(SIZES))
    return Occupancy(flight, random.choice(names), flight.on_block, end)


def _with_pins(random, problem):
    held = ()
    for flight in problem.flights if random.random() < 0.4 else ():
        own = random_stays(random, problem, flight)
        cause = random.choice(list(PinCause))
        pin = Pin(flight.id, tuple(a.gate for a in own), tuple(a.start for a in own[1:]), cause)
        pinned = replace(problem, pins=(*problem.pins, pin))
        if random.random() < 0.5 and is_valid(pinned, held + own):
            problem, held = pinned, held + own
    return problem
