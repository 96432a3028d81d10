from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext

from airportops.models.airports import Airport


class AirportRecord(models.Model):
    """Data that planners keep for one airport. Write it through `airportops.records`."""

    airport = models.ForeignKey(Airport, models.PROTECT, editable=False)
    revision = models.PositiveIntegerField(default=1, editable=False)

    # The record's name in audit actions, as in "gate.changed".
    audit_type: ClassVar[str]
    size_fields: ClassVar[tuple[str, ...]] = ()

    class Meta:
        abstract = True

    def clean(self) -> None:
        sizes = self.airport.sizes
        wrong = [name for name in self.size_fields if getattr(self, name) not in ("", *sizes)]
        if wrong:
            text = gettext("This airport's sizes are %(sizes)s.") % {"sizes": ", ".join(sizes)}
            raise ValidationError(dict.fromkeys(wrong, text))


def size_field(label: Any) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=1, blank=True)


def metres_field(label: Any, *, most: int = 200) -> "models.FloatField[float | None, float | None]":
    limits = [MinValueValidator(0), MaxValueValidator(most)]
    return models.FloatField(label, null=True, blank=True, validators=limits)
