"""The airport's soft wishes: what a stay costs in preference points, and which it misses."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.messages import Message, message
from engine.problem import Assignment, Flight, Gate, Preference, Problem, Subject
from engine.result import MissedPreference
from engine.stays import Stay, stays_of


def has_preferences(problem: Problem) -> bool:
    return bool(problem.preferences or problem.settings.walking_weight)


def cost(
    problem: Problem, flight: Flight, gate: Gate, *, arrives: bool = True, departs: bool = True
) -> int:
    """The weights of the preferences that this stay misses, and its passengers' walk."""
    missed = sum(
        p.weight for p in problem.preferences if _misses(p, flight, gate, arrives, departs)
    )
    walked = (flight.passengers or 0) * (gate.walking_distance or 0)
    return missed + round(_walking_points(problem, walked, arrives + departs))


def cost_matrix(
    problem: Problem, flights: Sequence[Flight], *, arrives: bool = True, departs: bool = True
) -> NDArray[np.int32]:
    """`cost` for each of these flights (row) on every gate (column)."""
    passengers = [flight.passengers or 0 for flight in flights]
    walked = np.outer(passengers, [gate.walking_distance or 0 for gate in problem.gates])
    points = np.round(_walking_points(problem, walked, arrives + departs)).astype(np.int32)
    for preference in problem.preferences:
        concerned = [concerns(preference, flight, arrives, departs) for flight in flights]
        unmet = [not is_met(preference, gate) for gate in problem.gates]
        points[np.ix_(np.flatnonzero(concerned), np.flatnonzero(unmet))] += preference.weight
    return points


def _walking_points(problem: Problem, passenger_metres: Any, movements: int) -> Any:
    # A towed flight's passengers walk half at its first gate and half at its last.
    return problem.settings.walking_weight * (passenger_metres / 1000) * movements / 2


def total_cost(problem: Problem, stays: Iterable[Stay]) -> int:
    if not has_preferences(problem):
        return 0
    return sum(cost(problem, s.flight, s.gate, arrives=s.arrives, departs=s.departs) for s in stays)


def missed_preferences(
    problem: Problem, assignments: Iterable[Assignment]
) -> tuple[MissedPreference, ...]:
    if not problem.preferences:
        return ()
    wishes = [(preference, describe(preference)) for preference in problem.preferences]
    return tuple(
        MissedPreference(stay.flight.id, stay.gate.name, preference.weight, wish)
        for stay in stays_of(problem, assignments)
        for preference, wish in wishes
        if _misses(preference, stay.flight, stay.gate, stay.arrives, stay.departs)
    )


def concerns(preference: Preference, flight: Flight, arrives: bool, departs: bool) -> bool:
    """Passengers see nothing of a parking stand, so there only a wish to avoid it counts."""
    if not (arrives or departs or preference.avoid):
        return False
    if preference.subject == Subject.AIRLINE:
        return preference.value == flight.airline
    if preference.subject == Subject.SERVICE:
        return preference.value == flight.service
    if preference.subject == Subject.AIRCRAFT_TYPE:
        return preference.value in (flight.aircraft_type, flight.icao_type)
    return (arrives and preference.value == flight.arrival_kind) or (
        departs and preference.value == flight.departure_kind
    )


def is_met(preference: Preference, gate: Gate) -> bool:
    in_terminal = bool(preference.terminal) and gate.terminal == preference.terminal
    return (in_terminal or gate.name in preference.gates) != preference.avoid


def _misses(
    preference: Preference, flight: Flight, gate: Gate, arrives: bool, departs: bool
) -> bool:
    return concerns(preference, flight, arrives, departs) and not is_met(preference, gate)


def describe(preference: Preference) -> Message:
    value = preference.value
    who = {
        Subject.AIRLINE: message("Flights of airline %(value)s", value=value),
        Subject.KIND: message("Flights of kind %(value)s", value=value),
        Subject.SERVICE: message("Flights of service %(value)s", value=value),
        Subject.AIRCRAFT_TYPE: message("Aircraft of type %(value)s", value=value),
    }[preference.subject]
    where: tuple[str | Message, ...] = preference.gates
    if preference.terminal:
        where = (message("terminal %(terminal)s", terminal=preference.terminal), *where)
    if preference.avoid:
        return message("%(who)s avoid %(where)s.", who=who, where=where)
    return message("%(who)s prefer %(where)s.", who=who, where=where)
