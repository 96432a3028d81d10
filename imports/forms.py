"""The upload form, and the form in which a user corrects what was detected."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from airportops.errors import translated
from airportops.forms.fields import DayField
from airportops.models.airports import timezone_names
from airportops.tables import ALL_SHEETS, ENCODINGS, SEPARATORS, Column
from airportops.tables.limits import MAX_BYTES, MAX_ROWS
from imports.choices import Choices
from imports.models import Kind, Upload

DATE_ORDERS = {
    "dmy": _("Day, month, year"),
    "mdy": _("Month, day, year"),
    "ymd": _("Year, month, day"),
}
# A change to one of these gives other columns, of which the user has yet said nothing.
_LAYOUT = ("sheet", "encoding", "separator", "header_row")
_OPTIONS = (*_LAYOUT, "date_order", "date", "times_in", "airport_code", "skip_bad_rows")


class UploadForm(forms.Form):
    kind = forms.ChoiceField(label=_("What the file holds"), choices=Kind)
    file = forms.FileField(label=_("File"), required=False, allow_empty_file=True)
    pasted = forms.CharField(
        label=_("Or paste cells from a spreadsheet, with their header"),
        required=False,
        strip=False,
        widget=forms.Textarea({"spellcheck": "false", "wrap": "off"}),
    )

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        file, pasted = values.pop("file", None), values.pop("pasted", "")
        if bool(file) == bool(pasted.strip()) and not self.errors:
            raise ValidationError(gettext("Either choose a file or paste a table."))
        # One byte past the limit is enough for the reader to refuse it.
        content = file.read(MAX_BYTES + 1) if file else pasted.encode("utf-8-sig")
        return values | {"name": file.name if file else gettext("Pasted text"), "content": content}


class ChoicesForm(forms.Form):
    """Its fields depend on the file. An empty one leaves the choice to the reader."""

    header_row = forms.IntegerField(
        label=_("Header row (0 for none)"), required=False, min_value=0, max_value=MAX_ROWS
    )
    date = DayField(label=_("Day, if the file has only times"), required=False)
    airport_code = forms.CharField(
        label=_("Airport's code in the file"), required=False, max_length=16
    )
    skip_bad_rows = forms.BooleanField(label=_("Leave out the rows with faults"), required=False)

    def __init__(self, data: Any, upload: Upload) -> None:
        self._before, self._summary = upload.choices, upload.summary
        super().__init__(data, initial={name: getattr(self._before, name) for name in _OPTIONS})
        self._add_options(upload)
        self._add_columns()
        self._meanings: dict[str, tuple[str, str]] = {}
        self._add_meanings()
        sizes = {"": "?"} | {size: size for size in upload.airport.sizes}
        for index, (code, count) in enumerate(self._summary.unknown_types.items()):
            label = gettext("Size of %(type)s (flights: %(count)d)") % {
                "type": code,
                "count": count,
            }
            self._select(f"size_{index}", label, sizes, self._before.sizes.get(code, ""))

    def asked(self) -> list[forms.BoundField]:
        """What the reader could not settle by itself."""
        names = {question.option for question in self._summary.questions}
        names |= {"airport_code"} if "airport" in names else set()
        names |= {name for name in self._meanings if name.startswith("answer_")}
        return [field for field in self if field.name in names or field.name.startswith("size_")]

    def options(self) -> list[forms.BoundField]:
        elsewhere = {"skip_bad_rows", *(field.name for field in self.asked())}
        return [self[name] for name in _OPTIONS if name in self.fields and name not in elsewhere]

    def columns(self) -> Iterator[tuple[Column, forms.BoundField, list[forms.BoundField]]]:
        """Each with its field, and a box for each of its values if those are few."""
        for index, column in enumerate(self._summary.columns):
            boxes = [self[name] for name in self._meanings if name.startswith(f"value_{index}_")]
            yield column, self[f"column_{index}"], boxes

    def choices(self) -> Choices:
        values = self.cleaned_data
        sizes = {code: values[f"size_{i}"] for i, code in enumerate(self._summary.unknown_types)}
        chosen = replace(
            self._before,
            **{name: values[name] for name in _OPTIONS if name in values},
            sizes={code: size for code, size in sizes.items() if size},
        )
        if any(getattr(chosen, name) != getattr(self._before, name) for name in _LAYOUT):
            return replace(chosen, columns={}, meanings={})
        return replace(chosen, columns=self._chosen_columns(), meanings=self._chosen_meanings())

    def _chosen_columns(self) -> dict[str, str]:
        columns = self._summary.columns
        chosen = {column.key: self.cleaned_data[f"column_{i}"] for i, column in enumerate(columns)}
        edited = {c.key: chosen[c.key] for c in columns if chosen[c.key] != c.field}
        if not edited:
            return self._before.columns
        # A field that was given to one column leaves the column that had it.
        return {
            key: "" if name in edited.values() else name for key, name in chosen.items()
        } | edited

    def _chosen_meanings(self) -> dict[str, dict[str, str]]:
        meanings: dict[str, dict[str, str]] = {}
        for name, (field, value) in self._meanings.items():
            if meant := self.cleaned_data[name]:
                meanings.setdefault(field, {})[value] = meant
        return meanings

    def _add_options(self, upload: Upload) -> None:
        found, asked = self._summary.detected, {q.option for q in self._summary.questions}
        if found.sheets:
            sheets = {name: name for name in found.sheets} | {ALL_SHEETS: gettext("All that fit")}
            self._detected("sheet", _("Sheet"), sheets, found.sheet)
        else:
            self._detected("encoding", _("Encoding"), ENCODINGS, found.encoding)
        if not found.sheets and found.format != "ssim":
            separators = {key: translated(name) for key, name in SEPARATORS.items()}
            self._detected("separator", _("Separator"), separators, found.separator)
        if upload.kind in (Kind.FLIGHTS, Kind.CLOSURES):
            self._detected("date_order", _("Order of dates"), DATE_ORDERS, found.date_order)
            zones = {name: name for name in ("UTC", *timezone_names())}
            zone = found.times_in or upload.airport.timezone
            self._detected("times_in", _("Time zone of the file"), zones, zone)
        else:
            del self.fields["date"]
        self.fields["header_row"].widget.attrs["placeholder"] = found.header_row or ""
        if found.format != "ssim" and "airport" not in asked:
            del self.fields["airport_code"]
        if found.format == "ssim":
            for name in ("header_row", "date_order", "date", "times_in"):
                self.fields.pop(name, None)

    def _add_columns(self) -> None:
        labels = {name: translated(label) for name, label in self._summary.field_labels.items()}
        for index, column in enumerate(self._summary.columns):
            name = f"column_{index}"
            self._select(name, column.key, {"": gettext("Not used"), **labels}, column.field)
            self.fields[name].widget.attrs["aria-label"] = column.key

    def _add_meanings(self) -> None:
        asked = {(q.subject, q.value): q for q in self._summary.questions if q.option == "meanings"}
        given = {(f, v): m for f, meant in self._before.meanings.items() for v, m in meant.items()}
        boxed = {
            (column.field, value): f"value_{index}_{place}"
            for index, column in enumerate(self._summary.columns)
            for place, value in enumerate(column.values)
            if column.field and (column.field, value) not in asked
        }
        for key, name in boxed.items():
            self._meanings[name] = key
            self.fields[name] = forms.CharField(label=key[1], required=False, max_length=200)
            self.initial[name] = given.get(key, "")
        for index, key in enumerate(key for key in asked | given if key not in boxed):
            self._meanings[name := f"answer_{index}"] = key
            field = self._summary.field_labels.get(key[0])
            label = gettext("%(field)s: read “%(value)s” as") % {
                "field": translated(field) if field else key[0],
                "value": key[1],
            }
            offered = asked[key].choices if key in asked else (given[key],)
            self._select(name, label, {"": "?"} | {c: c for c in offered}, given.get(key, ""))

    def _detected(self, name: str, label: Any, choices: dict[str, Any], found: str) -> None:
        automatic = gettext("Detect")
        if found and not getattr(self._before, name):
            automatic = gettext("Detected: %(value)s") % {"value": choices.get(found, found)}
        self._select(name, label, {"": automatic, **choices}, getattr(self._before, name))

    def _select(self, name: str, label: Any, choices: dict[str, Any], initial: str) -> None:
        self.fields[name] = forms.ChoiceField(label=label, choices=choices, required=False)
        self.initial[name] = initial
