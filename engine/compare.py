"""The flights on which two plans differ."""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.problem import Assignment
from engine.stays import by_flight, gate_names


@dataclass(frozen=True, slots=True)
class Difference:
    """No gates means that the flight is unassigned in that plan, or not in it at all."""

    flight: str
    first_gates: tuple[str, ...]
    second_gates: tuple[str, ...]


def differences(first: Iterable[Assignment], second: Iterable[Assignment]) -> list[Difference]:
    """In order of arrival. A change of times alone is no difference."""
    one, other = by_flight(first), by_flight(second)
    arrivals = {flight: own[0].start for flight, own in (one | other).items()}
    compared = (
        Difference(flight, gate_names(one.get(flight, ())), gate_names(other.get(flight, ())))
        for flight in sorted(arrivals, key=arrivals.__getitem__)
    )
    return [item for item in compared if item.first_gates != item.second_gates]
