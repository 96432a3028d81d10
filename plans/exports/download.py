"""Handing a file over: under a safe name, and with an entry in the audit history."""

import hashlib

from django.http import HttpResponse
from django.utils.text import slugify

from airportops import audit
from airportops.downloads import attachment
from airportops.models import User
from plans.exports.extract import Extract
from plans.models import Status

_LONGEST_NAME_PART = 30


def download(*, actor: User, extract: Extract, content: bytes, extension: str) -> HttpResponse:
    plan = extract.plan
    details = {
        "format": extension,
        "status": plan.status,
        "revision": plan.revision,
        "terminal": extract.terminal,
        "airline": extract.airline,
        "digest": plan.digest,
        "sha256": hashlib.sha256(content).hexdigest(),
    }
    entry = audit.Entry("plan.exported", plan, after={k: v for k, v in details.items() if v})
    audit.record(entry, actor=actor, airport=plan.airport)
    return attachment(content, _file_stem(extract), extension)


def _file_stem(extract: Extract) -> str:
    """Such as PVG-2018-01-20-v2-draft-t1. Only the plan in force goes without its status."""
    plan = extract.plan
    parts = [
        plan.airport.code,
        plan.date.isoformat(),
        f"v{plan.version}",
        "" if plan.status == Status.APPROVED else plan.status,
        *(_safe(name) for name in (extract.terminal, extract.airline) if name),
    ]
    return "-".join(filter(None, parts))


def _safe(name: str) -> str:
    return slugify(name, allow_unicode=True)[:_LONGEST_NAME_PART] or "part"
