from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from airportops.api.fields import CodeField, CodesField
from airportops.api.records import RecordSerializer, RecordView, SearchQuery
from gates.models import Gate


class GateField(serializers.CharField):
    """One of this airport's gates, by name."""

    def run_validation(self, data: Any = serializers.empty) -> Any:
        name = super().run_validation(data)
        if gate := Gate.objects.filter(airport=self.context["view"].airport, name=name).first():
            return gate
        raise serializers.ValidationError(_("There is no gate %(gate)s.") % {"gate": name})


class GateSerializer(RecordSerializer):
    id = serializers.CharField(source="name", read_only=True, help_text="Its name, as in its URL.")
    gate = serializers.CharField(source="name", max_length=64)
    size = CodeField(max_length=1)
    min_size = CodeField(max_length=1)
    arrival_kinds = CodesField()
    departure_kinds = CodesField()
    airlines = CodesField()
    services = CodesField()
    aircraft_types = CodesField()

    class Meta:
        model = Gate
        fields = (
            "id", "gate", "size", "min_size", "max_wingspan", "max_length", "contact",
            "arrival_kinds", "departure_kinds", "airlines", "services", "aircraft_types",
            "terminal", "taxi_lane", "walking_distance", "revision",
        )  # fmt: skip


class GateQuery(SearchQuery):
    terminal = serializers.CharField(required=False)
    size = CodeField(max_length=1)
    contact = serializers.BooleanField(required=False)


class GateView(RecordView):
    queryset = Gate.objects.all()
    serializer_class = GateSerializer
    query_class = GateQuery
    search_fields = ("name", "terminal", "taxi_lane")
    lookup_field = "name"
