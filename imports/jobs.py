"""What a worker does for an upload."""

from dataclasses import replace

from airportops.access import role_at
from airportops.jobs import Attempt, JobKind, errors_of
from airportops.models import Job, Role
from airportops.tables import Fault
from engine.messages import MessageError, message
from engine.storage import to_data
from imports.models import Upload
from imports.passes import Pass
from imports.services import IMPORT_JOB
from imports.summary import Summary


def _run(attempt: Attempt) -> None:
    upload = Upload.objects.select_related("airport").filter(pk=attempt.job.target_id).first()
    if upload is None:
        # Discarding it cancelled this job.
        return
    work = Pass(
        upload,
        upload.choices,
        recall=upload.choices_data is None,
        on_progress=lambda done, total: attempt.report({"done": done, "total": total}),
    )
    # A preview needs no lock, and so keeps nobody waiting.
    previewed = work.compare() if upload.status == Upload.Status.READING else None
    with attempt.finishing(upload.airport):
        if summary := previewed or _store_unless_outdated(attempt.job, upload, work):
            upload.choices_data = to_data(replace(work.choices, remove_missing=False))
            _show(upload, summary)


def _store_unless_outdated(job: Job, upload: Upload, work: Pass) -> Summary | None:
    """Else the new preview."""
    role = role_at(job.requested_by, upload.airport)
    if not (role and role.covers(Role.PLANNER)):
        raise MessageError(message("Only a planner or a supervisor can do this."))
    summary = work.compare()
    if summary.faults or summary.digest != upload.summary.digest:
        return replace(summary, outdated=not summary.faults)
    work.store(job.requested_by)
    return None


def _show(upload: Upload, summary: Summary) -> None:
    upload.status, upload.summary_data = Upload.Status.PREVIEW, to_data(summary)
    upload.revision += 1
    upload.save(update_fields=["status", "revision", "signature", "choices_data", "summary_data"])


def _show_failure(job: Job) -> None:
    if upload := Upload.objects.defer("content").filter(pk=job.target_id).first():
        upload.airport.lock()
        faults = [Fault(upload.name, None, "", "", cause) for cause in errors_of(job)]
        _show(upload, replace(upload.summary, faults=faults))


JOB_KIND = JobKind(IMPORT_JOB, _run, _show_failure)
