"""Refusing a request that is too large, with the limit that it passed."""

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from airportops.middleware import Handler, is_api_request

_MEGABYTE = 1024 * 1024


def limit_request_size(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        refusal = _refusal(request)
        if not refusal:
            return get_response(request)
        if is_api_request(request):
            return JsonResponse({"detail": refusal}, status=413)
        return render(request, "413.html", {"refusal": refusal}, status=413)

    return middleware


def _refusal(request: HttpRequest) -> str:
    header = str(request.META.get("CONTENT_LENGTH", ""))
    length = int(header) if header.isdecimal() else 0
    text_limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    if length <= text_limit:
        return ""
    if request.content_type == "multipart/form-data":
        # The megabyte is room for the form's other fields.
        if length > settings.MAX_UPLOAD_BYTES + _MEGABYTE:
            return _(
                "The file is larger than the limit of %(limit)d MB. Split it into shorter periods."
            ) % {"limit": settings.MAX_UPLOAD_BYTES // _MEGABYTE}
        if _fields_fit(request):
            return ""
    return _("The text is longer than the limit of %(limit)d MB. Send it as a file instead.") % {
        "limit": text_limit // _MEGABYTE
    }


def _fields_fit(request: HttpRequest) -> bool:
    try:
        return request.POST is not None
    except RequestDataTooBig:
        return False
