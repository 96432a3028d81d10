"""Remembering how a file was read, for the next one with the same headers."""

from dataclasses import replace
from typing import Any, NamedTuple

from airportops.tables import ALL_SHEETS, Reading
from engine.messages import message
from engine.storage import from_data, to_data
from imports.choices import Choices
from imports.models import Profile, Upload
from imports.reading import File

_REMEMBERED = (
    "sheet", "encoding", "separator", "header_row", "columns", "meanings",
    "date_order", "times_in", "airport_code",
)  # fmt: skip


class Read(NamedTuple):
    reading: Reading[Any]
    choices: Choices
    # Of the file as it reads with nothing remembered, which is all that the next one can show.
    signature: str


def read_as_before(file: File, given: Choices) -> Read:
    """What is remembered fills in what `given` leaves open."""
    reading = file.read(given)
    signature = reading.detected.signature
    profile = Profile.objects.filter(airport=file.airport, kind=file.kind, signature=signature)
    earlier = from_data(profile.values_list("choices_data", flat=True).first() or {}, Choices)
    recalled = {
        name: value for name, value in _set_in(earlier).items() if name not in _set_in(given)
    }
    order = recalled.pop("date_order", "")
    if earlier.sheet not in (ALL_SHEETS, *reading.detected.sheets):
        recalled.pop("sheet", None)
    choices = replace(given, **recalled)
    if recalled:
        reading = file.read(choices)
    # Only if asked: a file's own dates are better evidence than the last file's.
    if order and any(question.option == "date_order" for question in reading.questions):
        reading = file.read(choices := replace(choices, date_order=order))
    if choices != given:
        text = message("It was read with the choices that were made for the last file like it.")
        reading.warnings.insert(0, text)
    return Read(reading, choices, signature)


def remember(upload: Upload, choices: Choices, reading: Reading[Any]) -> None:
    kept = _set_in(replace(choices, date_order=choices.date_order or reading.detected.date_order))
    if upload.signature:
        Profile.objects.update_or_create(
            airport=upload.airport,
            kind=upload.kind,
            signature=upload.signature,
            defaults={"choices_data": to_data(kept)},
        )


def _set_in(choices: Choices) -> dict[str, Any]:
    values = {name: getattr(choices, name) for name in _REMEMBERED}
    return {name: value for name, value in values.items() if value not in ("", None, {})}
