"""How late aircraft arrive and leave: learnt from an airport's actual times, or a default."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from random import Random

from engine.clock import Minute

# Minutes late on block and off block; negative is early. The two are always drawn together.
Delay = tuple[int, int]
# Planned on-block and off-block, then the actual ones.
Sample = tuple[Minute, Minute, Minute, Minute]

# A late arrival makes a short stay leave late, and a long one hardly ever. So stays are put in
# bands by their planned length; each of these figures starts a new band.
BAND_STARTS = (50, 75, 120, 240)
ENOUGH_SAMPLES = 200

_ENOUGH_FOR_BAND = 30
_MOST_PER_BAND = 400
# Further out than this is a wrong date rather than a delay.
_MOST_MINUTES = 12 * 60
_TYPICAL_STAYS = (40, 60, 95, 170, 480)
_QUICKEST_TURN = 35


@dataclass(frozen=True, slots=True)
class Delays:
    """Equally likely delays for each band. An empty band takes the default's."""

    bands: tuple[tuple[Delay, ...], ...] = ()
    # How many stays they were learnt from.
    samples: int = 0

    def of_band(self, band: int) -> tuple[Delay, ...]:
        return (self.bands[band] if self.bands else ()) or _default_band(band)


def band_of(planned_minutes: int) -> int:
    return bisect_right(BAND_STARTS, planned_minutes)


def delays_from(samples: Iterable[Sample]) -> Delays:
    """Learn from actual times. With fewer than ENOUGH_SAMPLES, this is the default."""
    bands: list[list[Delay]] = [[] for _ in range(len(BAND_STARTS) + 1)]
    for on_block, off_block, actual_on_block, actual_off_block in samples:
        delay = (actual_on_block - on_block, actual_off_block - off_block)
        if actual_on_block < actual_off_block and max(map(abs, delay)) <= _MOST_MINUTES:
            bands[band_of(off_block - on_block)].append(delay)
    learnt = [band if len(band) >= _ENOUGH_FOR_BAND else [] for band in bands]
    count = sum(map(len, learnt))
    return Delays(tuple(map(_thinned, learnt)), count) if count >= ENOUGH_SAMPLES else Delays()


def _thinned(delays: list[Delay]) -> tuple[Delay, ...]:
    """Evenly spaced among the sorted delays, so that a few hundred keep the shape of all."""
    ordered = sorted(delays, key=lambda delay: (sum(delay), delay))
    kept = min(len(ordered), _MOST_PER_BAND)
    return tuple(ordered[(2 * i + 1) * len(ordered) // (2 * kept)] for i in range(kept))


@cache
def _default_band(band: int) -> tuple[Delay, ...]:
    random = Random(band)
    stay = _TYPICAL_STAYS[band]
    return _thinned([_default_delay(random, stay) for _ in range(3 * _MOST_PER_BAND)])


def _default_delay(random: Random, stay: int) -> Delay:
    """Most aircraft are about on time and a few are very late; docs/risk.md has the figures."""
    arrival = random.gauss(-4, 10)
    if random.random() < 0.2:
        arrival += random.expovariate(1 / 40)
    departure = random.gauss(-2, 3)
    if random.random() < 0.15:
        departure += random.expovariate(1 / 25)
    return round(arrival), round(max(departure, arrival + _QUICKEST_TURN - stay))
