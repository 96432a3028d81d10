"""How many gate clashes a plan can expect, from a seeded simulation of delays."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from engine.delays import BAND_STARTS, Delays, band_of, delays_from
from engine.messages import Message, message
from engine.problem import Assignment, Problem
from engine.result import FragilePair, Risk
from engine.rules.spacing import too_close
from engine.stays import Stay, stays_of

__all__ = ["Delays", "delays_from", "risk_of"]

SIMULATED_DAYS = 1000
FRAGILE_PAIRS = 10

# Days are simulated in batches, which bounds the memory that a very large plan takes.
_BATCH = 100
# A very late aircraft may also meet the second or third one after it on its gate.
_FOLLOWERS = 3


def risk_of(
    problem: Problem, assignments: Sequence[Assignment], delays: Delays | None = None, seed: int = 0
) -> Risk:
    """A clash is two aircraft wanting one gate at once, if nobody were to step in."""
    delays = delays or Delays()
    pairs = _pairs(stays_of(problem, assignments))
    chances = _clash_chances(problem, pairs, delays, seed) if pairs else np.zeros(0)
    worst = np.argsort(-chances, kind="stable")[:FRAGILE_PAIRS]
    return Risk(
        expected_clashes=round(float(chances.sum()), 2),
        fragile_pairs=tuple(_fragile(*pairs[i], float(chances[i])) for i in worst if chances[i]),
        source=_source(delays),
    )


def _pairs(stays: list[Stay]) -> list[tuple[Stay, Stay]]:
    pairs = []
    for _, group in groupby(sorted(stays, key=lambda s: s.gate.name), key=lambda s: s.gate.name):
        held = list(group)
        for index, first in enumerate(held, start=1):
            followers = held[index : index + _FOLLOWERS]
            pairs += [(first, second) for second in followers if second.flight is not first.flight]
    return pairs


def _clash_chances(
    problem: Problem, pairs: list[tuple[Stay, Stay]], delays: Delays, seed: int
) -> NDArray[np.float64]:
    # Every flight draws its delays, placed or not, so two plans for one day meet the same days.
    random = np.random.default_rng(seed)
    table, lowest, count = _delay_table(problem, delays)
    firsts, seconds = (_Stays(problem, stays) for stays in zip(*pairs, strict=True))
    clashes = np.zeros(len(pairs))
    for _ in range(SIMULATED_DAYS // _BATCH):
        drawn = lowest + (random.random((len(count), _BATCH)) * count).astype(np.intp)
        late = table[0][drawn], table[1][drawn]
        clashes += too_close(*firsts.delayed(*late), *seconds.delayed(*late), 0).sum(axis=1)
    return clashes / SIMULATED_DAYS


def _delay_table(problem: Problem, delays: Delays) -> tuple[NDArray[np.integer], ...]:
    """All bands end to end, and for each flight where its band begins and how long that is."""
    bands = [delays.of_band(band) for band in range(len(BAND_STARTS) + 1)]
    table = np.array([delay for band in bands for delay in band], dtype=np.int32).T.copy()
    lengths = np.array([len(band) for band in bands])
    band = np.array([[band_of(f.off_block - f.on_block)] for f in problem.flights])
    return table, (np.cumsum(lengths) - lengths)[band], lengths[band]


class _Stays:
    """Stays as arrays, with a row for each stay and a column for each simulated day."""

    def __init__(self, problem: Problem, stays: Sequence[Stay]) -> None:
        row_of = {flight.id: row for row, flight in enumerate(problem.flights)}
        origin = problem.flights[0].on_block
        self._rows = np.array([row_of[stay.flight.id] for stay in stays])
        self._starts = np.array([stay.start - origin for stay in stays], dtype=np.int32)[:, None]
        self._ends = np.array([stay.end - origin for stay in stays], dtype=np.int32)[:, None]
        self._towed_on = np.flatnonzero([not stay.arrives for stay in stays])
        self._towed_off = np.flatnonzero([not stay.departs for stay in stays])

    def delayed(
        self, arrivals: NDArray[np.integer], departures: NDArray[np.integer]
    ) -> tuple[NDArray[np.integer], NDArray[np.integer]]:
        """Their starts and ends under these delays of every flight. Tows run to plan."""
        late_on, late_off = arrivals[self._rows], departures[self._rows]
        late_on[self._towed_on] = 0
        late_off[self._towed_off] = 0
        return self._starts + late_on, self._ends + late_off


def _fragile(first: Stay, second: Stay, chance: float) -> FragilePair:
    gap = second.start - first.end
    return FragilePair(first.gate.name, first.flight.id, second.flight.id, gap, round(chance, 3))


def _source(delays: Delays) -> Message:
    if delays.samples:
        return message(
            "Delays are drawn from the actual times of %(count)s stays at this airport.",
            count=delays.samples,
        )
    return message("Typical delays are assumed, as there are too few actual times to learn from.")
