"""A plan as CSV, which imports back, and as a workbook, which adds the lists that people read."""

from django.utils.translation import gettext as _

from airportops.tables.writing import Rows, csv_bytes, xlsx_bytes
from plans.exports import heading, listings
from plans.exports.extract import Extract
from plans.models import Plan
from plans.plan_table import plan_rows

_LISTINGS = (
    listings.by_gate,
    listings.by_time,
    listings.unassigned,
    listings.tows,
    listings.closures,
    listings.broken_rules,
    listings.comments,
)


def plan_csv(extract: Extract) -> bytes:
    return csv_bytes(_flights(extract))


def plan_xlsx(extract: Extract) -> bytes:
    sheets: dict[str, Rows] = {_("Plan"): _flights(extract)}
    for listing in (make(extract) for make in _LISTINGS):
        if listing.rows:
            sheets[listing.title] = [listing.headings, *listing.rows]
    return xlsx_bytes({**sheets, _("About"): _about(extract)})


def _flights(extract: Extract) -> Rows:
    """Each row says which plan it is from, since a spreadsheet's rows get copied about."""
    plan = extract.plan
    header, *rows = plan_rows(plan.problem, plan.result, only=extract.flights, translate=_)
    origin = _origin(plan)
    return [[*header, *origin], *([*row, *origin.values()] for row in rows)]


def _origin(plan: Plan) -> dict[str, str]:
    name = f"{plan.airport.code} {plan}"
    return {"plan_name": name, "plan_state": str(plan.status), "plan_digest": plan.digest}


def _about(extract: Extract) -> Rows:
    plan = extract.plan
    digest = [(_("Digest"), plan.digest)] if plan.digest else []
    return [(heading.title(plan), heading.caution(plan)), *heading.facts(extract), *digest]
