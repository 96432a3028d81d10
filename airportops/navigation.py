"""The links of the top bar."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from airportops.access import visible_airports
from airportops.models import Airport

# Each section's first page, its label, and how the names of its routes begin.
_SECTIONS = (
    ("airport-home", _("Overview"), ("airport-home",)),
    ("plan-list", _("Plans"), ("plan", "batch")),
    ("today", _("Today"), ("today",)),
    ("flight-list", _("Flights"), ("flight", "aircraft-type")),
    ("gate-list", _("Gates"), ("gate", "closure", "adjacency", "preference")),
    ("import-new", _("Import"), ("import",)),
    ("trends", _("Trends"), ("trends",)),
    ("audit-list", _("History"), ("audit",)),
)
_FOR_PLANNERS = {"import-new"}


@dataclass(frozen=True)
class Link:
    label: str
    url: str
    current: bool


@dataclass(frozen=True)
class Navigation:
    airport: Airport | None = None
    airports: list[Link] = field(default_factory=list)
    sections: list[Link] = field(default_factory=list)


def navigation_for(request: Any) -> Navigation:
    """An error page may have no request, or one that stopped before its user was known."""
    user = getattr(request, "user", None)
    if user is None or not user.is_authenticated:
        return Navigation()
    airports = list(visible_airports(user))
    current = getattr(request, "airport", airports[0] if len(airports) == 1 else None)
    links = [
        _link(f"{airport.code} · {airport.name}", "airport-home", airport, airport == current)
        for airport in airports
    ]
    return Navigation(current, links, list(_sections(request, current)) if current else [])


def _sections(request: Any, airport: Airport) -> Iterator[Link]:
    here = getattr(request.resolver_match, "url_name", None) or ""
    for route, label, beginnings in _SECTIONS:
        if route not in _FOR_PLANNERS or getattr(request, "can_plan", False):
            yield _link(str(label), route, airport, here.startswith(beginnings))


def _link(label: str, route: str, airport: Airport, current: bool) -> Link:
    return Link(label, reverse(route, args=[airport.code]), current)
