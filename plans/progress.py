"""What to tell someone who is waiting for a plan, or whose plan failed."""

from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.errors import translated
from airportops.jobs import errors_of
from airportops.jobs.presence import queue_is_served
from airportops.models import Job
from engine.options import Progress
from engine.storage import from_data
from plans.models import Plan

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


def progress_of(job: Job) -> Progress | None:
    running = job.state == Job.State.RUNNING and job.progress
    return from_data(job.progress, Progress) if running else None


def failure_causes(plan: Plan) -> list[str]:
    return [translated(cause) for cause in errors_of(plan.job)] if plan.job else []
