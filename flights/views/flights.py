"""The pages to list, add, edit and delete flights."""

from typing import Any

from django.db.models import Max, Min
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from airportops.forms.filters import SearchForm
from airportops.models import Airport, AirportRecord
from airportops.pages import PageRequest
from airportops.tables.writing import Rows
from airportops.views.records import RecordPages
from engine.clock import to_utc
from flights.forms import FlightFilterForm, FlightForm
from flights.models import Flight
from flights.reading import flight_rows
from flights.selectors import type_table
from flights.services import create_flight, update_flight


class FlightPages(RecordPages):
    model, form = Flight, FlightForm
    name, folder = "flight", "flights"
    list_template = "flights/flights.html"
    form_template = "flights/flight_form.html"
    searched = (
        "reference", "arrival_flight", "departure_flight", "airline", "registration",
        "aircraft_type", "gate",
    )  # fmt: skip
    add_title = _("Add a flight")
    record_title = _("Flight %(name)s")
    delete_note = _("To keep a flight on record that will not operate, mark it as cancelled.")
    exported = True

    def filters(self, request: PageRequest) -> FlightFilterForm:
        """Opens on today, if today has flights."""
        query, airport = request.GET.copy(), request.airport
        if not query.keys() - {"page"} and self._on(airport, airport.today()).exists():
            query["date"] = airport.today().isoformat()
        return FlightFilterForm(query)

    def rows(self, airport: Airport, filters: Any) -> Any:
        day = filters.chosen().get("date")
        flights = self._on(airport, day) if day else self.records(airport)
        return flights.filter(filters.matching(*self.searched), filters.marked()).order_by(
            "on_block", "id"
        )

    def list_context(self, airport: Airport, filters: SearchForm, rows: list[Any]) -> dict:
        types, scale = type_table(airport), airport.scale
        return {
            "rows": [(row, types.complete(row.to_engine(), scale).size) for row in rows],
            "day": filters.chosen().get("date"),
            "stored": self.records(airport).aggregate(first=Min("on_block"), last=Max("on_block")),
        }

    def table(self, airport: Airport, rows: list[Any]) -> Rows:
        return flight_rows([flight.to_record() for flight in rows], airport.clock)

    def create(self, request: PageRequest, values: dict[str, Any]) -> AirportRecord:
        return create_flight(actor=request.user, airport=request.airport, values=values)

    def update(self, request: PageRequest, record: Any, values: dict, revision: int) -> Any:
        return update_flight(actor=request.user, flight=record, values=values, revision=revision)

    def query_showing(self, request: PageRequest, record: Any) -> QueryDict:
        query = request.GET.copy()
        first, last = (timezone.localdate(time) for time in (record.on_block, record.off_block))
        if not str(first) <= query.get("date", "") <= str(last) and not query.get("q"):
            query["date"] = str(first)
            query.pop("page", None)
        return query

    def _on(self, airport: Airport, day: Any) -> Any:
        start, end = map(to_utc, airport.clock.day_span(day))
        return self.records(airport).filter(on_block__lt=end, off_block__gt=start)
