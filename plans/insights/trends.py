"""The figures of approved plans over a range of days. Only their stored summaries are read."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django.utils.translation import gettext as _

from airportops.models import Airport
from engine.result import Summary
from engine.storage import from_data
from plans.insights.charts import Chart, thinned
from plans.insights.rates import contact_rate, percentage
from plans.models import Status

_MOST_DATES_NAMED = 6
# Of a day's width, on each side of its bar.
_BAR_GAP = 0.12


@dataclass(frozen=True)
class Day:
    plan_id: int
    date: date
    version: int
    summary: Summary
    # Not 1,440 when the clocks change.
    minutes: int

    @property
    def contact_rate(self) -> float | None:
        return _contact_rate([self])

    @property
    def utilisation(self) -> float | None:
        return _utilisation([self])

    @property
    def unassigned(self) -> int:
        return self.summary.flights - self.summary.placed


@dataclass(frozen=True)
class Measure:
    title: str
    explanation: str
    # Over the whole range.
    overall: float | None
    chart: Chart


class Trends:
    def __init__(self, airport: Airport, first: date, last: date) -> None:
        self._airport, self._first, self._last = airport, first, last

    @cached_property
    def days(self) -> list[Day]:
        plans = self._airport.plans.filter(
            status=Status.APPROVED, date__range=(self._first, self._last)
        )
        rows = plans.order_by("date").values_list("pk", "date", "version", "summary")
        return [
            Day(pk, day, version, from_data(summary, Summary), self._minutes_in(day))
            for pk, day, version, summary in rows
        ]

    @property
    def length(self) -> int:
        return (self._last - self._first).days + 1

    @cached_property
    def measures(self) -> list[Measure]:
        """For a range that has approved plans."""
        contact = _("The share of all arrivals and departures that are at contact gates.")
        held = _("The share of the day for which the airport's gates hold an aircraft.")
        return [
            self._measure(_("Contact rate"), contact, _contact_rate, "%"),
            self._measure(_("Utilisation"), held, _utilisation, "%"),
            self._measure(_("Gates used"), _("On an average day."), _gates_used),
            self._measure(_("Tows"), _("On an average day."), _tows),
        ]

    def _measure(
        self,
        title: str,
        explanation: str,
        value_of: Callable[[Sequence[Day]], float | None],
        unit: str = "",
    ) -> Measure:
        values = {day.date: value_of([day]) or 0 for day in self.days}
        left, right = self._first.toordinal(), self._last.toordinal() + 1
        chart = Chart(title, left, right, max(values.values()), unit)
        for ordinal in thinned(range(left, right), _MOST_DATES_NAMED):
            chart.add_tick(ordinal + 0.5, f"{date.fromordinal(ordinal):%m-%d}")
        for day, value in values.items():
            span = day.toordinal() + _BAR_GAP, day.toordinal() + 1 - _BAR_GAP
            chart.add_block("bar", span, value, title=f"{day}: {value:g}{unit}")
        return Measure(title, explanation, value_of(self.days), chart)

    def _minutes_in(self, day: date) -> int:
        start, end = self._airport.clock.day_span(day)
        return end - start


def _contact_rate(days: Sequence[Day]) -> float | None:
    movements = sum(day.summary.contact_movements for day in days)
    return contact_rate(movements, sum(day.summary.flights for day in days))


def _utilisation(days: Sequence[Day]) -> float | None:
    held = sum(day.summary.gate_minutes for day in days)
    return percentage(held, sum(day.summary.gates * day.minutes for day in days))


def _gates_used(days: Sequence[Day]) -> float:
    return round(sum(day.summary.gates_used for day in days) / len(days), 1)


def _tows(days: Sequence[Day]) -> float:
    return round(sum(day.summary.tows for day in days) / len(days), 1)
