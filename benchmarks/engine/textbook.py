"""The baseline: a binary for each flight and gate, and a row for each gate and time slice.

It takes `solve`'s arguments and prints the same JSON. HiGHS runs with its default options.
"""

import json
import math
import sys
from time import monotonic

import highspy
import numpy as np
from numpy.typing import NDArray

from engine.assess import assess
from engine.figures import summarise, value_of
from engine.prepare import prepare
from engine.problem import Assignment, Problem
from engine.report import report
from engine.result import Objective, Step
from engine.rules import eligibility
from engine.rules.spacing import shuts
from engine.slices import Slicing
from engine.stays import whole_stay
from plans.solve_command import arguments
from plans.solve_command.building import build_problem

Columns = NDArray[np.intp]


class Textbook:
    """After the binaries of flights and gates comes one for each gate, set if it may be used."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._flight, self._gate = np.nonzero(eligibility(problem))
        self._pairs = len(self._flight)
        self._every = np.arange(self._pairs + len(problem.gates), dtype=np.int32)
        self._values = (self._every >= self._pairs).astype(float)
        self._highs = highs = highspy.Highs()
        highs.silent()
        count = len(self._every)
        highs.addVars(count, np.zeros(count), np.ones(count))
        highs.changeColsIntegrality(count, self._every, np.ones(count, dtype=np.uint8))
        for flight in range(len(problem.flights)):
            self._at_most_one(np.flatnonzero(self._flight == flight))
        self._slicing = Slicing(problem)
        for gate in range(len(problem.gates)):
            for own in self._in_each_slice(self._gate == gate):
                values = np.append(np.ones(len(own)), -1)
                highs.addRow(-math.inf, 0, len(values), np.append(own, self._pairs + gate), values)
        self._add_adjacency()

    def solve(self, seconds: float) -> tuple[list[Assignment], list[Step]]:
        """Each step starts from the plan of the one before, and keeps its figure."""
        deadline, unused = monotonic() + seconds, np.zeros(len(self._problem.gates))
        contact = np.array([gate.contact for gate in self._problem.gates])[self._gate]
        costs = {
            Objective.PLACED: np.append(-np.ones(self._pairs), unused),
            Objective.CONTACT_MOVEMENTS: np.append(-2.0 * contact, unused),
            Objective.GATES_USED: np.append(np.zeros(self._pairs), unused + 1),
        }
        if contact.all():
            del costs[Objective.CONTACT_MOVEMENTS]
        bounds = {
            step: self._minimise(cost, deadline - monotonic()) for step, cost in costs.items()
        }
        problem, chosen = self._problem, self._values[: self._pairs] > 0.5
        plan = [
            whole_stay(problem, problem.flights[flight], problem.gates[gate]).assignment
            for flight, gate in zip(self._flight[chosen], self._gate[chosen], strict=True)
        ]
        summary = summarise(problem, plan)
        return plan, [Step(step, value_of(step, summary), bounds[step]) for step in costs]

    def _minimise(self, cost: NDArray[np.float64], seconds: float) -> int | None:
        """The size of the bound that was reached, if any."""
        if seconds <= 0:
            return None
        highs, count = self._highs, len(self._every)
        highs.setOptionValue("time_limit", seconds)
        highs.changeColsCost(count, self._every, cost)
        highs.setSolution(count, self._every, self._values)
        highs.run()
        info = highs.getInfo()
        if info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible:
            self._values = np.round(highs.getSolution().col_value)
        bound, counted = info.mip_dual_bound, np.flatnonzero(cost)
        highs.addRow(-math.inf, cost @ self._values, len(counted), counted, cost[counted])
        return abs(math.ceil(bound - 1e-6)) if math.isfinite(bound) else None

    def _add_adjacency(self) -> None:
        problem = self._problem
        sizes = [flight.size for flight in problem.flights]
        for rule in problem.adjacency:
            here = np.array([shuts(rule, size, "") for size in sizes])[self._flight]
            there = np.array([shuts(rule, "", size) for size in sizes])[self._flight]
            here &= self._gate == problem.gate_index[rule.gate]
            there &= self._gate == problem.gate_index[rule.other_gate]
            for own in self._in_each_slice(here | there):
                self._at_most_one(own)

    def _in_each_slice(self, among: NDArray[np.bool_]) -> list[Columns]:
        columns, slicing = np.flatnonzero(among), self._slicing
        first, last = slicing.first[self._flight[columns]], slicing.last[self._flight[columns]]
        slices = (columns[(first <= n) & (n <= last)] for n in range(len(slicing.starts)))
        return [own for own in slices if len(own)]

    def _at_most_one(self, columns: Columns) -> None:
        self._highs.addRow(-math.inf, 1, len(columns), columns, np.ones(len(columns)))


def main() -> None:
    args = arguments.parse(sys.argv[1:])
    problem, _ = prepare(build_problem(args)[0])
    plan, steps = Textbook(problem).solve(args.time_limit)
    print(json.dumps(report(problem, assess(problem, plan, steps=steps))))


if __name__ == "__main__":
    main()
