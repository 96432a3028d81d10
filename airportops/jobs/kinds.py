"""The kinds of job. Apps register theirs when Django starts."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from airportops.models import Job

if TYPE_CHECKING:
    from airportops.jobs.running import Attempt


@dataclass(frozen=True)
class JobKind:
    name: str
    # Stores its outcome inside `attempt.finishing()`. A MessageError fails the job with its cause.
    run: Callable[["Attempt"], None]
    # Called in the transaction that marks the job as failed, before the job's row is touched.
    on_failure: Callable[[Job], None] = lambda job: None


KINDS: dict[str, JobKind] = {}


def register(kind: JobKind) -> None:
    KINDS[kind.name] = kind
