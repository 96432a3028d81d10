"""People's own details, language and API tokens."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views import i18n
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from airportops.forms.administration import AccountForm, TokenForm
from airportops.models import ApiToken, User
from airportops.pages import PageRequest
from airportops.services import accounts
from airportops.views.saving import form_methods, form_page, posted


@require_POST
def set_language(request: HttpRequest) -> HttpResponse:
    """In a cookie, and in the account, which also decides the language of emails."""
    language = request.POST.get("language", "")
    if isinstance(request.user, User) and language in dict(settings.LANGUAGES):
        accounts.update_user(actor=request.user, user=request.user, values={"language": language})
    return i18n.set_language(request)


@login_required
@form_methods
def details(request: PageRequest) -> HttpResponse:
    user = request.user
    form = AccountForm(posted(request), user)

    def save() -> HttpResponse:
        accounts.update_user(actor=user, user=user, values=form.values())
        messages.success(request, _("Saved: %(name)s.") % {"name": user})
        response = redirect("account")
        response.delete_cookie(settings.LANGUAGE_COOKIE_NAME)
        return response

    return form_page(
        request,
        "airportops/account.html",
        form,
        save,
        tokens=user.api_tokens.filter(revoked_at=None),
        memberships=user.memberships.select_related("airport"),
    )


@login_required
@form_methods
@never_cache
def new_token(request: PageRequest) -> HttpResponse:
    form = TokenForm(posted(request))
    template = "airportops/token.html"

    def save() -> HttpResponse:
        key = accounts.issue_token(actor=request.user, user=request.user, **form.cleaned_data)
        return render(request, template, {"key": key})

    return form_page(request, template, form, save)


@login_required
@require_POST
def revoke(request: PageRequest, pk: int) -> HttpResponse:
    tokens = ApiToken.objects.all() if request.user.is_superuser else request.user.api_tokens.all()
    token = get_object_or_404(tokens, pk=pk)
    accounts.revoke_token(actor=request.user, token=token)
    messages.success(request, _("The token no longer works."))
    own = token.user == request.user
    return redirect("account") if own else redirect("admin-user", token.user_id)
