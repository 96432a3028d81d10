"""What a document says about itself: whose plan it is, what it covers and who approved it."""

from datetime import datetime

from django.utils import timezone
from django.utils.translation import gettext as _

from airportops.models import User
from plans.exports.extract import Extract
from plans.headline import verdict
from plans.models import ONCE_APPROVED, Plan, Status

Fact = tuple[str, str]


def title(plan: Plan) -> str:
    return _("Gate plan %(airport)s %(date)s, version %(version)d") % {
        "airport": plan.airport.code,
        "date": plan.date.isoformat(),
        "version": plan.version,
    }


def caution(plan: Plan) -> str:
    """Why nobody should work from this document. Empty for the plan that is in force."""
    if plan.status == Status.SUPERSEDED:
        return _("SUPERSEDED: DO NOT USE")
    return "" if plan.status == Status.APPROVED else _("NOT APPROVED")


def scope(extract: Extract) -> str:
    """Empty for the whole plan."""
    names = {"terminal": extract.terminal, "airline": extract.airline}
    if extract.terminal and extract.airline:
        return _("Only airline %(airline)s at terminal %(terminal)s") % names
    if extract.terminal:
        return _("Only terminal %(terminal)s") % names
    return _("Only airline %(airline)s") % names if extract.airline else ""


def facts(extract: Extract) -> list[Fact]:
    plan = extract.plan
    listed = [(_("Status"), str(plan.get_status_display()))]
    if plan.status in ONCE_APPROVED and plan.decided_by and plan.decided_at:
        listed += [
            (_("Approved by"), _person(plan.decided_by)),
            (_("Approved at"), _local(plan, plan.decided_at)),
        ]
    listed += [
        (_("Quality"), verdict(plan)),
        (_("Time zone"), extract.problem.clock.timezone or plan.airport.timezone),
        (_("Buffer (minutes)"), str(extract.problem.settings.buffer)),
        (_("Exported at"), _local(plan, timezone.now())),
    ]
    if limit := scope(extract):
        share = _("%(scope)s: %(count)d of the plan's %(total)d flights.") % {
            "scope": limit,
            "count": len(extract.flights),
            "total": len(extract.problem.flights),
        }
        listed.append((_("Extract"), share))
    return listed


def _person(user: User) -> str:
    name = user.get_full_name()
    return f"{name} ({user.username})" if name else user.username


def _local(plan: Plan, moment: datetime) -> str:
    zone = plan.snapshot.clock.zone or plan.airport.zone
    return f"{moment.astimezone(zone):%Y-%m-%d %H:%M}"
