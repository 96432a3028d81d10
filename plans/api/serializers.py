"""A plan as the API shows it."""

from dataclasses import asdict
from typing import Any

from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from airportops.errors import translated
from airportops.jobs import errors_of
from airportops.models import Job
from engine.report import report
from plans.api.options import ReplanOptionsSerializer
from plans.api.reports import FiguresSerializer, ReportSerializer
from plans.freshness import freshness, next_day_clashes
from plans.models import Plan, PlanQuerySet, Status


def with_details(plans: PlanQuerySet) -> PlanQuerySet:
    """With all that the serializers here read, in the same query."""
    return plans.select_related("airport", "job", "created_by", "submitted_by", "decided_by")


def job_failure(job: Job | None) -> str | None:
    causes = errors_of(job) if job else []
    return " ".join(map(translated, causes)) or None


def _username() -> serializers.Field:
    return serializers.CharField(allow_null=True, read_only=True)


def _sentences(help_text: str) -> serializers.Field:
    return serializers.ListField(child=serializers.CharField(), help_text=help_text)


class ProgressSerializer(serializers.Serializer):
    objective = serializers.CharField(help_text="The step that is being solved.")
    best = serializers.IntegerField(allow_null=True)
    bound = serializers.IntegerField(allow_null=True)
    placed = serializers.IntegerField()
    seconds = serializers.FloatField()


class PlanOutlineSerializer(serializers.ModelSerializer):
    airport = serializers.CharField(read_only=True)
    created_by = serializers.CharField(read_only=True)
    submitted_by = _username()
    decided_by = _username()
    summary: Any = FiguresSerializer(allow_null=True, read_only=True)
    options = serializers.SerializerMethodField()
    progress = serializers.SerializerMethodField(help_text="While it is being solved.")
    failure = serializers.SerializerMethodField(help_text="Why it failed.")

    class Meta:
        model = Plan
        fields = read_only_fields = (
            "id", "airport", "date", "version", "status", "revision", "origin", "source", "batch",
            "options", "progress", "failure", "created_by", "created_at",
            "submitted_by", "submitted_at", "submit_comment",
            "decided_by", "decided_at", "decision_comment", "digest", "summary",
        )  # fmt: skip

    @extend_schema_field(ReplanOptionsSerializer)
    def get_options(self, plan: Plan) -> Any:
        request = asdict(plan.request)
        return ReplanOptionsSerializer(request | request["settings"] | request["options"]).data

    @extend_schema_field(ProgressSerializer(allow_null=True))
    def get_progress(self, plan: Plan) -> Any:
        return (plan.job.progress or None) if plan.job and plan.status == Status.SOLVING else None

    def get_failure(self, plan: Plan) -> str | None:
        return job_failure(plan.job)


class PlanSerializer(ReportSerializer, PlanOutlineSerializer):
    """Until it is solved, its lists are empty and `summary` is null."""

    pinned = _sentences("The ids of the flights that are pinned in this plan.")
    changes = _sentences("What has changed in the airport's data since. Any prevents approval.")
    broken_rules = _sentences("In a plan made by hand. Any prevents approval.")
    midnight_clashes = _sentences("With the previous day's approved plan. Any prevents approval.")
    next_day_clashes = _sentences("With the next day's approved plan, which must be replanned.")

    class Meta(PlanOutlineSerializer.Meta):
        fields = (  # type: ignore[assignment]
            *PlanOutlineSerializer.Meta.fields,
            *("pinned", "changes", "broken_rules", "midnight_clashes", "next_day_clashes"),
            *(name for name in ReportSerializer().fields if name != "summary"),
        )

    def to_representation(self, instance: Plan) -> dict[str, Any]:
        outline = PlanOutlineSerializer(instance).data
        return outline | (_contents(instance) if instance.solved else self._no_contents(outline))

    def _no_contents(self, outline: dict[str, Any]) -> dict[str, Any]:
        missing = {name: field for name, field in self.fields.items() if name not in outline}
        return {name: None if field.allow_null else [] for name, field in missing.items()}


def _contents(plan: Plan) -> dict[str, Any]:
    problem, state = plan.problem, freshness(plan)
    contents = report(problem, plan.result, gettext)
    midnight = [translated(clash) for clash in state.midnight]
    following = [translated(clash) for clash in next_day_clashes(plan)]
    return contents | {
        "warnings": contents["warnings"] + midnight + following,
        "next_day_clashes": following,
        "pinned": list(dict.fromkeys(pin.flight for pin in problem.pins)),
        "changes": [translated(change) for change in state.changes],
        "broken_rules": [translated(rule) for rule in state.broken_rules],
        "midnight_clashes": midnight,
    }
