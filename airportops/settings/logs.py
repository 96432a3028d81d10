"""Everything goes to standard error, for the service manager to keep."""

from airportops.settings.environment import env

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"traced": {"()": "airportops.logs.TracedFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "traced"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "airportops": {"level": env.str("AIRPORTOPS_LOG_LEVEL", "INFO").upper()},
        "django": {"handlers": [], "level": "WARNING"},
        # Refused requests and failed logins have lines of ours, which carry the request's id.
        "django.request": {"filters": [lambda record: bool(record.exc_info)], "level": "ERROR"},
        "axes": {"level": "ERROR"},
        # It warns whenever a request waits for a thread, however briefly.
        "waitress.queue": {"level": "ERROR"},
    },
}
