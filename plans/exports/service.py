"""The one way in which a plan leaves as a file, for the pages and the API."""

from django.http import Http404, HttpResponse
from django.utils.translation import gettext as _

from airportops.access import require_role
from airportops.errors import ConflictError
from airportops.models import Role, User
from plans.exports.download import download
from plans.exports.extract import Extract
from plans.exports.pdf import plan_pdf
from plans.exports.spreadsheets import plan_csv, plan_xlsx
from plans.models import Plan

_WRITERS = {"pdf": plan_pdf, "csv": plan_csv, "xlsx": plan_xlsx}


def export_plan(
    *, actor: User, plan: Plan, extension: str, terminal: str = "", airline: str = ""
) -> HttpResponse:
    """In the active language. It takes no lock, so nobody waits while a large PDF is drawn."""
    require_role(actor, plan.airport, Role.VIEWER)
    if extension not in _WRITERS:
        raise Http404
    if not plan.solved:
        raise ConflictError(
            _("This cannot be done now: the plan's status is “%(status)s”.")
            % {"status": plan.get_status_display()}
        )
    extract = Extract(plan, terminal=terminal, airline=airline)
    content = _WRITERS[extension](extract)
    return download(actor=actor, extract=extract, content=content, extension=extension)
