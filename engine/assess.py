"""Everything that is known about a plan, whether it was solved, edited or made by hand."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import compress

from engine.figures import moved_flights, summarise, value_of
from engine.messages import Message, message
from engine.moves import explain_moves
from engine.peak import forcing_peak
from engine.preferences import missed_preferences
from engine.problem import Assignment, Problem
from engine.reasons import why_unassigned
from engine.result import Objective, Result, Step, Summary, Unassigned
from engine.risk import Delays, risk_of
from engine.rules import fit_matrix
from engine.rules.apron import Apron
from engine.rules.pins import settle_pins
from engine.stays import Stay, in_input_order, stays_of

# A plan is called proven without these: they refine a plan that is already the best to fly.
_NOT_NEEDED_FOR_PROOF = (Objective.PREFERENCES, Objective.GAPS)


def assess(
    problem: Problem,
    assignments: Iterable[Assignment],
    *,
    steps: Sequence[Step] = (),
    order: Sequence[str] = (),
    delays: Delays | None = None,
) -> Result:
    """Describe a plan, even a broken one. Pass the problem as it was before `prepare`."""
    plan = in_input_order(problem, assignments)
    stays = stays_of(problem, plan)
    placed = {stay.flight.id for stay in stays}
    pins = settle_pins(problem)
    summary = summarise(problem, plan)
    steps = _revalued(steps, summary)
    return Result(
        assignments=plan,
        unassigned=_unassigned(problem, stays, placed),
        summary=replace(summary, proven=_proven(steps)),
        warnings=(*pins.released, *_short_stays(problem), *_unknown_lengths(stays)),
        steps=steps,
        order=tuple(order),
        moves=explain_moves(problem, plan, pins.binding, moved_flights(problem, plan)),
        missed_preferences=missed_preferences(problem, plan),
        peak=forcing_peak(problem, placed, summary.gates_used),
        risk=risk_of(problem, stays, delays),
    )


def _revalued(steps: Sequence[Step], summary: Summary) -> tuple[Step, ...]:
    """A bound was found under the earlier steps' values, and is lost when one of them changes."""
    revalued = []
    bounds_hold = True
    for step in steps:
        value = value_of(step.objective, summary)
        revalued.append(Step(step.objective, value, step.bound if bounds_hold else None))
        bounds_hold = bounds_hold and value == step.value
    return tuple(revalued)


def _proven(steps: Sequence[Step]) -> bool:
    needed = [step for step in steps if step.objective not in _NOT_NEEDED_FOR_PROOF]
    return bool(needed) and all(step.proven for step in needed)


def _unassigned(problem: Problem, stays: list[Stay], placed: set[str]) -> tuple[Unassigned, ...]:
    flights = [flight for flight in problem.flights if flight.id not in placed]
    if not flights:
        return ()
    apron = Apron(problem, stays)
    fitting = fit_matrix(problem.settings, flights, problem.gates)
    return tuple(
        Unassigned(flight.id, why_unassigned(apron, flight, list(compress(problem.gates, row))))
        for flight, row in zip(flights, fitting, strict=True)
    )


def _short_stays(problem: Problem) -> Iterator[Message]:
    for flight in problem.flights:
        until = problem.settings.held_until(flight)
        if until > flight.off_block:
            yield message(
                "%(flight)s stays %(minutes)s min, less than the minimum turnaround of"
                " %(minimum)s min, so it holds its gate until %(time)s.",
                flight=flight.full_label,
                minutes=flight.off_block - flight.on_block,
                minimum=until - flight.on_block,
                time=problem.time_label(until),
            )


def _unknown_lengths(stays: list[Stay]) -> Iterator[Message]:
    for stay in stays:
        if stay.gate.max_length and not stay.flight.length:
            yield message(
                "Gate %(gate)s limits aircraft length, and the length of %(flight)s is not known.",
                gate=stay.gate.name,
                flight=stay.flight.full_label,
            )
