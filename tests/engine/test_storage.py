from dataclasses import replace

from hypothesis import given, settings

from engine.advice import Advice, ExtraGate, SmallerBuffer
from engine.example import paper_example
from engine.messages import message
from engine.options import Method, Options
from engine.problem import Gate, Problem
from engine.result import Objective, Result, Step
from engine.risk import Delays, delays_from
from engine.solver import solve
from engine.storage import from_data, to_data
from tests.engine.days import days


@settings(derandomize=True, max_examples=100, deadline=None)
@given(days())
def test_a_problem_and_its_result_read_back_unchanged(problem):
    stored = to_data(problem)
    result = solve(problem, Options(Method.PAPER))
    result = replace(result, steps=(Step(Objective.PLACED, 1, 2),))
    assert to_data(problem) == stored
    assert from_data(stored, Problem) == problem
    assert from_data(to_data(result), Result) == result


def test_the_day_and_its_zone_read_back():
    problem = paper_example(timezone="Asia/Shanghai")
    assert from_data(to_data(problem), Problem) == problem


def test_delays_and_advice_read_back():
    delays = delays_from([(0, 60, n, 60 + n) for n in range(300)])
    assert from_data(to_data(delays), Delays) == delays
    text = message("Gates: %(gates)s", gates=("G", message("any")))
    advice = Advice(3, 2, (ExtraGate(Gate("G"), 1),), (SmallerBuffer(5, 1),), messages=(text,))
    assert from_data(to_data(advice), Advice) == advice
