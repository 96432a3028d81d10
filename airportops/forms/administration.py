"""Forms for airports, users and their roles."""

from typing import Any

from django import forms
from django.contrib.auth.password_validation import password_validators_help_text_html
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from airportops.errors import engine_refusals
from airportops.forms.editing import EditForm, use_choices
from airportops.models import Airport, Role, User
from airportops.models.airports import timezone_names
from airportops.turnarounds import parse_turnarounds, turnarounds_text

_IDENTITY = ("code", "name", "timezone", "size_scale")
_DEFAULTS = ("buffer", "min_turnaround", "lane_gap", "walking_weight", "default_stay", "exact_size")
_TOWS = ("tow_after", "tow_keep_after_arrival", "tow_keep_before_departure")
_PERSONAL = ("first_name", "last_name", "email", "language")


class TurnaroundsField(forms.CharField):
    def prepare_value(self, value: Any) -> Any:
        return turnarounds_text(value) if isinstance(value, dict) else value

    def clean(self, value: Any) -> dict[str, int]:
        text = super().clean(value)
        with engine_refusals():
            return parse_turnarounds(text) if text else {}


class AirportForm(EditForm):
    sections = (
        (_("Airport"), _IDENTITY),
        (_("Defaults for new plans"), _DEFAULTS),
        (_("Tows"), _TOWS),
    )

    min_turnaround = TurnaroundsField(
        label=_("Minimum turnaround (minutes)"),
        required=False,
        help_text=_("One figure, such as 45, or one for each size, such as C=45,E=75."),
    )

    class Meta:
        model = Airport
        fields = (*_IDENTITY, *_DEFAULTS, *_TOWS)
        help_texts = {
            "code": _("Its IATA code, such as PVG. It cannot be changed later."),
            "buffer": _("The least gap between two flights on a gate."),
            "tow_after": _("Leave empty for no tows."),
            "walking_weight": _("0 leaves passengers' walking out."),
        }

    def configure(self) -> None:
        use_choices(self, "timezone", timezone_names(), gettext("Choose…"))
        self.fields["timezone"].required = True
        if self.instance.pk:
            del self.fields["code"]


class AccountForm(EditForm):
    class Meta:
        model = User
        fields: tuple[str, ...] = _PERSONAL
        help_texts = {"email": _("For notices about plans, and for resetting your password.")}

    def configure(self) -> None:
        language: Any = self.fields["language"]
        language.choices = [("", gettext("As the browser asks")), *language.choices[1:]]


class UserForm(AccountForm):
    sections = (
        (_("Login"), ("username", "new_password", "is_active", "is_superuser")),
        (_("Person"), _PERSONAL),
    )

    new_password = forms.CharField(
        label=_("New password"),
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )

    class Meta:
        model = User
        fields = ("username", "is_active", "is_superuser", *_PERSONAL)
        labels = {"is_superuser": _("Administrator"), "is_active": _("Can log in")}
        help_texts = {
            "username": "",
            "is_active": _("Clear this when someone leaves. The history keeps their name."),
            "is_superuser": _("Manages airports and users, and can read every airport."),
        }

    def configure(self) -> None:
        super().configure()
        if self.instance.pk:
            # The history knows people by this name.
            del self.fields["username"]
            hint = gettext("Leave empty to keep the present one.")
        else:
            hint = gettext("Leave empty for someone who uses only single sign-on or the API.")
        self.fields["new_password"].help_text = hint + password_validators_help_text_html()


class MemberForm(forms.Form):
    user = forms.ModelChoiceField(User.objects.all(), label=_("User"))
    role = forms.ChoiceField(label=_("Role"), choices=Role, initial=Role.PLANNER)


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What it is for"), max_length=100, required=False)
