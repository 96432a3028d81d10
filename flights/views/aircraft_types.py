"""The table of aircraft types: the shipped rows, and the airport's own on top of them."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from airportops.forms.filters import SearchForm
from airportops.models import Airport, AirportRecord
from airportops.pages import PageRequest
from airportops.views.records import RecordPages
from engine.sizes import convert
from flights import aircraft
from flights.forms import AircraftTypeForm
from flights.models import AircraftType
from flights.selectors import type_table


class AircraftTypePages(RecordPages):
    model, form = AircraftType, AircraftTypeForm
    name, folder = "aircraft-type", "aircraft-types"
    list_template = "flights/aircraft_types.html"
    add_title = _("Add a type")
    record_title = _("Aircraft type %(name)s")
    delete_note = _("If the shipped table has this code, its row applies again.")

    def rows(self, airport: Airport, filters: SearchForm) -> Any:
        own = dict(self.records(airport).values_list("code", "pk"))
        words = [word.casefold() for word in filters.words()]
        rows = [
            {"type": row, "pk": own.get(row.code), "size": convert(row.size, airport.scale)}
            for row in type_table(airport).all()
            if all(word in _names(row) for word in words)
        ]
        return sorted(rows, key=lambda row: row["pk"] is None)

    def blank(self, request: PageRequest) -> AirportRecord:
        """With `?code=`, a copy of the shipped row to correct."""
        airport, code = request.airport, request.GET.get("code", "")
        known = type_table(airport).lookup(code)
        blank = AircraftType(airport=airport, code=code)
        if known:
            blank.icao, blank.name = known.icao, known.name
            blank.wingspan, blank.length = known.wingspan, known.length
            blank.size = convert(known.size, airport.scale)
        return blank


def _names(row: aircraft.AircraftType) -> str:
    return " ".join((row.code, row.icao, row.name, *row.iata)).casefold()
