from django.db import models

from airportops.models.airports import Airport


class AuditEvent(models.Model):
    """Append-only: database triggers refuse updates and deletes. See `airportops.audit`."""

    sequence = models.PositiveBigIntegerField(primary_key=True)
    at = models.DateTimeField(db_index=True)
    # Names are kept as text, so an event reads the same whatever becomes of what it names.
    actor = models.CharField(max_length=150, blank=True)
    airport = models.ForeignKey(Airport, models.PROTECT, null=True, related_name="events")
    action = models.CharField(max_length=64)
    object_type = models.CharField(max_length=32)
    object_id = models.CharField(max_length=32, blank=True)
    label = models.TextField(blank=True)
    before = models.JSONField(default=dict)
    after = models.JSONField(default=dict)
    comment = models.TextField(blank=True)
    via = models.CharField(max_length=16)
    request_id = models.CharField(max_length=32, blank=True)
    hash = models.CharField(max_length=64)

    class Meta:
        ordering = ["sequence"]
        indexes = [models.Index(fields=["object_type", "object_id"])]

    def __str__(self) -> str:
        return f"{self.sequence} {self.action}"


class AuditHead(models.Model):
    """The chain's last link, in one row. Locking it puts writers in order."""

    sequence = models.PositiveBigIntegerField(default=0)
    hash = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return f"{self.sequence} {self.hash}"
