"""A plan's time slices, and the order in which the paper's method coloured its flights."""

from functools import cached_property
from typing import NamedTuple

from django.utils.translation import gettext as _

from airportops.errors import translated
from engine.slices import Slicing
from plans.exports.timeline import busy_span, time_text
from plans.insights.charts import Chart, day_chart
from plans.insights.places import Place, places_of
from plans.models import Plan

# A hub's slices hold hundreds of flights each, so there only the chosen one is spelt out.
_MOST_NAMED_IN_A_ROW = 12


class Slice(NamedTuple):
    number: int
    start: str
    end: str
    size: int
    names: str


class Slices:
    """For a plan that has flights. Slices are numbered from 1."""

    def __init__(self, plan: Plan, wanted: str = "") -> None:
        self._problem, self._result = plan.snapshot, plan.result
        self._slicing = Slicing(self._problem)
        self._sizes: list[int] = self._slicing.sizes().tolist()
        self._places = places_of(plan)
        self._wanted = wanted
        self.names_shown = max(self._sizes) <= _MOST_NAMED_IN_A_ROW

    @cached_property
    def rows(self) -> list[Slice]:
        return [self._slice(index) for index in range(len(self._sizes))]

    @cached_property
    def forcing(self) -> Slice | None:
        """The slice that holds all the flights which force the number of gates."""
        if not self._result.peak:
            return None
        peak = set(self._result.peak.flights)
        positions = [index for index, flight in enumerate(self._places) if flight in peak]
        return self.rows[self._slicing.first[positions].max()]

    @property
    def explanation(self) -> str:
        return translated(self._result.peak.explanation) if self._result.peak else ""

    @cached_property
    def largest(self) -> Slice:
        return max(self.rows, key=lambda row: row.size)

    @cached_property
    def chosen(self) -> Slice:
        wanted = (row for row in self.rows if str(row.number) == self._wanted)
        return next(wanted, self.forcing or self.largest)

    @property
    def members(self) -> list[Place]:
        """Of the chosen slice, in order of arrival."""
        return sorted(self._members(self.chosen.number - 1), key=lambda p: p.flight.on_block)

    @property
    def order(self) -> list[tuple[Place, int]]:
        """Each flight with its number of conflicts. Empty unless the method was `paper`."""
        degrees = dict(zip(self._places, self._slicing.degrees().tolist(), strict=True))
        return [(self._places[flight], degrees[flight]) for flight in self._result.order]

    @property
    def chart(self) -> Chart:
        used = self._result.summary.gates_used
        description = _("Slices: %(count)d. Aircraft in the largest: %(size)d.") % {
            "count": len(self.rows),
            "size": self.largest.size,
        }
        span = busy_span(self._problem)
        chart = day_chart(self._problem, span, max(used, self.largest.size), description)
        for row in sorted(self.rows, key=lambda row: row == self.chosen):
            start, end = self._period(row.number - 1)
            if start < span[1] and end > span[0]:
                kind = "chosen" if row == self.chosen else "bar"
                title = f"{row.start}–{row.end}: {row.size}"
                chart.add_block(kind, (start, end), row.size, title=title)
        chart.add_steps("limit", [(minute, used) for minute in span], filled=False)
        return chart

    def _slice(self, index: int) -> Slice:
        start, end = (time_text(self._problem, minute) for minute in self._period(index))
        members = self._members(index) if self.names_shown else []
        names = ", ".join(place.flight.label for place in members)
        return Slice(index + 1, start, end, self._sizes[index], names)

    def _period(self, index: int) -> tuple[int, int]:
        return int(self._slicing.starts[index]), int(self._slicing.ends[index])

    def _members(self, index: int) -> list[Place]:
        flights = self._problem.flights
        return [self._places[flights[position].id] for position in self._slicing.members(index)]
