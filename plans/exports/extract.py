"""The part of a plan that an export covers: all of it, or one terminal's or airline's."""

from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from airportops.errors import translated
from engine.clock import Minute
from engine.problem import Flight, Gate
from engine.rules import Violation, violations
from engine.stays import Stay, by_flight, stays_of
from plans.exports.timeline import time_text
from plans.models import Plan

_CHOICES_NAMED = 30


class Extract:
    """Flights are kept or left out whole, so that both ends of every tow are there.

    A flight without a gate belongs to no terminal, so every terminal's extract lists it.
    """

    def __init__(self, plan: Plan, *, terminal: str = "", airline: str = "") -> None:
        self.plan, self.problem = plan, plan.snapshot
        self.terminal = _choose(
            terminal,
            (gate.terminal for gate in self.problem.gates),
            _("This plan has no terminal “%(name)s”."),
        )
        self.airline = _choose(
            airline,
            (flight.airline for flight in self.problem.flights),
            _("This plan has no flight of the airline “%(name)s”."),
        )
        self._assignments = by_flight(plan.result.assignments)

    @cached_property
    def flights(self) -> dict[str, Flight]:
        return {flight.id: flight for flight in self.problem.flights if self._covers(flight)}

    @cached_property
    def stays(self) -> list[Stay]:
        """In order of time."""
        own = (a for a in self.plan.result.assignments if a.flight in self.flights)
        return stays_of(self.problem, own)

    @cached_property
    def stays_by_gate(self) -> dict[Gate, list[Stay]]:
        """Terminal by terminal, and in the airport's own order within one."""
        terminals: dict[str, list[Gate]] = {}
        for gate in filter(self._in_terminal, self.problem.gates):
            terminals.setdefault(gate.terminal, []).append(gate)
        held: dict[str, list[Stay]] = {}
        for stay in self.stays:
            held.setdefault(stay.gate.name, []).append(stay)
        return {
            gate: held.get(gate.name, [])
            for gates in terminals.values()
            for gate in gates
            if gate.name in held or not self.airline
        }

    @cached_property
    def tows(self) -> list[tuple[Stay, Stay]]:
        """The stays before and after each tow, in order of time."""
        towed: dict[str, list[Stay]] = {}
        for stay in self.stays:
            towed.setdefault(stay.flight.id, []).append(stay)
        pairs = (pair for own in towed.values() for pair in pairwise(own))
        return sorted(pairs, key=lambda pair: pair[1].start)

    @cached_property
    def unassigned(self) -> list[tuple[Flight, str]]:
        """Each with its reason, in order of arrival."""
        listed = (
            (self.flights[item.flight], translated(item.reason))
            for item in self.plan.result.unassigned
            if item.flight in self.flights
        )
        return sorted(listed, key=lambda pair: pair[0].on_block)

    @cached_property
    def broken_rules(self) -> list[Violation]:
        """Only a plan that was made by hand has any."""
        found = violations(self.problem, self.plan.result.assignments)
        return [rule for rule in found if any(flight in self.flights for flight in rule.flights)]

    def time(self, minute: Minute) -> str:
        return time_text(self.problem, minute)

    def towed_from(self, stay: Stay) -> str:
        """The gate before this one, if there is one."""
        own = self._assignments[stay.flight.id]
        return next((a.gate for a in own if a.end == stay.start), "")

    def towed_to(self, stay: Stay) -> str:
        own = self._assignments[stay.flight.id]
        return next((a.gate for a in own if a.start == stay.end), "")

    def _covers(self, flight: Flight) -> bool:
        if self.airline and flight.airline.casefold() != self.airline.casefold():
            return False
        gates = [self.problem.gate_named[a.gate] for a in self._assignments.get(flight.id, ())]
        return not gates or any(map(self._in_terminal, gates))

    def _in_terminal(self, gate: Gate) -> bool:
        return not self.terminal or gate.terminal.casefold() == self.terminal.casefold()


def _choose(wanted: str, names: Iterable[str], refusal: str) -> str:
    """The name as the plan spells it."""
    wanted = wanted.strip()
    if not wanted:
        return ""
    known = {name.casefold(): name for name in names if name}
    if wanted.casefold() in known:
        return known[wanted.casefold()]
    sentences = [refusal % {"name": wanted}]
    if 0 < len(known) <= _CHOICES_NAMED:
        choices = ", ".join(sorted(known.values()))
        sentences.append(_("Choose one of: %(choices)s.") % {"choices": choices})
    raise ValidationError(sentences)
