"""The import page: upload or paste, look at the preview, confirm."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from airportops.audit.details import details_of
from airportops.downloads import attachment
from airportops.errors import REFUSALS
from airportops.jobs.waiting import waiting_reason
from airportops.models import Airport, AuditEvent, Role
from airportops.pages import PageRequest, airport_page, flash_refusal
from airportops.tables import limits
from airportops.views.records import revision_in
from airportops.views.saving import form_methods, form_page, posted
from flights.reading import flights_template, movements_template
from gates import reading
from gates.models import Gate
from imports import services
from imports.forms import ChoicesForm, UploadForm
from imports.models import Kind, Upload

_RECENT = 10
_FAULTS_A_PAGE = 500
_TEMPLATES: dict[str, Callable[[str], bytes]] = {
    "flights": flights_template,
    "movements": movements_template,
    "gates": reading.gates_template,
    "closures": reading.closures_template,
    "adjacency": reading.adjacency_template,
    "preferences": reading.preferences_template,
}
# The records' name in the history and in the routes of their pages.
_RECORD_NAMES = {
    Kind.FLIGHTS.value: "flight",
    Kind.GATES.value: "gate",
    Kind.CLOSURES.value: "closure",
    Kind.ADJACENCY.value: "adjacency",
    Kind.PREFERENCES.value: "preference",
}


@airport_page(Role.PLANNER)
@form_methods
def new(request: PageRequest, airport: Airport) -> HttpResponse:
    usual = Kind.FLIGHTS if Gate.objects.filter(airport=airport).exists() else Kind.GATES
    initial = {"kind": request.GET.get("kind", usual)}
    form = UploadForm(posted(request), request.FILES or None, initial=initial)

    def save() -> HttpResponse:
        upload = services.begin_upload(actor=request.user, airport=airport, **form.cleaned_data)
        return redirect(upload)

    recent = airport.uploads.defer("content", "summary_data").select_related("created_by")
    return form_page(
        request,
        "imports/new.html",
        form,
        save,
        recent=recent[:_RECENT],
        templates=[
            *Kind.choices[:1],
            ("movements", _("Arrivals and departures")),
            *Kind.choices[1:],
        ],
        megabytes=limits.MAX_BYTES // limits.MEGABYTE,
        rows=f"{limits.MAX_ROWS:,}",
    )


@airport_page(Role.PLANNER)
@require_safe
def template(request: PageRequest, airport: Airport, name: str, extension: str) -> HttpResponse:
    if name not in _TEMPLATES or extension not in ("csv", "xlsx"):
        raise Http404
    return attachment(_TEMPLATES[name](extension), f"{name}-template", extension)


@airport_page(Role.PLANNER)
@form_methods
def detail(request: PageRequest, airport: Airport, pk: int) -> HttpResponse:
    upload = _upload(airport, pk)
    if request.method == "GET" and upload.under_way:
        return render(request, "imports/waiting.html", _progress(upload))
    form = ChoicesForm(posted(request), upload)
    if request.method == "POST" and revision_in(request) != upload.revision:
        # The form's fields are those of another preview.
        messages.error(request, _("The preview has changed since you saw it. Look at it again."))
        return redirect(upload)

    def save() -> HttpResponse:
        asked: dict[str, Any] = {
            "actor": request.user,
            "upload": upload,
            "revision": revision_in(request),
        }
        # Edited choices are previewed first, whichever button was pressed.
        if "confirm" in request.POST and form.choices() == upload.choices:
            services.confirm(**asked, remove_missing="remove_missing" in request.POST)
        else:
            services.change_choices(**asked, choices=form.choices())
        return redirect(upload)

    return form_page(request, "imports/detail.html", form, save, **_outcome(request, upload))


@airport_page(Role.PLANNER)
@require_safe
def progress(request: PageRequest, airport: Airport, pk: int) -> HttpResponse:
    upload = _upload(airport, pk)
    if not upload.under_way:
        return HttpResponseClientRefresh()
    return render(request, "imports/_progress.html", _progress(upload))


@airport_page(Role.PLANNER)
@require_POST
def discard(request: PageRequest, airport: Airport, pk: int) -> HttpResponse:
    try:
        services.discard(actor=request.user, upload=_upload(airport, pk))
    except REFUSALS as error:
        flash_refusal(request, error)
    return redirect("import-new", airport.code)


def _upload(airport: Airport, pk: int) -> Upload:
    return get_object_or_404(airport.uploads.defer("content").select_related("job"), pk=pk)


def _progress(upload: Upload) -> dict[str, Any]:
    return {"upload": upload, "waiting": waiting_reason(upload.job) if upload.job else ""}


def _outcome(request: PageRequest, upload: Upload) -> dict[str, Any]:
    summary, record = upload.summary, _RECORD_NAMES[upload.kind]
    faults = Paginator([*summary.faults, *summary.skipped_faults], _FAULTS_A_PAGE)
    examples = {
        group: [
            (e.name, details_of(AuditEvent(object_type=record, before=e.before, after=e.after)))
            for e in listed
        ]
        for group, listed in summary.examples.items()
    }
    return {
        "upload": upload,
        "summary": summary,
        "page": faults.get_page(request.GET.get("page")),
        "can_skip": any(fault.row for fault in faults.object_list),
        "examples": examples,
        "list_route": f"{record}-list",
    }
