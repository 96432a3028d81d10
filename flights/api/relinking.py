"""Changing which arrival becomes which departure."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.api.fields import RevisionField
from airportops.api.inputs import Input
from airportops.api.views import AirportView
from flights.api.flights import FlightSerializer
from flights.models import Flight
from flights.services import join_stays, split_stay, swap_departures


class _FlightField(serializers.CharField):
    def run_validation(self, data: Any = serializers.empty) -> Any:
        flights = Flight.objects.filter(airport=self.context["view"].airport)
        reference = super().run_validation(data)
        if flight := flights.filter(reference=reference).first():
            return flight
        raise serializers.ValidationError(
            _("There is no flight with the id %(id)s.") % {"id": reference}
        )


class OneStaySerializer(Input):
    id = _FlightField(source="flight")
    revision = RevisionField(default=None, allow_null=True)


class TwoStaysSerializer(OneStaySerializer):
    other_id = _FlightField(source="other")
    other_revision = RevisionField(default=None, allow_null=True)


class RelinkedSerializer(serializers.Serializer):
    flights = FlightSerializer(many=True)


class RelinkView(AirportView):
    serializer_class = RelinkedSerializer

    @extend_schema(request=TwoStaysSerializer)
    def swap(self, request: Request, code: str) -> Response:
        """Each aircraft leaves as the other's departure."""
        return _answer(*swap_departures(actor=self.actor, **self.read_body(TwoStaysSerializer)))

    @extend_schema(request=OneStaySerializer)
    def split(self, request: Request, code: str) -> Response:
        """Make one stay into an arrival and a departure that have no partner."""
        return _answer(*split_stay(actor=self.actor, **self.read_body(OneStaySerializer)))

    @extend_schema(request=TwoStaysSerializer)
    def join(self, request: Request, code: str) -> Response:
        """Make one stay of an arrival and a departure that had no partner."""
        return _answer(join_stays(actor=self.actor, **self.read_body(TwoStaysSerializer)))


def _answer(*flights: Flight) -> Response:
    return Response(RelinkedSerializer({"flights": flights}).data)
