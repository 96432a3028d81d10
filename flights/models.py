from datetime import date

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from airportops.models import AirportRecord
from airportops.models.records import metres_field, size_field
from engine import problem
from engine.clock import to_minute
from flights.reading import records

# Outside these years a date is a typing mistake, and local times near year 1 or 9999 overflow.
YEARS = range(1970, 2200)


def validate_year(moment: date) -> None:
    if moment.year not in YEARS:
        raise ValidationError(_("The year %(year)d cannot be right."), params={"year": moment.year})


class Flight(AirportRecord):
    """One stay on the ground."""

    class Link(models.TextChoices):
        """How a separate arrival and departure came to be one stay."""

        REGISTRATION = "registration", _("By registration")
        ONWARD = "onward", _("By onward flight")
        INFERRED = "inferred", _("Inferred")
        ARRIVAL_ONLY = "arrival_only", _("No departure found")
        DEPARTURE_ONLY = "departure_only", _("No arrival found")
        MANUAL = "manual", _("Linked by a planner")

    # The `id` of files, plans and the API.
    reference = models.CharField(_("id"), max_length=100)
    on_block = models.DateTimeField(_("on-block"), validators=[validate_year])
    off_block = models.DateTimeField(_("off-block"), validators=[validate_year])
    arrival_flight = models.CharField(_("arrival flight"), max_length=64, blank=True)
    departure_flight = models.CharField(_("departure flight"), max_length=64, blank=True)
    airline = models.CharField(_("airline"), max_length=64, blank=True)
    registration = models.CharField(_("registration"), max_length=64, blank=True)
    aircraft_type = models.CharField(_("aircraft type"), max_length=64, blank=True)
    # Empty means the size of the aircraft type.
    size = size_field(_("size"))
    arrival_kind = models.CharField(_("arrival kind"), max_length=64, blank=True)
    departure_kind = models.CharField(_("departure kind"), max_length=64, blank=True)
    service = models.CharField(_("service"), max_length=64, blank=True)
    passengers = models.PositiveIntegerField(
        _("passengers"), null=True, blank=True, validators=[MaxValueValidator(100_000)]
    )
    actual_on_block = models.DateTimeField(
        _("actual on-block"), null=True, blank=True, validators=[validate_year]
    )
    actual_off_block = models.DateTimeField(
        _("actual off-block"), null=True, blank=True, validators=[validate_year]
    )
    # A plan made by hand. It is text, since such a plan may name a gate that does not exist.
    gate = models.CharField(_("gate"), max_length=64, blank=True)
    # That plan's tows after the first gate, as [[engine minute, next gate], ...].
    tows = models.JSONField(default=list, blank=True, editable=False)
    pinned = models.BooleanField(_("pinned"), default=False)
    cancelled = models.BooleanField(_("cancelled"), default=False)
    link = models.CharField(_("link"), max_length=16, choices=Link, blank=True)

    audit_type = "flight"
    size_fields = ("size",)

    class Meta:
        # The order in which flights were listed breaks the engine's ties.
        ordering = ["id"]
        indexes = [
            models.Index(fields=["airport", "on_block"]),
            models.Index(fields=["airport", "off_block"]),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["airport", "reference"],
                name="one_flight_of_an_id",
                violation_error_message=_("This airport already has a flight with that id."),
            ),
            models.CheckConstraint(
                condition=models.Q(off_block__gt=models.F("on_block")),
                name="off_block_after_on_block",
                violation_error_message=_("Off-block must be after on-block."),
            ),
        ]

    def __str__(self) -> str:
        return self.reference

    def clean(self) -> None:
        super().clean()
        if self.pinned and not self.gate:
            raise ValidationError({"gate": _("A pinned flight needs a gate.")})
        if self.on_block and self.off_block and self.off_block > self.on_block:
            # The engine counts whole minutes.
            self.on_block = self.on_block.replace(second=0, microsecond=0)
            self.off_block = self.off_block.replace(second=0, microsecond=0)

    def to_engine(self) -> problem.Flight:
        """As written; `flights.selectors` adds what the aircraft type implies."""
        return problem.Flight(
            id=self.reference,
            on_block=to_minute(self.on_block),
            off_block=to_minute(self.off_block),
            arrival_flight=self.arrival_flight,
            departure_flight=self.departure_flight,
            airline=self.airline,
            registration=self.registration,
            aircraft_type=self.aircraft_type,
            size=self.size,
            arrival_kind=self.arrival_kind,
            departure_kind=self.departure_kind,
            service=self.service,
            passengers=self.passengers,
        )

    def to_record(self) -> records.FlightRecord:
        """As a file holds it."""
        on, off = self.actual_on_block, self.actual_off_block
        return records.FlightRecord(
            self.to_engine(),
            actual_on_block=to_minute(on) if on else None,
            actual_off_block=to_minute(off) if off else None,
            gate=self.gate,
            tows=tuple((minute, gate) for minute, gate in self.tows),
            pinned=self.pinned,
            cancelled=self.cancelled,
            link=records.Link(self.link),
        )

    def to_pin(self) -> problem.Pin:
        """Where the plan made by hand puts this flight."""
        return self.to_record().pin()


class AircraftType(AirportRecord):
    """An airport's addition to the shipped table of types, or its correction of a row there."""

    code = models.CharField(_("code"), max_length=64)
    icao = models.CharField(_("ICAO designator"), max_length=8, blank=True)
    name = models.CharField(_("name"), max_length=200, blank=True)
    wingspan = metres_field(_("wingspan (m)"))
    length = metres_field(_("length (m)"))
    size = size_field(_("size"))

    audit_type = "aircraft_type"

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(
                fields=["airport", "code"],
                name="one_aircraft_type_of_a_code",
                violation_error_message=_("This airport already has a type with that code."),
            )
        ]

    def __str__(self) -> str:
        return self.code
