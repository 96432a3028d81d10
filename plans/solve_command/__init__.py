"""`solve`: a plan from files, with no database, server or Django."""

from plans.solve_command.command import main

__all__ = ["main"]
