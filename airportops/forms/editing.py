"""Forms that remember what their user saw, so that two people's edits can be merged."""

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from typing import Any, Self

from django import forms
from django.db.models import Model
from django.http import QueryDict
from django.utils.translation import gettext

from airportops.audit.details import Detail, readable

# Each field's value as the texts that a browser would post for it.
Posted = dict[str, list[str]]


class EditForm(forms.ModelForm):
    """It checks and presents; a service saves. Lay it out with `sections`."""

    revision = forms.IntegerField(widget=forms.HiddenInput, min_value=1)
    seen = forms.JSONField(widget=forms.HiddenInput, required=False)

    # Headings with their fields' names.
    sections: tuple[tuple[Any, tuple[str, ...]], ...] = ()

    def __init__(self, data: QueryDict | None, instance: Model) -> None:
        # A copy, since validation writes what was typed into the instance.
        super().__init__(data, instance=copy(instance))
        self.changed_by_others: list[Detail] = []
        self.configure()
        if instance.pk and hasattr(instance, "revision"):
            self.initial["revision"] = instance.revision
        else:
            del self.fields["revision"]
        self._stored = self._posted(lambda field: field.field.prepare_value(field.initial))
        self.initial["seen"] = self._stored

    def configure(self) -> None:
        """Fit the fields to `self.instance`."""

    def field_groups(self) -> Iterator[tuple[Any, list[forms.BoundField]]]:
        for heading, names in self.sections:
            yield heading, [self[name] for name in names if name in self.fields]
        if not self.sections:
            yield "", self.visible_fields()

    def values(self) -> dict[str, Any]:
        """For the service."""
        return {field.name: self.cleaned_data[field.name] for field in self.visible_fields()}

    def edited(self) -> set[str]:
        """The fields that the user changed from what they were shown."""
        seen = self._seen()
        return {name for name, typed in self._typed().items() if typed != seen.get(name)}

    def merged_with(self, newer: Model) -> Self:
        """The form for `newer`, holding this user's edits on top of everyone else's."""
        fresh = type(self)(None, newer)
        typed, seen, edited = self._typed(), self._seen(), self.edited()
        data = QueryDict(mutable=True)
        for name, stored in fresh._stored.items():
            data.setlist(name, typed[name] if name in edited else stored)
        for field in fresh.hidden_fields():
            data[field.name] = str(field.value())
        merged = type(self)(data, newer)
        merged.changed_by_others = [
            Detail(str(fresh[name].label), _as_shown(fresh[name], old), _as_shown(fresh[name], new))
            for name, new in fresh._stored.items()
            if (old := seen.get(name, typed.get(name, []))) != new
        ]
        return merged

    def _typed(self) -> Posted:
        return self._posted(lambda field: field.data)

    def _seen(self) -> Posted:
        seen = self.cleaned_data.get("seen")
        items = seen.items() if isinstance(seen, dict) else ()
        return {name: list(map(str, texts)) for name, texts in items if isinstance(texts, list)}

    def _posted(self, value_of: Callable[[forms.BoundField], Any]) -> Posted:
        return {field.name: _texts(field, value_of(field)) for field in self.visible_fields()}


def _texts(field: forms.BoundField, value: Any) -> list[str]:
    if field.widget_type == "checkbox":
        return ["on"] if value else []
    items = value if isinstance(value, list) else [value]
    return sorted(str(item) for item in items if item not in (None, ""))


def _as_shown(field: forms.BoundField, texts: list[str]) -> str:
    if field.widget_type == "checkbox":
        return readable(bool(texts))
    labels = {str(key): str(label) for key, label in getattr(field.field, "choices", ())}
    return readable([labels.get(text, text) for text in texts])


def use_choices(form: forms.BaseForm, name: str, options: Iterable[str], blank: str) -> None:
    """Turn a text field into a list of `options`, which also offers the value that it has."""
    text, held = form.fields[name], form.initial.get(name)
    offered = dict.fromkeys(filter(None, (*options, held)))
    form.fields[name] = forms.ChoiceField(
        label=text.label,
        help_text=text.help_text,
        required=False,
        choices=[("", blank), *((option, option) for option in offered)],
    )


class RecordForm(EditForm):
    """For an AirportRecord: sizes are those of its airport's scale."""

    def configure(self) -> None:
        for name in self.instance.size_fields:
            use_choices(self, name, self.instance.airport.sizes, gettext("Any"))
