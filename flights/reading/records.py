"""What a file says about one stay."""

from dataclasses import dataclass
from enum import StrEnum

from engine.clock import Minute
from engine.problem import Flight, Pin


class Link(StrEnum):
    """How a separate arrival and departure came to be one stay."""

    NONE = ""
    REGISTRATION = "registration"
    ONWARD = "onward"
    INFERRED = "inferred"
    ARRIVAL_ONLY = "arrival_only"
    DEPARTURE_ONLY = "departure_only"
    MANUAL = "manual"


class Side(StrEnum):
    ARRIVAL = "A"
    DEPARTURE = "D"

    @property
    def alone(self) -> Link:
        return Link.ARRIVAL_ONLY if self is Side.ARRIVAL else Link.DEPARTURE_ONLY

    def stay(self, time: Minute, minutes: int) -> tuple[Minute, Minute]:
        """The stay of a movement that has no partner."""
        return (time, time + minutes) if self is Side.ARRIVAL else (time - minutes, time)


@dataclass(frozen=True, slots=True)
class FlightRecord:
    """`flight` is as written: its id may be empty, and its type has not been looked up."""

    flight: Flight
    actual_on_block: Minute | None = None
    actual_off_block: Minute | None = None
    # A plan made by hand: the first gate, then each tow's time and next gate.
    gate: str = ""
    tows: tuple[tuple[Minute, str], ...] = ()
    pinned: bool = False
    cancelled: bool = False
    link: Link = Link.NONE

    def pin(self) -> Pin:
        gates = (self.gate, *(gate for _, gate in self.tows))
        return Pin(self.flight.id, gates, tuple(minute for minute, _ in self.tows))


@dataclass(slots=True, eq=False)
class Entry:
    """A record before duplicates are left out and movements linked."""

    row: int
    record: FlightRecord
    # None for a whole stay.
    side: Side | None = None
    # The airport at the other end.
    place: str = ""
    # The flight as which an arrival leaves, and the whole days that it waits first.
    onward: str = ""
    layover: int = 0
    # The file marks it as a codeshare, or names other flights on its aircraft.
    shared: bool = False
    shared_with: tuple[str, ...] = ()

    @property
    def time(self) -> Minute:
        flight = self.record.flight
        return flight.off_block if self.side is Side.DEPARTURE else flight.on_block

    @property
    def number(self) -> str:
        return self.record.flight.arrival_flight or self.record.flight.departure_flight
