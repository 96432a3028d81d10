"""Users and their API tokens. An `actor` of None is a command run on the server."""

import hashlib
import secrets
from collections.abc import Mapping
from typing import Any

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from airportops import audit
from airportops.access import require_administrator
from airportops.models import ApiToken, User

# What people may change about themselves.
_PERSONAL = {"first_name", "last_name", "email", "language"}
_PREFIX_LENGTH = 8


@transaction.atomic
def create_user(*, actor: User | None, username: str, password: str | None, **values: Any) -> User:
    """`values` are other fields of User. With no password, only single sign-on or a token works."""
    if actor:
        require_administrator(actor)
    user = User(username=username, **values)
    _set_password(user, password)
    _store(user)
    audit.record(audit.Entry("user.added", user, after=audit.fields_of(user)), actor=actor)
    return user


@transaction.atomic
def update_user(
    *, actor: User | None, user: User, values: Mapping[str, Any], password: str | None = None
) -> User:
    """Change the fields in `values` and, if one is given, the password."""
    if actor and (actor != user or password or values.keys() - _PERSONAL):
        require_administrator(actor)
    # Locked, so that two administrators cannot each remove the other at the same moment.
    locked = User.objects.select_for_update(no_key=True).order_by("pk")
    administrators = list(locked.filter(is_superuser=True, is_active=True))
    current = locked.get(pk=user.pk)
    before = audit.fields_of(current)
    for name, value in values.items():
        setattr(current, name, value)
    if administrators == [current] and not (current.is_superuser and current.is_active):
        raise ValidationError(
            _("%(name)s is the last administrator. Make someone else an administrator first.")
            % {"name": current}
        )
    entries = []
    if password:
        _set_password(current, password)
        entries.append(audit.Entry("user.password_set", current))
    _store(current)
    if (after := audit.fields_of(current)) != before:
        entries.append(audit.Entry("user.changed", current, before, after))
    audit.record_many(entries, actor=actor)
    return current


@transaction.atomic
def issue_token(*, actor: User | None, user: User, name: str = "") -> str:
    """The new token's key. It is not stored, so this is the only time that it can be read."""
    _require_self_or_administrator(actor, user)
    if not user.is_active:
        raise ValidationError(_("%(name)s is deactivated.") % {"name": user})
    key = secrets.token_hex(24)
    token = ApiToken(user=user, name=name, prefix=key[:_PREFIX_LENGTH], digest=_digest(key))
    token.full_clean()
    token.save()
    audit.record(audit.Entry("token.issued", token, after={"name": name}), actor=actor)
    return key


@transaction.atomic
def revoke_token(*, actor: User | None, token: ApiToken) -> None:
    _require_self_or_administrator(actor, token.user)
    if ApiToken.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
        audit.record(audit.Entry("token.revoked", token, before={"name": token.name}), actor=actor)


def user_for_token(key: str) -> User | None:
    live = ApiToken.objects.filter(revoked_at=None, user__is_active=True).select_related("user")
    token = live.filter(digest=_digest(key)).first()
    return token.user if token else None


def _digest(key: str) -> str:
    # A key is 192 random bits, so unlike a password it needs no slow hash.
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


def _require_self_or_administrator(actor: User | None, user: User) -> None:
    if actor and actor != user:
        require_administrator(actor)


def _set_password(user: User, password: str | None) -> None:
    if password is not None:
        try:
            validate_password(password, user)
        except ValidationError as error:
            raise ValidationError({"password": error.error_list}) from error
    user.set_password(password)


def _store(user: User) -> None:
    user.full_clean()
    # "Wang" beside "wang" would make the history ambiguous to whoever reads it.
    if User.objects.filter(username__iexact=user.username).exclude(pk=user.pk).exists():
        raise ValidationError({"username": _("Someone already has that user name.")})
    user.save()
