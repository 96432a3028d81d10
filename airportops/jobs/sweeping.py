"""Finding the jobs that a dead worker or a dead broker left behind."""

import logging
from datetime import datetime

from django.conf import settings
from django.db import transaction

from airportops.jobs.queueing import forget_lost_messages, publish_ready
from airportops.jobs.running import fail, job_trace
from airportops.models import Job
from airportops.tracing import traced
from engine.messages import message

logger = logging.getLogger(__name__)

SWEEP_SECONDS = 1
MAX_ATTEMPTS = 3

_Heartbeat = tuple[int, datetime | None]


class Sweeper:
    """Any number may run at once.

    Silence is counted in sweeps and not read off a clock. So machines need not agree on the time,
    and an outage or a long write that holds up heartbeats holds up the count as well.
    """

    def __init__(self) -> None:
        self._times_seen: dict[_Heartbeat, int] = {}

    def sweep(self) -> None:
        for job_id, heartbeat_at in self._silent_heartbeats():
            if job := Job.objects.filter(
                pk=job_id, state=Job.State.RUNNING, heartbeat_at=heartbeat_at
            ).first():
                with traced(job_trace(job)):
                    _recover(job)
        forget_lost_messages()
        publish_ready()

    def _silent_heartbeats(self) -> list[_Heartbeat]:
        running = Job.objects.filter(state=Job.State.RUNNING)
        if not running.exists():
            return []
        with transaction.atomic():
            # A locked row is one whose worker is storing its outcome.
            beats = running.select_for_update(skip_locked=True).values_list("pk", "heartbeat_at")
            self._times_seen = {beat: self._times_seen.get(beat, 0) + 1 for beat in beats}
        limit = settings.WORKER_TIMEOUT_SECONDS / SWEEP_SECONDS
        return [beat for beat, times in self._times_seen.items() if times > limit]


def _recover(job: Job) -> None:
    if job.attempts >= MAX_ATTEMPTS:
        logger.error("Its worker fell silent %s times; giving up", job.attempts)
        cause = message(
            "The worker stopped %(count)d times while doing this. It may have run out of memory. "
            "Ask your administrator to look at its log.",
            count=job.attempts,
        )
        fail(job, [cause])
    elif Job.objects.filter(
        pk=job.pk, state=Job.State.RUNNING, heartbeat_at=job.heartbeat_at
    ).update(state=Job.State.QUEUED, published_at=None):
        logger.warning("Its worker fell silent; queued again")
