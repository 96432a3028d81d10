"""An administrator's pages: airports, their members, and users."""

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from airportops.forms.administration import AirportForm, MemberForm, UserForm
from airportops.forms.filters import SearchForm
from airportops.models import Airport, Role, User
from airportops.pages import PageRequest, administrator_page
from airportops.services.accounts import create_user, update_user
from airportops.services.airports import create_airport, remove_member, set_member, update_airport
from airportops.views.records import PAGE_SIZE
from airportops.views.saving import form_methods, form_page, posted


@administrator_page
@require_safe
def airport_list(request: PageRequest) -> HttpResponse:
    airports = Airport.objects.annotate(member_count=Count("memberships")).order_by("code")
    return render(request, "airportops/admin/airports.html", {"airports": airports})


@administrator_page
@form_methods
def airport_form(request: PageRequest, code: str | None = None) -> HttpResponse:
    airport = get_object_or_404(Airport, code=code) if code else None
    form = AirportForm(posted(request), airport or Airport())

    def save() -> HttpResponse:
        actor, values = request.user, form.values()
        if airport is None:
            added = create_airport(actor=actor, values=values)
            messages.success(
                request, _("%(name)s is added. Now add its members.") % {"name": added}
            )
            return redirect("admin-members", added.code)
        revision = form.cleaned_data["revision"]
        update_airport(actor=actor, airport=airport, values=values, revision=revision)
        messages.success(request, _("Saved: %(name)s.") % {"name": airport})
        return redirect("admin-airports")

    return form_page(request, "airportops/admin/airport.html", form, save, airport=airport)


@administrator_page
@form_methods
def members(request: PageRequest, code: str) -> HttpResponse:
    airport = get_object_or_404(Airport, code=code)
    form = MemberForm(posted(request))

    def save() -> HttpResponse:
        user = form.cleaned_data["user"]
        if "remove" in request.POST:
            remove_member(actor=request.user, airport=airport, user=user)
            messages.success(request, _("%(name)s is no longer a member.") % {"name": user})
        else:
            set_member(actor=request.user, airport=airport, **form.cleaned_data)
            messages.success(request, _("Saved: %(name)s.") % {"name": user})
        return redirect("admin-members", code)

    return form_page(
        request,
        "airportops/admin/members.html",
        form,
        save,
        airport=airport,
        members=airport.memberships.select_related("user"),
        roles=Role.choices,
    )


@administrator_page
@require_safe
def user_list(request: PageRequest) -> HttpResponse:
    filters = SearchForm(request.GET)
    users = User.objects.filter(filters.matching("username", "first_name", "last_name", "email"))
    pages = Paginator(users.prefetch_related("memberships__airport"), PAGE_SIZE)
    context = {"filters": filters, "page": pages.get_page(request.GET.get("page"))}
    return render(request, "airportops/admin/users.html", context)


@administrator_page
@form_methods
def user_form(request: PageRequest, pk: int | None = None) -> HttpResponse:
    person = None if pk is None else get_object_or_404(User, pk=pk)
    form = UserForm(posted(request), person or User())

    def save() -> HttpResponse:
        saved = _save_user(request.user, person, form)
        if saved == request.user:
            update_session_auth_hash(request, saved)
        messages.success(request, _("Saved: %(name)s.") % {"name": saved})
        return redirect("admin-users")

    tokens = person.api_tokens.filter(revoked_at=None) if person else ()
    return form_page(
        request, "airportops/admin/user.html", form, save, person=person, tokens=tokens
    )


def _save_user(actor: User, person: User | None, form: UserForm) -> User:
    values = form.values()
    password = values.pop("new_password") or None
    try:
        if person is None:
            return create_user(actor=actor, password=password, **values)
        # Only what was edited, so that a stale form does not give back a right that was removed.
        edited = {name: values[name] for name in form.edited() & values.keys()}
        return update_user(actor=actor, user=person, values=edited, password=password)
    except ValidationError as error:
        if "password" in getattr(error, "error_dict", {}):
            error.error_dict["new_password"] = error.error_dict.pop("password")
        raise
