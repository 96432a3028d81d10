"""Asking the OpenID Connect provider who someone is."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import jwt
import requests
from django.conf import settings
from django.core.exceptions import SuspiciousOperation
from django.http import HttpRequest
from mozilla_django_oidc.auth import OIDCAuthenticationBackend
from mozilla_django_oidc.utils import import_from_settings
from mozilla_django_oidc.views import OIDCAuthenticationRequestView

from airportops.audit.trail import digest_of

# KeyError and TypeError: an answer that lacks what the standard requires.
PROVIDER_ERRORS = (
    requests.RequestException,
    jwt.PyJWTError,
    SuspiciousOperation,
    KeyError,
    TypeError,
)

_DISCOVERED = {
    "OIDC_OP_AUTHORIZATION_ENDPOINT": "authorization_endpoint",
    "OIDC_OP_TOKEN_ENDPOINT": "token_endpoint",
    "OIDC_OP_USER_ENDPOINT": "userinfo_endpoint",
    "OIDC_OP_JWKS_ENDPOINT": "jwks_uri",
}


@dataclass(frozen=True)
class Identity:
    """`subject` covers the issuer too, so that another provider's user 17 is not this one's."""

    subject: str
    username: str
    email: str
    first_name: str
    last_name: str


@cache
def _configuration(issuer: str) -> dict[str, str]:
    url = f"{issuer.rstrip('/')}/.well-known/openid-configuration"
    response = requests.get(url, timeout=settings.OIDC_TIMEOUT)
    response.raise_for_status()
    return response.json()


def _setting(name: str, *default: Any) -> Any:
    if name in _DISCOVERED:
        return _configuration(settings.OIDC_ISSUER)[_DISCOVERED[name]]
    return import_from_settings(name, *default)


class _Redirection(OIDCAuthenticationRequestView):
    get_settings = staticmethod(_setting)


class _CodeExchange(OIDCAuthenticationBackend):
    get_settings = staticmethod(_setting)

    def get_or_create_user(self, access_token: str, id_token: str, payload: Any) -> Identity:
        """The library has checked signature, expiry and nonce, but not whom the token is for."""
        audience = payload["aud"] if isinstance(payload["aud"], list) else [payload["aud"]]
        issuer = _configuration(settings.OIDC_ISSUER)["issuer"]
        if payload["iss"] != issuer or settings.OIDC_RP_CLIENT_ID not in audience:
            raise SuspiciousOperation("The ID token has the wrong issuer or audience")
        claims = {**payload, **self.get_userinfo(access_token, id_token, payload)}
        if not payload["sub"] or claims["sub"] != payload["sub"]:
            raise SuspiciousOperation("The user's details are not those of the ID token's subject")
        email = claims.get("email") or ""
        return Identity(
            subject=digest_of([issuer, payload["sub"]]),
            username=claims.get("preferred_username") or email,
            email=email,
            first_name=claims.get("given_name") or "",
            last_name=claims.get("family_name") or "",
        )


redirect_to_provider = _Redirection.as_view()


def identify(request: HttpRequest) -> Identity:
    """Of whoever the provider has just sent back to us."""
    started = request.session.get("oidc_states", {}).pop(request.GET.get("state"), None)
    request.session.modified = True
    if started is None:
        raise SuspiciousOperation("This browser did not start that login")
    identity = _CodeExchange().authenticate(
        request, nonce=started["nonce"], code_verifier=started["code_verifier"]
    )
    if identity is None:
        raise SuspiciousOperation("The provider did not accept the login")
    return identity
