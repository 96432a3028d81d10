"""How a problem is to be solved, and what a caller hears while that goes on."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum

from engine.result import Objective


class Method(StrEnum):
    OPTIMAL = "optimal"
    PAPER = "paper"
    FIFO = "fifo"


class Goal(StrEnum):
    FEWEST_GATES = "fewest-gates"
    ROBUST = "robust"


@dataclass(frozen=True, slots=True)
class Options:
    method: Method = Method.OPTIMAL
    goal: Goal = Goal.FEWEST_GATES
    time_limit: float = 30.0
    seed: int = 0


@dataclass(frozen=True, slots=True)
class Progress:
    objective: Objective
    best: int | None
    bound: int | None
    placed: int
    seconds: float


OnProgress = Callable[[Progress], None]
# Asked often and from any thread, so it must be cheap. True ends the run with its best plan.
ShouldStop = Callable[[], bool]
