"""The engine's entry point: a problem goes in, and a checked and explained plan comes out."""

from engine import fifo, paper
from engine.assess import assess
from engine.figures import objectives
from engine.options import Method, OnProgress, Options, ShouldStop
from engine.prepare import prepare
from engine.problem import Problem
from engine.result import Result, Solution, Step
from engine.risk import Delays
from engine.rules import RuleError, violations

_DEFAULT_OPTIONS = Options()


class BrokenPlanError(RuleError):
    """A method made a plan that breaks a rule. This is a fault in the engine, not in the input."""


def solve(
    problem: Problem,
    options: Options = _DEFAULT_OPTIONS,
    *,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    delays: Delays | None = None,
) -> Result:
    """Raises InvalidProblemError for input that contradicts itself. `delays` feed only the risk."""
    prepared, _ = prepare(problem)
    solution = run_method(prepared, options, on_progress, should_stop)
    steps = _every_step(prepared, options, solution.steps)
    return assess(problem, solution.assignments, steps=steps, order=solution.order, delays=delays)


def run_method(
    problem: Problem,
    options: Options,
    on_progress: OnProgress | None,
    should_stop: ShouldStop | None,
) -> Solution:
    """The chosen method's plan for a prepared problem, checked against every rule."""
    if options.method == Method.FIFO:
        solution = fifo.assign(problem)
    elif options.method == Method.PAPER:
        solution = paper.assign(problem)
    else:
        # Imported here, so that the other methods do not wait for HiGHS to load.
        from engine.optimal import optimise

        solution = optimise(problem, options, on_progress, should_stop)
    if broken := violations(problem, solution.assignments):
        raise BrokenPlanError(broken)
    return solution


def _every_step(problem: Problem, options: Options, reached: tuple[Step, ...]) -> list[Step]:
    """A step that the run never reached has no bound, so that it cannot pass for proven."""
    if not reached:
        return []
    known = {step.objective: step for step in reached}
    return [known.get(name, Step(name, 0)) for name in objectives(problem, options.goal)]
