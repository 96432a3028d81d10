"""What one user can ask of the installation."""

from airportops.settings.environment import env

MAX_TIME_LIMIT_SECONDS = env.int("AIRPORTOPS_MAX_TIME_LIMIT", 600)
MAX_BATCH_DAYS = env.int("AIRPORTOPS_MAX_BATCH_DAYS", 250)
MAX_QUEUED_JOBS_PER_USER = env.int("AIRPORTOPS_MAX_QUEUED_JOBS", 20)
MAX_QUEUED_BATCH_DAYS_PER_USER = 2 * MAX_BATCH_DAYS

_MEGABYTE = 1024 * 1024
MAX_UPLOAD_BYTES = 50 * _MEGABYTE
# What a request holds besides files, such as a pasted table.
DATA_UPLOAD_MAX_MEMORY_SIZE = 10 * _MEGABYTE
# A form can list every gate of a hub.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
DATA_UPLOAD_MAX_NUMBER_FILES = 5
