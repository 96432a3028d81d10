"""Why one flight is where it is, from facts that a planner can check on the board."""

from collections.abc import Iterator, Sequence
from itertools import compress, pairwise

from engine import preferences
from engine.messages import Message, message
from engine.moves import explain_moves
from engine.problem import Assignment, Flight, Gate, Pin, Problem
from engine.reasons import shortlist, why_blocked, why_unassigned
from engine.rules import RuleError, fit_matrix
from engine.rules.apron import Apron
from engine.rules.pins import describe_pin, settle_pins
from engine.rules.placement import placement_violations, unknown_flight
from engine.stays import Stay, by_flight, gate_names, stays_of, whole_stay


def why_here(
    problem: Problem, assignments: Sequence[Assignment], flight_id: str
) -> tuple[Message, ...]:
    """The weightiest facts first. For an unassigned flight, its reason."""
    flight = problem.flight_with_id.get(flight_id)
    if flight is None:
        raise RuleError([unknown_flight(flight_id)])
    own = by_flight(assignments).get(flight_id, [])
    stays = stays_of(problem, own)
    others = stays_of(problem, (a for a in assignments if a.flight != flight_id))
    apron = Apron(problem, others)
    fitting = list(
        compress(problem.gates, fit_matrix(problem.settings, [flight], problem.gates)[0])
    )
    pins = settle_pins(problem).binding
    history = _history(problem, assignments, pins, flight, own)
    if not stays:
        return (why_unassigned(apron, flight, fitting), *history)
    return (
        *(violation.message for violation in placement_violations(apron, own)),
        *history,
        *_tows(problem, stays),
        *(() if flight_id in pins else _choice(apron, stays, fitting)),
        *_wishes(problem, stays),
        *(gap for stay in stays for gap in _gaps(stay, others)),
    )


def _history(
    problem: Problem,
    assignments: Sequence[Assignment],
    pins: dict[str, Pin],
    flight: Flight,
    own: list[Assignment],
) -> Iterator[Message]:
    if flight.id in pins:
        yield describe_pin(problem, pins[flight.id])
        return
    had = by_flight(problem.previous.assignments).get(flight.id) if problem.previous else None
    if had and gate_names(had) == gate_names(own):
        yield message("It keeps the gate that it had in the earlier plan.")
    elif had:
        (move,) = explain_moves(problem, assignments, pins, [flight.id])
        yield message(
            "It was moved from %(gates)s. %(cause)s", gates=move.from_gates, cause=move.cause
        )


def _tows(problem: Problem, stays: list[Stay]) -> Iterator[Message]:
    for left, reached in pairwise(stays):
        yield message(
            "It is towed from gate %(gate)s to gate %(other_gate)s at %(time)s.",
            gate=left.gate.name,
            other_gate=reached.gate.name,
            time=problem.time_label(reached.start),
        )


def _choice(apron: Apron, stays: list[Stay], fitting: list[Gate]) -> Iterator[Message]:
    """What else there was: the gates that take it, and those of them that are free."""
    problem, flight = apron.problem, stays[0].flight
    yield message(
        "Gates that take this flight: %(count)s of %(total)s.",
        count=len(fitting),
        total=len(problem.gates),
    )
    free = [gate for gate in fitting if apron.is_free(whole_stay(problem, flight, gate))]
    if not (stays[0].gate.contact and stays[-1].gate.contact):
        yield _why_remote(apron, flight, fitting, free)
    if others := [g.name for g in free if len(stays) > 1 or g is not stays[0].gate]:
        yield message(
            "It could also spend its whole stay on %(gates)s.", gates=shortlist(others, str)
        )
    elif len(stays) > 1:
        yield message("No single gate that takes it is free for its whole stay.")
    else:
        yield message("No other gate that takes it is free for its whole stay.")


def _why_remote(apron: Apron, flight: Flight, fitting: list[Gate], free: list[Gate]) -> Message:
    if names := [gate.name for gate in free if gate.contact]:
        return message(
            "It uses a remote stand, though a contact gate is free: %(gates)s.",
            gates=shortlist(names, str),
        )
    if contact := [gate for gate in fitting if gate.contact]:
        return message(
            "It uses a remote stand, as no contact gate that takes it is free: %(details)s.",
            details=why_blocked(apron, flight, contact),
        )
    return message("It uses a remote stand, as no contact gate takes it.")


def _wishes(problem: Problem, stays: list[Stay]) -> Iterator[Message]:
    for stay in stays:
        for preference in problem.preferences:
            if not preferences.concerns(preference, stay.flight, stay.arrives, stay.departs):
                continue
            gate, wish = stay.gate.name, preferences.describe(preference)
            if preferences.is_met(preference, stay.gate):
                yield message("Gate %(gate)s meets a preference: %(wish)s", gate=gate, wish=wish)
            else:
                yield message("Gate %(gate)s misses a preference: %(wish)s", gate=gate, wish=wish)


def _gaps(stay: Stay, others: list[Stay]) -> Iterator[Message]:
    sharing = [other for other in others if other.gate is stay.gate]
    if before := [other for other in sharing if other.end <= stay.start]:
        yield message(
            "It reaches gate %(gate)s %(minutes)s min after %(other)s leaves.",
            gate=stay.gate.name,
            minutes=stay.start - before[-1].end,
            other=before[-1].flight.full_label,
        )
    if after := [other for other in sharing if other.start >= stay.end]:
        yield message(
            "It leaves gate %(gate)s %(minutes)s min before %(other)s arrives.",
            gate=stay.gate.name,
            minutes=after[0].start - stay.end,
            other=after[0].flight.full_label,
        )
