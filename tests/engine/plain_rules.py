"""The hard rules once more, as plainly as possible. This shares no logic with the engine."""

from itertools import combinations, pairwise, permutations

ORDER = "ABCDEF" + "SML"
WIDEST = {"A": 15, "B": 24, "C": 36, "D": 52, "E": 65, "F": 80, "S": 24, "M": 36, "L": 80}


def is_valid(problem, assignments):
    return next(faults(problem, assignments), None) is None


def faults(problem, assignments):
    """A word for each broken rule. The problem's pins must hold together."""
    for flight in problem.flights:
        own = sorted((a for a in assignments if a.flight == flight.id), key=lambda a: a.start)
        yield from _pin_faults(problem, flight, own)
        if own:
            yield from _flight_faults(problem, flight, own)
    stays = [(problem.flight_with_id[a.flight], a) for a in assignments]
    for one, other in combinations(stays, 2):
        yield from _pair_faults(problem, one, other, problem.settings)
    for flight, stay in stays:
        for held in problem.occupied:
            settings = problem.settings
            if _pinned_overnight(problem, flight):
                settings = type(settings)(buffer=0, lane_gap=0)
            yield from _pair_faults(problem, (flight, stay), (held.flight, held), settings)


def end_of(problem, flight):
    minimum = problem.settings.min_turnaround
    return max(flight.off_block, flight.on_block + minimum.get(flight.size, minimum.get("", 0)))


def takes(problem, gate, flight, arrives=True, departs=True):
    if (gate.size or gate.min_size) and not flight.size:
        return False
    if gate.size and ORDER.index(flight.size) > ORDER.index(gate.size):
        return False
    if gate.min_size and ORDER.index(flight.size) < ORDER.index(gate.min_size):
        return False
    if gate.size and problem.settings.exact_size:
        classes = ("ABC", "DEF", "S", "M", "L")
        if not any(gate.size in group and flight.size in group for group in classes):
            return False
    if gate.max_wingspan and (flight.wingspan or WIDEST.get(flight.size, 999)) > gate.max_wingspan:
        return False
    if gate.max_length and flight.length and flight.length > gate.max_length:
        return False
    lists = [
        (gate.airlines, {flight.airline}),
        (gate.services, {flight.service}),
        (gate.aircraft_types, {flight.aircraft_type, flight.icao_type}),
        (gate.arrival_kinds if arrives else (), {flight.arrival_kind}),
        (gate.departure_kinds if departs else (), {flight.departure_kind}),
    ]
    return all(not listed or values == {""} or values & set(listed) for listed, values in lists)


def _pinned_overnight(problem, flight):
    return any(pin.flight == flight.id and pin.cause == "midnight" for pin in problem.pins)


def _pin_faults(problem, flight, own):
    held = (tuple(a.gate for a in own), tuple(a.start for a in own[1:]))
    if any(pin.flight == flight.id and (pin.gates, pin.tow_times) != held for pin in problem.pins):
        yield "pin"


def _flight_faults(problem, flight, own):
    settings, first, last = problem.settings, own[0], own[-1]
    starts, ends = [a.start for a in own], [a.end for a in own]
    if [*starts, end_of(problem, flight)] != [flight.on_block, *ends]:
        yield "times"
    for stay in own:
        if not takes(problem, problem.gate_named[stay.gate], flight, stay is first, stay is last):
            yield "fit"
        for closure in problem.closures:
            if closure.gate == stay.gate and _gap(stay, closure) < 0:
                yield "closure"
    if len(own) > 1 and not (
        _pinned_overnight(problem, flight)
        or (
            settings.tow_after is not None
            and last.end - first.start >= settings.tow_after
            and len(own) <= 3
            and first.end - first.start >= settings.tow_keep_after_arrival
            and last.end - last.start >= settings.tow_keep_before_departure
            and all(a.gate != b.gate for a, b in pairwise(own))
        )
    ):
        yield "tow"


def _pair_faults(problem, one, other, settings):
    (flight_a, a), (flight_b, b) = one, other
    near = _gap(a, b) < settings.buffer
    if a.gate == b.gate and near:
        yield "gate"
    if flight_a is flight_b:
        return
    for rule in problem.adjacency:
        for (flight_x, x), (flight_y, y) in permutations((one, other)):
            if (
                near
                and (x.gate, y.gate) == (rule.gate, rule.other_gate)
                and _at_least(flight_x.size, rule.from_size)
                and _at_least(flight_y.size, rule.other_from_size)
            ):
                yield "adjacency"
    lane_a, lane_b = (problem.gate_named[stay.gate].taxi_lane for stay in (a, b))
    nearest = min(abs(x - y) for x in (a.start, a.end) for y in (b.start, b.end))
    if lane_a and lane_a == lane_b and a.gate != b.gate and nearest < settings.lane_gap:
        yield "lane"


def _gap(a, b):
    return max(b.start - a.end, a.start - b.end)


def _at_least(size, floor):
    return not size or not floor or ORDER.index(size) >= ORDER.index(floor)
