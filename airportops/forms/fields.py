"""Form fields for days, local times and lists of codes."""

import re
import unicodedata
from datetime import UTC, date, datetime, timedelta
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from engine.clock import is_repeated

# Outside these a date is a typing mistake, and local times near year 1 or 9999 overflow.
_FIRST_DAY, _LAST_DAY = date(1970, 1, 1), date(2199, 12, 31)
_DATE_AND_TIME = re.compile(
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)[ T]+"
    r"(?P<hour>\d\d?):?(?P<minute>\d\d) *(?P<offset>Z|[+-]\d\d:\d\d)?"
)


def _check_year(day: date) -> None:
    if not _FIRST_DAY <= day <= _LAST_DAY:
        raise ValidationError(_("The year %(year)d cannot be right."), params={"year": day.year})


class DayField(forms.DateField):
    widget = forms.DateInput({"type": "date", "min": _FIRST_DAY, "max": _LAST_DAY}, "%Y-%m-%d")
    default_validators = [_check_year]


class LocalTimeField(forms.Field):
    """Typed in the current time zone, and cleaned to UTC.

    It is a text box because a browser's own control may show AM and PM, and has no way to tell
    apart the two 02:30s of the night when the clocks go back.
    """

    widget = forms.TextInput({"placeholder": "YYYY-MM-DD HH:MM", "autocomplete": "off"})

    def prepare_value(self, value: Any) -> Any:
        return local_text(value) if isinstance(value, datetime) else value

    def to_python(self, value: Any) -> datetime | None:
        if isinstance(value, datetime):
            return value
        text = unicodedata.normalize("NFKC", value or "").strip()
        if not text:
            return None
        moment = _parse(text)
        _check_year(moment.date())
        return (moment if moment.tzinfo else _in_current_zone(moment)).astimezone(UTC)


def local_text(moment: datetime) -> str:
    """In the current time zone, with the UTC offset only where the clocks show that time twice."""
    local = timezone.localtime(moment)
    return (local if is_repeated(local) else local.replace(tzinfo=None)).isoformat(" ", "minutes")


def _parse(text: str) -> datetime:
    unreadable = ValidationError(_("Give a date and a 24-hour time, such as 2026-03-02 14:05."))
    parts = _DATE_AND_TIME.fullmatch(text)
    if not parts:
        raise unreadable
    year, month, day, hour, minute = map(int, parts.groups()[:5])
    try:
        zone = datetime.strptime(parts["offset"], "%z").tzinfo if parts["offset"] else None
        if (hour, minute) == (24, 0):
            return datetime(year, month, day, tzinfo=zone) + timedelta(days=1)
        return datetime(year, month, day, hour, minute, tzinfo=zone)
    except (ValueError, OverflowError) as error:
        raise unreadable from error


def _in_current_zone(wall: datetime) -> datetime:
    zone = timezone.get_current_timezone()
    first, second = (wall.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
    if first.utcoffset() == second.utcoffset():
        return first
    names = {"time": f"{wall:%H:%M}", "day": wall.date()}
    if first.timestamp() > second.timestamp():
        raise ValidationError(
            _("There is no %(time)s on %(day)s: the clocks go forward and skip it.") % names
        )
    raise ValidationError(
        _(
            "%(time)s comes twice on %(day)s, as the clocks go back. "
            "Write %(first)s for the first or %(second)s for the second."
        )
        % {**names, "first": local_text(first), "second": local_text(second)}
    )


class CodeField(forms.CharField):
    """An airline, a kind or the like: in capitals, since the rules compare codes exactly."""

    def to_python(self, value: Any) -> str:
        return unicodedata.normalize("NFKC", super().to_python(value) or "").upper()


class CodesField(CodeField):
    """A list, typed with spaces or commas between its items."""

    def __init__(self, **options: Any) -> None:
        # A model's JSONField passes these.
        super().__init__(**{k: v for k, v in options.items() if k not in ("encoder", "decoder")})
        self.show_hidden_initial = False

    def prepare_value(self, value: Any) -> Any:
        return " ".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        text = super().clean(self.prepare_value(value))
        return list(dict.fromkeys(re.findall(r"[^\s,;、]+", text)))
