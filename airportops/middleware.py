import logging
import re
import time
from collections.abc import Callable
from uuid import uuid4

from django.http import HttpRequest, HttpResponse
from django.utils import timezone, translation
from django.utils.encoding import escape_uri_path

from airportops.tracing import Trace, traced

logger = logging.getLogger("airportops.requests")

Handler = Callable[[HttpRequest], HttpResponse]

_PLAN_IN_PATH = re.compile(r"/plans/([0-9]+)/")


def is_api_request(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")


def trace_request(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        started = time.monotonic()
        plan = _PLAN_IN_PATH.search(request.path)
        trace = Trace(
            via="api" if is_api_request(request) else "page",
            request_id=uuid4().hex[:16],
            subject=f"plan {plan[1]}" if plan else "",
        )
        with traced(trace):
            response = get_response(request)
            _log(request, response, time.monotonic() - started)
        response["X-Request-ID"] = trace.request_id
        return response

    return middleware


def _log(request: HttpRequest, response: HttpResponse, seconds: float) -> None:
    """Without the query string, which may hold a secret. Open pages poll, so reads are DEBUG."""
    routine = request.method in ("GET", "HEAD") and response.status_code < 400
    logger.log(
        logging.DEBUG if routine else logging.INFO,
        "%s %s %s %.0f ms",
        request.method,
        escape_uri_path(request.path),
        response.status_code,
        seconds * 1000,
    )


def localise(get_response: Handler) -> Handler:
    """Prefer the user's language to the browser's, and forget the last request's time zone."""

    def middleware(request: HttpRequest) -> HttpResponse:
        timezone.deactivate()
        if language := getattr(request.user, "language", ""):
            translation.activate(language)
            request.LANGUAGE_CODE = language
        return get_response(request)

    return middleware
