"""Saving flights, and changing which arrival becomes which departure.

A stay is its arrival's aircraft: relinking moves departures, and leaves the id, the type, the
registration and any pin with the arrival.
"""

from collections.abc import Mapping
from datetime import datetime, timedelta
from itertools import count
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from airportops.access import begin_write
from airportops.models import Airport, User
from airportops.records import create_record, delete_record, lock_record, update_record
from engine.clock import to_minute
from flights.models import Flight
from flights.pins import check_pin
from flights.selectors import type_table

_DEPARTURE = ("off_block", "departure_flight", "departure_kind", "actual_off_block")
_KEPT_BY_A_SPLIT = ("airline", "aircraft_type", "size", "service")
_ARRIVAL_ONLY, _DEPARTURE_ONLY = Flight.Link.ARRIVAL_ONLY, Flight.Link.DEPARTURE_ONLY


def new_reference(*, airport: Airport, values: Mapping[str, Any]) -> str:
    """An unused id, such as MU5101-20260302, for a flight with these fields."""
    stem = values.get("arrival_flight") or values.get("departure_flight") or "F"
    if isinstance(on_block := values.get("on_block"), datetime):
        stem += f"-{airport.clock.local(to_minute(on_block)):%Y%m%d}"
    similar = Flight.objects.filter(airport=airport, reference__startswith=stem)
    taken = set(similar.values_list("reference", flat=True))
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if name not in taken)


@transaction.atomic
def create_flight(*, actor: User, airport: Airport, values: Mapping[str, Any]) -> Flight:
    """Like `create_record`, but makes up a missing id and refuses a pin that breaks a rule."""
    begin_write(actor, airport)
    reference = values.get("reference") or new_reference(airport=airport, values=values)
    values = {**values, "reference": reference}
    flight = create_record(actor=actor, airport=airport, model=Flight, values=values)
    check_pin(flight)
    return flight


@transaction.atomic
def update_flight(
    *, actor: User, flight: Flight, values: Mapping[str, Any], revision: int | None
) -> Flight:
    """Like `update_record`, but refuses a pin that breaks a rule."""
    current = lock_record(actor, flight, revision)
    if values.get("reference", current.reference) != current.reference:
        raise ValidationError(
            {"reference": _("Plans know a flight by its id, so it cannot change.")}
        )
    values = {**_consequences(current, values), **values}
    if _has_the_old_aircrafts_size(current, values):
        values["size"] = ""
    changed = update_record(actor=actor, record=current, values=values, revision=None)
    check_pin(changed)
    return changed


@transaction.atomic
def swap_departures(
    *, actor: User, flight: Flight, revision: int | None, other: Flight, other_revision: int | None
) -> tuple[Flight, Flight]:
    """Each aircraft leaves as the other's departure."""
    first, second = _lock_pair(actor, flight, revision, other, other_revision)
    if first.link == second.link and first.link in (_ARRIVAL_ONLY, _DEPARTURE_ONLY):
        raise ValidationError(_("At least one of the two needs both an arrival and a departure."))
    if can_join(first, second):
        raise ValidationError(_("One only arrives and the other only departs. Join them instead."))
    for stay, values in ((first, _leaving_as(first, second)), (second, _leaving_as(second, first))):
        update_record(actor=actor, record=stay, values=values, revision=None)
    # Only now, since half a swap may clash where the whole does not.
    for stay in (first, second):
        stay.refresh_from_db()
        check_pin(stay)
    return first, second


@transaction.atomic
def split_stay(*, actor: User, flight: Flight, revision: int | None) -> tuple[Flight, Flight]:
    """An arrival and a departure with no partner, each with the airport's default stay."""
    stay = lock_record(actor, flight, revision)
    if stay.link in (_ARRIVAL_ONLY, _DEPARTURE_ONLY):
        raise ValidationError(_("%(flight)s is a single movement already.") % {"flight": stay})
    values = {name: getattr(stay, name) for name in (*_KEPT_BY_A_SPLIT, "cancelled")}
    departure = create_flight(
        actor=actor, airport=stay.airport, values=values | _departure_alone(stay)
    )
    arrival = update_flight(actor=actor, flight=stay, values=_arrival_alone(stay), revision=None)
    return arrival, departure


