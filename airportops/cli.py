"""The entry point of `manage.py` and of the installed `airportops` command."""

import os
import sys
from importlib import import_module

from airportops.home import default_home


def main() -> int:
    command = sys.argv[1] if len(sys.argv) > 1 else ""
    if command == "solve":
        # It needs no database, and setting Django up would take longer than a small day does.
        return import_module("plans.solve_command").main(sys.argv[2:])

    from django.core.management import execute_from_command_line

    if not os.environ.get("AIRPORTOPS_HOME"):
        os.environ["AIRPORTOPS_HOME"] = str(default_home(demo=command == "demo"))
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "airportops.settings")
    execute_from_command_line(sys.argv)
    return 0
