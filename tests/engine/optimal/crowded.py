"""Seeded days that are too large for brute force, and that a greedy method plans badly."""

from random import Random

from engine.problem import Flight, Gate, Problem, Settings


def crowded_day(seed, flights=120, gates=18, **settings):
    random = Random(seed)
    stands = tuple(
        Gate(
            f"G{number}",
            size=random.choice("CCE"),
            contact=random.random() < 0.6,
            airlines=tuple(random.sample("PQRSTU", 4)),
            taxi_lane=f"L{number // 3}",
        )
        for number in range(gates)
    )
    stays = tuple(
        Flight(
            f"F{number}",
            start,
            start + random.choice((45, 60, 75, 100, 130, 400)) + random.randrange(15),
            airline=random.choice("PQRSTU"),
            size=random.choice("CCCCE"),
        )
        for number in range(flights)
        for start in [random.randrange(1000)]
    )
    return Problem(stands, stays, Settings(**settings))
