from django.utils import translation
from django.utils.translation import gettext as _
from rest_framework import authentication, exceptions

from airportops.models import User
from airportops.services.accounts import user_for_token


class TokenAuthentication(authentication.TokenAuthentication):
    """`Authorization: Token KEY`. A session is never enough, so no other site can forge a call."""

    def authenticate_credentials(self, key: str) -> tuple[User, None]:
        user = user_for_token(key)
        if user is None:
            raise exceptions.AuthenticationFailed(_("This token is unknown or has been revoked."))
        if user.language:
            # As on the pages, the user's own choice comes before Accept-Language.
            translation.activate(user.language)
        return user, None
