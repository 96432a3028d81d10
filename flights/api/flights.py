from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from airportops.api.fields import CodeField, LocalTimeField
from airportops.api.records import RecordSerializer, RecordView, SearchQuery
from engine.clock import to_utc
from flights.models import Flight, validate_year
from flights.services import create_flight, update_flight


class FlightSerializer(RecordSerializer):
    id = serializers.CharField(
        source="reference", max_length=100, required=False, help_text="Made up unless given."
    )
    on_block = LocalTimeField()
    off_block = LocalTimeField()
    airline = CodeField()
    aircraft_type = CodeField()
    arrival_kind = CodeField()
    departure_kind = CodeField()
    service = CodeField()
    size = CodeField(max_length=1, help_text="Empty for that of the aircraft type.")
    actual_on_block = LocalTimeField(required=False, allow_null=True)
    actual_off_block = LocalTimeField(required=False, allow_null=True)
    link = serializers.CharField(
        read_only=True,
        help_text=f"How its movements were linked: empty, or {', '.join(Flight.Link.values)}.",
    )

    class Meta:
        model = Flight
        fields = (
            "id", "on_block", "off_block", "arrival_flight", "departure_flight", "airline",
            "registration", "aircraft_type", "size", "arrival_kind", "departure_kind", "service",
            "passengers", "actual_on_block", "actual_off_block", "gate", "pinned", "cancelled",
            "link", "revision",
        )  # fmt: skip


class FlightQuery(SearchQuery):
    date = serializers.DateField(
        required=False, validators=[validate_year], help_text="On the ground on this day."
    )
    airline = CodeField()
    link = serializers.ChoiceField(Flight.Link.choices, required=False)
    pinned = serializers.BooleanField(required=False)
    cancelled = serializers.BooleanField(required=False)


class FlightView(RecordView):
    queryset = Flight.objects.all()
    serializer_class = FlightSerializer
    query_class = FlightQuery
    search_fields = (
        "reference", "arrival_flight", "departure_flight", "airline", "registration",
        "aircraft_type", "gate",
    )  # fmt: skip
    lookup_field = "reference"

    def narrow(self, rows: QuerySet, filters: dict[str, Any]) -> QuerySet:
        if day := filters.pop("date", None):
            start, end = map(to_utc, self.airport.clock.day_span(day))
            rows = rows.filter(on_block__lt=end, off_block__gte=start)
        return super().narrow(rows, filters)

    def create_record(self, values: dict[str, Any]) -> Flight:
        return create_flight(actor=self.actor, airport=self.airport, values=values)

    def update_record(self, values: dict[str, Any], revision: int | None) -> Flight:
        return update_flight(actor=self.actor, flight=self.record, values=values, revision=revision)
