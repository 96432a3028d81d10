from django.db import models

from airportops.models.users import User


class Job(models.Model):
    """Work for a worker. This row is the truth; a Celery message only says to look at it."""

    class State(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"
        CANCELLED = "cancelled"

    class Queue(models.TextChoices):
        INTERACTIVE = "interactive"
        BATCH = "batch"

    ACTIVE = (State.QUEUED, State.RUNNING)

    kind = models.CharField(max_length=32)
    target_id = models.PositiveBigIntegerField()
    queue = models.CharField(max_length=16, choices=Queue, default=Queue.INTERACTIVE)
    state = models.CharField(max_length=16, choices=State, default=State.QUEUED, db_index=True)
    # It starts only once all of these have ended, however they ended.
    after = models.ManyToManyField("self", symmetrical=False, related_name="+")
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="jobs")
    request_id = models.CharField(max_length=32, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    # Empty while the broker has not taken the message.
    published_at = models.DateTimeField(null=True)
    heartbeat_at = models.DateTimeField(null=True)
    attempts = models.PositiveIntegerField(default=0)
    progress = models.JSONField(default=dict)
    result = models.JSONField(null=True)
    # Stored engine messages that say why it failed.
    errors = models.JSONField(default=list)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["kind", "target_id"])]

    def __str__(self) -> str:
        return f"{self.kind} {self.target_id}"


class Worker(models.Model):
    """A worker process's sign of life, which any machine can read."""

    name = models.CharField(max_length=255, primary_key=True)
    queues = models.JSONField()
    seen_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.name
