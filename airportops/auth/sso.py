"""Single sign-on. A user is found by subject alone; a name or an address never opens an account."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.forms import AuthenticationForm
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from airportops import audit
from airportops.auth import provider
from airportops.auth.sessions import LoginView, log_in, record_failed_login
from airportops.models import User
from airportops.services.accounts import create_user

logger = logging.getLogger(__name__)

# The session's key for a subject that waits to be linked to an account.
_UNLINKED = "sso_unlinked"
_LINK_WITHIN_SECONDS = 600

_View = Callable[[HttpRequest], HttpResponse]


def _asks_provider(view: _View) -> _View:
    @wraps(view)
    def guarded(request: HttpRequest) -> HttpResponse:
        if not settings.OIDC_ISSUER:
            raise Http404
        try:
            return view(request)
        except provider.PROVIDER_ERRORS as error:
            logger.warning("Single sign-on failed: %s: %s", type(error).__name__, error)
            return _back_to_login(
                request, _("Single sign-on did not work. Try again, or tell your administrator.")
            )

    return require_GET(guarded)


@_asks_provider
def start(request: HttpRequest) -> HttpResponse:
    return provider.redirect_to_provider(request)


@_asks_provider
def callback(request: HttpRequest) -> HttpResponse:
    identity = provider.identify(request)
    user = User.objects.filter(sso_subject=identity.subject).first() or _new_user(request, identity)
    if user is None:
        request.session[_UNLINKED] = {"subject": identity.subject, "name": identity.username}
        if not request.user.is_authenticated:
            # So that the next person at a shared desk does not find it waiting.
            request.session.set_expiry(_LINK_WITHIN_SECONDS)
        return redirect("sso-link")
    if not user.is_active:
        record_failed_login(request, user.username)
        return _back_to_login(request, _("Your account is deactivated. Ask your administrator."))
    destination = request.session.pop("oidc_login_next", None) or "home"
    log_in(request, user, method="sso")
    return redirect(destination)


def _new_user(request: HttpRequest, identity: provider.Identity) -> User | None:
    """None if the person may already have an account here, or if none can be made."""
    lookalikes = Q(username__iexact=identity.username)
    if identity.email:
        lookalikes |= Q(email__iexact=identity.email)
    if not settings.OIDC_CREATE_USER or request.user.is_authenticated:
        return None
    if User.objects.filter(lookalikes).exists():
        return None
    try:
        return create_user(
            actor=None,
            username=identity.username,
            password=None,
            sso_subject=identity.subject,
            email=identity.email,
            first_name=identity.first_name,
            last_name=identity.last_name,
        )
    except ValidationError:
        return None


def _back_to_login(request: HttpRequest, text: str) -> HttpResponse:
    messages.error(request, text)
    return redirect("login")


class LinkView(LoginView):
    """Joins the identity to an existing account, on proof of that account's password."""

    template_name = "registration/sso_link.html"

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if _UNLINKED not in request.session:
            return redirect("login")
        return super().dispatch(request, *args, **kwargs)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(identity=self.request.session[_UNLINKED]["name"], **kwargs)

    @transaction.atomic
    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        user: Any = form.get_user()
        identity = self.request.session.pop(_UNLINKED)
        if User.objects.filter(sso_subject=identity["subject"]).exists():
            return redirect("sso-start")
        user.sso_subject = identity["subject"]
        user.save(update_fields=["sso_subject"])
        entry = audit.Entry("user.sso_linked", user, after={"identity": identity["name"]})
        audit.record(entry, actor=user)
        return super().form_valid(form)
