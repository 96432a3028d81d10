"""Forms for gates and their rules."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from airportops.forms.editing import RecordForm, use_choices
from airportops.forms.fields import CodeField, CodesField, LocalTimeField
from airportops.models import Airport
from gates.models import Adjacency, Closure, Gate, Preference

_LISTS = ("arrival_kinds", "departure_kinds", "airlines", "services", "aircraft_types")
_PLACE = ("name", "terminal", "taxi_lane", "walking_distance", "contact")
_LIMITS = ("size", "min_size", "max_wingspan", "max_length")
_KINDS = _("D for domestic, I for international, or your own, such as SCHENGEN.")


class GateForm(RecordForm):
    sections = (
        (_("Where it is"), _PLACE),
        (_("Size limits"), _LIMITS),
        (_("Whom it takes (an empty list takes everyone)"), _LISTS),
    )

    class Meta:
        model = Gate
        fields = (*_PLACE, *_LIMITS, *_LISTS)
        field_classes = dict.fromkeys(_LISTS, CodesField)
        help_texts = {
            "contact": _("Clear this for a remote stand."),
            "taxi_lane": _("Movements on one lane keep a gap."),
            "walking_distance": _("From the terminal's entrance."),
            "arrival_kinds": _KINDS,
            "departure_kinds": _KINDS,
            "airlines": _("Codes with spaces between them, such as MU CZ 3U."),
            "services": _("As your schedule writes them."),
            "aircraft_types": _("As written, or by ICAO designator: B738 admits 73H."),
        }


class _GateRuleForm(RecordForm):
    def configure(self) -> None:
        super().configure()
        for field in self.fields.values():
            if isinstance(field, forms.ModelChoiceField):
                field.queryset = Gate.objects.filter(airport=self.instance.airport)


class ClosureForm(_GateRuleForm):
    class Meta:
        model = Closure
        fields = ("gate", "start", "end", "reason")
        field_classes = dict.fromkeys(("start", "end"), LocalTimeField)
        help_texts = dict.fromkeys(("start", "end"), _("The airport's local time."))


class AdjacencyForm(_GateRuleForm):
    class Meta:
        model = Adjacency
        fields = ("gate", "from_size", "other_gate", "other_from_size")
        labels = {
            "gate": _("While this gate"),
            "from_size": _("holds this size or larger,"),
            "other_gate": _("this other gate"),
            "other_from_size": _("is shut to this size or larger."),
        }


class _GatesField(forms.ModelMultipleChoiceField):
    def clean(self, value: Any) -> Any:
        try:
            return super().clean(value)
        except OverflowError:
            # SQLite's answer to an id that is too large for it.
            raise ValidationError(self.error_messages["invalid_list"]) from None


class PreferenceForm(_GateRuleForm):
    avoid = forms.TypedChoiceField(
        label=_("Prefer or avoid"),
        choices=[(False, _("prefer")), (True, _("avoid"))],
        coerce=lambda text: text == "True",
    )

    class Meta:
        model = Preference
        fields = ("subject", "value", "avoid", "terminal", "gates", "weight")
        field_classes = {"value": CodeField, "gates": _GatesField}
        widgets = {"gates": forms.CheckboxSelectMultiple({"class": "choice-grid"})}
        help_texts = {"weight": _("A weight of 3 counts three times as much as a weight of 1.")}

    def configure(self) -> None:
        super().configure()
        terminals = Gate.objects.filter(airport=self.instance.airport).values_list("terminal")
        use_choices(self, "terminal", sorted(name for (name,) in terminals), gettext("(none)"))
        self.initial["subject"] = self.instance.subject or "airline"
        # These stand inside a sentence, with no labels of their own.
        for name in ("subject", "value", "avoid", "terminal"):
            self.fields[name].widget.attrs["aria-label"] = self.fields[name].label

    def clean(self) -> None:
        super().clean()
        if not self.cleaned_data.get("terminal") and not self.cleaned_data.get("gates"):
            raise ValidationError(gettext("Choose a terminal or at least one gate."))


class SplitStandForm(forms.Form):
    centre = forms.CharField(label=_("Centre stand"), max_length=64)
    left = forms.CharField(label=_("Left half"), max_length=64)
    right = forms.CharField(label=_("Right half"), max_length=64)
    centre_size = forms.CharField(label=_("Largest size on the centre"))
    half_size = forms.CharField(label=_("Largest size on each half"))
    from_size = forms.CharField(
        label=_("The centre shuts the halves from size"),
        help_text=_("Leave this at Any unless a small aircraft on the centre leaves both free."),
    )

    def __init__(self, data: Any, airport: Airport) -> None:
        sizes = airport.sizes
        wide, narrow = ("E", "C") if "E" in sizes else ("L", "M")
        super().__init__(data, initial={"centre_size": wide, "half_size": narrow})
        for name in ("centre_size", "half_size", "from_size"):
            use_choices(self, name, sizes, gettext("Any"))
        for name in ("centre", "left", "right"):
            self.fields[name].widget.attrs |= {"list": "gate-names", "autocomplete": "off"}
