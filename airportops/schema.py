"""Whether the database is there and up to date, said in words for the operator."""

from django.core.management import CommandError, call_command
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor

from airportops.home import PROGRAM


def migrate() -> None:
    if _has_pending_migrations():
        call_command("migrate", interactive=False, verbosity=0)


def require_current_schema() -> None:
    if _has_pending_migrations():
        raise CommandError(
            f"The database {connection.settings_dict['NAME']} is empty or out of date. "
            f"Run “{PROGRAM} migrate”, or check AIRPORTOPS_HOME and DATABASE_URL."
        )


def is_blank() -> bool:
    return not _executor().loader.applied_migrations


def _has_pending_migrations() -> bool:
    executor = _executor()
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def _executor() -> MigrationExecutor:
    try:
        return MigrationExecutor(connection)
    except OperationalError as error:
        raise CommandError(f"Cannot open the database: {error}") from error
