"""Logging in and out, each with its audit event."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib import auth
from django.contrib.auth import views
from django.contrib.auth.forms import AuthenticationForm
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from airportops import audit
from airportops.models import User


class LoginForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _(
            "The user name or the password is wrong. Check Caps Lock and try again."
        ),
    }

    def clean_username(self) -> str:
        """Phones capitalise the first letter, and no two users' names differ only by case."""
        typed = self.cleaned_data["username"]
        names = User.objects.filter(username__iexact=typed).values_list("username", flat=True)
        return names[0] if len(names) == 1 else typed


class LoginView(views.LoginView):
    form_class = LoginForm

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(sso=bool(settings.OIDC_ISSUER), **kwargs)

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        log_in(self.request, form.get_user(), method="password")
        return HttpResponseRedirect(self.get_success_url())

    def form_invalid(self, form: AuthenticationForm) -> HttpResponse:
        if form.non_field_errors():
            record_failed_login(self.request, form.cleaned_data["username"])
        return super().form_invalid(form)


class LogoutView(views.LogoutView):
    @transaction.atomic
    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        user = request.user
        user_before = user if user.is_authenticated else None
        response = super().post(request, *args, **kwargs)
        if user_before:
            audit.record(audit.Entry("user.logged_out", user_before), actor=user_before)
        return response


@transaction.atomic
def log_in(request: HttpRequest, user: Any, *, method: str) -> None:
    auth.login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    # A fixed moment: otherwise each write to the session would put its end off.
    request.session.set_expiry(timezone.now() + timedelta(seconds=settings.SESSION_COOKIE_AGE))
    details = {"method": method, "address": _address(request)}
    audit.record(audit.Entry("user.logged_in", user, after=details), actor=user)


def record_failed_login(request: HttpRequest, username: str) -> None:
    locked_out = getattr(request, "axes_locked_out", False)
    if locked_out and not getattr(request, "axes_failures_since_start", 0):
        # No password is checked during a lock-out, and the history is not to be flooded.
        return
    # An unknown name is not kept: it is often a password, typed into the wrong box.
    user = User.objects.filter(username=username).first()
    details = {"address": _address(request), "locked_out": bool(locked_out)}
    audit.record(audit.Entry("user.login_failed", user, after=details), actor=user)


def _address(request: HttpRequest) -> str:
    return request.META.get("REMOTE_ADDR", "")
