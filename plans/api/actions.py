"""What can be done to a plan. Each action is one service, whose arguments are the body."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.urls import URLPattern, path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.api.fields import RevisionField
from airportops.api.inputs import Input
from airportops.models import Role
from plans.api.base import PlanView, plan_response
from plans.api.options import ReplanSerializer
from plans.api.serializers import PlanSerializer
from plans.models import Plan
from plans.services import approval, drafts, editing, generating


class RevisionSerializer(Input):
    revision = RevisionField()


class SourceRevisionSerializer(Input):
    revision = RevisionField(default=None, allow_null=True)


class CommentSerializer(RevisionSerializer):
    comment = serializers.CharField(default="", allow_blank=True)


class FlightChoiceSerializer(RevisionSerializer):
    id = serializers.CharField(source="flight_id", help_text="The flight's id.")


class MoveSerializer(FlightChoiceSerializer):
    gate = serializers.CharField(allow_null=True, help_text="Null takes the flight off its gate.")
    stay = serializers.IntegerField(
        required=False, allow_null=True, help_text="One stay of a towed flight, counted from 0."
    )


class SwapSerializer(FlightChoiceSerializer):
    other_id = serializers.CharField()


@dataclass(frozen=True)
class Action:
    name: str
    service: Callable[..., Plan]
    body: type[Input] | None
    description: str
    status: int = 200
    role: Role = Role.PLANNER

    def route(self) -> URLPattern:
        action = self

        class ActionView(PlanView):
            write_role = action.role

            @extend_schema(
                operation_id=f"plans_{action.name}",
                description=action.description,
                request=action.body,
                responses={action.status: PlanSerializer},
            )
            def act(self, request: Request, **path: Any) -> Response:
                values = self.read_body(action.body) if action.body else {}
                plan = action.service(actor=self.actor, plan=self.plan, **values)
                return plan_response(plan, action.status)

        view = ActionView.as_view({"post": "act"})
        return path(f"{self.name}/", view, name=f"api-plan-{self.name}")


ACTIONS = (
    Action("moves", editing.move_flight, MoveSerializer, "Move a flight. A 400 names the rule."),
    Action("swap", editing.swap_flights, SwapSerializer, "Give two flights each other's gates."),
    Action("pin", editing.pin_flight, FlightChoiceSerializer, "Keep a flight on its gate."),
    Action("unpin", editing.unpin_flight, FlightChoiceSerializer, "Let a flight move again."),
    Action("undo", editing.undo_edit, RevisionSerializer, "Take back the latest change."),
    Action("submit", approval.submit_plan, CommentSerializer, "Send a draft to the supervisors."),
    Action(
        "approve",
        approval.approve_plan,
        CommentSerializer,
        "Put someone else's plan in force. With unassigned flights it needs a comment.",
        role=Role.SUPERVISOR,
    ),
    Action(
        "reject",
        approval.reject_plan,
        CommentSerializer,
        "Send a plan back. It needs a comment.",
        role=Role.SUPERVISOR,
    ),
    Action("cancel", generating.cancel_plan, None, "Stop a plan that is queued or solving."),
    Action("copy", drafts.copy_plan, SourceRevisionSerializer, "Copy it to a new draft.", 201),
    Action(
        "replan",
        generating.replan,
        ReplanSerializer,
        "Generate a new version from today's data that moves the fewest flights.",
        202,
    ),
    Action(
        "reoptimise",
        generating.reoptimise,
        SourceRevisionSerializer,
        "Generate a new version that keeps the pins and solves the rest afresh.",
        202,
    ),
)
