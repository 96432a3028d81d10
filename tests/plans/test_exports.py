import csv
import io
from email import message_from_string

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from flights.models import Flight
from imports.services import import_file
from plans.services.approval import approve_plan, submit_plan
from plans.services.drafts import adopt_hand_made_plan
from tests.factories import DAY, make_flight, make_gate
from tests.pages import logged_in, text_of
from tests.plans.steps import approved, generated, small_day

HOSTILE = '=1+1<b>"x"</b>&amp;\'{{7}}%s'


def export(user, plan, extension, **query):
    return logged_in(user).get(f"/plans/{plan.pk}/export.{extension}", query)


def pages_of(response):
    return [page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages]


def rows_of(response):
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


@pytest.fixture
def draft(airport, planner):
    small_day(airport)
    make_gate(airport, "R1", contact=False, terminal="Łódź 浦东", size="C")
    make_flight(airport, "d", "08:00", "09:00", airline="MU", size="C")
    make_flight(airport, "e", "08:10", "09:00", airline="MU", size="C")
    make_flight(airport, "stranded", "08:20", "09:00", size="F")
    return generated(planner, airport)


def test_every_page_of_an_unapproved_plan_says_so(draft, viewer):
    pages = pages_of(export(viewer, draft, "pdf"))
    assert len(pages) > 1
    assert all("NOT APPROVED" in page for page in pages)


def test_an_approved_pdf_names_its_approver_digest_and_every_flight(draft, planner, supervisor):
    plan = approved(planner, supervisor, draft, "Hold it on the taxiway")
    text = "\n".join(pages_of(export(planner, plan, "pdf")))
    assert "NOT APPROVED" not in text
    for wanted in ("supervisor", plan.digest, "stranded", "Łódź 浦东", "Hold it on the taxiway"):
        assert wanted in text


def test_a_superseded_plan_says_not_to_use_it(draft, airport, planner, supervisor):
    for plan in (draft, generated(planner, airport)):
        approved(planner, supervisor, plan, "Seen")
    assert all("SUPERSEDED" in page for page in pages_of(export(planner, draft, "pdf")))


def test_three_hundred_gates_are_all_on_the_chart(airport, planner):
    for number in range(300):
        make_gate(airport, f"S{number:03}")
    make_flight(airport, "a", "08:00", "09:00")
    text = "\n".join(pages_of(export(planner, generated(planner, airport, method="fifo"), "pdf")))
    assert all(f"S{number:03}" in text for number in range(300))


def test_the_csv_has_a_row_for_every_flight_and_says_why_one_has_no_gate(draft, viewer):
    rows = rows_of(export(viewer, draft, "csv"))
    assert len(rows) == Flight.objects.count()
    assert [bool(row["reason"]) for row in rows] == [not row["gate"] for row in rows]
    assert sum(not row["gate"] for row in rows) == 1


def test_an_export_is_limited_to_an_airline_and_named_after_it(draft, viewer):
    response = export(viewer, draft, "csv", airline="mu")
    assert [row["id"] for row in rows_of(response)] == ["d", "e"]
    assert 'filename="PVG-2026-03-02-v1-draft-mu.csv"' in response["Content-Disposition"]


def test_an_unknown_terminal_is_refused_with_the_choices(draft, viewer):
    page = logged_in(viewer).get(f"/plans/{draft.pk}/export.pdf?terminal=T9", follow=True)
    assert "Choose one of: Łódź 浦东" in text_of(page)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_plan_with_tows_imports_back_as_the_same_plan(airport, planner, extension):
    make_gate(airport, "A1")
    make_gate(airport, "R1", contact=False)
    make_flight(airport, "long", "06:00", "20:00")
    for hour in (10, 13):
        make_flight(airport, f"short{hour}", f"{hour}:00", f"{hour + 1}:00")
    plan = generated(planner, airport, tow_after=240)
    assert plan.result.summary.tows
    file = {"kind": "flights", "name": "plan", "content": export(planner, plan, extension).content}
    assert import_file(actor=planner, airport=airport, **file).added == 0
    again = adopt_hand_made_plan(actor=planner, airport=airport, day=DAY, tow_after=240)
    assert set(again.result.assignments) == set(plan.result.assignments)


def test_hostile_text_stays_text_everywhere(
    airport, planner, supervisor, settings, mailoutbox, django_capture_on_commit_callbacks
):
    settings.EMAIL_ENABLED = True
    airport.name, supervisor.email = f"{HOSTILE}\nBcc: x@example.org", "desk@example.org"
    airport.save()
    supervisor.save()
    make_gate(airport, HOSTILE, terminal=f"../{HOSTILE}\r\nX: y")
    texts = ("arrival_flight", "airline", "registration", "aircraft_type", "service")
    for name in (HOSTILE, "@other"):
        make_flight(airport, name, "08:00", "09:00", **dict.fromkeys(texts, HOSTILE))
    plan, comment = generated(planner, airport), f"{HOSTILE}\nsecond line"
    with django_capture_on_commit_callbacks(execute=True):
        plan = submit_plan(actor=planner, plan=plan, revision=plan.revision, comment=comment)
    plan = approve_plan(actor=supervisor, plan=plan, revision=plan.revision, comment=comment)

    (mail,) = mailoutbox
    assert HOSTILE in mail.body
    assert "Bcc" not in message_from_string(mail.message().as_string())
    assert HOSTILE in "".join(pages_of(export(planner, plan, "pdf")))
    cells = [cell for row in rows_of(export(planner, plan, "csv")) for cell in row.values()]
    assert f"'{HOSTILE}" in cells
    assert not any(cell.startswith(("=", "@", "+", "-")) for cell in cells)
    book = load_workbook(io.BytesIO(export(planner, plan, "xlsx").content))
    kinds = {cell.data_type for sheet in book for row in sheet.rows for cell in row}
    assert "f" not in kinds
    named = export(planner, plan, "csv", terminal=plan.snapshot.gates[0].terminal)
    assert not set(named["Content-Disposition"]) & set("/\r\n<")
    paths = [f"/plans/{plan.pk}/{tab}" for tab in ("", "review/", "slices/", "graph/", "history/")]
    paths += [f"/airports/PVG/{page}/?date={DAY}" for page in ("flights", "gates", "today")]
    for path in paths:
        page = text_of(logged_in(planner).get(path))
        assert '<b>"x"' not in page
        assert "&lt;b&gt;" in page
