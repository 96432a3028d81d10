"""An airport's plans, and asking for new ones."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.api.inputs import LARGEST_ID, Query
from airportops.api.views import AirportView
from plans.api.base import plan_response
from plans.api.options import HandMadePlanSerializer, NewPlanSerializer
from plans.api.serializers import PlanOutlineSerializer, PlanSerializer, with_details
from plans.models import Plan, Status
from plans.services.drafts import adopt_hand_made_plan
from plans.services.generating import generate_plan, replan


class PlanQuery(Query):
    date = serializers.DateField(required=False)
    first_date = serializers.DateField(required=False, source="date__gte")
    last_date = serializers.DateField(required=False, source="date__lte")
    status = serializers.ChoiceField(Status.choices, required=False)
    batch = serializers.IntegerField(required=False, min_value=0, max_value=LARGEST_ID)


class AirportPlansView(mixins.ListModelMixin, AirportView):
    queryset = Plan.objects.none()
    serializer_class = PlanOutlineSerializer
    query_class = PlanQuery
    newest_first = True

    def get_queryset(self) -> QuerySet[Plan]:
        return with_details(Plan.objects.light().filter(airport=self.airport))

    @extend_schema(request=NewPlanSerializer, responses={202: PlanSerializer})
    def create(self, request: Request, code: str) -> Response:
        """Generate a new version of a day's plan. Read it until it is not queued or solving."""
        choices: dict[str, Any] = self.read_body(NewPlanSerializer)
        day = choices.pop("day")
        if previous := choices.pop("previous", None):
            plan = replan(actor=self.actor, plan=previous, revision=None, **choices)
        else:
            plan = generate_plan(actor=self.actor, airport=self.airport, day=day, **choices)
        return plan_response(plan, 202)

    @extend_schema(request=HandMadePlanSerializer, responses={201: PlanSerializer})
    def hand_made(self, request: Request, code: str) -> Response:
        """Make a draft from the flights' `gate` column, and list the rules that it breaks."""
        choices = self.read_body(HandMadePlanSerializer)
        plan = adopt_hand_made_plan(actor=self.actor, airport=self.airport, **choices)
        return plan_response(plan, 201)
