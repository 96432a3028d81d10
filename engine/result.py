"""A plan and what is known about it. Plans store these fields by name: add, never rename."""

from dataclasses import dataclass
from enum import StrEnum

from engine.clock import Minute
from engine.messages import Message
from engine.problem import Assignment


class Objective(StrEnum):
    """The steps of `optimal`, in order. Each is optimised without worsening those before it."""

    PLACED = "placed"
    MOVED = "moved"
    CONTACT_MOVEMENTS = "contact_movements"
    TOWS = "tows"
    PREFERENCES = "preferences"
    GATES_USED = "gates_used"
    GAPS = "gaps"


@dataclass(frozen=True, slots=True)
class Step:
    """No plan that is as good on the earlier steps does better than `bound` on this one."""

    objective: Objective
    value: int
    bound: int | None = None

    @property
    def proven(self) -> bool:
        return self.value == self.bound


@dataclass(frozen=True, slots=True)
class Solution:
    """What a method returns, before it is checked and explained."""

    assignments: tuple[Assignment, ...]
    steps: tuple[Step, ...] = ()
    # Flight ids in the order that `paper` coloured them.
    order: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Summary:
    flights: int
    placed: int
    contact_movements: int
    tows: int
    gates_used: int
    smallest_gap: int | None
    moved: int | None
    preference_cost: int
    proven: bool = False
    # For utilisation: all the gates that there are, and the time within the day that they are held.
    gates: int = 0
    gate_minutes: int = 0


@dataclass(frozen=True, slots=True)
class Unassigned:
    flight: str
    reason: Message


@dataclass(frozen=True, slots=True)
class Move:
    """A flight that a replan took off its gate. No gates means that it is now unassigned."""

    flight: str
    from_gates: tuple[str, ...]
    to_gates: tuple[str, ...]
    cause: Message


@dataclass(frozen=True, slots=True)
class MissedPreference:
    flight: str
    gate: str
    weight: int
    wish: Message


@dataclass(frozen=True, slots=True)
class Peak:
    """The time slice that forces the number of gates."""

    at: Minute
    flights: tuple[str, ...]
    explanation: Message


@dataclass(frozen=True, slots=True)
class FragilePair:
    gate: str
    first: str
    second: str
    gap: int
    probability: float


@dataclass(frozen=True, slots=True)
class Risk:
    expected_clashes: float
    fragile_pairs: tuple[FragilePair, ...]
    source: Message


@dataclass(frozen=True, slots=True)
class Result:
    assignments: tuple[Assignment, ...]
    unassigned: tuple[Unassigned, ...]
    summary: Summary
    warnings: tuple[Message, ...] = ()
    steps: tuple[Step, ...] = ()
    order: tuple[str, ...] = ()
    moves: tuple[Move, ...] = ()
    missed_preferences: tuple[MissedPreference, ...] = ()
    peak: Peak | None = None
    risk: Risk | None = None
