"""Which workers are alive. They say so in the database, by its clock, from whichever machine."""

from collections.abc import Sequence
from datetime import timedelta

from django.conf import settings
from django.db.models import QuerySet
from django.db.models.functions import Now

from airportops.models import Worker


def announce(name: str, queues: Sequence[str]) -> None:
    if not Worker.objects.filter(name=name).update(seen_at=Now()):
        Worker.objects.exclude(pk__in=live_workers()).delete()
        Worker.objects.create(name=name, queues=list(queues), seen_at=Now())


def withdraw(name: str) -> None:
    Worker.objects.filter(name=name).delete()


def live_workers() -> QuerySet[Worker]:
    timeout = timedelta(seconds=settings.WORKER_TIMEOUT_SECONDS)
    return Worker.objects.filter(seen_at__gt=Now() - timeout)


def queue_is_served(queue: str) -> bool:
    return any(queue in worker.queues for worker in live_workers())
