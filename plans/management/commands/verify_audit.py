import re
from argparse import ArgumentParser, ArgumentTypeError
from typing import Any

from django.core.management import BaseCommand, CommandError

from airportops.audit.verifying import anchor_faults, chain_faults, current_head, guard_faults
from airportops.database import consistent_reading
from airportops.schema import require_current_schema
from plans.verifying import approval_faults


class Command(BaseCommand):
    help = "Look for altered or missing audit events, and for altered approved plans."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--anchor",
            type=_anchor,
            default=(0, ""),
            metavar="NUMBER:HASH",
            help="what an earlier run printed; the history must still contain it",
        )

    def handle(self, *args: Any, anchor: tuple[int, str], **options: Any) -> None:
        require_current_schema()
        with consistent_reading():
            faults = [*chain_faults(), *anchor_faults(*anchor), *approval_faults(), *guard_faults()]
            head = current_head()
        if faults:
            raise CommandError("\n".join(["The audit history does not verify.", *faults]))
        self.stdout.write(f"All {head.sequence} events and every approved plan verify.")
        self.stdout.write(f"Anchor: {head.sequence}:{head.hash}")


def _anchor(text: str) -> tuple[int, str]:
    if not (match := re.fullmatch(r"([0-9]{1,18}):([0-9a-f]{64})?", text)):
        raise ArgumentTypeError("give it as an earlier run printed it: a number, a colon, a hash")
    return int(match[1]), match[2] or ""
