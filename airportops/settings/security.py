"""The secret key, the site's address, and what the browser is told to enforce."""

from urllib.parse import urlsplit

from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured

from airportops.home import stored_secret_key
from airportops.settings.environment import HOME, env

DEBUG = False
SECRET_KEY = env.str("AIRPORTOPS_SECRET_KEY", "") or stored_secret_key(HOME)

SITE_URL = env.str("AIRPORTOPS_URL", "").rstrip("/")
_address = urlsplit(SITE_URL)
if SITE_URL and (_address.scheme not in ("http", "https") or not _address.netloc or _address.path):
    raise ImproperlyConfigured("AIRPORTOPS_URL must have the form https://gates.example.org")

ALLOWED_HOSTS = [
    "127.0.0.1",
    "localhost",
    "[::1]",
    *env.list("AIRPORTOPS_ALLOWED_HOSTS", default=[]),
]
if _address.hostname:
    ALLOWED_HOSTS.append(_address.hostname)
    CSRF_TRUSTED_ORIGINS = [SITE_URL]

_https = _address.scheme == "https"
# The web server believes X-Forwarded-For and X-Forwarded-Proto from this address alone.
TRUSTED_PROXY = env.str("AIRPORTOPS_TRUSTED_PROXY", "127.0.0.1" if _https else "")
PROXY_COUNT = env.int("AIRPORTOPS_PROXY_COUNT", 1)
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = _https
SECURE_REDIRECT_EXEMPT = ["^healthz$", "^readyz$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _https else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _https

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "frame-ancestors": [NONE],
        "form-action": [SELF],
    }
}
