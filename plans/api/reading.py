"""Reading one plan: as data, beside another, as a file, and its history."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.api.fields import CodeField
from airportops.api.history import EventSerializer
from airportops.api.inputs import Query
from airportops.errors import ConflictError
from airportops.models import AuditEvent
from engine.compare import differences
from plans.api.base import PlanView, plan_response
from plans.api.serializers import PlanOutlineSerializer, PlanSerializer, with_details
from plans.exports import export_plan
from plans.models import Plan


class DifferenceSerializer(serializers.Serializer):
    id = serializers.CharField(source="flight", help_text="The flight's id.")
    first_gates = serializers.ListField(child=serializers.CharField())
    second_gates = serializers.ListField(child=serializers.CharField())


class ComparisonSerializer(serializers.Serializer):
    first = PlanOutlineSerializer()
    second = PlanOutlineSerializer()
    differences = DifferenceSerializer(many=True)


class ExportQuery(Query):
    terminal = serializers.CharField(required=False, max_length=64)
    airline = CodeField()


class PlanReadingView(PlanView):
    serializer_class = PlanSerializer

    def retrieve(self, request: Request, **path: Any) -> Response:
        """The plan, with the keys that `solve` prints."""
        return plan_response(self.plan)

    @extend_schema(responses=ComparisonSerializer)
    def compare(self, request: Request, id: int, other_id: int) -> Response:
        """Two plans' figures, and the flights whose gates differ."""
        others = with_details(Plan.objects.filter(airport=self.airport))
        first, second = self.plan, get_object_or_404(others, pk=other_id)
        if not (first.solved and second.solved):
            raise ConflictError(_("Only plans that have been solved can be compared."))
        found = differences(first.result.assignments, second.result.assignments)
        comparison = {"first": first, "second": second, "differences": found}
        return Response(ComparisonSerializer(comparison).data)

    @extend_schema(parameters=[ExportQuery], responses={(200, "*/*"): OpenApiTypes.BINARY})
    def export(self, request: Request, id: int, extension: str) -> HttpResponse:
        """The plan as a file, whole or for one terminal or airline."""
        limits = ExportQuery.read(request.query_params)
        return export_plan(actor=self.actor, plan=self.plan, extension=extension, **limits)


class PlanHistoryView(mixins.ListModelMixin, PlanView):
    queryset = AuditEvent.objects.none()
    serializer_class = EventSerializer

    def get_queryset(self) -> QuerySet[AuditEvent]:
        return self.plan.history()
