"""From the command's files and options to the engine's problem."""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

from engine.messages import Message, MessageError, message
from engine.problem import Previous, Problem, Settings, on_ground
from engine.sizes import convert
from flights.aircraft import unknown_types
from flights.reading import FlightRecord
from plans.solve_command.files import Files
from plans.solve_command.inputs import Inputs, read_inputs
from plans.solve_command.naming import is_nameless, with_ids
from plans.solve_command.previous import freeze_time, read_assignments, renumbered


def build_problem(args: Namespace) -> tuple[Problem, list[FlightRecord], list[Message]]:
    """With the records of its flights, and the warnings. Raises MessageError with every fault."""
    files = Files()
    inputs = read_inputs(args, files)
    earlier = files.source(args.previous) if args.previous else None
    files.check()
    settings = _settings(args, inputs)
    records = _of_the_day(args, inputs, settings)
    problem = Problem(
        gates=tuple(inputs.gates),
        flights=tuple(record.flight for record in records),
        settings=settings,
        closures=tuple(inputs.closures),
        adjacency=tuple(inputs.adjacency),
        preferences=tuple(inputs.preferences),
        pins=tuple(record.pin() for record in records if record.pinned),
        clock=inputs.clock,
        day=args.date,
    )
    _check_sizes(problem)
    if earlier:
        had = read_assignments(earlier, inputs.clock)
        if any(map(is_nameless, inputs.records)):
            had = renumbered(had, problem)
        problem = replace(problem, previous=Previous(had, (), _frozen(args, problem)))
    return problem, records, [*files.warnings, *_warnings(problem, inputs)]


def _settings(args: Namespace, inputs: Inputs) -> Settings:
    turnarounds: dict[str, int] = {}
    for written, minutes in args.min_turnaround.items():
        size = convert(written, inputs.scale)
        turnarounds[size] = max(minutes, turnarounds.get(size, 0))
    return Settings(
        buffer=args.buffer,
        min_turnaround=turnarounds,
        exact_size=args.exact_size,
        lane_gap=args.lane_gap,
        tow_after=args.tow_after,
    )


def _of_the_day(args: Namespace, inputs: Inputs, settings: Settings) -> list[FlightRecord]:
    records = [
        replace(record, flight=inputs.types.complete(record.flight, inputs.scale))
        for record in with_ids(inputs.records, inputs.clock)
        if not record.cancelled
    ]
    if not args.date:
        return records
    span = inputs.clock.day_span(args.date)
    return [record for record in records if on_ground(record.flight, span, settings)]


def _frozen(args: Namespace, problem: Problem) -> int | None:
    if not args.freeze_until:
        return None
    days = {problem.clock.local(flight.on_block).date() for flight in problem.flights}
    day = args.date or (days.pop() if len(days) == 1 else None)
    return freeze_time(args.freeze_until, problem.clock, day)


def _check_sizes(problem: Problem) -> None:
    described = any(flight.size or flight.aircraft_type for flight in problem.flights)
    if problem.flights and not described and all(gate.size for gate in problem.gates):
        raise MessageError(
            message(
                "Every gate limits size, but no flight has a size or an aircraft type. Add one of"
                " those columns, or name it with --column. A wake category is not a size."
            )
        )


def _warnings(problem: Problem, inputs: Inputs) -> Iterator[Message]:
    for code, count in unknown_types(problem.flights, problem.gates, inputs.types).items():
        yield message(
            "The aircraft type %(type)s is not known (flights: %(count)s), so no gate that limits"
            " size takes it. Give its size with --aircraft-type '%(type)s=C' or the like.",
            type=code,
            count=count,
        )
    if problem.day and not problem.flights:
        times = [t for r in inputs.records for t in (r.flight.on_block, r.flight.off_block)]
        first, last = (problem.clock.local(end(times)).date().isoformat() for end in (min, max))
        yield message(
            "No flight is on the ground on %(day)s. The file runs from %(first)s to %(last)s.",
            day=problem.day.isoformat(),
            first=first,
            last=last,
        )
    had = {a.flight for a in problem.previous.assignments} if problem.previous else set()
    if had and not had & problem.flight_with_id.keys():
        yield message("No flight of the previous plan has the id of a flight in this one.")