@transaction.atomic
def join_stays(
    *, actor: User, flight: Flight, revision: int | None, other: Flight, other_revision: int | None
) -> Flight:
    """One stay from an arrival and a departure that had no partner, given in either order."""
    pair = _lock_pair(actor, flight, revision, other, other_revision)
    if not can_join(*pair):
        raise ValidationError(
            _("Only an arrival with no departure and a departure with no arrival can be joined.")
        )
    arrival, departure = pair if pair[0].link == _ARRIVAL_ONLY else pair[::-1]
    values = _leaving_as(arrival, departure)
    if departure.passengers:
        values["passengers"] = (arrival.passengers or 0) + departure.passengers
    if departure.pinned and not arrival.pinned:
        values |= {"pinned": True, "gate": departure.gate}
    delete_record(actor=actor, record=departure, revision=None)
    return update_flight(actor=actor, flight=arrival, values=values, revision=None)


def can_join(flight: Flight, other: Flight) -> bool:
    return {flight.link, other.link} == {_ARRIVAL_ONLY, _DEPARTURE_ONLY}


def _lock_pair(
    actor: User, flight: Flight, revision: int | None, other: Flight, other_revision: int | None
) -> tuple[Flight, Flight]:
    if flight == other or flight.airport_id != other.airport_id:
        raise ValidationError(_("Choose two different flights of one airport."))
    pair = lock_record(actor, flight, revision), lock_record(actor, other, other_revision)
    if any(stay.cancelled for stay in pair):
        # Its partner's departure would vanish from the plans.
        raise ValidationError(_("A cancelled flight cannot be relinked."))
    return pair


def _consequences(flight: Flight, values: Mapping[str, Any]) -> dict[str, Any]:
    """What else must change so that the flight still makes sense."""
    follow: dict[str, Any] = {}
    missing = {_ARRIVAL_ONLY.value: "departure_flight", _DEPARTURE_ONLY.value: "arrival_flight"}
    if values.get(missing.get(flight.link, "")):
        follow["link"] = Flight.Link.MANUAL
    start, end = (values.get(name) or getattr(flight, name) for name in ("on_block", "off_block"))
    within = all(to_minute(start) < minute < to_minute(end) for minute, _gate in flight.tows)
    if not within or values.get("gate", flight.gate) != flight.gate:
        follow["tows"] = []
    return follow


def _has_the_old_aircrafts_size(flight: Flight, values: Mapping[str, Any]) -> bool:
    """It would win over the new type's, and put a wide-body on a narrow gate."""
    new_type = values.get("aircraft_type", flight.aircraft_type)
    untouched = values.get("size", flight.size) == flight.size
    swapped = untouched and new_type != flight.aircraft_type
    return swapped and bool(type_table(flight.airport).size_of(new_type))


def _leaving_as(stay: Flight, other: Flight) -> dict[str, Any]:
    if other.link == _ARRIVAL_ONLY:
        return _arrival_alone(stay)
    if stay.link == _DEPARTURE_ONLY:
        # With no arrival, all that is known of the aircraft comes from the departure.
        aircraft = {name: getattr(other, name) for name in _KEPT_BY_A_SPLIT}
        return _departure_alone(other) | aircraft | {"registration": ""}
    if other.off_block <= stay.on_block:
        raise ValidationError(
            _("%(departure)s leaves before %(arrival)s arrives.")
            % {"departure": other.departure_flight or other, "arrival": stay.arrival_flight or stay}
        )
    return _departure_of(other) | {"link": Flight.Link.MANUAL, "tows": []}


def _departure_of(stay: Flight) -> dict[str, Any]:
    return {name: getattr(stay, name) for name in _DEPARTURE}


def _departure_alone(stay: Flight) -> dict[str, Any]:
    on_block = stay.off_block - timedelta(minutes=stay.airport.default_stay)
    return _departure_of(stay) | {"on_block": on_block, "link": _DEPARTURE_ONLY, "tows": []}


def _arrival_alone(stay: Flight) -> dict[str, Any]:
    return {
        "off_block": stay.on_block + timedelta(minutes=stay.airport.default_stay),
        "departure_flight": "",
        "departure_kind": "",
        "actual_off_block": None,
        "link": _ARRIVAL_ONLY,
        "tows": [],
    }
