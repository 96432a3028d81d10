"""Which flights a gate takes, whatever the time."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from engine.problem import Flight, Gate, Settings
from engine.rules.violation import Rule
from engine.sizes import RANK, WINGSPAN_BELOW

T = TypeVar("T")

_BODY = dict.fromkeys("ABC", "narrow") | dict.fromkeys("DEF", "wide")
_WIDEST = WINGSPAN_BELOW | {
    small: WINGSPAN_BELOW[icao] for small, icao in (("S", "B"), ("M", "C"), ("L", "F"))
}

# Everything about a flight that a limit reads. Flights that agree on it fit the same gates.
signature = attrgetter(
    "size",
    "wingspan",
    "length",
    "arrival_kind",
    "departure_kind",
    "service",
    "airline",
    "aircraft_type",
    "icao_type",
)


class Limit(NamedTuple):
    """A rule set by one field of a gate. Where that field is empty, `admits` is not asked."""

    rule: Rule
    field: str
    admits: Callable[[Any, Flight], bool]


def wingspan_of(flight: Flight) -> float | None:
    """An unknown wingspan counts as the widest of its class."""
    return flight.wingspan or _WIDEST.get(flight.size)


def _listed(allowed: tuple[str, ...], *names: str) -> bool:
    return not any(names) or any(name in allowed for name in names)


def _same_body(size: str, flight: Flight) -> bool:
    return _BODY.get(size, size) == _BODY.get(flight.size, flight.size)


# The first limit that refuses a flight is the one reported, so unknown sizes come first.
_LIMITS = (
    Limit(Rule.UNKNOWN_SIZE, "size", lambda _, f: bool(f.size)),
    Limit(Rule.UNKNOWN_SIZE, "min_size", lambda _, f: bool(f.size)),
    Limit(Rule.UNKNOWN_SIZE, "max_wingspan", lambda _, f: wingspan_of(f) is not None),
    Limit(Rule.SIZE, "size", lambda size, f: RANK.get(f.size, 0) <= RANK[size]),
    Limit(Rule.MIN_SIZE, "min_size", lambda size, f: RANK.get(f.size, 0) >= RANK[size]),
    Limit(Rule.EXACT_SIZE, "size", _same_body),
    Limit(Rule.WINGSPAN, "max_wingspan", lambda most, f: (wingspan_of(f) or 0) <= most),
    Limit(Rule.LENGTH, "max_length", lambda most, f: (f.length or 0) <= most),
    Limit(Rule.ARRIVAL_KIND, "arrival_kinds", lambda kinds, f: _listed(kinds, f.arrival_kind)),
    Limit(
        Rule.DEPARTURE_KIND, "departure_kinds", lambda kinds, f: _listed(kinds, f.departure_kind)
    ),
    Limit(Rule.SERVICE, "services", lambda services, f: _listed(services, f.service)),
    Limit(Rule.AIRLINE, "airlines", lambda airlines, f: _listed(airlines, f.airline)),
    Limit(
        Rule.AIRCRAFT_TYPE,
        "aircraft_types",
        lambda types, f: _listed(types, f.aircraft_type, f.icao_type),
    ),
)


@cache
def _limits(exact_size: bool, arrives: bool, departs: bool) -> tuple[Limit, ...]:
    applies = {
        Rule.EXACT_SIZE: exact_size,
        Rule.ARRIVAL_KIND: arrives,
        Rule.DEPARTURE_KIND: departs,
    }
    return tuple(limit for limit in _LIMITS if applies.get(limit.rule, True))


def refusals(
    settings: Settings, flight: Flight, gate: Gate, *, arrives: bool = True, departs: bool = True
) -> Iterator[Rule]:
    """Each rule by which the gate does not take the flight."""
    for rule, field, admits in _limits(settings.exact_size, arrives, departs):
        value = getattr(gate, field)
        if value and not admits(value, flight):
            yield rule


def misfit(
    settings: Settings, flight: Flight, gate: Gate, *, arrives: bool = True, departs: bool = True
) -> Rule | None:
    return next(refusals(settings, flight, gate, arrives=arrives, departs=departs), None)


def fits(
    settings: Settings, flight: Flight, gate: Gate, *, arrives: bool = True, departs: bool = True
) -> bool:
    """A towed flight's kinds matter only on the gates where it `arrives` or `departs`."""
    return misfit(settings, flight, gate, arrives=arrives, departs=departs) is None


def fit_matrix(
    settings: Settings,
    flights: Sequence[Flight],
    gates: Sequence[Gate],
    *,
    arrives: bool = True,
    departs: bool = True,
) -> NDArray[np.bool_]:
    """`fits` for every flight (row) and gate (column), asking each distinct question once."""
    samples, row_of = _distinct(flights, signature)
    matrix = np.ones((len(samples), len(gates)), dtype=bool)
    for _, field, admits in _limits(settings.exact_size, arrives, departs):
        values, column_of = _distinct(map(attrgetter(field), gates), lambda value: value)
        if samples and any(values):
            answers = [[not value or admits(value, f) for value in values] for f in samples]
            matrix &= np.array(answers)[:, column_of]
    return matrix[row_of]


def _distinct(items: Iterable[T], key: Callable[[T], Hashable]) -> tuple[list[T], list[int]]:
    """One item for each key, and for every item the position of the one that stands for it."""
    first: dict[Hashable, tuple[int, T]] = {}
    positions = [first.setdefault(key(item), (len(first), item))[0] for item in items]
    return [item for _, item in first.values()], positions
