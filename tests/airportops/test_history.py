"""The audit history: its page, its export, and what guards it."""

import csv
import io

import pytest
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection, transaction

from airportops import audit
from airportops.audit import triggers
from airportops.models import AuditEvent
from airportops.records import create_record, update_record
from gates.models import Gate
from plans.models import Plan
from tests.pages import logged_in, text_of
from tests.plans.steps import approved, generated, small_day

HISTORY = "/airports/PVG/history"


@pytest.fixture
def events(airport, planner, supervisor, other_airport, outsider):
    gate = create_record(actor=planner, airport=airport, model=Gate, values={"name": "=A1"})
    update_record(actor=supervisor, record=gate, values={"terminal": "<b>二</b>"}, revision=None)
    create_record(actor=outsider, airport=other_airport, model=Gate, values={"name": "Z9"})


@pytest.fixture
def unguarded(db):
    """As someone with the database's own password could."""
    connection.check_constraints()
    triggers.remove(connection)


def verify():
    call_command("verify_audit", stdout=(output := io.StringIO()), stderr=output)
    return output.getvalue()


def test_the_page_shows_one_airports_changes_as_text(events, viewer):
    page = text_of(logged_in(viewer).get(f"{HISTORY}/"))
    assert "<ins>&lt;b&gt;二&lt;/b&gt;</ins>" in page
    assert "Z9" not in page


@pytest.mark.parametrize(
    ("query", "count"),
    [("actor=Supervisor", 1), ("type=gate", 2), ("type=plan", 0), ("until=2001-01-01", 0)],
)
def test_filters_narrow_the_page(events, viewer, query, count):
    assert len(logged_in(viewer).get(f"{HISTORY}/?{query}").context["page"]) == count


def test_the_export_runs_no_formula_and_is_itself_recorded(events, viewer):
    content = b"".join(logged_in(viewer).get(f"{HISTORY}.csv").streaming_content)
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
    assert [row["action"] for row in rows] == ["gate.added", "gate.changed", "audit.exported"]
    assert rows[0]["label"] == "'=A1"
    assert "<b>二</b>" in rows[1]["after"]


@pytest.mark.parametrize(
    "statement", ["UPDATE {} SET actor = 'nobody'", "DELETE FROM {} WHERE sequence = 1"]
)
def test_the_database_refuses_to_change_an_event(events, statement):
    with pytest.raises(DatabaseError), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement.format(AuditEvent._meta.db_table))
    assert AuditEvent.objects.filter(actor="planner").count() == 1


def test_values_that_a_database_rewrites_keep_the_chain_whole(db):
    values = {"b": -0.0, "a": 1e16, "c": 36.0, "d": 0.1, "é": {"z": [], "y": None}}
    audit.record(audit.Entry("gate.changed", after=values), actor=None)
    assert "Anchor:" in verify()


@pytest.mark.parametrize("sequence", [1, 2, 3])
@pytest.mark.parametrize("tamper", [lambda e: e.update(actor="nobody"), lambda e: e.delete()])
def test_an_altered_or_missing_event_is_found(events, unguarded, tamper, sequence):
    tamper(AuditEvent.objects.filter(sequence=sequence))
    triggers.install(connection)
    with pytest.raises(CommandError):
        verify()


def test_an_altered_approved_plan_is_found(airport, planner, supervisor):
    small_day(airport)
    plan = approved(planner, supervisor, generated(planner, airport))
    assert "Anchor:" in verify()
    plan.result_data["assignments"][0]["gate"] = "G3"
    Plan.objects.update(result_data=plan.result_data)
    with pytest.raises(CommandError):
        verify()
