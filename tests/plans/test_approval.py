import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import IntegrityError, transaction

from airportops.errors import ConflictError
from airportops.models import Role
from flights.models import Flight
from plans.models import Plan, Status
from plans.services.approval import approve_plan, reject_plan
from plans.services.drafts import copy_plan
from plans.services.editing import move_flight, pin_flight
from tests.factories import at, make_member
from tests.plans.steps import actions_of, approved, generated, reloaded, submitted


def approve(actor, plan, comment=""):
    return approve_plan(actor=actor, plan=plan, revision=plan.revision, comment=comment)


def test_approval_records_who_when_and_a_digest(draft, planner, supervisor):
    plan = reloaded(approved(planner, supervisor, draft))
    assert (plan.status, plan.decided_by) == (Status.APPROVED, supervisor)
    assert plan.digest == plan.compute_digest() == plan.history().last().after["digest"]
    assert actions_of(plan)[-2:] == ["plan.submitted", "plan.approved"]
    assert plan.revision == draft.revision + 2


def test_a_draft_cannot_skip_submission(draft, supervisor):
    with pytest.raises(ConflictError, match="Draft"):
        approve(supervisor, draft)


def test_a_planner_cannot_approve(draft, airport, planner):
    with pytest.raises(PermissionDenied, match="supervisor"):
        approve(make_member(airport, "colleague", Role.PLANNER), submitted(planner, draft))


@pytest.mark.parametrize("part", ["generated", "changed", "submitted", "changed the original"])
def test_nobody_approves_a_plan_that_they_had_a_part_in(draft, airport, planner, supervisor, part):
    plan = generated(supervisor, airport) if part == "generated" else draft
    if part.startswith("changed"):
        plan = pin_flight(actor=supervisor, plan=plan, revision=plan.revision, flight_id="a")
    if part == "changed the original":
        plan = copy_plan(actor=planner, plan=plan, revision=plan.revision)
    plan = submitted(supervisor if part == "submitted" else planner, plan)
    with pytest.raises(PermissionDenied, match="someone else"):
        approve(supervisor, plan)


def test_unassigned_flights_need_a_comment(draft, airport, planner, supervisor):
    plan = submitted(planner, generated(planner, airport, closed_gates=("G1", "G2")))
    with pytest.raises(ValidationError, match="no gate"):
        approve(supervisor, plan, "  ")
    assert approve(supervisor, plan, "Hold b on the taxiway.").status == Status.APPROVED


def test_rejection_needs_a_comment(draft, planner, supervisor):
    plan = submitted(planner, draft)
    with pytest.raises(ValidationError):
        reject_plan(actor=supervisor, plan=plan, revision=plan.revision, comment="")
    plan = reject_plan(actor=supervisor, plan=plan, revision=plan.revision, comment="Use G3.")
    assert (plan.status, plan.history().last().comment) == (Status.REJECTED, "Use G3.")


def test_a_revision_that_the_user_did_not_see_is_refused(draft, planner, supervisor):
    submitted(planner, draft)
    with pytest.raises(ConflictError, match="changed since"):
        approve(supervisor, draft)


def test_a_plan_whose_flights_changed_says_what_and_is_not_approved(draft, planner, supervisor):
    plan = submitted(planner, draft)
    Flight.objects.filter(reference="a").update(off_block=at(draft.airport, "09:20"))
    with pytest.raises(ConflictError, match="off-block time changed from 09:00 to 09:20"):
        approve(supervisor, plan)


def test_a_flight_pinned_elsewhere_since_stops_approval(draft, planner, supervisor):
    plan = submitted(planner, draft)
    (spare,) = {"G1", "G2", "G3"} - {stay.gate for stay in plan.result.assignments}
    Flight.objects.filter(reference="a").update(gate=spare, pinned=True)
    with pytest.raises(ConflictError, match=f"a is pinned to {spare}"):
        approve(supervisor, plan)


def test_a_newer_approval_supersedes_the_older(draft, airport, planner, supervisor):
    first = approved(planner, supervisor, draft)
    approved(planner, supervisor, generated(planner, airport))
    first = reloaded(first)
    assert (first.status, first.digest) == (Status.SUPERSEDED, first.compute_digest())


def test_an_older_version_cannot_displace_a_newer_one(draft, airport, planner, supervisor):
    older = submitted(planner, draft)
    approved(planner, supervisor, generated(planner, airport))
    with pytest.raises(ConflictError, match="newer version 2"):
        approve(supervisor, reloaded(older))


def test_an_approved_plan_cannot_be_edited(draft, planner, supervisor):
    plan = approved(planner, supervisor, draft)
    with pytest.raises(ConflictError):
        move_flight(actor=planner, plan=plan, revision=plan.revision, flight_id="a", gate=None)


def test_the_database_allows_one_approved_plan_a_day(draft, airport, planner):
    generated(planner, airport)
    with pytest.raises(IntegrityError), transaction.atomic():
        Plan.objects.update(status=Status.APPROVED)


def test_email_goes_out_only_once_the_submission_is_committed(
    draft, planner, supervisor, settings, mailoutbox, django_capture_on_commit_callbacks
):
    settings.EMAIL_ENABLED = True
    supervisor.email = "supervisor@example.org"
    supervisor.save()
    with django_capture_on_commit_callbacks(execute=True):
        submitted(planner, draft)
        assert mailoutbox == []
    assert [mail.to for mail in mailoutbox] == [[supervisor.email]]
    assert supervisor.notifications.get().status == Status.SUBMITTED


def test_hostile_text_stays_out_of_an_emails_headers(
    draft, planner, supervisor, settings, mailoutbox, django_capture_on_commit_callbacks
):
    settings.EMAIL_ENABLED = True
    planner.email = "planner@example.org"
    planner.save()
    comment = "No.\r\nBcc: other@example.org\n<b>=1+1</b>"
    plan = submitted(planner, draft)
    with django_capture_on_commit_callbacks(execute=True):
        reject_plan(actor=supervisor, plan=plan, revision=plan.revision, comment=comment)
    (mail,) = mailoutbox
    assert comment in mail.body
    assert (mail.message()["Bcc"], mail.message().get_content_type()) == (None, "text/plain")
