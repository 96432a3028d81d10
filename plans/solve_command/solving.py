"""Running the engine, with what the user asked to hear besides the plan."""

import signal
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from threading import Event

from engine.figures import summarise
from engine.messages import Message, message
from engine.options import Goal, Method, Options, ShouldStop
from engine.problem import Problem
from engine.result import Result
from engine.rules import violations
from engine.solver import solve
from engine.stays import pinned_assignments
from flights.reading import FlightRecord
from plans.solve_command.progress import ProgressLine


def solve_with_notes(
    args: Namespace, problem: Problem, records: list[FlightRecord]
) -> tuple[Result, dict[str, Sequence[Message]]]:
    options = Options(Method(args.method), Goal(args.goal), args.time_limit)
    notes: dict[str, Sequence[Message]] = {}
    with ProgressLine(sys.stderr) as progress, _until_interrupted() as should_stop:
        result = solve(problem, options, on_progress=progress, should_stop=should_stop)
        if args.advice:
            from engine.advice import advise

            progress.say("Trying extra gates and smaller buffers")
            notes["advice"] = advise(problem, options, should_stop=should_stop).messages
    if any(record.gate and not record.pinned for record in records):
        notes["comparison"] = [_of_the_plan_in_the_file(problem, records)]
    return result, notes


@contextmanager
def _until_interrupted() -> Iterator[ShouldStop]:
    """The first Ctrl-C ends the search with its best plan; the second ends the program."""
    interrupted = Event()

    def stop(*_: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    before = signal.signal(signal.SIGINT, stop)
    try:
        yield interrupted.is_set
    finally:
        signal.signal(signal.SIGINT, before)


def _of_the_plan_in_the_file(problem: Problem, records: list[FlightRecord]) -> Message:
    own = [a for r in records if r.gate for a in pinned_assignments(problem, r.pin())]
    summary = summarise(problem, own)
    return message(
        "The plan in the file has %(placed)s flights on %(gates)s gates, with %(contact)s contact"
        " movements. Rules that it breaks: %(broken)s.",
        placed=summary.placed,
        gates=summary.gates_used,
        contact=summary.contact_movements,
        broken=len(violations(problem, own)),
    )
