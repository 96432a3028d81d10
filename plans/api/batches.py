"""Planning a range of days."""

from collections import Counter
from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.api.views import AirportView
from plans.api.options import NewBatchSerializer
from plans.models import UNDER_WAY, Batch
from plans.services.batches import cancel_batch, generate_batch


class BatchSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    first_date = serializers.DateField()
    last_date = serializers.DateField()
    plans = serializers.ListField(child=serializers.IntegerField(), help_text="Ids, by date.")
    statuses = serializers.DictField(
        child=serializers.IntegerField(), help_text="How many of its plans have each status."
    )
    finished = serializers.BooleanField()
    days_that_do_not_fit = serializers.ListField(child=serializers.DateField())


class BatchView(AirportView):
    serializer_class = BatchSerializer
    batch: Batch

    def locate(self) -> None:
        super().locate()
        if "id" in self.kwargs:
            self.batch = get_object_or_404(self.airport.batches, pk=self.kwargs["id"])

    @extend_schema(request=NewBatchSerializer, responses={202: BatchSerializer})
    def create(self, request: Request, code: str) -> Response:
        """Generate a plan for each day of a range, so that night stops agree from day to day."""
        choices = self.read_body(NewBatchSerializer)
        batch = generate_batch(actor=self.actor, airport=self.airport, **choices)
        return Response(_described(batch), 202)

    def retrieve(self, request: Request, **path: Any) -> Response:
        return Response(_described(self.batch))

    @extend_schema(request=None)
    def cancel(self, request: Request, **path: Any) -> Response:
        """Cancel the days that are not yet solved."""
        cancel_batch(actor=self.actor, batch=self.batch)
        return Response(_described(self.batch))


def _described(batch: Batch) -> Any:
    plans = list(batch.plans.light().order_by("date"))
    return {
        "id": batch.pk,
        "first_date": batch.first_date,
        "last_date": batch.last_date,
        "plans": [plan.pk for plan in plans],
        "statuses": Counter(plan.status for plan in plans),
        "finished": not any(plan.status in UNDER_WAY for plan in plans),
        "days_that_do_not_fit": [
            plan.date
            for plan in plans
            if plan.summary and plan.summary["placed"] < plan.summary["flights"]
        ],
    }
