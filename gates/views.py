"""The pages for gates, closures, adjacency and preferences."""

from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from airportops.forms.filters import SearchForm
from airportops.models import Airport, Role
from airportops.pages import PageRequest, airport_page
from airportops.tables.writing import Rows
from airportops.views.records import RecordPages
from airportops.views.saving import form_methods, form_page, posted
from gates import forms
from gates.exporting import gate_rows
from gates.models import Adjacency, Closure, Gate, Preference
from gates.services import set_up_split_stand


class GatePages(RecordPages):
    model, form = Gate, forms.GateForm
    name, folder = "gate", "gates"
    list_template = "gates/gates.html"
    searched = ("name", "terminal", "taxi_lane", "airlines", "services", "aircraft_types")
    add_title = _("Add a gate")
    record_title = _("Gate %(name)s")
    delete_note = _(
        "Preferences that name this gate lose it. A flight that is pinned to it must be unpinned "
        "before its day can be planned. To take a gate out of use for a while, add a closure."
    )
    exported = True

    def table(self, airport: Airport, rows: list[Any]) -> Rows:
        return gate_rows([gate.to_engine() for gate in rows])


class ClosurePages(RecordPages):
    model, form = Closure, forms.ClosureForm
    name, folder = "closure", "closures"
    list_template = "gates/closures.html"
    searched = ("gate__name", "reason")
    add_title = _("Add a closure")
    record_title = _("Closure of gate %(name)s")

    def records(self, airport: Airport) -> QuerySet[Any]:
        return super().records(airport).select_related("gate").order_by("-end", "id")

    def list_context(self, airport: Airport, filters: SearchForm, rows: list[Any]) -> dict:
        return {"rows": rows, "now": timezone.now()}


class AdjacencyPages(RecordPages):
    model, form = Adjacency, forms.AdjacencyForm
    name, folder = "adjacency", "adjacency"
    list_template = "gates/adjacency.html"
    searched = ("gate__name", "other_gate__name")
    add_title = _("Add a rule")
    record_title = _("Adjacency rule %(name)s")

    def records(self, airport: Airport) -> QuerySet[Any]:
        return super().records(airport).select_related("gate", "other_gate")


class PreferencePages(RecordPages):
    model, form = Preference, forms.PreferenceForm
    name, folder = "preference", "preferences"
    list_template = "gates/preferences.html"
    form_template = "gates/preference_form.html"
    searched = ("value", "terminal", "gates__name")
    add_title = _("Add a preference")
    record_title = _("Preference for %(name)s")

    def rows(self, airport: Airport, filters: SearchForm) -> Any:
        return super().rows(airport, filters).distinct().prefetch_related("gates")


@airport_page(Role.PLANNER)
@form_methods
def split_stand(request: PageRequest, airport: Airport) -> HttpResponse:
    form = forms.SplitStandForm(posted(request), airport)
    list_url = reverse("adjacency-list", args=[airport.code])

    def save() -> HttpResponse:
        set_up_split_stand(actor=request.user, airport=airport, **form.cleaned_data)
        text = gettext("%(centre)s is now a split stand, with halves %(left)s and %(right)s.")
        messages.success(request, text % form.cleaned_data)
        return redirect(list_url)

    return form_page(
        request,
        "gates/split_stand.html",
        form,
        save,
        title=_("Set up a split stand"),
        list_title=_("Adjacency"),
        list_url=list_url,
        gate_names=Gate.objects.filter(airport=airport).values_list("name", flat=True),
    )
