from dataclasses import fields
from datetime import date
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.utils.timezone import localdate
from django.utils.translation import gettext_lazy as _

from airportops.models.users import User
from engine.clock import Clock
from engine.problem import Settings
from engine.sizes import RANK, SIZES, Scale

MINUTES_IN_DAY = 24 * 60
_UP_TO_A_DAY = [MaxValueValidator(MINUTES_IN_DAY)]
_POSITIVE_UP_TO_A_DAY = [MinValueValidator(1), *_UP_TO_A_DAY]
_DEFAULTS = Settings()


@cache
def timezone_names() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def validate_timezone(name: str) -> None:
    if name not in timezone_names():
        raise ValidationError(
            _("“%(name)s” is not a time zone. Use a name such as Asia/Shanghai."),
            params={"name": name},
        )


def validate_turnarounds(value: object) -> None:
    """Minutes by size; the key "" serves every other size."""
    if not isinstance(value, dict) or not all(
        (size == "" or size in RANK) and type(minutes) is int and 0 <= minutes <= MINUTES_IN_DAY
        for size, minutes in value.items()
    ):
        raise ValidationError(_("Give whole minutes, at most 1440, for each size."))


class Airport(models.Model):
    code = models.CharField(
        _("code"),
        max_length=16,
        unique=True,
        validators=[
            RegexValidator(r"\A[A-Za-z0-9_-]+\Z", _("Use only letters, digits and hyphens."))
        ],
    )
    name = models.CharField(_("name"), max_length=200)
    timezone = models.CharField(_("time zone"), max_length=64, validators=[validate_timezone])
    size_scale = models.CharField(
        _("size scale"),
        max_length=8,
        default=Scale.ICAO.value,
        choices=[(Scale.ICAO.value, _("ICAO A to F")), (Scale.SML.value, _("S, M, L"))],
    )
    buffer = models.PositiveIntegerField(
        _("buffer (minutes)"), default=_DEFAULTS.buffer, validators=_UP_TO_A_DAY
    )
    min_turnaround = models.JSONField(
        _("minimum turnaround"), default=dict, blank=True, validators=[validate_turnarounds]
    )
    exact_size = models.BooleanField(_("gates take only their own class"), default=False)
    lane_gap = models.PositiveIntegerField(
        _("taxi lane gap (minutes)"), default=0, validators=_UP_TO_A_DAY
    )
    tow_after = models.PositiveIntegerField(
        _("tow stays of at least (minutes)"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(7 * MINUTES_IN_DAY)],
    )
    tow_keep_after_arrival = models.PositiveIntegerField(
        _("time on the gate before a tow (minutes)"),
        default=_DEFAULTS.tow_keep_after_arrival,
        validators=_POSITIVE_UP_TO_A_DAY,
    )
    tow_keep_before_departure = models.PositiveIntegerField(
        _("time on the gate after a tow (minutes)"),
        default=_DEFAULTS.tow_keep_before_departure,
        validators=_POSITIVE_UP_TO_A_DAY,
    )
    walking_weight = models.PositiveIntegerField(
        _("weight of walking distance"), default=0, validators=[MaxValueValidator(100)]
    )
    default_stay = models.PositiveIntegerField(
        _("stay of a movement with no partner (minutes)"),
        default=60,
        validators=_POSITIVE_UP_TO_A_DAY,
    )
    revision = models.PositiveIntegerField(default=1, editable=False)

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.code

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    @property
    def clock(self) -> Clock:
        return Clock(self.timezone)

    @property
    def scale(self) -> Scale:
        return Scale(self.size_scale)

    @property
    def sizes(self) -> tuple[str, ...]:
        return SIZES[self.scale]

    @property
    def settings(self) -> Settings:
        """Its defaults for the rules' figures, which it names as the engine does."""
        return Settings(**{field.name: getattr(self, field.name) for field in fields(Settings)})

    def today(self) -> date:
        return localdate(timezone=self.zone)

    def lock(self) -> None:
        """Every write to an airport's data begins here, inside its transaction, one at a time."""
        self.refresh_from_db(from_queryset=Airport.objects.select_for_update(no_key=True))


class Role(models.TextChoices):
    """Each role can do all that the ones before it can."""

    VIEWER = "viewer", _("Viewer")
    PLANNER = "planner", _("Planner")
    SUPERVISOR = "supervisor", _("Supervisor")

    def covers(self, other: "Role") -> bool:
        return Role.values.index(self) >= Role.values.index(other)


class Membership(models.Model):
    airport = models.ForeignKey(Airport, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(_("role"), max_length=16, choices=Role)

    class Meta:
        ordering = ["user__username"]
        constraints = [models.UniqueConstraint(fields=["airport", "user"], name="one_role")]

    def __str__(self) -> str:
        return str(self.user)
