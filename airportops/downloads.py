"""Responses that a browser saves as a file."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

_CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "pdf": "application/pdf",
    "graphml": "application/graphml+xml",
}


def download_headers(stem: str, extension: str) -> dict[str, str]:
    return {
        "Content-Type": _CONTENT_TYPES[extension],
        "Content-Disposition": str(content_disposition_header(True, f"{stem}.{extension}")),
        "Cache-Control": "private, no-store",
    }


def attachment(content: bytes, stem: str, extension: str) -> HttpResponse:
    return HttpResponse(content, headers=download_headers(stem, extension))
