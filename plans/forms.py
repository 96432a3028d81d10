"""What a planner chooses when asking for a plan."""

from dataclasses import asdict
from typing import Any

from django import forms
from django.conf import settings
from django.forms import BoundField
from django.utils.translation import gettext_lazy as _

from airportops.forms.fields import DayField, LocalTimeField
from airportops.models import Airport
from engine.clock import to_minute
from engine.options import Goal, Method
from gates.models import Gate
from plans.models import Status
from plans.request import PlanRequest

METHODS = {
    Method.OPTIMAL.value: _("Optimal: the best plan, with proof"),
    Method.PAPER.value: _("Paper: the 2005 graph colouring"),
    Method.FIFO.value: _("First come, first served"),
}
GOALS = {
    Goal.FEWEST_GATES.value: _("Fewest gates"),
    Goal.ROBUST.value: _("Robust: the widest gaps, on every gate"),
}
_AIRPORT_FIGURES = ("buffer", "exact_size", "lane_gap", "tow_after", "walking_weight")
_TURNAROUND = "min_turnaround_"


class OptionsForm(forms.Form):
    """Starts from `request`: the airport's defaults, or the choices of an earlier plan."""

    # The fields that are always in sight; the rest are behind "More options".
    main: tuple[str, ...] = ()

    goal = forms.ChoiceField(label=_("Goal"), choices=GOALS)
    method = forms.ChoiceField(label=_("Method"), choices=METHODS)
    time_limit = forms.FloatField(
        label=_("Time limit (seconds)"),
        min_value=1,
        max_value=settings.MAX_TIME_LIMIT_SECONDS,
        help_text=_("An easy day finishes sooner. A hard one returns its best plan by then."),
    )
    closed_gates = forms.MultipleChoiceField(
        label=_("Gates to treat as closed"), required=False, widget=forms.CheckboxSelectMultiple
    )

    def __init__(self, *args: Any, airport: Airport, request: PlanRequest, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.airport = airport
        self.fields.update(forms.fields_for_model(Airport, _AIRPORT_FIGURES))
        self.fields["buffer"].help_text = _("The least gap between two flights on a gate.")
        self.fields["tow_after"].help_text = _("Leave empty for no tows.")
        self.fields["walking_weight"].help_text = _("0 leaves passengers' walking out.")
        names = Gate.objects.filter(airport=airport).values_list("name", flat=True)
        self.fields["closed_gates"].choices = [(name, name) for name in names]  # type: ignore[attr-defined]
        turnarounds = request.settings.min_turnaround
        for size in airport.sizes:
            self.fields[_TURNAROUND + size] = forms.IntegerField(
                label=size,
                required=False,
                min_value=0,
                initial=turnarounds.get(size, turnarounds.get("")),
            )
        self._for_unknown_sizes = {"": turnarounds[""]} if "" in turnarounds else {}
        self.initial = {
            **asdict(request.settings),
            **asdict(request.options),
            "time_limit": f"{request.options.time_limit:g}",
            "closed_gates": request.closed_gates,
            **self.initial,
        }

    def main_fields(self) -> list[BoundField]:
        return [self[name] for name in self.main]

    def more_fields(self) -> list[BoundField]:
        elsewhere = {*self.main, "closed_gates", *(f.name for f in self.turnaround_fields())}
        return [field for field in self.visible_fields() if field.name not in elsewhere]

    def turnaround_fields(self) -> list[BoundField]:
        return [self[_TURNAROUND + size] for size in self.airport.sizes]

    def choices(self) -> dict[str, Any]:
        """The keyword arguments of the service that this form leads to."""
        chosen = dict(self.cleaned_data)
        by_size = {size: chosen.pop(_TURNAROUND + size) for size in self.airport.sizes}
        given = {size: minutes for size, minutes in by_size.items() if minutes is not None}
        return chosen | {
            "method": Method(chosen.get("method", Method.OPTIMAL)),
            "goal": Goal(chosen["goal"]),
            "closed_gates": tuple(chosen["closed_gates"]),
            "min_turnaround": self._for_unknown_sizes | given if given else {},
        }


class DayForm(OptionsForm):
    main = ("day", "buffer", "goal")

    day = DayField(label=_("Day"))


class BatchForm(OptionsForm):
    main = ("first_date", "last_date", "buffer", "goal")

    first_date = DayField(label=_("First day"))
    last_date = DayField(label=_("Last day"))


class ReplanForm(OptionsForm):
    main = ("freeze_until", "keep_pins")

    method = None  # type: ignore[assignment]
    revision = forms.IntegerField(widget=forms.HiddenInput)
    freeze_until = LocalTimeField(
        label=_("Aircraft on their gate by this time stay put"),
        required=False,
        help_text=_("Leave empty to let any flight move."),
    )
    keep_pins = forms.BooleanField(label=_("Keep the pins set on the board"), required=False)

    def choices(self) -> dict[str, Any]:
        moment = self.cleaned_data["freeze_until"]
        return super().choices() | {"freeze_until": to_minute(moment) if moment else None}


class RevisionForm(forms.Form):
    """Every action on a plan says which revision its user saw."""

    revision = forms.IntegerField(widget=forms.HiddenInput)


class CommentForm(RevisionForm):
    comment = forms.CharField(
        label=_("Comment"), required=False, widget=forms.Textarea({"rows": 3})
    )


class PlanFilterForm(forms.Form):
    date = DayField(label=_("Day"), required=False)
    status = forms.ChoiceField(
        label=_("Status"), required=False, choices=[("", _("Any")), *Status.choices]
    )
