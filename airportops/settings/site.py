"""Apps, middleware, templates, languages and email."""

from pathlib import Path

from airportops.home import IN_CHECKOUT, PROJECT_DIR
from airportops.settings.environment import env

INSTALLED_APPS = [
    "airportops",
    "gates",
    "flights",
    "imports",
    "plans",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "airportops.middleware.trace_request",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "airportops.middleware.localise",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "airportops.request_size.limit_request_size",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "airportops.urls"
WSGI_APPLICATION = "airportops.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        # The wheel carries this folder inside the airportops app.
        "DIRS": [PROJECT_DIR / "templates"] if IN_CHECKOUT else [],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "plans.context_processors.unread_notifications",
            ]
        },
    }
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"

STATIC_URL = "/static/"
# Served from the apps' own folders, so that installing needs no collectstatic step.
WHITENOISE_USE_FINDERS = True

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("zh-hans", "简体中文")]
LOCALE_PATHS = [Path(__file__).resolve().parent.parent / "locale"]
FORMAT_MODULE_PATH = "airportops.formats"
TIME_ZONE = "UTC"
USE_TZ = True

EMAIL_ENABLED = bool(env.str("EMAIL_URL", ""))
DEFAULT_FROM_EMAIL = env.str("AIRPORTOPS_EMAIL_FROM", "airportops@localhost")
EMAIL_TIMEOUT = 5
globals().update(env.email_url("EMAIL_URL", "dummymail://"))
