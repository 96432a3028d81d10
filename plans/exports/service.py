"""The one way in which a plan leaves as a file, for the pages and the API."""

from collections.abc import Callable

from django.http import Http404, HttpResponse
from django.utils.translation import gettext as _

from airportops.access import require_role
from airportops.errors import ConflictError
from airportops.models import Role, User
from plans.exports.download import download
from plans.exports.extract import Extract
from plans.exports.pdf import plan_pdf
from plans.models import Plan

_FORMATS: dict[str, tuple[Callable[[Extract], bytes], str]] = {
    "pdf": (plan_pdf, "application/pdf"),
}


def export_plan(
    *, actor: User, plan: Plan, extension: str, terminal: str = "", airline: str = ""
) -> HttpResponse:
    """In the active language. It takes no lock, so nobody waits while a large PDF is drawn."""
    require_role(actor, plan.airport, Role.VIEWER)
    if extension not in _FORMATS:
        raise Http404
    if not plan.solved:
        raise ConflictError(
            _("This cannot be done now: the plan's status is “%(status)s”.")
            % {"status": plan.get_status_display()}
        )
    write, content_type = _FORMATS[extension]
    extract = Extract(plan, terminal=terminal, airline=airline)
    return download(
        actor=actor,
        extract=extract,
        content=write(extract),
        extension=extension,
        content_type=content_type,
    )
