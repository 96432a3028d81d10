import numpy as np
import pytest

from engine.assess import assess
from engine.delays import ENOUGH_SAMPLES
from engine.risk import Delays, delays_from
from tests.engine.build import day, flight, plan, towed

PAIR = day("GH", [flight("a"), flight("b", "11:10", "12:10")])


def learnt(*delays):
    """From stays of an hour, with each (arrival, departure) delay equally often."""
    return delays_from([(0, 60, on, 60 + off) for on, off in delays] * ENOUGH_SAMPLES)


def risk(problem, delays=None, **gates):
    return assess(problem, plan(problem, **gates), delays=delays).risk


def test_the_simulation_finds_a_chance_that_can_be_worked_out():
    # They clash when the first is late (1 in 4) and the second is not (3 in 4).
    found = risk(PAIR, learnt((0, 0), (0, 0), (0, 0), (30, 30)), a="G", b="G")
    assert found.expected_clashes == pytest.approx(3 / 16, abs=0.04)
    (pair,) = found.fragile_pairs
    assert (pair.gate, pair.first, pair.second, pair.gap) == ("G", "a", "b", 10)
    assert "800 stays" in str(found.source)


def test_flights_on_different_gates_never_clash():
    found = risk(PAIR, a="G", b="H")
    assert (found.expected_clashes, found.fragile_pairs) == (0, ())


def test_an_aircraft_so_late_that_the_next_has_left_does_not_clash():
    assert risk(PAIR, learnt((0, 0), (300, 300)), a="G", b="G").expected_clashes == 0


def test_a_tow_frees_the_gate_on_time_however_late_the_departure():
    problem = day("GP", [flight("a", "09:00", "14:00"), flight("b", "10:10", "11:10")])
    assignments = towed("a", "09:00", "G", "10:00", "P", "14:00") + plan(problem, b="G")
    always_late = Delays((((0, 60),),) * 5, 1000)
    assert assess(problem, assignments, delays=always_late).risk.expected_clashes == 0


def test_the_ten_most_fragile_pairs_come_worst_first_and_the_same_each_time():
    flights, gates = [], {}
    for n in range(12):
        flights += [flight(f"a{n}"), flight(f"b{n}", f"11:{5 * n}", "13:00")]
        gates |= {f"a{n}": f"G{n}", f"b{n}": f"G{n}"}
    problem = day([f"G{n}" for n in range(12)], flights, buffer=0)
    found = risk(problem, **gates)
    chances = [pair.probability for pair in found.fragile_pairs]
    assert (len(chances), found.fragile_pairs[0].gap) == (10, 0)
    assert chances == sorted(chances, reverse=True)
    assert found == risk(problem, **gates)


def test_too_few_samples_give_the_default():
    assert delays_from([(0, 60, 5, 65)] * (ENOUGH_SAMPLES - 1)) == Delays()
    assert "Typical delays are assumed" in str(risk(PAIR, a="G").source)


def test_impossible_actual_times_are_not_learnt():
    assert learnt((5, 5), (1440, 1440), (70, 0)) == learnt((5, 5))


def test_a_length_of_stay_that_was_never_seen_takes_the_default():
    assert learnt((5, 5)).of_band(4) == Delays().of_band(4)


def test_a_year_of_samples_is_kept_small_and_keeps_its_shape():
    (band,) = filter(None, learnt(*((n, n) for n in range(100))).bands)
    assert len(band) == 400
    assert np.mean(band) == pytest.approx(49.5)


def test_by_default_a_late_arrival_delays_a_short_stay_and_not_a_long_one():
    short, long = (np.corrcoef(np.array(Delays().of_band(band)).T)[0, 1] for band in (0, 4))
    assert short > 0.7
    assert abs(long) < 0.2
