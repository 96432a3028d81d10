"""Who may do what. Another airport's things are a 404; too low a role is a 403."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from django.utils.translation import gettext as _

from airportops.models import Airport, Membership, Role, User


def visible_airports(user: User) -> QuerySet[Airport]:
    if user.is_superuser:
        return Airport.objects.all()
    return Airport.objects.filter(memberships__user=user)


def role_at(user: User, airport: Airport) -> Role | None:
    """Read afresh each time, so that a removed member loses access at once."""
    memberships = Membership.objects.filter(user=user, airport=airport, user__is_active=True)
    if role := memberships.order_by("pk").values_list("role", flat=True).first():
        return Role(role)
    # An administrator looks after every airport, but plans only where they are a member.
    return Role.VIEWER if user.is_superuser else None


def require_role(user: User, airport: Airport, needed: Role) -> Role:
    role = role_at(user, airport)
    if role is None:
        raise Http404
    if not role.covers(needed):
        raise PermissionDenied(
            _("Only a supervisor can do this.")
            if needed == Role.SUPERVISOR
            else _("Only a planner or a supervisor can do this.")
        )
    return role


def require_administrator(user: User) -> None:
    if not user.is_superuser:
        raise PermissionDenied(_("Only an administrator can do this."))


def begin_write(user: User, airport: Airport, needed: Role = Role.PLANNER) -> None:
    """The first line of a service, inside its transaction."""
    airport.lock()
    require_role(user, airport, needed)
