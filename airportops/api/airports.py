"""Airports. Members read theirs; administrators add and change them."""

from typing import Any

from django.db.models import QuerySet
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.access import require_administrator, visible_airports
from airportops.api.fields import RevisionField, TurnaroundField
from airportops.api.inputs import Input
from airportops.api.views import AirportView, ApiView
from airportops.models import Airport
from airportops.services.airports import create_airport, update_airport


class AirportSerializer(Input, serializers.ModelSerializer):
    code = serializers.RegexField(r"^[A-Za-z0-9_-]+$", max_length=16)
    min_turnaround = TurnaroundField()
    revision = RevisionField(required=False)

    class Meta:
        model = Airport
        fields = (
            "code", "name", "timezone", "size_scale", "buffer", "min_turnaround", "exact_size",
            "lane_gap", "tow_after", "tow_keep_after_arrival", "tow_keep_before_departure",
            "walking_weight", "default_stay", "revision",
        )  # fmt: skip


class AirportsView(mixins.ListModelMixin, ApiView):
    queryset = Airport.objects.none()
    serializer_class = AirportSerializer

    def get_queryset(self) -> QuerySet[Airport]:
        return visible_airports(self.actor)

    def create(self, request: Request) -> Response:
        require_administrator(self.actor)
        values = self.read_body()
        values.pop("revision", None)
        airport = create_airport(actor=self.actor, values=values)
        return Response(AirportSerializer(airport).data, 201)


class OneAirportView(AirportView):
    serializer_class = AirportSerializer

    def authorise(self) -> None:
        if self.action != "retrieve":
            require_administrator(self.actor)

    def retrieve(self, request: Request, **path: Any) -> Response:
        return Response(AirportSerializer(self.airport).data)

    def update(self, request: Request, **path: Any) -> Response:
        values = self.read_body()
        revision = values.pop("revision", None)
        airport = update_airport(
            actor=self.actor, airport=self.airport, values=values, revision=revision
        )
        return Response(AirportSerializer(airport).data)

    def partial_update(self, request: Request, **path: Any) -> Response:
        return self.update(request)
