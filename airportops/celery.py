import os

from celery import Celery
from kombu.transport import TRANSPORT_ALIASES

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "airportops.settings")
TRANSPORT_ALIASES["embedded"] = "airportops.jobs.embedded:Transport"

app = Celery("airportops", include=["airportops.jobs.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
