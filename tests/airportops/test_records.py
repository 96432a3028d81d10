import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import DatabaseError, transaction
from django.http import Http404

from airportops.errors import ConflictError
from airportops.models import AuditEvent
from airportops.records import create_record, delete_record, update_record
from gates.models import Closure, Gate
from tests.factories import at


@pytest.fixture
def gate(airport, planner):
    return create_record(actor=planner, airport=airport, model=Gate, values={"name": "G1"})


def test_a_change_is_recorded_with_who_before_and_after(gate, planner):
    update_record(actor=planner, record=gate, values={"size": "E"}, revision=gate.revision)
    event = AuditEvent.objects.last()
    assert (event.actor, event.action, event.label) == ("planner", "gate.changed", "G1")
    assert (event.before["size"], event.after["size"]) == ("", "E")


def test_saving_the_same_values_records_nothing(gate, planner):
    same = update_record(actor=planner, record=gate, values={"name": "G1"}, revision=1)
    assert (same.revision, AuditEvent.objects.last().action) == (1, "gate.added")


def test_a_stale_revision_never_overwrites_newer_work(gate, planner):
    update_record(actor=planner, record=gate, values={"size": "E"}, revision=1)
    with pytest.raises(ConflictError):
        update_record(actor=planner, record=gate, values={"size": "C"}, revision=1)
    with pytest.raises(ConflictError):
        delete_record(actor=planner, record=gate, revision=1)
    assert Gate.objects.get().size == "E"


def test_what_is_deleted_along_with_a_record_is_recorded_too(gate, airport, planner):
    Closure.objects.create(
        airport=airport, gate=gate, start=at(airport, "08:00"), end=at(airport, "09:00")
    )
    delete_record(actor=planner, record=gate, revision=1)
    deleted = AuditEvent.objects.filter(action__endswith="deleted")
    assert {event.action for event in deleted} == {"gate.deleted", "closure.deleted"}


def test_a_change_whose_event_cannot_be_written_is_not_made(gate, planner, monkeypatch):
    monkeypatch.setattr("airportops.audit.trail.chain_hash", lambda *args: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        update_record(actor=planner, record=gate, values={"size": "E"}, revision=1)
    assert Gate.objects.get().size == ""


def test_a_size_of_the_other_scale_is_refused(gate, planner):
    with pytest.raises(ValidationError, match="sizes are A, B"):
        update_record(actor=planner, record=gate, values={"size": "L"}, revision=1)


def test_only_the_airports_own_planners_write(gate, viewer, outsider):
    with pytest.raises(PermissionDenied):
        delete_record(actor=viewer, record=gate, revision=1)
    with pytest.raises(Http404):
        delete_record(actor=outsider, record=gate, revision=1)


@pytest.mark.parametrize("change", [lambda e: e.update(actor="x"), lambda e: e.delete()])
def test_the_database_refuses_to_change_the_history(gate, change):
    with pytest.raises(DatabaseError, match="cannot be changed"), transaction.atomic():
        change(AuditEvent.objects.all())
