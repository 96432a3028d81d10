"""The names of the hard rules, and what it means to break one."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from engine.messages import Message, MessageError


class Rule(StrEnum):
    # What a gate takes.
    UNKNOWN_SIZE = "unknown_size"
    SIZE = "size"
    MIN_SIZE = "min_size"
    EXACT_SIZE = "exact_size"
    WINGSPAN = "wingspan"
    LENGTH = "length"
    ARRIVAL_KIND = "arrival_kind"
    DEPARTURE_KIND = "departure_kind"
    SERVICE = "service"
    AIRLINE = "airline"
    AIRCRAFT_TYPE = "aircraft_type"
    # When it is free.
    CLOSURE = "closure"
    OVERLAP = "overlap"
    BUFFER = "buffer"
    ADJACENCY = "adjacency"
    TAXI_LANE = "taxi_lane"
    # What a flight's own stays must be.
    TIMES = "times"
    TOW = "tow"
    PIN = "pin"
    UNKNOWN_FLIGHT = "unknown_flight"
    UNKNOWN_GATE = "unknown_gate"


@dataclass(frozen=True, slots=True)
class Violation:
    """`flights` holds the id of the flight that breaks the rule, then that of any other."""

    rule: Rule
    flights: tuple[str, ...]
    gate: str
    message: Message


class RuleError(MessageError):
    """A change to a plan that would break a rule."""

    def __init__(self, violations: Iterable[Violation]) -> None:
        self.violations = tuple(violations)
        super().__init__(violation.message for violation in self.violations)
