"""Minimum turnarounds as people type them."""

import re

from engine.messages import MessageError, message
from engine.sizes import RANK

_ENTRY = re.compile(rf"(?:([{''.join(RANK)}])\s*=\s*)?([0-9]{{1,6}})")


def parse_turnarounds(text: str) -> dict[str, int]:
    """Minutes by size, from `45`, `C=45,E=75` or both. The key "" serves every other size."""
    entries = [_ENTRY.fullmatch(part.strip()) for part in text.upper().split(",")]
    minutes = {entry[1] or "": int(entry[2]) for entry in entries if entry}
    if len(minutes) < len(entries):
        raise MessageError(
            message(
                "“%(text)s” is not a minimum turnaround. Write minutes, such as 45, "
                "or minutes once for each size, such as C=45,E=75.",
                text=text,
            )
        )
    return minutes


def turnarounds_text(minutes: dict[str, int]) -> str:
    entries = sorted(minutes.items())
    return ",".join(f"{size}={value}" if size else str(value) for size, value in entries)
