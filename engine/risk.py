"""How many gate clashes a plan can expect, from a seeded simulation of delays."""

from collections.abc import Iterable, Iterator
from heapq import nlargest

import numpy as np
from numpy.typing import NDArray

from engine.delays import BAND_STARTS, Delays, band_of, delays_from
from engine.messages import Message, message
from engine.problem import Problem
from engine.result import FragilePair, Risk
from engine.rules.spacing import too_close
from engine.stays import Stay

__all__ = ["Delays", "delays_from", "risk_of"]

SIMULATED_DAYS = 1000
FRAGILE_PAIRS = 10

_SEED = 0
# Batches bound the memory that a very large plan takes. A batch's count must fit in a byte.
_BATCH = 100
# A very late aircraft may also meet the second or third one after it on its gate.
_FOLLOWERS = 3


def risk_of(problem: Problem, stays: Iterable[Stay], delays: Delays | None = None) -> Risk:
    """A clash is two aircraft wanting one gate at once, if nobody were to step in."""
    delays = delays or Delays()
    ordered = sorted(stays, key=lambda stay: (stay.gate.name, stay.start))
    chances = _overlap_chances(problem, ordered, delays)
    pairs = [
        (ordered[index], ordered[index + ahead + 1], float(chances[index, ahead]))
        for index, ahead in np.argwhere(chances).tolist()
        if ordered[index].flight is not ordered[index + ahead + 1].flight
    ]
    worst = nlargest(FRAGILE_PAIRS, pairs, key=lambda pair: pair[2])
    return Risk(
        expected_clashes=round(sum((chance for _, _, chance in pairs), 0.0), 2),
        fragile_pairs=tuple(_fragile(*pair) for pair in worst),
        source=_source(delays),
    )


def _overlap_chances(problem: Problem, stays: list[Stay], delays: Delays) -> NDArray[np.float64]:
    """For each stay (row), its chance of meeting each of the next few (column) on its gate."""
    overlaps = np.zeros((len(stays), _FOLLOWERS))
    if not stays:
        return overlaps
    gates = np.array([problem.gate_index[stay.gate.name] for stay in stays])
    for starts, ends in _simulated_days(problem, stays, delays):
        for ahead in range(1, _FOLLOWERS + 1):
            met = too_close(starts[:-ahead], ends[:-ahead], starts[ahead:], ends[ahead:], 0)
            same_gate = gates[:-ahead] == gates[ahead:]
            overlaps[:-ahead, ahead - 1] += met.sum(axis=1, dtype=np.uint8) * same_gate
    return overlaps / SIMULATED_DAYS


def _simulated_days(
    problem: Problem, stays: list[Stay], delays: Delays
) -> Iterator[tuple[NDArray[np.int32], NDArray[np.int32]]]:
    """Batches of delayed starts and ends, with a row for each stay and a column for each day."""
    bands = [delays.of_band(band) for band in range(len(BAND_STARTS) + 1)]
    late_on, late_off = np.array([delay for band in bands for delay in band], np.int32).T.copy()
    lengths = np.array([len(band) for band in bands])
    band = np.array([[band_of(stay.flight.off_block - stay.flight.on_block)] for stay in stays])
    first, count = (np.cumsum(lengths) - lengths)[band], lengths[band].astype(np.float32)

    row_of = {flight.id: row for row, flight in enumerate(problem.flights)}
    rows = np.array([row_of[stay.flight.id] for stay in stays])
    origin = stays[0].start
    planned = [(s.start - origin, s.end - origin, s.arrives, s.departs) for s in stays]
    starts, ends, arrives, departs = np.array(planned, np.int32).T[:, :, None]

    random = np.random.default_rng(_SEED)
    for _ in range(SIMULATED_DAYS // _BATCH):
        # Every flight draws, placed or not, so that two plans for one day meet the same delays.
        luck = random.random((len(problem.flights), _BATCH), np.float32)[rows]
        drawn = first + (luck * count).astype(np.intp)
        # Only arrivals and departures are late: tows run to plan.
        yield starts + late_on.take(drawn) * arrives, ends + late_off.take(drawn) * departs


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
