"""What to tell someone whose job has not started."""

from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.jobs.presence import queue_is_served
from airportops.models import Job

# A healthy broker and a free worker take a job well within this.
_PROMPT_START = timedelta(seconds=3)


def waiting_reason(job: Job) -> str:
    """Empty unless the job is waiting."""
    if job.state != Job.State.QUEUED:
        return ""
    if job.attempts:
        return _("The worker stopped part way. The work will start again by itself.")
    if job.after.filter(state__in=Job.ACTIVE).exists():
        return _("Waiting for the neighbouring days, so that night stops agree.")
    late = timezone.now() - job.created_at > _PROMPT_START
    if late and job.published_at is None and job.queue == Job.Queue.INTERACTIVE:
        return _("Waiting: the queue cannot be reached. Your request is kept and will run later.")
    if late and not queue_is_served(job.queue):
        return _("Waiting: no worker is running. Your request is kept. Tell your administrator.")
    return _("Waiting for a free worker. You can leave this page and come back.")
