"""Asking for work. The request is a row, so it is kept even when the broker is down."""

import logging
from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.jobs.broker import BrokerError, open_broker
from airportops.models import Job, User
from airportops.tracing import current_trace
from engine.messages import Message
from engine.storage import from_data

logger = logging.getLogger(__name__)

# Long enough for a worker that took the message to claim its job.
_CLAIMED_WITHIN = timedelta(seconds=3)
# The rest follow as these end, so a cancelled season leaves few messages behind.
_PUBLISHED_AT_ONCE = 32


def enqueue(
    *,
    kind: str,
    target_id: int,
    actor: User,
    queue: Job.Queue = Job.Queue.INTERACTIVE,
    after: Iterable[Job] = (),
) -> Job:
    _refuse_past_limit(actor, queue)
    job = Job.objects.create(
        kind=kind,
        target_id=target_id,
        queue=queue,
        requested_by=actor,
        request_id=current_trace().request_id,
    )
    job.after.add(*after)
    # Once for the whole transaction, however many jobs it adds.
    if not any(hook[1] is publish_ready for hook in transaction.get_connection().run_on_commit):
        transaction.on_commit(publish_ready, robust=True)
    return job


def _refuse_past_limit(actor: User, queue: Job.Queue) -> None:
    batch = queue == Job.Queue.BATCH
    limit = settings.MAX_QUEUED_BATCH_DAYS_PER_USER if batch else settings.MAX_QUEUED_JOBS_PER_USER
    if actor.jobs.filter(queue=queue, state__in=Job.ACTIVE).count() >= limit:
        raise ValidationError(
            _("You can have at most %(limit)d jobs waiting. Let some finish, or cancel them.")
            % {"limit": limit}
        )


def cancel(job: Job) -> None:
    """A worker that has the job notices at its next heartbeat, and stores nothing."""
    Job.objects.filter(pk=job.pk, state__in=Job.ACTIVE).update(state=Job.State.CANCELLED)


def errors_of(job: Job) -> list[Message]:
    return from_data(job.errors, list[Message])


def ready_jobs() -> QuerySet[Job]:
    blockers = Job.after.through.objects.filter(
        from_job=OuterRef("pk"), to_job__state__in=Job.ACTIVE
    )
    return Job.objects.filter(~Exists(blockers), state=Job.State.QUEUED)


def publish_ready() -> None:
    """Send a message for each job at the front of a queue that has none."""
    for queue in Job.Queue.values:
        front = ready_jobs().filter(queue=queue).values_list("pk", "published_at")
        if due := [pk for pk, published_at in front[:_PUBLISHED_AT_ONCE] if not published_at]:
            try:
                _send(due, queue)
            except BrokerError as error:
                logger.debug("The broker did not take jobs %s: %s", due, error)
                return
            Job.objects.filter(pk__in=due).update(published_at=timezone.now())


def _send(job_ids: list[int], queue: str) -> None:
    with open_broker() as broker:
        for job_id in job_ids:
            broker.send(job_id, queue)


def forget_lost_messages() -> None:
    """Mark as unpublished the jobs that wait though the broker holds no message, or is down.

    Sending again only then keeps a queue from growing while every worker is busy or away.
    """
    cutoff = timezone.now() - _CLAIMED_WITHIN
    for queue in Job.Queue.values:
        waiting = ready_jobs().filter(queue=queue, published_at__lt=cutoff)
        if waiting.exists() and not _holds_messages(queue):
            waiting.update(published_at=None)


def _holds_messages(queue: str) -> bool:
    try:
        with open_broker() as broker:
            return broker.length(queue) > 0
    except BrokerError:
        return False
