from collections.abc import Callable
from uuid import uuid4

from django.http import HttpRequest, HttpResponse
from django.utils import timezone, translation

from airportops.tracing import Trace, traced

Handler = Callable[[HttpRequest], HttpResponse]


def trace_request(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        via = "api" if request.path.startswith("/api/") else "page"
        trace = Trace(via=via, request_id=uuid4().hex[:16])
        with traced(trace):
            response = get_response(request)
        response["X-Request-ID"] = trace.request_id
        return response

    return middleware


def localise(get_response: Handler) -> Handler:
    """Prefer the user's language to the browser's, and forget the last request's time zone."""

    def middleware(request: HttpRequest) -> HttpResponse:
        timezone.deactivate()
        if language := getattr(request.user, "language", ""):
            translation.activate(language)
            request.LANGUAGE_CODE = language
        return get_response(request)

    return middleware
