"""Programs solved by HiGHS, and only for as long as the budget lasts."""

import math
from threading import Event, Thread
from typing import NamedTuple

import highspy
import numpy as np

from engine.optimal.arrays import Floats, Ints
from engine.optimal.budget import Budget, OutOfTimeError
from engine.optimal.program import Program

_STATUS = highspy.HighsModelStatus
# Far above the rounding error of a sum of duals, and far below any step's unit.
TOLERANCE = 1e-4
# In columns. Asking at every pivot whether to stop would take a third of these programs' time.
_QUICK_FOR_SIMPLEX = 5_000
_SECONDS_BETWEEN_ASKING = 0.05
_SECONDS_TO_STOP = 0.1


class Floor(NamedTuple):
    """No solution costs less than `least`, nor less than `least + extra[j]` if it has choice j."""

    least: float
    extra: Floats
    # The choices that come to about that cost. They need not be whole.
    values: Floats


class Outcome(NamedTuple):
    """The best choices found, if any, and the least that any can cost: infinity if none exist."""

    values: Floats | None
    least: float


def lowest_cost(program: Program, cost: Ints, budget: Budget) -> Floor:
    """The bound of the relaxation. It is worked out from the duals, so any duals give a true one.

    On these programs the interior point method is ten times as fast as the simplex method.
    """
    highs = _solved(program, cost, budget, solver="ipx", run_crossover="off")
    budget.check()
    duals = np.array(highs.getSolution().row_dual)
    if len(duals) != len(program.row_lower) or not np.isfinite(duals).all():
        duals = np.zeros(len(program.row_lower))
    duals[np.isinf(program.row_lower) & (duals > 0)] = 0
    rows, columns, values = program.entries()
    reduced = _padded(program, cost) - np.bincount(
        columns, duals[rows] * values, len(program.upper)
    )
    sides = np.where(duals > 0, program.row_lower, program.row_upper)
    least = (duals * sides).sum() + (np.minimum(reduced, 0) * program.upper).sum()
    return Floor(float(least), np.maximum(reduced[: program.choices], 0), _choices(highs, program))


def best_vertex(program: Program, cost: Floats, budget: Budget) -> Outcome:
    """An optimum of the relaxation in which most choices are whole numbers."""
    highs = _solved(program, cost, budget, solver="ipx")
    budget.check()
    if highs.getModelStatus() == _STATUS.kOptimal:
        return Outcome(_choices(highs, program), highs.getInfo().objective_function_value)
    return Outcome(None, math.inf if highs.getModelStatus() == _STATUS.kInfeasible else -math.inf)


def branch_and_bound(
    program: Program, cost: Floats | Ints, budget: Budget, *, nodes: int, gap: float
) -> Outcome:
    """Stops within `gap` of the optimum, after so many nodes, or when the budget is spent."""
    highs = _solved(
        program, cost, budget, whole=True, mip_max_nodes=nodes, mip_rel_gap=0.0, mip_abs_gap=gap
    )
    if highs.getModelStatus() == _STATUS.kModelEmpty:
        return Outcome(np.zeros(0), 0) if program.allows_nothing() else Outcome(None, math.inf)
    # A search that was cut short may not have seen all that its status speaks for.
    if highs.getModelStatus() == _STATUS.kInfeasible and not budget.is_spent():
        return Outcome(None, math.inf)
    info = highs.getInfo()
    found = info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible
    least = -math.inf if budget.is_spent() or not info.valid else info.mip_dual_bound
    return Outcome(_choices(highs, program) if found else None, least)


def _solved(
    program: Program,
    cost: Floats | Ints,
    budget: Budget,
    *,
    whole: bool = False,
    **options: str | float,
) -> highspy.Highs:
    budget.check()
    highs = highspy.Highs()
    highs.silent()
    for name, value in (options | {"time_limit": budget.left, "threads": 1}).items():
        highs.setOptionValue(name, value)
    rows, columns, values = program.entries()
    every = np.arange(len(program.upper))
    highs.passModel(
        len(every),
        len(program.row_lower),
        len(values),
        int(highspy.MatrixFormat.kColwise),
        int(highspy.ObjSense.kMinimize),
        0.0,
        _padded(program, cost),
        np.zeros(len(every)),
        program.upper,
        program.row_lower,
        program.row_upper,
        np.searchsorted(columns, every).astype(np.int32),
        rows.astype(np.int32),
        values,
        ((every < program.choices) & whole).astype(np.int32),
    )
    _run(highs, budget)
    return highs


def _run(highs: highspy.Highs, budget: Budget) -> None:
    """HiGHS can go for seconds without asking whether to stop, so it has a thread of its own.

    A run that is slow to stop is left to do so by itself.
    """
    stop = Event()
    callbacks = [highs.cbIpmInterrupt, highs.cbMipInterrupt]
    if highs.getNumCol() > _QUICK_FOR_SIMPLEX:
        callbacks.append(highs.cbSimplexInterrupt)
    for callback in callbacks:
        callback.subscribe(lambda event: event.interrupt(stop.is_set()))
    thread = Thread(target=highs.run, name="highs")
    thread.start()
    try:
        while thread.is_alive() and not budget.is_spent():
            thread.join(_SECONDS_BETWEEN_ASKING)
    finally:
        stop.set()
    thread.join(_SECONDS_TO_STOP)
    if thread.is_alive():
        raise OutOfTimeError


def _padded(program: Program, cost: Floats | Ints) -> Floats:
    return np.concatenate((cost, np.zeros(len(program.upper) - len(cost))))


def _choices(highs: highspy.Highs, program: Program) -> Floats:
    return np.resize(highs.getSolution().col_value, program.choices)
