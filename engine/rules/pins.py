"""Which pins hold. Aircraft are taken as they arrive, so the one that came first stays."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from engine.messages import Message, message
from engine.problem import Assignment, Pin, PinCause, Problem
from engine.rules.apron import Apron
from engine.rules.placement import placement_violations
from engine.rules.violation import Rule, Violation
from engine.stays import by_flight, pin_of, pinned_assignments, stays_of


@dataclass
class SettledPins:
    # By flight id. A planner's pin is here even if it was refused: only a planner lifts it.
    binding: dict[str, Pin] = field(default_factory=dict)
    released: list[Message] = field(default_factory=list)
    refused: list[Message] = field(default_factory=list)


def settle_pins(problem: Problem) -> SettledPins:
    settled = SettledPins()
    apron = Apron(problem)
    for pin in _in_order_of_arrival(problem):
        own = pinned_assignments(problem, pin)
        fault = _fault(apron, pin, own, settled.binding.get(pin.flight))
        if fault is None:
            if pin.flight not in settled.binding:
                settled.binding[pin.flight] = pin
                for stay in stays_of(problem, own):
                    apron.add(stay)
        elif pin.cause == PinCause.PLANNER:
            settled.binding.setdefault(pin.flight, pin)
            settled.refused.append(_not_kept(problem, pin, fault))
        else:
            settled.released.append(_not_kept(problem, pin, fault))
    return settled


def pin_violation(problem: Problem, pin: Pin, own: Sequence[Assignment]) -> Violation | None:
    if tuple(own) == pinned_assignments(problem, pin):
        return None
    gate = own[0].gate if own else ""
    return Violation(Rule.PIN, (pin.flight,), gate, describe_pin(problem, pin))


def describe_pin(problem: Problem, pin: Pin) -> Message:
    flight, gates = problem.flight_with_id[pin.flight].full_label, pin.gates
    if pin.cause == PinCause.MIDNIGHT:
        return message(
            "%(flight)s stays on %(gates)s, where %(plan)s has it.",
            flight=flight,
            gates=gates,
            plan=_other_plan(pin),
        )
    if pin.cause == PinCause.FROZEN:
        return message(
            "%(flight)s stays on %(gates)s, as it was already on block when the day was replanned.",
            flight=flight,
            gates=gates,
        )
    return message("%(flight)s is pinned to %(gates)s.", flight=flight, gates=gates)


def _other_plan(pin: Pin) -> Message:
    if pin.plan_day:
        return message("the plan for %(day)s", day=pin.plan_day.isoformat())
    return message("the previous day's plan")


def _in_order_of_arrival(problem: Problem) -> list[Pin]:
    flights = problem.flight_with_id
    pins = [pin for pin in (*problem.pins, *_frozen(problem)) if pin.flight in flights]
    return sorted(pins, key=lambda p: (p.cause != PinCause.MIDNIGHT, flights[p.flight].on_block))


def _frozen(problem: Problem) -> list[Pin]:
    previous = problem.previous
    if previous is None or previous.freeze_until is None:
        return []
    pinned = {pin.flight for pin in problem.pins}
    had = by_flight(previous.assignments)
    return [
        replace(pin_of(had[flight.id]), cause=PinCause.FROZEN)
        for flight in problem.flights
        if flight.on_block <= previous.freeze_until and flight.id in had and flight.id not in pinned
    ]


def _fault(
    apron: Apron, pin: Pin, own: Sequence[Assignment], earlier: Pin | None
) -> Message | None:
    if len(pin.gates) != len(pin.tow_times) + 1:
        return message("A pin needs a gate, and one tow time for each further gate.")
    if earlier:
        violation = pin_violation(apron.problem, earlier, own)
    else:
        violation = next(placement_violations(apron, own), None)
    return violation.message if violation else None


def _not_kept(problem: Problem, pin: Pin, fault: Message) -> Message:
    flight = problem.flight_with_id[pin.flight].full_label
    if pin.cause == PinCause.MIDNIGHT:
        return message(
            "%(flight)s is on %(gates)s in %(plan)s, but cannot stay there. %(fault)s",
            flight=flight,
            plan=_other_plan(pin),
            gates=pin.gates,
            fault=fault,
        )
    if pin.cause == PinCause.FROZEN:
        return message(
            "%(flight)s is already on block at %(gates)s, but cannot stay there. %(fault)s",
            flight=flight,
            gates=pin.gates,
            fault=fault,
        )
    return message(
        "%(flight)s cannot be pinned to %(gates)s. %(fault)s",
        flight=flight,
        gates=pin.gates,
        fault=fault,
    )
