"""Draft, submitted, and then approved or rejected, by a second pair of eyes."""

from collections.abc import Sequence

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.errors import ConflictError, translated
from airportops.models import Role, User
from engine.messages import Message
from engine.rules import violations
from plans.freshness import freshness
from plans.models import Plan, Status
from plans.services.notifying import notify
from plans.services.versions import change_status, lock_plan

MAX_COMMENT_LENGTH = 2000
_CAUSES_NAMED = 20


@transaction.atomic
def submit_plan(*, actor: User, plan: Plan, revision: int, comment: str = "") -> Plan:
    draft = lock_plan(actor, plan, revision, [Status.DRAFT])
    comment = _cleaned(comment)
    if broken := [v.message for v in violations(draft.problem, draft.result.assignments)]:
        raise ValidationError([_("This plan breaks the rules."), *_named(broken)])
    draft.contributors.add(actor)
    change_status(
        draft,
        Status.SUBMITTED,
        action="plan.submitted",
        actor=actor,
        comment=comment,
        submitted_by=actor,
        submitted_at=timezone.now(),
        submit_comment=comment,
    )
    supervisors = User.objects.filter(
        memberships__airport=draft.airport, memberships__role=Role.SUPERVISOR
    )
    notify(supervisors.exclude(pk__in=draft.contributors.all()), draft, actor, comment)
    return draft


@transaction.atomic
def approve_plan(*, actor: User, plan: Plan, revision: int, comment: str = "") -> Plan:
    submitted = lock_plan(actor, plan, revision, [Status.SUBMITTED], Role.SUPERVISOR)
    comment = _cleaned(comment)
    if is_own_work(actor, submitted):
        raise PermissionDenied(
            _("You generated, changed or submitted this plan, so someone else must approve it.")
        )
    in_force = approved_version(submitted)
    if in_force and in_force.version > submitted.version:
        raise ConflictError(
            _("The newer version %(version)d is already approved. Copy this one to a new draft.")
            % {"version": in_force.version}
        )
    _refuse_unless_fresh(submitted)
    if submitted.result.unassigned and not comment:
        raise ValidationError(
            {"comment": _("Some flights have no gate. Write what is to be done with them.")}
        )

    if in_force:
        details = {"by_version": submitted.version}
        change_status(
            in_force, Status.SUPERSEDED, action="plan.superseded", actor=actor, details=details
        )
    _decide(submitted, Status.APPROVED, actor, comment)
    # Their reviewers compared them with a plan that is no longer the one in force.
    rivals = submitted.airport.plans.filter(date=submitted.date, status=Status.SUBMITTED)
    rivals.update(revision=F("revision") + 1)
    return submitted


@transaction.atomic
def reject_plan(*, actor: User, plan: Plan, revision: int, comment: str) -> Plan:
    submitted = lock_plan(actor, plan, revision, [Status.SUBMITTED], Role.SUPERVISOR)
    comment = _cleaned(comment)
    if not comment:
        raise ValidationError({"comment": _("Write why, so that the planner can put it right.")})
    _decide(submitted, Status.REJECTED, actor, comment)
    return submitted


def is_own_work(user: User, plan: Plan) -> bool:
    return plan.contributors.filter(pk=user.pk).exists()


def approved_version(plan: Plan) -> Plan | None:
    """The plan that is in force on this plan's day."""
    return plan.airport.plans.filter(date=plan.date, status=Status.APPROVED).first()


def _decide(plan: Plan, status: Status, actor: User, comment: str) -> None:
    plan.decided_by, plan.decided_at, plan.decision_comment = actor, timezone.now(), comment
    digest = plan.compute_digest() if status == Status.APPROVED else ""
    change_status(
        plan,
        status,
        action=f"plan.{status.value}",
        actor=actor,
        comment=comment,
        details={"digest": digest} if digest else None,
        decided_by=actor,
        decided_at=plan.decided_at,
        decision_comment=comment,
        digest=digest,
    )
    notify(plan.contributors.filter(memberships__airport=plan.airport), plan, actor, comment)


def _refuse_unless_fresh(plan: Plan) -> None:
    state = freshness(plan)
    for causes, heading in (
        (state.broken_rules, _("This plan breaks the rules.")),
        (state.changes, _("Flights or gates have changed since this plan was made. Replan it.")),
        (state.midnight, _("This plan disagrees with the previous day's. Replan it.")),
    ):
        if causes:
            raise ConflictError(heading, *_named(causes))


def _named(causes: Sequence[Message]) -> list[str]:
    return [translated(cause) for cause in causes[:_CAUSES_NAMED]]


def _cleaned(comment: str) -> str:
    if len(comment) > MAX_COMMENT_LENGTH:
        text = _("A comment can have at most %(limit)d characters.")
        raise ValidationError({"comment": text % {"limit": MAX_COMMENT_LENGTH}})
    return comment.strip()
