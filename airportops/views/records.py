"""The pages to list, add, edit and delete one kind of an airport's records."""

from collections import defaultdict
from typing import Any, ClassVar

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import Http404, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from airportops import audit
from airportops.access import require_role
from airportops.audit.labels import OBJECT_TYPES
from airportops.downloads import attachment
from airportops.errors import ConflictError
from airportops.forms.editing import EditForm
from airportops.forms.filters import SearchForm
from airportops.models import Airport, AirportRecord, Role
from airportops.pages import PageRequest, View, airport_page, flash_refusal
from airportops.records import create_record, delete_record, update_record, with_dependants
from airportops.tables.writing import Rows, csv_bytes
from airportops.views.saving import form_methods, form_page, posted

PAGE_SIZE = 50


class RecordPages:
    """A subclass names its model, form, routes and words. Viewers see the form, disabled.

    Links carry the list's query string through the forms, so that its filters are still there
    afterwards.
    """

    model: ClassVar[type[AirportRecord]]
    form: ClassVar[type[EditForm]]
    # The routes are named "<name>-list", "-add", "-edit" and "-delete", under "<folder>/".
    name: ClassVar[str]
    folder: ClassVar[str]
    list_template: ClassVar[str]
    form_template = "airportops/records/form.html"
    searched: ClassVar[tuple[str, ...]] = ()
    add_title: ClassVar[Any]
    # With a %(name)s hole.
    record_title: ClassVar[Any]
    delete_note: ClassVar[Any] = ""
    # Whether there is a route "<name>-export" too, which needs `table`.
    exported = False

    def urls(self) -> list[URLPattern]:
        routes: list[tuple[str, str, Role, View]] = [
            ("list", "", Role.VIEWER, require_safe(self.list_page)),
            ("add", "add/", Role.PLANNER, form_methods(self.add_page)),
            ("edit", "<int:pk>/", Role.VIEWER, form_methods(self.edit_page)),
            ("delete", "<int:pk>/delete/", Role.PLANNER, form_methods(self.delete_page)),
        ]
        if self.exported:
            routes.append(("export", "export.csv", Role.VIEWER, require_safe(self.export)))
        return [
            path(f"{self.folder}/{tail}", airport_page(role)(view), name=f"{self.name}-{action}")
            for action, tail, role, view in routes
        ]

    def records(self, airport: Airport) -> QuerySet[Any]:
        return self.model._default_manager.filter(airport=airport)

    def filters(self, request: PageRequest) -> SearchForm:
        return SearchForm(request.GET)

    def rows(self, airport: Airport, filters: SearchForm) -> Any:
        return self.records(airport).filter(filters.matching(*self.searched))

    def list_context(self, airport: Airport, filters: SearchForm, rows: list[Any]) -> dict:
        return {"rows": rows}

    def table(self, airport: Airport, rows: list[Any]) -> Rows:
        """A header and rows that import back unchanged."""
        raise NotImplementedError

    def blank(self, request: PageRequest) -> AirportRecord:
        return self.model(airport=request.airport)

    def create(self, request: PageRequest, values: dict[str, Any]) -> AirportRecord:
        actor, airport = request.user, request.airport
        return create_record(actor=actor, airport=airport, model=self.model, values=values)

    def update(self, request: PageRequest, record: Any, values: dict, revision: int) -> Any:
        return update_record(actor=request.user, record=record, values=values, revision=revision)

    def query_showing(self, request: PageRequest, record: Any) -> QueryDict:
        """The list's filters after a save."""
        return request.GET

    def list_page(self, request: PageRequest, airport: Airport) -> HttpResponse:
        filters = self.filters(request)
        page = Paginator(self.rows(airport, filters), PAGE_SIZE).get_page(request.GET.get("page"))
        context = {"filters": filters, "page": page, **self._shared(request)}
        context |= self.list_context(airport, filters, list(page))
        return render(request, self.list_template, context)

    def export(self, request: PageRequest, airport: Airport) -> HttpResponse:
        filters = self.filters(request)
        rows = list(self.rows(airport, filters))
        content = csv_bytes(self.table(airport, rows))
        details = {"rows": len(rows), "filters": filters.chosen()}
        entry = audit.Entry(f"{self.model.audit_type}.exported", after=details)
        audit.record(entry, actor=request.user, airport=airport)
        return attachment(content, f"{airport.code}-{self.folder}", "csv")

    def add_page(self, request: PageRequest, airport: Airport) -> HttpResponse:
        form = self.form(posted(request), self.blank(request))

        def save() -> HttpResponse:
            return self._saved(request, self.create(request, form.values()))

        context = {"title": self.add_title, **self._shared(request)}
        return form_page(request, self.form_template, form, save, **context)

    def edit_page(self, request: PageRequest, airport: Airport, pk: int) -> HttpResponse:
        if request.method == "POST":
            require_role(request.user, airport, Role.PLANNER)
        record = self.records(airport).filter(pk=pk).first()
        if record is None:
            return self._offer_to_add_again(request, pk)
        form = self.form(posted(request), record)

        def save() -> HttpResponse:
            revision = form.cleaned_data["revision"]
            return self._saved(request, self.update(request, record, form.values(), revision))

        context = {"title": self._title(record), "record": record, **self._shared(request)}
        return form_page(request, self.form_template, form, save, **context)

    def delete_page(self, request: PageRequest, airport: Airport, pk: int) -> HttpResponse:
        record = get_object_or_404(self.records(airport), pk=pk)
        context = {"title": self._title(record), "record": record, **self._shared(request)}
        if request.method == "POST":
            try:
                delete_record(actor=request.user, record=record, revision=revision_in(request))
            except ConflictError as error:
                flash_refusal(request, error)
            else:
                messages.success(request, _("Deleted: %(name)s.") % {"name": context["title"]})
                return redirect(context["list_url"])
        context |= {"dependants": _dependants(record), "note": self.delete_note}
        status = 409 if request.method == "POST" else 200
        return render(request, "airportops/records/delete.html", context, status=status)

    def _offer_to_add_again(self, request: PageRequest, pk: int) -> HttpResponse:
        deletions = request.airport.events.filter(
            object_type=self.model.audit_type, object_id=str(pk), action__endswith=".deleted"
        )
        if request.method != "POST" or not deletions.exists():
            raise Http404
        form = self.form(request.POST, self.blank(request))
        form.add_error(None, _("Someone else has deleted this. Save to add it again."))
        context = {"form": form, "title": self.add_title, **self._shared(request)}
        return render(request, self.form_template, context, status=409)

    def _saved(self, request: PageRequest, record: AirportRecord) -> HttpResponse:
        messages.success(request, _("Saved: %(name)s.") % {"name": self._title(record)})
        action = "add" if "another" in request.POST else "list"
        return redirect(self._url(request, action, self.query_showing(request, record)))

    def _title(self, record: AirportRecord) -> str:
        return self.record_title % {"name": record}

    def _url(self, request: PageRequest, action: str, query: QueryDict) -> str:
        return reverse(f"{self.name}-{action}", args=[request.airport.code], query=query)

    def _shared(self, request: PageRequest) -> dict[str, Any]:
        return {
            "section": self.name,
            "object_type": self.model.audit_type,
            "list_title": OBJECT_TYPES[self.model.audit_type],
            "add_title": self.add_title,
            "list_url": self._url(request, "list", request.GET),
            "add_url": self._url(request, "add", request.GET),
            "delete_route": f"{self.name}-delete",
        }


def revision_in(request: PageRequest) -> int:
    """The revision that a button's form carries. A missing one is 0, and so is stale."""
    try:
        return int(request.POST.get("revision", ""))
    except ValueError:
        return 0


def _dependants(record: AirportRecord) -> list[tuple[Any, list[AirportRecord]]]:
    groups = defaultdict(list)
    for item in with_dependants(record):
        if item != record:
            groups[item.audit_type].append(item)
    return [(OBJECT_TYPES[kind], items) for kind, items in groups.items()]
