"""Showing what a service refused beside the fields that caused it."""

from django.core.exceptions import ValidationError
from django.forms import BaseForm

from airportops.errors import refusal_messages


def show_refusal(form: BaseForm, error: Exception) -> None:
    """What concerns no visible field goes at the top of the form."""
    if isinstance(error, ValidationError) and hasattr(error, "error_dict"):
        by_field = error.message_dict
    else:
        by_field = {"": refusal_messages(error)}
    visible = {field.name for field in form.visible_fields()}
    for name, texts in by_field.items():
        for text in texts:
            form.add_error(name if name in visible else None, text)
