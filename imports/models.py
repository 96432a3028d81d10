from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from airportops.models import Airport, Job, User
from engine.storage import from_data
from imports.choices import Choices
from imports.summary import Summary


class Kind(models.TextChoices):
    FLIGHTS = "flights", _("Flights")
    GATES = "gates", _("Gates")
    CLOSURES = "closures", _("Closures")
    ADJACENCY = "adjacency", _("Adjacency")
    PREFERENCES = "preferences", _("Preferences")


class Upload(models.Model):
    """A file on its way in. The database holds it, since web server and worker share no disk."""

    class Status(models.TextChoices):
        READING = "reading", _("Reading")
        PREVIEW = "preview", _("Not imported yet")
        STORING = "storing", _("Importing")
        DONE = "done", _("Imported")

    airport = models.ForeignKey(Airport, models.PROTECT, related_name="uploads")
    kind = models.CharField(max_length=16, choices=Kind)
    name = models.CharField(max_length=255)
    # Emptied once it is imported.
    content = models.BinaryField()
    status = models.CharField(max_length=16, choices=Status, default=Status.READING)
    revision = models.PositiveIntegerField(default=1)
    # Empty until the file is first read, which applies what is remembered for such files.
    choices_data = models.JSONField(null=True)
    signature = models.CharField(max_length=64, blank=True)
    summary_data = models.JSONField(null=True)
    job = models.OneToOneField(Job, models.PROTECT, null=True, related_name="+")
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("import", args=[self.airport.code, self.pk])

    @property
    def under_way(self) -> bool:
        return self.status in (self.Status.READING, self.Status.STORING)

    @property
    def choices(self) -> Choices:
        return from_data(self.choices_data or {}, Choices)

    @property
    def summary(self) -> Summary:
        return from_data(self.summary_data or {}, Summary)


class Profile(models.Model):
    """How this airport's files with these headers were last read."""

    airport = models.ForeignKey(Airport, models.CASCADE, related_name="+")
    kind = models.CharField(max_length=16, choices=Kind)
    signature = models.CharField(max_length=64)
    choices_data = models.JSONField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["airport", "kind", "signature"], name="one_profile")
        ]

    def __str__(self) -> str:
        return f"{self.kind} {self.signature}"
