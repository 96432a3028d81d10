"""The entry point of `manage.py` and of the installed `airportops` command."""

import os
import sys
from importlib import import_module
from pathlib import Path

from airportops.home import DATABASE_FILE, default_home


def main() -> int:
    command = sys.argv[1] if len(sys.argv) > 1 else ""
    if command == "solve":
        # It needs no database, and setting Django up would take longer than a small day does.
        return import_module("plans.solve_command").main(sys.argv[2:])

    from django.core.management import execute_from_command_line

    if not os.environ.get("AIRPORTOPS_HOME"):
        os.environ["AIRPORTOPS_HOME"] = str(_home_for(command))
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "airportops.settings")
    execute_from_command_line(sys.argv)
    return 0


def _home_for(command: str) -> Path:
    real, demo = default_home(), default_home(demo=True)
    # Someone who has only ever run the demo wants a token for the demo.
    only_demo = (demo / DATABASE_FILE).exists() and not (real / DATABASE_FILE).exists()
    return demo if command == "demo" or (command == "token" and only_demo) else real
