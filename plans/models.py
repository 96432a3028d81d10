from dataclasses import replace
from functools import cached_property
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from airportops.audit.trail import digest_of
from airportops.models import Airport, AuditEvent, Job, User
from engine.messages import Message
from engine.problem import Pin, Problem
from engine.result import Result
from engine.risk import Delays
from engine.storage import from_data, to_data
from plans.request import PlanRequest


class Status(models.TextChoices):
    QUEUED = "queued", _("Waiting")
    SOLVING = "solving", _("Solving")
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    APPROVED = "approved", _("Approved")
    REJECTED = "rejected", _("Rejected")
    SUPERSEDED = "superseded", _("Superseded")
    FAILED = "failed", _("Failed")
    CANCELLED = "cancelled", _("Cancelled")


UNDER_WAY = (Status.QUEUED, Status.SOLVING)
ONCE_APPROVED = (Status.APPROVED, Status.SUPERSEDED)
SOLVED = (Status.DRAFT, Status.SUBMITTED, Status.REJECTED, *ONCE_APPROVED)


class Origin(models.TextChoices):
    GENERATED = "generated", _("Generated")
    REPLANNED = "replanned", _("Replanned")
    REOPTIMISED = "reoptimised", _("Re-optimised")
    COPIED = "copied", _("Copied")
    BY_HAND = "by_hand", _("Made by hand")


class Batch(models.Model):
    """A range of days that were asked for together."""

    airport = models.ForeignKey(Airport, models.PROTECT, related_name="batches")
    first_date = models.DateField()
    last_date = models.DateField()
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.first_date} – {self.last_date}"

    def get_absolute_url(self) -> str:
        return reverse("batch", args=[self.airport.code, self.pk])


class PlanQuerySet(models.QuerySet["Plan"]):
    def light(self) -> "PlanQuerySet":
        """Without the large columns, for lists. `summary` has the headline figures."""
        return self.defer("snapshot_data", "result_data", "delays_data")


class Plan(models.Model):
    """One version of one day's plan. The `_data` columns hold engine values as JSON."""

    airport = models.ForeignKey(Airport, models.PROTECT, related_name="plans")
    date = models.DateField()
    version = models.PositiveIntegerField()
    status = models.CharField(max_length=16, choices=Status, default=Status.QUEUED)
    revision = models.PositiveIntegerField(default=1)
    origin = models.CharField(max_length=16, choices=Origin, default=Origin.GENERATED)
    source = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    batch = models.ForeignKey(Batch, models.PROTECT, null=True, related_name="plans")
    job = models.OneToOneField(Job, models.PROTECT, null=True, related_name="+")

    request_data = models.JSONField()
    # A day of a batch takes its snapshot when its turn comes, after its neighbours'.
    snapshot_data = models.JSONField(null=True)
    pins_data = models.JSONField(default=list)
    delays_data = models.JSONField(null=True)
    result_data = models.JSONField(null=True)
    summary = models.JSONField(null=True)

    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    # Whoever generated, changed or submitted it. None of them may approve it.
    contributors = models.ManyToManyField(User, related_name="+")
    submitted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    submitted_at = models.DateTimeField(null=True)
    submit_comment = models.TextField(blank=True)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    decision_comment = models.TextField(blank=True)
    digest = models.CharField(max_length=64, blank=True)

    objects = PlanQuerySet.as_manager()

    class Meta:
        ordering = ["-date", "-version"]
        constraints = [
            models.UniqueConstraint(fields=["airport", "date", "version"], name="one_plan_version"),
            models.UniqueConstraint(
                fields=["airport", "date"],
                condition=models.Q(status=Status.APPROVED),
                name="one_approved_plan_a_day",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.date} v{self.version}"

    def get_absolute_url(self) -> str:
        return reverse("plan", args=[self.pk])

    @property
    def under_way(self) -> bool:
        return self.status in UNDER_WAY

    @property
    def solved(self) -> bool:
        return self.status in SOLVED

    @property
    def cache_key(self) -> str:
        """For what depends on this plan alone. An id can come round again after a restore."""
        return f"{self.pk}:{self.revision}:{self.created_at.timestamp()}"

    @property
    def unassigned_count(self) -> int:
        return self.summary["flights"] - self.summary["placed"] if self.summary else 0

    @property
    def request(self) -> PlanRequest:
        return from_data(self.request_data, PlanRequest)

    @cached_property
    def snapshot(self) -> Problem:
        """The inputs as they were when the plan was asked for."""
        return from_data(self.snapshot_data, Problem)

    @property
    def pins(self) -> tuple[Pin, ...]:
        """Those set on the board. The snapshot has those of the flights' data and of midnight."""
        return from_data(self.pins_data, tuple[Pin, ...])

    @property
    def problem(self) -> Problem:
        return replace(self.snapshot, pins=self.snapshot.pins + self.pins)

    @property
    def delays(self) -> Delays | None:
        return from_data(self.delays_data, Delays) if self.delays_data else None

    @cached_property
    def result(self) -> Result:
        return from_data(self.result_data, Result)

    def history(self) -> models.QuerySet[AuditEvent]:
        """Oldest first."""
        return AuditEvent.objects.filter(object_type="plan", object_id=str(self.pk))

    def set_result(self, result: Result) -> dict[str, Any]:
        """Returns the columns that it changed."""
        self.result = result
        self.result_data, self.summary = to_data(result), to_data(result.summary)
        return {"result_data": self.result_data, "summary": self.summary}

    def compute_digest(self) -> str:
        """Of what was approved and by whom. Stored digests depend on this list: keep it."""
        return digest_of(
            [
                self.airport.code,
                self.date.isoformat(),
                self.version,
                self.snapshot_data,
                self.pins_data,
                self.result_data,
                self.decided_by_id,
                self.decided_at and int(self.decided_at.timestamp()),
                self.decision_comment,
            ]
        )


class PlanEdit(models.Model):
    """One change made on the board, with what is needed to undo it."""

    plan = models.ForeignKey(Plan, models.CASCADE, related_name="edits")
    # The revision that this change produced.
    revision = models.PositiveIntegerField()
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(auto_now_add=True)
    description_data = models.JSONField()
    # Empty for an undo, which cannot itself be undone.
    undo_data = models.JSONField(null=True)
    undone = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.description)

    @property
    def description(self) -> Message:
        return from_data(self.description_data, Message)


class Notification(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="notifications")
    plan = models.ForeignKey(Plan, models.CASCADE, related_name="+")
    # The status that the plan reached.
    status = models.CharField(max_length=16, choices=Status)
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    comment = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    read = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.plan} {self.status}"
