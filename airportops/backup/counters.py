"""The last id that each table gave out. The history names deleted rows by id, so none is reused."""

from django.db import connection
from django.db.models import AutoField, Model

_READ = {
    "sqlite": "SELECT max(seq) FROM sqlite_sequence WHERE name = %s",
    "postgresql": "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, 'id'))",
}
_WRITE = {
    "sqlite": [
        "DELETE FROM sqlite_sequence WHERE name = %(table)s",
        "INSERT INTO sqlite_sequence (name, seq) VALUES (%(table)s, %(last)s)",
    ],
    "postgresql": ["SELECT setval(pg_get_serial_sequence(%(table)s, 'id'), %(last)s)"],
}


def last_id(model: type[Model]) -> int | None:
    if not isinstance(model._meta.pk, AutoField):
        return None
    with connection.cursor() as cursor:
        cursor.execute(_READ[connection.vendor], [model._meta.db_table])
        return cursor.fetchone()[0]


def set_last_id(model: type[Model], last: int) -> None:
    with connection.cursor() as cursor:
        for statement in _WRITE[connection.vendor]:
            cursor.execute(statement, {"table": model._meta.db_table, "last": last})
