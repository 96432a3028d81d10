"""The database and the queue: embedded by default, or the servers that the environment names."""

from typing import Any

from airportops.home import DATABASE_FILE
from airportops.settings.environment import HOME, env

DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

DATABASES: dict[str, Any] = {
    "default": env.db_url("DATABASE_URL")
    if env.str("DATABASE_URL", "")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": HOME / DATABASE_FILE}
}
DATABASES["default"] |= {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
if "sqlite" in DATABASES["default"]["ENGINE"]:
    DATABASES["default"]["OPTIONS"] = {
        # SQLite has no row locks: taking the write lock at BEGIN stands in for them.
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)

REDIS_URL = env.str("REDIS_URL", "")
CELERY_BROKER_URL = REDIS_URL or f"embedded+sqlite:///{HOME / 'queue.sqlite3'}"
CELERY_BROKER_TRANSPORT_OPTIONS = (
    {"global_keyprefix": env.str("AIRPORTOPS_REDIS_PREFIX", "airportops:")} if REDIS_URL else {}
)
# A job's state is in the database, so a message that is lost or late costs only a sweep.
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
# A busy worker reserves nothing that an idle one could start.
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
# A worker that gives no sign of life for this long is taken to be dead.
WORKER_TIMEOUT_SECONDS = env.int("AIRPORTOPS_WORKER_TIMEOUT", 20)

# Each process keeps what it has drawn, under keys that change with the data.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 1000},
    }
}
