"""For a day that does not fit: which extra gate, or smaller buffer, would place more flights."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.errors import translated
from airportops.models import Job
from engine.advice import Advice
from engine.storage import from_data
from plans.api.base import PlanView
from plans.api.serializers import job_failure
from plans.services.generating import advice_job, request_advice


class ExtraGateSerializer(serializers.Serializer):
    like = serializers.CharField(source="like.name", help_text="Empty if no gate is like it.")
    size = serializers.CharField(source="like.size")
    further = serializers.IntegerField(help_text="How many more flights it would place.")


class SmallerBufferSerializer(serializers.Serializer):
    buffer = serializers.IntegerField()
    further = serializers.IntegerField(help_text="How many more flights it would place.")


class AdviceSerializer(serializers.Serializer):
    flights = serializers.IntegerField()
    placed = serializers.IntegerField()
    gates = ExtraGateSerializer(many=True)
    buffers = SmallerBufferSerializer(many=True)
    complete = serializers.BooleanField(help_text="Every trial was solved to a proven optimum.")
    messages = serializers.SerializerMethodField()

    def get_messages(self, advice: Advice) -> list[str]:
        return [translated(message) for message in advice.messages]


class AdviceJobSerializer(serializers.Serializer):
    state = serializers.ChoiceField(Job.State.values)
    failure = serializers.CharField(allow_null=True)
    advice = AdviceSerializer(allow_null=True, help_text="Once the state is `done`.")


class AdviceView(PlanView):
    serializer_class = AdviceJobSerializer

    @extend_schema(request=None, responses={202: AdviceJobSerializer})
    def create(self, request: Request, **path: Any) -> Response:
        """Have a worker find the extra gate, or the smaller buffer, that would help most."""
        return Response(_described(request_advice(actor=self.actor, plan=self.plan)), 202)

    def retrieve(self, request: Request, **path: Any) -> Response:
        """The latest advice. It is a 404 until someone has asked for it."""
        job = advice_job(self.plan)
        if job is None:
            raise Http404
        return Response(_described(job))


def _described(job: Job) -> Any:
    advice = from_data(job.result, Advice) if job.result else None
    return AdviceJobSerializer(
        {"state": job.state, "failure": job_failure(job), "advice": advice}
    ).data
