"""Whether one flight may have the given gates, beside those that are on the apron already."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from engine.messages import Message, message
from engine.problem import Assignment, PinCause, Problem, Settings
from engine.rules.apron import Apron, Obstacle
from engine.rules.fit import misfit
from engine.rules.spacing import too_close
from engine.rules.violation import Rule, Violation
from engine.rules.wording import describe_misfit, describe_obstacle
from engine.stays import Stay, pinned_assignments, stays_of

MOST_STAYS = 3


def placement_violations(apron: Apron, own: Sequence[Assignment]) -> Iterator[Violation]:
    """Every rule but pins, for one flight's assignments in order of time."""
    problem = apron.problem
    stays = stays_of(problem, own)
    if len(stays) < len(own):
        yield from _unknown_names(problem, own)
        return
    yield from _own_violations(problem, stays)
    for stay in stays:
        yield from stay_violations(apron, stay)


def stay_violations(apron: Apron, stay: Stay) -> Iterator[Violation]:
    problem, flight, gate = apron.problem, stay.flight, stay.gate
    if rule := misfit(problem.settings, flight, gate, arrives=stay.arrives, departs=stay.departs):
        yield Violation(rule, (flight.id,), gate.name, describe_misfit(rule, stay))
    for obstacle in apron.obstacles(stay):
        yield _blocked(problem, stay, obstacle)


def unknown_flight(flight_id: str, gate: str = "") -> Violation:
    text = message("There is no flight %(flight)s in this plan.", flight=flight_id)
    return Violation(Rule.UNKNOWN_FLIGHT, (flight_id,), gate, text)


def _blocked(problem: Problem, stay: Stay, obstacle: Obstacle) -> Violation:
    others = (obstacle.other.flight.id,) if isinstance(obstacle.other, Stay) else ()
    text = describe_obstacle(problem, stay, obstacle)
    return Violation(obstacle.rule, (stay.flight.id, *others), stay.gate.name, text)


def _unknown_names(problem: Problem, own: Sequence[Assignment]) -> Iterator[Violation]:
    flight = problem.flight_with_id.get(own[0].flight)
    if flight is None:
        yield unknown_flight(own[0].flight, own[0].gate)
        return
    for gate in (a.gate for a in own if a.gate not in problem.gate_named):
        text = message(
            "%(flight)s is given gate %(gate)s, but there is no such gate.",
            flight=flight.full_label,
            gate=gate,
        )
        yield Violation(Rule.UNKNOWN_GATE, (flight.id,), gate, text)


def _own_violations(problem: Problem, stays: list[Stay]) -> Iterator[Violation]:
    first = stays[0]
    flight = first.flight
    if not _covers_time_on_ground(stays):
        text = message(
            "%(flight)s must be on exactly one gate at all times from %(start)s to %(end)s.",
            flight=flight.full_label,
            start=problem.time_label(flight.on_block),
            end=problem.time_label(problem.settings.held_until(flight)),
        )
        yield Violation(Rule.TIMES, (flight.id,), first.gate.name, text)
    elif len(stays) > 1:
        fault = _tow_fault(problem.settings, stays)
        if fault and not _towed_by_another_day(problem, stays):
            yield Violation(Rule.TOW, (flight.id,), first.gate.name, fault)
        for a, b in combinations(stays, 2):
            if a.gate is b.gate and too_close(
                a.start, a.end, b.start, b.end, problem.settings.buffer
            ):
                yield _blocked(problem, b, Obstacle(Rule.BUFFER, a))


def _covers_time_on_ground(stays: list[Stay]) -> bool:
    return (
        stays[0].arrives
        and stays[-1].departs
        and all(stay.start < stay.end for stay in stays)
        and all(one.end == following.start for one, following in pairwise(stays))
    )


def _towed_by_another_day(problem: Problem, stays: list[Stay]) -> bool:
    """Tows that another day's plan made stand, whatever this day's settings say."""
    own = tuple(stay.assignment for stay in stays)
    return any(
        pin.flight == own[0].flight
        and pin.cause == PinCause.MIDNIGHT
        and pinned_assignments(problem, pin) == own
        for pin in problem.pins
    )


def _tow_fault(settings: Settings, stays: list[Stay]) -> Message | None:
    first, last = stays[0], stays[-1]
    flight = first.flight.full_label
    if settings.tow_after is None:
        return message("%(flight)s is towed, but this plan allows no tows.", flight=flight)
    if last.end - first.start < settings.tow_after:
        return message(
            "%(flight)s cannot be towed, as it stays for less than %(minutes)s min.",
            flight=flight,
            minutes=settings.tow_after,
        )
    if len(stays) > MOST_STAYS or any(a.gate is b.gate for a, b in pairwise(stays)):
        return message(
            "%(flight)s may be towed twice at most, and each time to another gate.", flight=flight
        )
    if first.end - first.start < settings.tow_keep_after_arrival:
        return message(
            "%(flight)s must keep its first gate for %(minutes)s min before a tow.",
            flight=flight,
            minutes=settings.tow_keep_after_arrival,
        )
    if last.end - last.start < settings.tow_keep_before_departure:
        return message(
            "%(flight)s must be on its last gate %(minutes)s min before it leaves.",
            flight=flight,
            minutes=settings.tow_keep_before_departure,
        )
    return None
