"""Passwords, sessions, login limits and single sign-on."""

from datetime import timedelta

from airportops.settings.environment import env

AUTH_USER_MODEL = "airportops.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "login"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}"}
    for name in (
        "UserAttributeSimilarityValidator",
        "MinimumLengthValidator",
        "CommonPasswordValidator",
        "NumericPasswordValidator",
    )
]
PASSWORD_RESET_TIMEOUT = 3600
SESSION_COOKIE_AGE = env.int("AIRPORTOPS_SESSION_HOURS", 14) * 3600

# The pair, so that neither one office's address nor a name tried from elsewhere is shut out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_TEMPLATE = "registration/locked_out.html"
# Logins are in the audit history.
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False
AXES_VERBOSE = False

OIDC_ISSUER = env.str("AIRPORTOPS_OIDC_ISSUER", "")
OIDC_RP_CLIENT_ID = env.str("AIRPORTOPS_OIDC_CLIENT_ID", "")
OIDC_RP_CLIENT_SECRET = env.str("AIRPORTOPS_OIDC_CLIENT_SECRET", "")
OIDC_RP_SIGN_ALGO = env.str("AIRPORTOPS_OIDC_ALGORITHM", "RS256")
OIDC_CREATE_USER = env.bool("AIRPORTOPS_OIDC_CREATE_USERS", True)
OIDC_RP_SCOPES = "openid profile email"
OIDC_AUTHENTICATION_CALLBACK_URL = "sso-callback"
OIDC_USE_PKCE = True
OIDC_TIMEOUT = 10
