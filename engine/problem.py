"""Everything that a plan is made from. Plans store these fields by name: add, never rename."""

from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from functools import cached_property

from engine.clock import Clock, Minute
from engine.messages import MessageError


class InvalidProblemError(MessageError):
    """The input contradicts itself: pins that clash, a repeated id, an unknown gate."""


@dataclass(frozen=True, slots=True)
class Gate:
    """An empty value sets no limit. Lengths are in metres."""

    name: str
    size: str = ""
    min_size: str = ""
    max_wingspan: float | None = None
    max_length: float | None = None
    contact: bool = True
    arrival_kinds: tuple[str, ...] = ()
    departure_kinds: tuple[str, ...] = ()
    airlines: tuple[str, ...] = ()
    services: tuple[str, ...] = ()
    aircraft_types: tuple[str, ...] = ()
    terminal: str = ""
    taxi_lane: str = ""
    walking_distance: float | None = None


@dataclass(frozen=True, slots=True)
class Flight:
    """One stay on the ground. It has no actual times, so no method can read them."""

    id: str
    on_block: Minute
    off_block: Minute
    arrival_flight: str = ""
    departure_flight: str = ""
    airline: str = ""
    registration: str = ""
    aircraft_type: str = ""
    icao_type: str = ""
    size: str = ""
    wingspan: float | None = None
    length: float | None = None
    arrival_kind: str = ""
    departure_kind: str = ""
    service: str = ""
    passengers: int | None = None

    @property
    def label(self) -> str:
        """What staff call it: its flight numbers, else its id."""
        numbers = dict.fromkeys(filter(None, (self.arrival_flight, self.departure_flight)))
        return "/".join(numbers) or self.id

    @property
    def full_label(self) -> str:
        """The label with the id, which tells two stays of one flight number apart."""
        return self.id if self.label == self.id else f"{self.label} ({self.id})"


@dataclass(frozen=True, slots=True)
class Assignment:
    """A flight's time on one gate. A towed flight has two or three."""

    flight: str
    gate: str
    start: Minute
    end: Minute


@dataclass(frozen=True, slots=True)
class Closure:
    gate: str
    start: Minute
    end: Minute
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Adjacency:
    """`from_size` or larger on `gate` keeps `other_from_size` or larger off `other_gate`."""

    gate: str
    other_gate: str
    from_size: str = ""
    other_from_size: str = ""


class Subject(StrEnum):
    AIRLINE = "airline"
    KIND = "kind"
    SERVICE = "service"
    AIRCRAFT_TYPE = "aircraft_type"


@dataclass(frozen=True, slots=True)
class Preference:
    """Flights whose `subject` is `value` prefer, or avoid, a terminal or some gates."""

    subject: Subject
    value: str
    terminal: str = ""
    gates: tuple[str, ...] = ()
    avoid: bool = False
    weight: int = 1


class PinCause(StrEnum):
    PLANNER = "planner"
    MIDNIGHT = "midnight"
    FROZEN = "frozen"


@dataclass(frozen=True, slots=True)
class Pin:
    """A flight that keeps its gate or, if towed, its gates and the times of its tows."""

    flight: str
    gates: tuple[str, ...]
    tow_times: tuple[Minute, ...] = ()
    cause: PinCause = PinCause.PLANNER
    # For a MIDNIGHT pin, the day whose plan it comes from.
    plan_day: date | None = None


@dataclass(frozen=True, slots=True)
class Occupancy:
    """A stay from the plan of the day before or after, which this plan must keep clear of."""

    flight: Flight
    gate: str
    start: Minute
    end: Minute


@dataclass(frozen=True, slots=True)
class Settings:
    """The figures in the rules, in minutes."""

    buffer: int = 10
    # By size; the key "" serves every size that has none of its own.
    min_turnaround: dict[str, int] = field(default_factory=dict)
    exact_size: bool = False
    lane_gap: int = 0
    tow_after: int | None = None
    tow_keep_after_arrival: int = 60
    tow_keep_before_departure: int = 90
    # Preference points for each passenger-kilometre walked; 0 leaves walking out.
    walking_weight: int = 0

    def held_until(self, flight: Flight) -> Minute:
        """Off-block, or the end of the minimum turnaround if that is later."""
        shortest = self.min_turnaround.get(flight.size, self.min_turnaround.get("", 0))
        return max(flight.off_block, flight.on_block + shortest)


@dataclass(frozen=True, slots=True)
class Previous:
    """The plan that a replan stays close to. Its flights, where known, explain the moves."""

    assignments: tuple[Assignment, ...]
    flights: tuple[Flight, ...] = ()
    freeze_until: Minute | None = None


@dataclass(frozen=True)
class Problem:
    """All sizes are on one scale. Gates and flights keep their input order, which breaks ties."""

    gates: tuple[Gate, ...]
    flights: tuple[Flight, ...]
    settings: Settings = field(default_factory=Settings)
    closures: tuple[Closure, ...] = ()
    adjacency: tuple[Adjacency, ...] = ()
    preferences: tuple[Preference, ...] = ()
    pins: tuple[Pin, ...] = ()
    occupied: tuple[Occupancy, ...] = ()
    previous: Previous | None = None
    clock: Clock = field(default_factory=Clock)
    day: date | None = None

    @cached_property
    def gate_named(self) -> dict[str, Gate]:
        return {gate.name: gate for gate in self.gates}

    @cached_property
    def flight_with_id(self) -> dict[str, Flight]:
        return {flight.id: flight for flight in self.flights}

    @cached_property
    def gate_index(self) -> dict[str, int]:
        return {gate.name: index for index, gate in enumerate(self.gates)}

    @cached_property
    def _implied_day(self) -> date | None:
        """The day planned or, without one, the day on which every flight arrives."""
        if self.day or not self.flights:
            return self.day
        arrivals = [flight.on_block for flight in self.flights]
        first, last = (self.clock.local(end(arrivals)).date() for end in (min, max))
        return first if first == last else None

    def time_label(self, minute: Minute) -> str:
        """Local time as messages give it: with its date only where that is not plain."""
        return self.clock.label(minute, self._implied_day)


def on_ground(flight: Flight, day_span: tuple[Minute, Minute], settings: Settings) -> bool:
    """Whether the flight belongs to the day. One that leaves at 00:00 still does."""
    start, end = day_span
    return flight.on_block < end and settings.held_until(flight) >= start
