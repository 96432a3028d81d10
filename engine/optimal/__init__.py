"""The `optimal` method: each step of the objective in turn, on groups of interchangeable gates."""

import math
from time import monotonic

import highspy
import numpy as np

from engine import fifo, paper
from engine.figures import summarise
from engine.optimal.day import Day, signed
from engine.optimal.model import Model
from engine.optimal.neighbours import Exemptions
from engine.optimal.part import Part
from engine.optimal.pieces import Pieces
from engine.optimal.tows import outer_tow_times
from engine.options import OnProgress, Options, Progress, ShouldStop
from engine.problem import Problem
from engine.result import Objective, Solution, Step
from engine.stays import in_input_order


def optimise(
    problem: Problem,
    options: Options,
    on_progress: OnProgress | None,
    should_stop: ShouldStop | None,
) -> Solution:
    began = monotonic()
    stop = should_stop or (lambda: False)
    day = Day(problem, options.goal)
    plan = min((m.assign(problem).assignments for m in (fifo, paper)), key=day.losses)
    times = outer_tow_times(day, plan)
    model = Model(Pieces(day, times), day.steps, Exemptions.EXACT)
    chosen = model.solution(plan)
    steps = []
    for index, step in enumerate(day.steps):
        losses, bound = model.losses(chosen), None
        if on_progress:
            on_progress(
                Progress(step, signed(step, losses[index]), None, -losses[0], monotonic() - began)
            )
        left = options.time_limit * 0.9 - (monotonic() - began)
        if not len(model):
            bound = losses[index]
        elif left > 0 and not stop():
            every = np.ones(len(model), dtype=bool)
            limits = dict(zip(day.steps[:index], losses, strict=False))
            part = Part(model, every, ~every, limits, count_gates=step == Objective.GATES_USED)
            values, least = _solve(part, step, left * 0.6, stop)
            if values is not None and model.losses(part.solution(values)) < losses:
                chosen = part.solution(values)
            if math.isfinite(least) and not times:
                bound = math.ceil(least - 1e-6) + part.offset(step)
        value = signed(step, model.losses(chosen)[index])
        steps.append(Step(step, value, None if bound is None else signed(step, bound)))
    plan = in_input_order(problem, model.plan(chosen))
    gaps = Step(Objective.GAPS, summarise(problem, plan).smallest_gap or 0)
    return Solution(plan, (*steps, gaps))


def _solve(
    part: Part, step: Objective, seconds: float, stop: ShouldStop
) -> tuple[np.ndarray | None, float]:
    program = part.program
    rows, columns, values = program.entries()
    width = len(program.upper)
    cost, whole = np.zeros(width), np.zeros(width, dtype=np.int32)
    cost[: program.choices], whole[: program.choices] = part.cost(step), 1
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("time_limit", seconds)
    highs.setOptionValue("mip_rel_gap", 0)
    starts = np.searchsorted(columns, np.arange(width)).astype(np.int32)
    highs.passModel(
        width,
        len(program.row_lower),
        len(values),
        1,
        1,
        0.0,
        cost,
        np.zeros(width),
        program.upper,
        program.row_lower,
        program.row_upper,
        starts,
        rows.astype(np.int32),
        values,
        whole,
    )
    highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(stop()))
    highs.run()
    info = highs.getInfo()
    found = np.array(highs.getSolution().col_value) if info.primal_solution_status == 2 else None
    return found, info.mip_dual_bound
