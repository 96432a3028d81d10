"""What the routes about plans begin with."""

from django.shortcuts import get_object_or_404
from rest_framework.response import Response

from airportops.access import visible_airports
from airportops.api.views import AirportView
from plans.api.serializers import PlanSerializer, with_details
from plans.models import Plan


class PlanView(AirportView):
    """For routes with a plan's `id`."""

    plan: Plan

    def locate(self) -> None:
        airports = visible_airports(self.actor)
        if "code" in self.kwargs:
            airports = airports.filter(code=self.kwargs["code"])
        plans = with_details(Plan.objects.filter(airport__in=airports))
        self.plan = get_object_or_404(plans, pk=self.kwargs["id"])
        self.airport = self.plan.airport


def plan_response(plan: Plan, status: int = 200) -> Response:
    return Response(PlanSerializer(plan).data, status)
