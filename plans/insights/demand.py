"""Demand against gates over the day: for the whole apron, then for each size class."""

from dataclasses import dataclass, replace
from itertools import pairwise

from django.utils.translation import gettext as _

from engine.clock import Minute
from engine.demand import DemandPoint, demand_by_size
from engine.problem import Gate, Problem
from plans.exports.timeline import busy_span, time_text
from plans.insights.charts import Chart, day_chart


@dataclass(frozen=True)
class Panel:
    title: str
    chart: Chart
    # How long more aircraft are on the ground than there are gates.
    minutes_short: int


def demand_panels(problem: Problem) -> list[Panel]:
    classes = demand_by_size(problem)
    panels = [
        _panel(problem, _size_title(demand.size), demand.points)
        for demand in classes
        if demand.size or len(classes) > 1
    ]
    if len(panels) != 1:
        everything = demand_by_size(_without_sizes(problem))
        panels[:0] = [_panel(problem, _("All aircraft"), demand.points) for demand in everything]
    return panels


def _size_title(size: str) -> str:
    return _("Size %(size)s") % {"size": size} if size else _("Size not known")


def _without_sizes(problem: Problem) -> Problem:
    return replace(
        problem,
        gates=tuple(Gate(gate.name) for gate in problem.gates),
        flights=tuple(replace(flight, size="") for flight in problem.flights),
    )


def _panel(problem: Problem, title: str, everything: tuple[DemandPoint, ...]) -> Panel:
    span = busy_span(problem)
    points = _within(everything, *span)
    peak = max(points[:-1], key=lambda point: point.aircraft)
    description = _("Busiest at %(time)s. Aircraft: %(aircraft)d. Open gates: %(gates)d.") % {
        "time": time_text(problem, peak.at),
        "aircraft": peak.aircraft,
        "gates": peak.gates,
    }
    chart = day_chart(problem, span, max(max(p.aircraft, p.gates) for p in points), description)
    chart.add_steps("area", [(point.at, point.aircraft) for point in points], filled=True)
    short = [(now, then.at) for now, then in pairwise(points) if now.aircraft > now.gates]
    for now, until in short:
        chart.add_block("excess", (now.at, until), now.aircraft, low=now.gates)
    chart.add_steps("limit", [(point.at, point.gates) for point in points], filled=False)
    return Panel(title, chart, sum(until - now.at for now, until in short))


def _within(points: tuple[DemandPoint, ...], start: Minute, end: Minute) -> list[DemandPoint]:
    """With a point at each end."""
    earlier = [point for point in points if point.at <= start]
    first = replace(earlier[-1], at=start) if earlier else DemandPoint(start, 0, points[0].gates)
    inside = [first, *(point for point in points if start < point.at < end)]
    return [*inside, replace(inside[-1], at=end)]
