"""What a load balancer or a monitor asks. Neither route needs a login."""

from django.db import Error as DatabaseError
from django.http import HttpRequest, JsonResponse
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from airportops.jobs.broker import BrokerError, check_broker
from airportops.jobs.presence import queue_is_served
from airportops.models import Job


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


@require_safe
@never_cache
def readyz(request: HttpRequest) -> JsonResponse:
    try:
        database, worker = True, all(map(queue_is_served, Job.Queue.values))
    except DatabaseError:
        database = worker = False
    parts = {"database": database, "broker": _broker_answers(), "worker": worker}
    return JsonResponse(parts, status=200 if all(parts.values()) else 503)


def _broker_answers() -> bool:
    try:
        check_broker()
    except BrokerError:
        return False
    return True


urlpatterns = [path("healthz", healthz, name="healthz"), path("readyz", readyz, name="readyz")]
