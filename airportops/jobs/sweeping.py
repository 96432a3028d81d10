"""Finding the jobs that a dead worker or a dead broker left behind."""

import logging
from datetime import timedelta

from django.utils import timezone

from airportops.jobs.queueing import publish_ready
from airportops.jobs.running import fail
from airportops.models import Job
from engine.messages import message

logger = logging.getLogger(__name__)

SILENT_FOR = timedelta(seconds=20)
MAX_ATTEMPTS = 3


def sweep() -> None:
    cutoff = timezone.now() - SILENT_FOR
    silent = Job.objects.filter(state=Job.State.RUNNING, heartbeat_at__lt=cutoff)
    for job in silent.filter(attempts__gte=MAX_ATTEMPTS):
        cause = message(
            "The worker stopped %(count)d times while doing this. It may have run out of memory. "
            "Ask your administrator to look at its log.",
            count=job.attempts,
        )
        fail(job, [cause])
    retried = silent.filter(attempts__lt=MAX_ATTEMPTS)
    if retried.exists():
        count = retried.update(state=Job.State.QUEUED, published_at=None)
        logger.warning("Queued %s jobs again whose worker fell silent", count)
    publish_ready()
