import gzip
import json
import os
import tempfile
from base64 import b64encode
from collections.abc import Iterator
from pathlib import Path

from django.apps import apps
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model
from django.utils import timezone

from airportops.backup import END, FORMAT
from airportops.backup.counters import last_id
from airportops.database import consistent_reading
from airportops.models import Worker

# Who is logged in or locked out now. A copy of the sessions would let its finder in.
_FLEETING_APPS = {"sessions", "axes"}
# Rows can be whole plans or uploaded files.
_ROWS_IN_MEMORY = 20


def write_backup(path: Path) -> None:
    """The file appears only when it is whole, and only its owner can read it."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(descriptor, "wb") as file:
            with gzip.open(file, "wt", 6, encoding="ascii") as lines, consistent_reading():
                lines.writelines(json.dumps(value, default=_text) + "\n" for value in _values())
            file.flush()
            os.fsync(file.fileno())
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def _values() -> Iterator[object]:
    migrations = sorted(MigrationRecorder(connection).applied_migrations())
    yield {"format": FORMAT, "taken_at": timezone.now(), "migrations": migrations}
    for model in apps.get_models(include_auto_created=True):
        if model._meta.app_label not in _FLEETING_APPS and model is not Worker:
            yield from _table(model)
    yield END


def _table(model: type[Model]) -> Iterator[object]:
    columns = [field.attname for field in model._meta.concrete_fields]
    yield {"model": model._meta.label, "columns": columns, "last_id": last_id(model)}
    yield from model._base_manager.order_by("pk").values_list(*columns).iterator(_ROWS_IN_MEMORY)


def _text(value: object) -> str:
    """In a form that the field's `to_python` reads back exactly."""
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)
