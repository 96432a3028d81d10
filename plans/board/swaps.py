"""The flights with which one could change places. `engine.edits.swap` still has the last word."""

from collections.abc import Sequence

from engine.problem import Assignment, Flight, Gate, Problem
from engine.rules.apron import Apron
from engine.rules.pins import settle_pins
from engine.rules.placement import stay_violations
from engine.stays import Stay, by_flight, stays_of, whole_stay


def swap_partners(
    problem: Problem, assignments: Sequence[Assignment], flight: Flight
) -> dict[str, Flight]:
    """For each gate that one flight alone keeps this one off, that flight, if they can swap."""
    places, pinned = by_flight(assignments), settle_pins(problem).binding
    own = places.pop(flight.id, [])
    if len(own) > 1 or flight.id in pinned:
        return {}
    home = problem.gate_named[own[0].gate] if own else None
    apron = Apron(problem, stays_of(problem, (a for a in assignments if a.flight != flight.id)))
    partners = {}
    for gate in problem.gates:
        wanted = whole_stay(problem, flight, gate)
        other = _only_obstacle(apron, wanted)
        if gate is home or other is None or other in pinned:
            continue
        if [place.gate for place in places.get(other, ())] == [gate.name]:
            partner = problem.flight_with_id[other]
            if home is None or _can_take(apron, partner, home, wanted):
                partners[gate.name] = partner
    return partners


def _only_obstacle(apron: Apron, stay: Stay) -> str | None:
    causes = set()
    for violation in stay_violations(apron, stay):
        causes.add(violation.flights[1:])
        if len(causes) > 1 or () in causes:
            return None
    return causes.pop()[0] if causes else None


def _can_take(apron: Apron, partner: Flight, gate: Gate, swapped_in: Stay) -> bool:
    """The apron still has the partner on its old gate, which is no obstacle to itself."""
    stay = whole_stay(apron.problem, partner, gate)
    alone = all(v.flights[1:] == (partner.id,) for v in stay_violations(apron, stay))
    return alone and Apron(apron.problem, [swapped_in]).is_free(stay)
