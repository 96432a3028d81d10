import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "airportops.settings")

app = Celery("airportops", include=["airportops.jobs.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
