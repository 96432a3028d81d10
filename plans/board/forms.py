"""What the board's scripts send. Each field is named as the service's argument is."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict


class RevisionForm(forms.Form):
    revision = forms.IntegerField(min_value=0, max_value=2**31 - 1)


class StayForm(forms.Form):
    flight_id = forms.CharField(strip=False)
    stay = forms.IntegerField(min_value=0, required=False)


class FlightForm(RevisionForm):
    flight_id = forms.CharField(strip=False)


class MoveForm(RevisionForm, StayForm):
    gate = forms.CharField(strip=False, required=False, empty_value=None)


class SwapForm(FlightForm):
    other_id = forms.CharField(strip=False)


def cleaned(form_class: type[forms.Form], data: QueryDict) -> dict[str, Any]:
    form = form_class(data)
    if not form.is_valid():
        raise ValidationError([f"{name}: {faults[0]}" for name, faults in form.errors.items()])
    return form.cleaned_data
