"""The life of a form page: show it, save it, or show it again with what was refused."""

from collections.abc import Callable
from typing import Any

from django.core.exceptions import ValidationError
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from airportops.errors import ConflictError, refusal_status
from airportops.forms.editing import EditForm
from airportops.forms.refusals import show_refusal

form_methods = require_http_methods(["GET", "HEAD", "POST"])


def posted(request: HttpRequest) -> Any:
    """A form's data. Unlike `request.POST or None`, an empty POST is still an answer."""
    return request.POST if request.method == "POST" else None


def form_page(
    request: HttpRequest,
    template: str,
    form: BaseForm,
    save: Callable[[], HttpResponse],
    **context: Any,
) -> HttpResponse:
    """`save` calls a service with the valid form's values, and says where to go next."""
    status = 400 if form.is_bound else 200
    if form.is_valid():
        try:
            return save()
        except (ValidationError, ConflictError) as error:
            status = refusal_status(error)
            if isinstance(error, ConflictError) and isinstance(form, EditForm):
                form = _up_to_date(form)
            show_refusal(form, error)
    return render(request, template, {"form": form, **context}, status=status)


def _up_to_date(form: EditForm) -> EditForm:
    newer = type(form.instance)._default_manager.filter(pk=form.instance.pk).first()
    return form.merged_with(newer) if newer else form
