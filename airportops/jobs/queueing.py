"""Asking for work. The request is a row, so it is kept even when the broker is down."""

import logging
from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.celery import app
from airportops.models import Job, User
from airportops.tracing import current_trace
from engine.messages import Message
from engine.storage import from_data

logger = logging.getLogger(__name__)

RUN_JOB_TASK = "airportops.run_job"
# A broker that restarted empty has forgotten its messages, so those still wanted are sent again.
REPUBLISH_AFTER = timedelta(seconds=15)
_PUBLISHED_AT_ONCE = 16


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
    """Tell the workers of the jobs at the front of each queue."""
    due = Q(published_at=None) | Q(published_at__lt=timezone.now() - REPUBLISH_AFTER)
    for queue in Job.Queue:
        front = list(
            ready_jobs().filter(queue=queue).values_list("pk", flat=True)[:_PUBLISHED_AT_ONCE]
        )
        for job in Job.objects.filter(due, pk__in=front):
            if not _publish(job):
                return


def _publish(job: Job) -> bool:
    try:
        app.send_task(RUN_JOB_TASK, args=[job.pk], queue=job.queue, ignore_result=True)
    except Exception as error:  # Each broker has errors of its own, and the sweeper tries again.
        logger.warning("The broker did not take job %s: %s", job.pk, type(error).__name__)
        return False
    Job.objects.filter(pk=job.pk).update(published_at=timezone.now())
    return True
