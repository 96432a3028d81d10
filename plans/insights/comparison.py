"""Two plans side by side: what the second gains or loses, and the flights that differ."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.utils.translation import gettext as _

from airportops.errors import translated
from engine.changes import input_changes
from engine.compare import differences
from engine.figures import value_of
from engine.result import Objective
from engine.rules import violations
from plans.headline import OBJECTIVE_NAMES
from plans.insights.places import Place, places_of
from plans.insights.rates import contact_rate
from plans.models import Plan

_MORE, _FEWER, _NEITHER = 1, -1, 0
_BETTER_WHEN = {
    Objective.PLACED: _MORE,
    Objective.CONTACT_MOVEMENTS: _MORE,
    Objective.TOWS: _FEWER,
    Objective.GATES_USED: _FEWER,
}


@dataclass(frozen=True)
class FigurePair:
    label: str
    first: float | None
    second: float | None
    better_when: int = _NEITHER

    @property
    def change(self) -> str:
        return f"{self._rise:+g}".replace("-", "−") if self._rise else ""

    @property
    def better(self) -> bool:
        return self._rise * self.better_when > 0

    @property
    def worse(self) -> bool:
        return self._rise * self.better_when < 0

    @property
    def _rise(self) -> float:
        if self.first is None or self.second is None:
            return 0
        return round(self.second - self.first, 1)


class FlightPair(NamedTuple):
    """None where the flight is not in that plan."""

    first: Place | None
    second: Place | None

    @property
    def latest(self) -> Place:
        place = self.second or self.first
        assert place
        return place


class Comparison:
    """Of two solved plans. It makes no queries, and `_differences.html` shows it."""

    def __init__(self, first: Plan, second: Plan) -> None:
        self.first, self.second = first, second
        self.same_day = first.date == second.date

    @cached_property
    def broken_rules(self) -> dict[Plan, list[str]]:
        """Only a plan that was made by hand has any."""
        return {
            plan: [
                translated(v.message) for v in violations(plan.snapshot, plan.result.assignments)
            ]
            for plan in (self.first, self.second)
        }

    @cached_property
    def figures(self) -> list[FigurePair]:
        """Without those that are zero or unknown in both plans."""
        pairs = (
            FigurePair(label, first, second, better_when)
            for (label, first, better_when), (_label, second, _better) in zip(
                self._figures_of(self.first), self._figures_of(self.second), strict=True
            )
        )
        return [pair for pair in pairs if pair.first or pair.second]

    @cached_property
    def input_changes(self) -> list[str]:
        if not self.same_day:
            return []
        return [translated(c) for c in input_changes(self.first.snapshot, self.second.snapshot)]

    @property
    def same_settings(self) -> bool:
        return self.first.snapshot.settings == self.second.snapshot.settings

    @cached_property
    def flights(self) -> list[FlightPair]:
        """In order of arrival. Of two different days, only the flights that are in both."""
        first, second = places_of(self.first), places_of(self.second)
        moved = differences(self.first.result.assignments, self.second.result.assignments)
        differing, in_one = {item.flight for item in moved}, first.keys() ^ second.keys()
        listed = differing | in_one if self.same_day else differing - in_one
        pairs = (FlightPair(first.get(f), second.get(f)) for f in first | second if f in listed)
        return sorted(pairs, key=lambda pair: pair.latest.flight.on_block)

    def _figures_of(self, plan: Plan) -> Iterator[tuple[str, float | None, int]]:
        summary, risk = plan.result.summary, plan.result.risk
        yield _("Flights"), summary.flights, _NEITHER
        yield _("Flights without a gate"), summary.flights - summary.placed, _FEWER
        yield _("Broken rules"), len(self.broken_rules[plan]), _FEWER
        for objective, better_when in _BETTER_WHEN.items():
            yield str(OBJECTIVE_NAMES[objective]), value_of(objective, summary), better_when
        yield _("Contact rate (%)"), contact_rate(summary.contact_movements, summary.flights), _MORE
        yield str(OBJECTIVE_NAMES[Objective.PREFERENCES]), summary.preference_cost, _FEWER
        yield _("Smallest gap (minutes)"), summary.smallest_gap, _MORE
        yield _("Expected clashes"), round(risk.expected_clashes, 1) if risk else None, _FEWER
        yield _("Buffer (minutes)"), plan.snapshot.settings.buffer, _NEITHER
