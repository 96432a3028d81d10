"""Rows for a resource that several uses may share, if they are of one flight or at one gate."""

from typing import NamedTuple

import numpy as np

from engine.optimal.arrays import Ints, spans
from engine.optimal.loads import Slices
from engine.optimal.program import Program


class Users(NamedTuple):
    """One entry for each use. A negative flight or gate is one that it cannot share with."""

    column: Ints
    flight: Ints
    gate: Ints
    # Equal for columns of which a solution has one at most.
    stay: Ints


def add_turns(program: Program, slices: Slices, users: Users) -> None:
    """In each slice, one flight or one gate takes the turn, and only its uses are allowed."""
    use, index = spans(slices.first, slices.stop)
    turns = program.add_rows(len(slices.room), -np.inf, 1)
    alone = (users.flight[use] < 0) & (users.gate[use] < 0)
    program.put(turns[index[alone]], users.column[use[alone]])
    use, index = use[~alone], index[~alone]
    sample, claim_of = _distinct(index, users.stay[use], users.gate[use])
    claims = program.add_rows(len(sample), -np.inf, 0)
    program.put(claims[claim_of], users.column[use])
    use, index = use[sample], index[sample]
    for owner in users.flight[use], users.gate[use]:
        known = owner >= 0
        sample, turn_of = _distinct(index[known], owner[known])
        takes_turn = program.add_columns(np.ones(len(sample)))
        program.put(turns[index[known][sample]], takes_turn)
        program.put(claims[known], takes_turn[turn_of], -1)


def _distinct(*keys: Ints) -> tuple[Ints, Ints]:
    """One position for each distinct combination of the keys, and the number of every one's."""
    _, first, number = np.unique(np.stack(keys), axis=1, return_index=True, return_inverse=True)
    return first, number
