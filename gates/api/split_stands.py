from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.api.fields import CodeField
from airportops.api.inputs import Input
from airportops.api.views import AirportView
from gates.api.rules import AdjacencySerializer
from gates.services import set_up_split_stand


class NewSplitStandSerializer(Input):
    centre = serializers.CharField(max_length=64)
    left = serializers.CharField(max_length=64)
    right = serializers.CharField(max_length=64)
    centre_size = CodeField(max_length=1, help_text="If the centre has to be added.")
    half_size = CodeField(max_length=1, help_text="If a half has to be added.")
    from_size = CodeField(max_length=1, help_text="The smallest size that shuts the halves.")


class SplitStandSerializer(serializers.Serializer):
    adjacency = AdjacencySerializer(many=True)


class SplitStandView(AirportView):
    @extend_schema(request=NewSplitStandSerializer, responses={201: SplitStandSerializer})
    def create(self, request: Request, code: str) -> Response:
        """Set up a centre stand with two halves: its rules, and any of the gates that are new."""
        values = self.read_body(NewSplitStandSerializer)
        rules = set_up_split_stand(actor=self.actor, airport=self.airport, **values)
        return Response(SplitStandSerializer({"adjacency": rules}).data, 201)
