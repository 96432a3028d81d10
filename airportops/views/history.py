"""The audit history, as a page and as CSV."""

import json
from collections.abc import Iterator

from django.core.paginator import Paginator
from django.db.models import Max, QuerySet
from django.http import HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from airportops import audit
from airportops.downloads import download_headers
from airportops.forms.history import HistoryForm
from airportops.models import Airport, AuditEvent
from airportops.pages import PageRequest, administrator_page, airport_page
from airportops.tables.writing import Cell, csv_lines
from airportops.views.records import PAGE_SIZE

_COLUMNS = (
    "sequence", "at", "airport", "actor", "action", "object_type", "object_id", "label",
    "before", "after", "comment", "via", "request_id", "hash",
)  # fmt: skip
_EVENTS_A_QUERY = 2000


@airport_page()
@require_safe
def of_an_airport(request: PageRequest, airport: Airport, as_csv: bool = False) -> HttpResponseBase:
    return _history(request, airport, as_csv)


@administrator_page
@require_safe
def of_the_site(request: PageRequest, as_csv: bool = False) -> HttpResponseBase:
    """Every airport's events, and those of logins, users and tokens."""
    return _history(request, None, as_csv)


def _history(request: PageRequest, airport: Airport | None, as_csv: bool) -> HttpResponseBase:
    filters = HistoryForm(request.GET)
    events = airport.events.all() if airport else AuditEvent.objects.all()
    events = filters.narrow(events).select_related("airport")
    if as_csv and filters.is_valid():
        entry = audit.Entry("audit.exported", after={"filters": filters.chosen()})
        audit.record(entry, actor=request.user, airport=airport)
        headers = download_headers(f"{airport or 'AirportOps'}-history", "csv")
        return StreamingHttpResponse(_csv(events, airport), headers=headers)
    page = Paginator(events.reverse(), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"filters": filters, "page": page, "show_airport": airport is None}
    return render(request, "airportops/history.html", context)


def _csv(events: QuerySet[AuditEvent], airport: Airport | None) -> Iterator[str]:
    """In short queries, so that a slow download holds no cursor open."""
    yield "\ufeff" + next(csv_lines([_COLUMNS]))
    events = events.filter(sequence__lte=events.aggregate(last=Max("sequence"))["last"] or 0)
    done = 0
    while chunk := list(events.filter(sequence__gt=done)[:_EVENTS_A_QUERY]):
        yield "".join(csv_lines(_row(event, airport) for event in chunk))
        done = chunk[-1].sequence


def _row(event: AuditEvent, airport: Airport | None) -> list[Cell]:
    at = timezone.localtime(event.at, airport.zone) if airport else event.at
    shown = {
        "at": at.isoformat(" ", "seconds"),
        "airport": str(event.airport or ""),
        "before": _json(event.before),
        "after": _json(event.after),
    }
    return [shown[name] if name in shown else getattr(event, name) for name in _COLUMNS]


def _json(values: dict[str, object]) -> str:
    return json.dumps(values, ensure_ascii=False, sort_keys=True) if values else ""
