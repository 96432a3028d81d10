"""What a caller chooses when asking for a plan: the options of `solve`, by the same names."""

import re
from dataclasses import fields
from datetime import date
from typing import Any

from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from airportops.api.fields import LocalTimeField, RevisionField, TurnaroundField, WordsField
from airportops.api.inputs import Input
from airportops.models import Airport
from engine.clock import to_minute, to_utc
from engine.options import Goal, Method
from engine.problem import Settings
from plans.models import Plan

_SETTINGS = [column.name for column in fields(Settings)]
_CLOCK_TIME = re.compile(r"\d?\d:\d\d", re.ASCII)


class _GateNames(WordsField):
    def run_validation(self, data: Any = serializers.empty) -> Any:
        return tuple(super().run_validation(data))


@extend_schema_field({"type": "string", "example": "12:30"})
class _FreezeTime(LocalTimeField):
    """As an engine minute. A time with no date is on the day of the plan that is replanned."""

    def to_internal_value(self, data: Any) -> Any:
        if _CLOCK_TIME.fullmatch(str(data)):
            options: Any = self.parent
            data = f"{options.day()}T{data:0>5}"
        return to_minute(super().to_internal_value(data))

    def to_representation(self, value: Any) -> str:
        return super().to_representation(to_utc(value))


class OptionsSerializer(Input, serializers.ModelSerializer):
    """An option that is left out takes the airport's default."""

    min_turnaround = TurnaroundField()
    method = serializers.ChoiceField([(m, m.value) for m in Method], required=False)
    goal = serializers.ChoiceField([(g, g.value) for g in Goal], required=False)
    time_limit = serializers.FloatField(required=False, help_text="In seconds; 30 unless given.")
    seed = serializers.IntegerField(required=False, min_value=0, max_value=2**31 - 1)
    closed_gates = _GateNames(help_text="What if these gates were closed? No data is changed.")

    class Meta:
        # An airport's defaults have the names, and the limits, of the settings.
        model = Airport
        fields = [*_SETTINGS, "method", "goal", "time_limit", "seed", "closed_gates"]


class ReplanOptionsSerializer(OptionsSerializer):
    freeze_until = _FreezeTime(
        required=False, allow_null=True, help_text="Flights on block by then keep their gates."
    )

    class Meta(OptionsSerializer.Meta):
        fields = [*OptionsSerializer.Meta.fields, "freeze_until"]


class ReplanSerializer(ReplanOptionsSerializer):
    """An option that is left out stays as it was in the earlier plan."""

    revision = RevisionField(default=None, allow_null=True)
    keep_pins = serializers.BooleanField(required=False, help_text="True unless given.")

    class Meta(ReplanOptionsSerializer.Meta):
        fields = [*ReplanOptionsSerializer.Meta.fields, "revision", "keep_pins"]

    def day(self) -> date:
        return self.context["view"].plan.date


class PlanIdField(serializers.IntegerField):
    def to_internal_value(self, data: Any) -> Any:
        plans = self.context["view"].airport.plans.light()
        if plan := plans.filter(pk=super().to_internal_value(data)).first():
            return plan
        raise serializers.ValidationError(_("This airport has no plan with that id."))


class NewPlanSerializer(ReplanOptionsSerializer):
    """An option that is left out takes the airport's default, or that of `previous`."""

    date = serializers.DateField(source="day")
    previous = PlanIdField(
        required=False, allow_null=True, help_text="Replan: move as few of its flights as possible."
    )

    class Meta(ReplanOptionsSerializer.Meta):
        fields = ["date", *ReplanOptionsSerializer.Meta.fields, "previous"]

    def day(self) -> Any:
        return self.fields["date"].to_internal_value(self.initial_data.get("date"))

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        previous: Plan | None = attrs.get("previous")
        if previous and previous.date != attrs["day"]:
            text = _("That plan is for %(date)s.") % {"date": previous.date}
            raise serializers.ValidationError({"previous": text})
        if not previous and attrs.get("freeze_until") is not None:
            hint = _("Only a replan can keep flights where they are. Give “previous” too.")
            raise serializers.ValidationError({"freeze_until": hint})
        return attrs


class HandMadePlanSerializer(OptionsSerializer):
    date = serializers.DateField(source="day")

    class Meta(OptionsSerializer.Meta):
        fields = ["date", *OptionsSerializer.Meta.fields]


class NewBatchSerializer(OptionsSerializer):
    first_date = serializers.DateField()
    last_date = serializers.DateField()

    class Meta(OptionsSerializer.Meta):
        fields = ["first_date", "last_date", *OptionsSerializer.Meta.fields]
