"""Importing a file: in one step for the API, or through a preview for the page."""

from dataclasses import replace
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.access import begin_write, require_role
from airportops.errors import ConflictError
from airportops.jobs import cancel, enqueue, run_job
from airportops.models import Airport, Role, User
from airportops.tables import ReadError
from airportops.tables.faults import shown
from engine.storage import to_data
from imports.choices import Choices
from imports.models import Upload
from imports.passes import Pass
from imports.summary import Summary

IMPORT_JOB = "import"
# A file up to this size takes about a second, and so need not wait for a busy worker.
_RUN_AT_ONCE_BYTES = 200_000
_KEPT_UNCONFIRMED = timedelta(days=1)

Status = Upload.Status


def import_file(
    *,
    actor: User,
    airport: Airport,
    kind: str,
    name: str,
    content: bytes,
    dry_run: bool = False,
    **choices: Any,
) -> Summary:
    """`choices` are the fields of Choices. A file with faults raises ReadError."""
    require_role(actor, airport, Role.PLANNER)
    upload = Upload(airport=airport, kind=kind, name=shown(name), content=content, created_by=actor)
    work = Pass(upload, Choices(**choices), recall=True)
    work.reading.check()
    with transaction.atomic():
        begin_write(actor, airport)
        summary = work.compare()
        if summary.faults:
            raise ReadError(summary.faults)
        if not dry_run:
            work.store(actor)
    return summary


def begin_upload(*, actor: User, airport: Airport, kind: str, name: str, content: bytes) -> Upload:
    with transaction.atomic():
        begin_write(actor, airport)
        old = airport.uploads.filter(created_at__lt=timezone.now() - _KEPT_UNCONFIRMED)
        old.filter(status=Status.PREVIEW).delete()
        upload = airport.uploads.create(
            kind=kind, name=shown(name), content=content, created_by=actor
        )
        _queue(actor, upload, Status.READING)
    return _run_if_small(upload)


def change_choices(*, actor: User, upload: Upload, revision: int, choices: Choices) -> Upload:
    with transaction.atomic():
        upload = _lock_preview(actor, upload, revision)
        upload.choices_data = to_data(choices)
        _queue(actor, upload, Status.READING)
    return _run_if_small(upload)


def confirm(*, actor: User, upload: Upload, revision: int, remove_missing: bool) -> Upload:
    """If the stored records have changed since the preview, it ends in a new preview instead."""
    with transaction.atomic():
        upload = _lock_preview(actor, upload, revision)
        upload.choices_data = to_data(replace(upload.choices, remove_missing=remove_missing))
        _queue(actor, upload, Status.STORING)
    return _run_if_small(upload)


@transaction.atomic
def discard(*, actor: User, upload: Upload) -> None:
    current = _lock(actor, upload)
    if current.job:
        cancel(current.job)
    current.delete()


def _lock(actor: User, upload: Upload) -> Upload:
    begin_write(actor, upload.airport)
    current = upload.airport.uploads.exclude(status=Status.DONE).filter(pk=upload.pk).first()
    if current is None:
        raise ConflictError(_("This file has already been imported or discarded."))
    return current


def _lock_preview(actor: User, upload: Upload, revision: int) -> Upload:
    current = _lock(actor, upload)
    if (current.status, current.revision) != (Status.PREVIEW, revision):
        raise ConflictError(_("The preview has changed since you saw it. Look at it again."))
    return current


def _queue(actor: User, upload: Upload, status: Status) -> None:
    upload.job = enqueue(kind=IMPORT_JOB, target_id=upload.pk, actor=actor)
    upload.status, upload.revision = status, upload.revision + 1
    upload.save(update_fields=["job", "status", "revision", "choices_data"])


def _run_if_small(upload: Upload) -> Upload:
    """As a job all the same, so that a worker takes over if this process dies."""
    if upload.job_id and len(upload.content) <= _RUN_AT_ONCE_BYTES:
        run_job(upload.job_id)
    return upload
