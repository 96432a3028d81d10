"""An airport's additions to the shipped table of aircraft types, and its corrections."""

from rest_framework import serializers

from airportops.api.fields import CodeField
from airportops.api.records import RecordSerializer, RecordView
from flights.models import AircraftType


class AircraftTypeSerializer(RecordSerializer):
    id = serializers.CharField(source="code", read_only=True, help_text="Its code, as in its URL.")
    code = CodeField(required=True)
    icao = CodeField(max_length=8)
    size = CodeField(max_length=1)

    class Meta:
        model = AircraftType
        fields = ("id", "code", "icao", "name", "wingspan", "length", "size", "revision")


class AircraftTypeView(RecordView):
    queryset = AircraftType.objects.all()
    serializer_class = AircraftTypeSerializer
    search_fields = ("code", "icao", "name")
    lookup_field = "code"
