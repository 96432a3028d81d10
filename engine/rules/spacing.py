"""How far apart stays must be. Times may be numpy arrays, to ask about many stays at once."""

from typing import Any

from engine.problem import Adjacency
from engine.sizes import RANK


def too_close(start: Any, end: Any, other_start: Any, other_end: Any, gap: int) -> Any:
    """Whether two periods are less than `gap` apart. With no gap, whether they overlap."""
    return (start < other_end + gap) & (end > other_start - gap)


def move_together(start: Any, end: Any, other_start: Any, other_end: Any, gap: int) -> Any:
    """Whether either end of one stay is less than `gap` from either end of the other."""
    return (
        (abs(start - other_start) < gap)
        | (abs(start - other_end) < gap)
        | (abs(end - other_start) < gap)
        | (abs(end - other_end) < gap)
    )


def shuts(rule: Adjacency, size: str, other_size: str) -> bool:
    """Whether `size` on the rule's gate keeps `other_size` off its other gate."""
    return _at_least(size, rule.from_size) and _at_least(other_size, rule.other_from_size)


def both_ways(adjacency: tuple[Adjacency, ...]) -> dict[str, list[Adjacency]]:
    """For each gate, the rules that name it, turned so that it is their `gate`."""
    rules: dict[str, list[Adjacency]] = {}
    for rule in adjacency:
        turned = Adjacency(rule.other_gate, rule.gate, rule.other_from_size, rule.from_size)
        rules.setdefault(rule.gate, []).append(rule)
        rules.setdefault(turned.gate, []).append(turned)
    return rules


def _at_least(size: str, floor: str) -> bool:
    # An aircraft of unknown size may be a large one.
    return not floor or not size or RANK[size] >= RANK[floor]
