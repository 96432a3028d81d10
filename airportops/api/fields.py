"""Values as the clean files write them."""

import re
from datetime import MAXYEAR, MINYEAR, UTC, datetime
from typing import Any

import msgspec
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from airportops.errors import engine_refusals
from airportops.models.airports import validate_turnarounds
from airportops.turnarounds import parse_turnarounds

_TIME = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?", re.ASCII)
_MOST_WORDS = 2000


@extend_schema_field({"type": "string", "example": "2026-03-02T08:05+08:00"})
class LocalTimeField(serializers.Field):
    """To the minute, in the airport's zone unless the caller gives an offset."""

    default_error_messages = {
        "invalid": _("“%(value)s” is not a time. Write it as 2026-03-02T08:05."),
        "skipped": _("The clocks skip %(value)s at this airport, so there is no such time."),
        "repeated": _("The clocks show %(value)s twice at this airport. Add its UTC offset."),
    }

    def to_internal_value(self, data: Any) -> datetime:
        moment = _parsed(str(data).strip())
        if moment is None:
            raise self._refusal("invalid", data)
        if moment.tzinfo is None:
            moment = moment.replace(tzinfo=timezone.get_current_timezone())
            first, second = (moment.replace(fold=fold).timestamp() for fold in (0, 1))
            if first != second:
                raise self._refusal("repeated" if first < second else "skipped", data)
        return moment.astimezone(UTC).replace(second=0, microsecond=0)

    def to_representation(self, value: datetime) -> str:
        return timezone.localtime(value).isoformat(timespec="minutes")

    def _refusal(self, key: str, data: Any) -> serializers.ValidationError:
        return serializers.ValidationError(self.error_messages[key] % {"value": data})


def _parsed(text: str) -> datetime | None:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        return None
    # A date alone is not midnight, and a change of zone could overflow the outermost years.
    return moment if _TIME.fullmatch(text) and MINYEAR < moment.year < MAXYEAR else None


class CodeField(serializers.CharField):
    """An airline, a kind, a size or the like. In capitals, as files and pages store them."""

    def __init__(self, *, required: bool = False, max_length: int = 64, **options: Any) -> None:
        super().__init__(
            required=required, allow_blank=not required, max_length=max_length, **options
        )

    def to_internal_value(self, data: Any) -> str:
        return super().to_internal_value(data).upper()


class WordsField(serializers.ListField):
    """A list, or its items separated by spaces."""

    allow_blank = True
    child = serializers.CharField(max_length=64)

    def __init__(self, **options: Any) -> None:
        options.setdefault("help_text", "A list, or text with spaces between its items.")
        super().__init__(required=False, max_length=_MOST_WORDS, **options)

    def to_internal_value(self, data: Any) -> list[Any]:
        words = super().to_internal_value(data.split() if isinstance(data, str) else data)
        return list(dict.fromkeys(words))


class CodesField(WordsField):
    child = CodeField(required=True)


class RevisionField(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        options.setdefault("help_text", "Rises with every change. Sending a stale one gets 409.")
        super().__init__(**options)


@extend_schema_field(
    {
        "oneOf": [
            {"type": "object", "additionalProperties": {"type": "integer"}},
            {"type": "integer"},
            {"type": "string"},
        ],
        "example": {"C": 45, "E": 75},
    }
)
class TurnaroundField(serializers.Field):
    """Minutes for every size, or by size."""

    allow_blank = True

    def __init__(self, **options: Any) -> None:
        options.setdefault("help_text", 'Minutes: 45, "C=45,E=75", or an object by size.')
        super().__init__(required=False, **options)

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, dict):
            with engine_refusals():
                data = parse_turnarounds(str(data)) if data != "" else {}
        validate_turnarounds(data)
        return data

    def to_representation(self, value: Any) -> Any:
        return value


class JsonTextField(serializers.CharField):
    """JSON inside one field of a form, read by `inner`."""

    def __init__(self, inner: serializers.Field, **options: Any) -> None:
        super().__init__(required=False, **options)
        self._inner = inner

    def run_validation(self, data: Any = serializers.empty) -> Any:
        try:
            value = msgspec.json.decode(super().run_validation(data))
        except (msgspec.DecodeError, RecursionError) as error:
            raise serializers.ValidationError(_("This is not valid JSON.")) from error
        return self._inner.run_validation(value)
