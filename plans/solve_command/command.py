"""The run itself: read, solve, print."""

import json
import os
import sys
from collections.abc import Sequence
from dataclasses import replace

from airportops.tables.writing import csv_bytes
from engine.messages import Message, MessageError, message
from engine.problem import Problem
from engine.report import report
from engine.result import Result
from engine.solver import BrokenPlanError
from plans.plan_table import plan_rows
from plans.solve_command import arguments
from plans.solve_command.building import build_problem
from plans.solve_command.solving import solve_with_notes
from plans.solve_command.text import plan_text, printable

_ENGINE_FAULT, _BAD_INPUT, _INTERRUPTED = 1, 2, 130

Notes = dict[str, Sequence[Message]]


def main(argv: list[str]) -> int:
    args = arguments.parse(argv)
    try:
        problem, records, warnings = build_problem(args)
        result, notes = solve_with_notes(args, problem, records)
    except BrokenPlanError as error:
        _tell([message("No plan is given, as the one found breaks a rule."), *error.messages])
        return _ENGINE_FAULT
    except MessageError as error:
        _tell(error.messages)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    _print(args.format, problem, replace(result, warnings=(*warnings, *result.warnings)), notes)
    return 0


def _print(form: str, problem: Problem, result: Result, notes: Notes) -> None:
    if form == "csv":
        _tell([*result.warnings, *(text for texts in notes.values() for text in texts)])
        output = csv_bytes(plan_rows(problem, result))
    elif form == "json":
        extras = {name: list(map(str, texts)) for name, texts in notes.items()}
        output = f"{json.dumps(report(problem, result) | extras, indent=1)}\n".encode()
    else:
        output = plan_text(problem, result, notes).encode(sys.stdout.encoding, "replace")
    try:
        sys.stdout.buffer.write(output)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has had enough, as `head` does. Python would complain again as it ends.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _tell(messages: Sequence[Message]) -> None:
    sys.stderr.writelines(f"{printable(str(text))}\n" for text in messages)
