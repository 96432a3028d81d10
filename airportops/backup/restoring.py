import gzip
import json
import zlib
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from django.apps.registry import Apps
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder

from airportops import audit
from airportops.backup import END, FORMAT
from airportops.backup.counters import set_last_id


class RestoreError(Exception):
    """The database is as it was."""


def restore_backup(path: Path) -> None:
    """Replace everything, or nothing. An older version's backup is migrated once it is in."""
    # A first pass, so that damage is reported as such and not as the nonsense that it reads as.
    deque(_read(path), maxlen=0)
    values = _read(path)
    header = next(values)
    try:
        # SQLite alters tables only with these checks off, and cannot switch them in a transaction.
        with connection.constraint_checks_disabled(), transaction.atomic():
            _drop_tables()
            models = _migrate_to([(app, name) for app, name in header["migrations"]])
            for table, rows in _tables(values):
                _fill(models, table, rows)
            connection.check_constraints()
            executor = MigrationExecutor(connection)
            executor.migrate(executor.loader.graph.leaf_nodes())
            details = {"file": path.name, "taken_at": header["taken_at"]}
            audit.record(audit.Entry("backup.restored", after=details), actor=None)
    except DatabaseError as error:
        raise RestoreError(f"The database refused the backup: {error}") from error


def _read(path: Path) -> Iterator[Any]:
    try:
        with gzip.open(path, "rt", encoding="ascii") as lines:
            value = json.loads(next(lines, ""))
            if not isinstance(value, dict) or value.get("format") != FORMAT:
                raise ValueError("it has no header that this version knows")
            for line in lines:
                yield value
                value = json.loads(line)
            if value != END:
                raise ValueError("its end is missing")
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise RestoreError(f"{path} cannot be read as a whole backup: {error}") from error


def _drop_tables() -> None:
    ours = {
        *connection.introspection.django_table_names(),
        MigrationRecorder.Migration._meta.db_table,
    }
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for table in ours & set(connection.introspection.table_names()):
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)}{cascade}")


def _migrate_to(applied: list[tuple[str, str]]) -> Apps:
    """The models as they were when the backup was taken."""
    executor = MigrationExecutor(connection)
    graph = executor.loader.graph
    if unknown := [".".join(key) for key in applied if key not in graph.nodes]:
        raise RestoreError(f"The backup is from a newer version ({unknown[0]}). Upgrade first.")
    # Without the ones that lead up to another, which would read as a request to go back.
    targets = [key for key in applied if not graph.node_map[key].children & set(applied)]
    return executor.migrate(targets).apps


def _tables(values: Iterable[Any]) -> Iterator[tuple[dict[str, Any], Iterator[list[Any]]]]:
    table: dict[str, Any] = {}

    def latest_table(value: Any) -> dict[str, Any]:
        nonlocal table
        if isinstance(value, dict):
            table = value
        return table

    for heading, lines in groupby(values, latest_table):
        yield heading, (line for line in lines if isinstance(line, list))


def _fill(models: Apps, table: dict[str, Any], rows: Iterable[list[Any]]) -> None:
    """In plain SQL, since the ORM would stamp each `created_at` with the present."""
    model = models.get_model(table["model"])
    fields = [model._meta.get_field(name) for name in table["columns"]]
    quote = connection.ops.quote_name
    statement = "INSERT INTO {} ({}) VALUES ({})".format(
        quote(model._meta.db_table),
        ", ".join(quote(field.column) for field in fields),
        ", ".join(["%s"] * len(fields)),
    )
    prepared: Any = (
        [
            field.get_db_prep_save(field.to_python(value), connection)
            for field, value in zip(fields, row, strict=True)
        ]
        for row in rows
    )
    with connection.cursor() as cursor:
        cursor.executemany(statement, prepared)
    if table["last_id"]:
        set_last_id(model, table["last_id"])
