"""For a day that does not fit: which extra gate, or which smaller buffer, would help most.

Every answer is found by solving the changed day.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from time import monotonic
from typing import TypeVar

from engine.extra_gates import copies_to_try, new_gates_to_try, with_extra_gate
from engine.messages import Message, message
from engine.options import Goal, Method, Options, Progress, ShouldStop
from engine.prepare import prepare
from engine.problem import Gate, Problem
from engine.result import Objective
from engine.solver import run_method

T = TypeVar("T")

_BUFFER_STEP = 5
_MOST_BUFFERS = 6
# No one trial takes more than this share of the time limit, so that several always run.
_SHARE_FOR_ONE_TRIAL = 0.2


@dataclass(frozen=True, slots=True)
class ExtraGate:
    """One more gate like this one. It has no name if the airport has none like it."""

    like: Gate
    further: int


@dataclass(frozen=True, slots=True)
class SmallerBuffer:
    buffer: int
    further: int


@dataclass(frozen=True, slots=True)
class Advice:
    """`gates` and `buffers` hold each trial that placed further flights, the best first."""

    flights: int
    placed: int
    gates: tuple[ExtraGate, ...] = ()
    buffers: tuple[SmallerBuffer, ...] = ()
    # Every trial ran, and each was solved to a proven optimum.
    complete: bool = True
    messages: tuple[Message, ...] = ()


def advise(problem: Problem, options: Options, *, should_stop: ShouldStop | None = None) -> Advice:
    """All trials together keep to `options.time_limit`. They always use the `optimal` method."""
    problem, _ = prepare(problem)
    trials = _Trials(options, should_stop)
    placed = trials.place(problem)
    unassigned = [flight for flight in problem.flights if flight.id not in placed]
    if not unassigned:
        text = message("Every flight can be placed with the present gates and buffer.")
        return Advice(len(placed), len(placed), messages=(text,))

    def with_buffer(buffer: int) -> Problem:
        return replace(problem, settings=replace(problem.settings, buffer=buffer))

    def with_gate(gate: Gate) -> Problem:
        return with_extra_gate(problem, gate)

    known = len(placed)
    buffers = trials.gains(_smaller_buffers(problem.settings.buffer), with_buffer, known, share=0.3)
    new = trials.gains(new_gates_to_try(problem, unassigned), with_gate, known, share=0.3)
    copies = trials.gains(copies_to_try(problem, unassigned), with_gate, known, share=1)
    advice = Advice(
        flights=len(problem.flights),
        placed=known,
        gates=tuple(ExtraGate(*gain) for gain in sorted(copies + new, key=lambda g: -g[1])),
        buffers=tuple(
            SmallerBuffer(*gain) for gain in sorted(buffers, key=lambda g: (-g[1], -g[0]))
        ),
        complete=trials.complete,
    )
    return replace(advice, messages=tuple(_sentences(advice)))


def _for_placing_only(problem: Problem) -> Problem:
    """Without what matters only to later steps, more gates are alike and the model is smaller."""
    return replace(
        problem,
        gates=tuple(replace(gate, contact=True) for gate in problem.gates),
        settings=replace(problem.settings, walking_weight=0),
        preferences=(),
        previous=None,
    )


def _smaller_buffers(buffer: int) -> list[int]:
    """Round figures down to 0; the two ends come first, in case time runs out."""
    step = _BUFFER_STEP * -(-buffer // (_BUFFER_STEP * _MOST_BUFFERS))
    buffers = [*range(buffer - step, 0, -step), 0] if buffer else []
    return buffers[-1:] + buffers[:-1]


class _Trials:
    def __init__(self, options: Options, should_stop: ShouldStop | None) -> None:
        self.complete = True
        self._options = replace(options, method=Method.OPTIMAL, goal=Goal.ROBUST)
        self._cancelled = should_stop or (lambda: False)
        self._deadline = monotonic() + options.time_limit

    def gains(
        self, changes: Sequence[T], apply: Callable[[T], Problem], placed: int, *, share: float
    ) -> list[tuple[T, int]]:
        """The changes that place further flights, tried within a share of the time left."""
        until = monotonic() + share * (self._deadline - monotonic())
        found = []
        for change in changes:
            if monotonic() >= until or self._cancelled():
                self.complete = False
                break
            if (further := len(self.place(apply(change))) - placed) > 0:
                found.append((change, further))
        return found

    def place(self, problem: Problem) -> set[str]:
        """The flights that the first step of `optimal` places; the later steps are cut short."""
        first_step_done = False

        def watch(progress: Progress) -> None:
            nonlocal first_step_done
            first_step_done |= progress.objective != Objective.PLACED

        seconds = min(self._options.time_limit * _SHARE_FOR_ONE_TRIAL, self._deadline - monotonic())
        options = replace(self._options, time_limit=max(seconds, 0))
        solution = run_method(
            _for_placing_only(problem), options, watch, lambda: first_step_done or self._cancelled()
        )
        self.complete &= any(s.objective == Objective.PLACED and s.proven for s in solution.steps)
        return {assignment.flight for assignment in solution.assignments}


def _sentences(advice: Advice) -> Iterator[Message]:
    yield message(
        "Flights placed with the present gates and buffer: %(placed)s of %(flights)s.",
        placed=advice.placed,
        flights=advice.flights,
    )
    yield from _gate_sentences(advice.gates)
    # The buffer that helps most, and the smallest cut that helps at all.
    gentlest = sorted(advice.buffers, key=lambda trial: -trial.buffer)[:1]
    for trial in dict.fromkeys((*advice.buffers[:1], *gentlest)):
        yield message(
            "A buffer of %(buffer)s min would place %(count)s more.",
            buffer=trial.buffer,
            count=trial.further,
        )
    if not advice.buffers:
        yield message("No smaller buffer was found that would place more.")
    if not advice.complete:
        yield message("Time ran out before every choice was solved, so a better one may exist.")


def _gate_sentences(trials: tuple[ExtraGate, ...]) -> Iterator[Message]:
    if not trials:
        yield message("No single extra gate was found that would place more.")
        return
    if not (best := trials[0]).like.name:
        anything = (message("any"),)
        yield message(
            "One new gate (size: %(size)s; arrivals: %(arrivals)s; departures: %(departures)s;"
            " no other limit) would place %(count)s more.",
            size=best.like.size or anything,
            arrivals=best.like.arrival_kinds or anything,
            departures=best.like.departure_kinds or anything,
            count=best.further,
        )
    if copy := next((trial for trial in trials if trial.like.name), None):
        yield message(
            "One more gate like %(gate)s would place %(count)s more.",
            gate=copy.like.name,
            count=copy.further,
        )
