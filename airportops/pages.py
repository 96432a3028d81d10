"""What every page begins with: a login, an airport and a role."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django_htmx.middleware import HtmxDetails

from airportops.access import require_administrator, require_role
from airportops.errors import refusal_messages
from airportops.models import Airport, Role, User

View = Callable[..., HttpResponseBase]


class PageRequest(HttpRequest):
    """For annotations. Templates read `request.airport`, `.can_plan` and `.can_approve`."""

    user: User
    htmx: HtmxDetails
    airport: Airport
    role: Role
    can_plan: bool
    can_approve: bool


def enter_airport(request: PageRequest, airport: Airport, needed: Role) -> None:
    request.role = require_role(request.user, airport, needed)
    request.airport = airport
    request.can_plan = request.role.covers(Role.PLANNER)
    request.can_approve = request.role.covers(Role.SUPERVISOR)
    timezone.activate(airport.zone)


def airport_page(needed: Role = Role.VIEWER) -> Callable[[View], View]:
    """For routes with a `code`. The view gets the airport in its place."""

    def decorate(view: View) -> View:
        @wraps(view)
        def page(request: Any, code: str, **kwargs: Any) -> Any:
            airport = get_object_or_404(Airport, code=code)
            enter_airport(request, airport, needed)
            return view(request, airport, **kwargs)

        return login_required(page)

    return decorate


def administrator_page(view: View) -> View:
    @wraps(view)
    def page(request: Any, **kwargs: Any) -> Any:
        require_administrator(request.user)
        return view(request, **kwargs)

    return login_required(page)


def flash_refusal(request: HttpRequest, error: Exception) -> None:
    for text in refusal_messages(error):
        messages.error(request, text)
