"""Does a plan's risk figure predict its clashes? `python -m benchmarks.risk` replays Atlanta.

Each day is planned in several ways, from fragile to robust. Its delays are learnt from the other
days alone, so no prediction has seen the actual times that it is judged by.
"""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from itertools import combinations
from statistics import correlation

from airportops.tables import ReadOptions, Source
from benchmarks.support import print_table, reference
from engine.assess import assess
from engine.delays import Sample, delays_from
from engine.options import Goal, Method, Options
from engine.problem import Problem, Settings, on_ground
from engine.result import Result
from engine.rules.spacing import too_close
from engine.solver import solve
from engine.stays import by_gate
from flights.reading import read_flights
from gates.reading import read_gates

DAYS = [date(2008, 5, 2) + timedelta(days=offset) for offset in range(13)]
WAYS = {
    "`fifo`, buffer 0": (Options(Method.FIFO), 0),
    "`fifo`, buffer 10": (Options(Method.FIFO), 10),
    "`paper`, buffer 10": (Options(Method.PAPER), 10),
    "`fifo`, buffer 20": (Options(Method.FIFO), 20),
    "`optimal`, fewest gates, buffer 10": (Options(), 10),
    "`optimal`, robust, buffer 10": (Options(goal=Goal.ROBUST), 10),
}


@dataclass(frozen=True)
class Trial:
    replayed: int
    learnt: float
    default: float


def main() -> None:
    month, actual = _atlanta()
    trials = {way: [_trial(month, actual, day, *WAYS[way]) for day in DAYS] for way in WAYS}
    print_table(
        ["Plan", "Replayed clashes", "Predicted, own delays", "Predicted, default delays"],
        (
            [
                way,
                sum(trial.replayed for trial in days),
                round(sum(trial.learnt for trial in days)),
                round(sum(trial.default for trial in days)),
            ]
            for way, days in trials.items()
        ),
    )
    every = [trial for days in trials.values() for trial in days]
    replayed = [trial.replayed for trial in every]
    learnt = correlation(replayed, [trial.learnt for trial in every])
    default = correlation(replayed, [trial.default for trial in every])
    print(f"\nCorrelation over {len(every)} plans: {learnt:.2f} (own), {default:.2f} (default).")


def _atlanta() -> tuple[Problem, dict[str, Sample]]:
    gates, flights = (
        Source(name, reference("data", "atlanta", name).read_bytes())
        for name in ("gates.csv", "flights.csv")
    )
    records = read_flights(flights, ReadOptions()).records
    month = Problem(
        tuple(read_gates(gates, ReadOptions()).records), tuple(r.flight for r in records)
    )
    return month, {
        r.flight.id: (r.flight.on_block, r.flight.off_block, r.actual_on_block, r.actual_off_block)
        for r in records
        if r.actual_on_block is not None and r.actual_off_block is not None
    }


def _trial(
    month: Problem, actual: dict[str, Sample], day: date, options: Options, buffer: int
) -> Trial:
    settings, span = Settings(buffer=buffer), month.clock.day_span(day)
    flights = tuple(flight for flight in month.flights if on_ground(flight, span, settings))
    problem = replace(month, flights=flights, settings=settings, day=day)
    delays = delays_from(
        times for key, times in actual.items() if key not in problem.flight_with_id
    )
    result = solve(problem, options, delays=delays)
    learnt, default = result.risk, assess(problem, result.assignments).risk
    assert learnt and default
    return Trial(_replay(result, actual), learnt.expected_clashes, default.expected_clashes)


def _replay(result: Result, actual: dict[str, Sample]) -> int:
    """The pairs of aircraft that would have wanted one gate at once."""
    clashes = 0
    for stays in by_gate(result.assignments).values():
        times = [actual[s.flight][2:] if s.flight in actual else (s.start, s.end) for s in stays]
        clashes += sum(too_close(*one, *other, 0) for one, other in combinations(times, 2))
    return clashes


if __name__ == "__main__":
    main()
