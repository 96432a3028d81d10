"""Forms for flights and aircraft types."""

from typing import Any

from django import forms
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from airportops.forms.editing import RecordForm, use_choices
from airportops.forms.fields import CodeField, DayField, LocalTimeField
from airportops.forms.filters import SearchForm
from flights.models import AircraftType, Flight
from gates.models import Gate

_ARRIVAL = ("arrival_flight", "on_block", "arrival_kind", "actual_on_block")
_DEPARTURE = ("departure_flight", "off_block", "departure_kind", "actual_off_block")
_AIRCRAFT = ("airline", "registration", "aircraft_type", "size", "service", "passengers")
_PLANNING = ("reference", "gate", "pinned", "cancelled")
_TIMES = ("on_block", "off_block", "actual_on_block", "actual_off_block")
_CODES = (
    "arrival_flight", "departure_flight", "arrival_kind", "departure_kind",
    "airline", "registration", "aircraft_type", "service",
)  # fmt: skip

_Link = Flight.Link
_SHOWN = {
    "inferred": (_("Link inferred"), Q(link=_Link.INFERRED)),
    "single": (_("No partner"), Q(link__in=(_Link.ARRIVAL_ONLY, _Link.DEPARTURE_ONLY))),
    "pinned": (_("Pinned"), Q(pinned=True)),
    "cancelled": (_("Cancelled"), Q(cancelled=True)),
}


class FlightForm(RecordForm):
    sections = (
        (_("Arrival"), _ARRIVAL),
        (_("Departure"), _DEPARTURE),
        (_("Aircraft"), _AIRCRAFT),
        (_("Planning"), _PLANNING),
    )

    class Meta:
        model = Flight
        fields = (*_ARRIVAL, *_DEPARTURE, *_AIRCRAFT, *_PLANNING)
        field_classes = dict.fromkeys(_TIMES, LocalTimeField) | dict.fromkeys(_CODES, CodeField)
        help_texts = {
            **dict.fromkeys(("on_block", "off_block"), _("The airport's local time.")),
            **dict.fromkeys(
                ("arrival_kind", "departure_kind"), _("D for domestic, I for international.")
            ),
            "gate": _("It binds new plans only if the flight is pinned."),
            "cancelled": _("A cancelled flight takes no gate."),
        }

    def configure(self) -> None:
        airport = self.instance.airport
        use_choices(self, "size", airport.sizes, gettext("That of its type"))
        names = Gate.objects.filter(airport=airport).values_list("name", flat=True)
        use_choices(self, "gate", names, gettext("(none)"))
        if self.instance.pk:
            # Plans know the flight by it.
            del self.fields["reference"]
        else:
            self.fields["reference"].required = False
            self.fields["reference"].help_text = gettext("Leave empty to have one made.")


class FlightFilterForm(SearchForm):
    date = DayField(label=_("On the ground on"), required=False)
    only = forms.ChoiceField(
        label=_("Show"),
        required=False,
        choices={"": _("All flights")} | {name: label for name, (label, _q) in _SHOWN.items()},
    )

    def marked(self) -> Q:
        return _SHOWN[name][1] if (name := self.chosen().get("only")) else Q()


class AircraftTypeForm(RecordForm):
    class Meta:
        model = AircraftType
        fields = ("code", "icao", "name", "wingspan", "length", "size")
        field_classes = dict.fromkeys(("code", "icao"), CodeField)
        help_texts = {"code": _("As your schedule writes it.")}

    def configure(self) -> None:
        use_choices(self, "size", self.instance.airport.sizes, gettext("From the wingspan"))

    def clean(self) -> dict[str, Any]:
        values = super().clean() or {}
        if not any(values.get(name) for name in ("size", "wingspan", "icao")):
            self.add_error("size", gettext("Give a size, a wingspan or an ICAO designator."))
        return values
