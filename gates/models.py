from dataclasses import fields
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from airportops.models import AirportRecord
from airportops.models.records import metres_field, size_field
from engine import problem
from engine.clock import to_minute
from engine.sizes import RANK


def validate_codes(value: object) -> None:
    if not isinstance(value, list) or not all(isinstance(code, str) and code for code in value):
        raise ValidationError(_("Give a list of codes."))


def _allow_list(label: Any) -> models.JSONField:
    return models.JSONField(label, default=list, blank=True, validators=[validate_codes])


class Gate(AirportRecord):
    """Its fields are those of the engine's Gate, by the same names."""

    name = models.CharField(_("gate"), max_length=64)
    size = size_field(_("largest size"))
    min_size = size_field(_("smallest size"))
    max_wingspan = metres_field(_("wingspan limit (m)"))
    max_length = metres_field(_("length limit (m)"))
    contact = models.BooleanField(_("contact gate"), default=True)
    arrival_kinds = _allow_list(_("arrival kinds"))
    departure_kinds = _allow_list(_("departure kinds"))
    airlines = _allow_list(_("airlines"))
    services = _allow_list(_("services"))
    aircraft_types = _allow_list(_("aircraft types"))
    terminal = models.CharField(_("terminal"), max_length=64, blank=True)
    taxi_lane = models.CharField(_("taxi lane"), max_length=64, blank=True)
    walking_distance = metres_field(_("walking distance (m)"), most=100_000)

    audit_type = "gate"
    size_fields = ("size", "min_size")

    class Meta:
        # The order in which gates were listed breaks the engine's ties.
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["airport", "name"],
                name="one_gate_of_a_name",
                violation_error_message=_("This airport already has a gate of that name."),
            )
        ]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        super().clean()
        if self.size and self.min_size and RANK[self.min_size] > RANK[self.size]:
            raise ValidationError({"min_size": _("The smallest size is above the largest.")})

    def to_engine(self) -> problem.Gate:
        values = {column.name: getattr(self, column.name) for column in fields(problem.Gate)}
        lists: dict[str, Any] = {
            name: tuple(value) for name, value in values.items() if isinstance(value, list)
        }
        return problem.Gate(**values | lists)


class Closure(AirportRecord):
    gate = models.ForeignKey(Gate, models.CASCADE, related_name="closures", verbose_name=_("gate"))
    start = models.DateTimeField(_("from"))
    end = models.DateTimeField(_("until"))
    reason = models.CharField(_("reason"), max_length=200, blank=True)

    audit_type = "closure"

    class Meta:
        ordering = ["start", "id"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(end__gt=models.F("start")),
                name="closure_ends_after_start",
                violation_error_message=_("A closure must end after it begins."),
            )
        ]

    def __str__(self) -> str:
        return str(self.gate)

    def to_engine(self) -> problem.Closure:
        start, end = to_minute(self.start), to_minute(self.end)
        return problem.Closure(self.gate.name, start, end, self.reason)


class Adjacency(AirportRecord):
    gate = models.ForeignKey(Gate, models.CASCADE, related_name="shuts", verbose_name=_("gate"))
    from_size = size_field(_("from size"))
    other_gate = models.ForeignKey(
        Gate, models.CASCADE, related_name="shut_by", verbose_name=_("other gate")
    )
    other_from_size = size_field(_("other gate's from size"))

    audit_type = "adjacency"
    size_fields = ("from_size", "other_from_size")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(
                condition=~models.Q(gate=models.F("other_gate")),
                name="adjacency_of_two_gates",
                violation_error_message=_("Choose two different gates."),
            ),
            models.UniqueConstraint(
                fields=["gate", "from_size", "other_gate", "other_from_size"],
                name="one_adjacency_rule",
                violation_error_message=_("This rule already exists."),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.gate} → {self.other_gate}"

    def to_engine(self) -> problem.Adjacency:
        names = self.gate.name, self.other_gate.name
        return problem.Adjacency(*names, self.from_size, self.other_from_size)


class Preference(AirportRecord):
    subject = models.CharField(
        _("applies to"),
        max_length=16,
        choices=[
            (problem.Subject.AIRLINE.value, _("Airline")),
            (problem.Subject.KIND.value, _("Kind")),
            (problem.Subject.SERVICE.value, _("Service")),
            (problem.Subject.AIRCRAFT_TYPE.value, _("Aircraft type")),
        ],
    )
    value = models.CharField(_("code"), max_length=64)
    avoid = models.BooleanField(_("avoids"), default=False)
    terminal = models.CharField(_("terminal"), max_length=64, blank=True)
    gates = models.ManyToManyField(Gate, blank=True, related_name="+", verbose_name=_("gates"))
    weight = models.PositiveIntegerField(
        _("weight"), default=1, validators=[MinValueValidator(1), MaxValueValidator(1000)]
    )

    audit_type = "preference"

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.value

    def to_engine(self) -> problem.Preference:
        gates = tuple(gate.name for gate in self.gates.all())
        subject = problem.Subject(self.subject)
        return problem.Preference(
            subject, self.value, self.terminal, gates, self.avoid, self.weight
        )
