"""Changing a password, and resetting a forgotten one by email."""

from typing import Any

from axes.utils import reset
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views
from django.db import transaction
from django.http import HttpResponse
from django.urls import reverse_lazy
from django.utils.translation import gettext as _

from airportops import audit


class PasswordChangeView(views.PasswordChangeView):
    success_url = reverse_lazy("account")

    @transaction.atomic
    def form_valid(self, form: Any) -> HttpResponse:
        response = super().form_valid(form)
        audit.record(audit.Entry("user.password_changed", form.user), actor=form.user)
        messages.success(self.request, _("Your password is changed."))
        return response


class PasswordResetView(views.PasswordResetView):
    email_template_name = "registration/password_reset_email.txt"
    subject_template_name = "registration/password_reset_title.txt"
    success_url = reverse_lazy("login")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(email_enabled=settings.EMAIL_ENABLED, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        # The link's host is the configured one, whichever the request named.
        origin = settings.SITE_URL or self.request.build_absolute_uri("/").rstrip("/")
        self.extra_email_context = {"origin": origin}
        messages.info(
            self.request,
            _("If a user has that address, a link is on its way. It works for one hour."),
        )
        return super().form_valid(form)


class PasswordResetConfirmView(views.PasswordResetConfirmView):
    success_url = reverse_lazy("login")

    @transaction.atomic
    def form_valid(self, form: Any) -> HttpResponse:
        response = super().form_valid(form)
        reset(username=form.user.username)
        audit.record(audit.Entry("user.password_reset", form.user), actor=form.user)
        messages.success(self.request, _("Your new password is set. Log in with it."))
        return response
