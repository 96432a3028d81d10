from datetime import date, datetime

from engine.clock import Clock, to_minute
from engine.problem import Flight, Problem
from plans.board.axis import time_axis


def minute(text):
    return to_minute(datetime.fromisoformat(text))


def axis_of(zone, day, *flights):
    return time_axis(Problem((), flights, clock=Clock(zone), day=date.fromisoformat(day)))


def test_a_clock_change_is_given_to_the_minute_and_shortens_the_day():
    axis = axis_of("Europe/Brussels", "2026-03-29")
    assert [offset for _, offset in axis["offsets"]] == [60, 120]
    assert axis["offsets"][1][0] == minute("2026-03-29T01:00Z")
    assert axis["day"][1] - axis["day"][0] == 23 * 60


def test_a_change_of_half_an_hour_is_found():
    axis = axis_of("Australia/Lord_Howe", "2026-04-05")
    assert axis["offsets"][1:] == [(minute("2026-04-04T15:00Z"), 630)]


def test_the_window_covers_a_night_stop_whole():
    stay = Flight("a", minute("2026-03-01T18:00Z"), minute("2026-03-02T07:00Z"))
    start, end = axis_of("UTC", "2026-03-02", stay)["window"]
    assert start < stay.on_block
    assert end > minute("2026-03-03T00:00Z")


def test_a_stay_of_months_does_not_stretch_the_window_but_its_times_still_read_right():
    stay = Flight("a", minute("2026-01-10T10:00Z"), minute("2026-12-01T10:00Z"))
    axis = axis_of("Europe/Brussels", "2026-07-01", stay)
    assert axis["window"][1] - axis["window"][0] == 5 * 24 * 60
    assert [offset for _, offset in axis["offsets"]] == [60, 120, 60]
