"""The page on which a planner changes which arrival becomes which departure."""

from datetime import timedelta

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.errors import REFUSALS, ConflictError, refusal_status
from airportops.forms.filters import SearchForm
from airportops.models import Airport, Role
from airportops.pages import PageRequest, airport_page, flash_refusal
from airportops.views.records import revision_in
from airportops.views.saving import form_methods
from flights import services
from flights.models import Flight

_NEARBY = timedelta(hours=24)
_OFFERED = 40


class _OtherForm(forms.Form):
    other = forms.IntegerField()
    other_revision = forms.IntegerField()


@airport_page(Role.PLANNER)
@form_methods
def relink(request: PageRequest, airport: Airport, pk: int) -> HttpResponse:
    flight = get_object_or_404(Flight, airport=airport, pk=pk)
    status = 200
    if request.method == "POST":
        try:
            _change(request, flight)
        except REFUSALS as error:
            flash_refusal(request, error)
            status = refusal_status(error)
        else:
            messages.success(request, _("Relinked. Replan the days that this affects."))
            day = {"date": timezone.localdate(flight.on_block)}
            return redirect(reverse("flight-list", args=[airport.code], query=day))
    filters = SearchForm(request.GET)
    others = [(other, services.can_join(flight, other)) for other in _partners(flight, filters)]
    context = {"flight": flight, "others": others, "filters": filters}
    return render(request, "flights/relink.html", context, status=status)


def _change(request: PageRequest, flight: Flight) -> None:
    actor, revision, form = request.user, revision_in(request), _OtherForm(request.POST)
    if "split" in request.POST:
        services.split_stay(actor=actor, flight=flight, revision=revision)
        return
    chosen = form.cleaned_data if form.is_valid() else {}
    other = Flight.objects.filter(airport=flight.airport, pk=chosen.get("other", 0)).first()
    if other is None:
        raise ConflictError(_("That flight no longer exists."))
    service = services.join_stays if services.can_join(flight, other) else services.swap_departures
    service(
        actor=actor,
        flight=flight,
        revision=revision,
        other=other,
        other_revision=chosen["other_revision"],
    )


def _partners(flight: Flight, filters: SearchForm) -> list[Flight]:
    """The likeliest first: one that can be joined, the same airline and type, the nearest."""
    nearby = Flight.objects.filter(
        filters.matching("reference", "arrival_flight", "departure_flight", "registration"),
        off_block__gt=flight.on_block - _NEARBY,
        on_block__lt=flight.off_block + _NEARBY,
        airport=flight.airport,
        cancelled=False,
    )
    return sorted(
        (other for other in nearby.exclude(pk=flight.pk) if _could_pair(flight, other)),
        key=lambda other: (
            other.airline != flight.airline,
            not services.can_join(flight, other),
            other.aircraft_type != flight.aircraft_type,
            abs(other.off_block - flight.off_block),
        ),
    )[:_OFFERED]


def _could_pair(flight: Flight, other: Flight) -> bool:
    """Whether each arrival that there is would come before the other's departure."""
    crossed = [
        (arrival, departure)
        for arrival, departure in ((flight, other), (other, flight))
        if arrival.link != Flight.Link.DEPARTURE_ONLY and departure.link != Flight.Link.ARRIVAL_ONLY
    ]
    return bool(crossed) and all(first.on_block < second.off_block for first, second in crossed)
