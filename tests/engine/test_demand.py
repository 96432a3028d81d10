from engine.demand import demand_by_size
from engine.problem import Closure, Gate
from tests.engine.build import at, day, flight


def test_each_class_has_its_aircraft_and_the_open_gates_that_take_it():
    problem = day(
        [Gate("G", "C"), Gate("H", "E")],
        [flight("a", size="E"), flight("b", "10:30", "12:00", size="C")],
        closures=[Closure("G", at("06:00"), at("10:15")), Closure("G", at("09:00"), at("10:30"))],
    )
    curves = {
        demand.size: [(problem.time_label(p.at), p.aircraft, p.gates) for p in demand.points]
        for demand in demand_by_size(problem)
    }
    assert list(curves) == ["C", "E"]
    assert curves["C"] == [("10:00", 0, 1), ("10:15", 0, 1), ("10:30", 1, 2), ("12:00", 0, 2)]
    assert curves["E"] == [("10:00", 1, 1), ("11:00", 0, 1), ("12:00", 0, 1)]


def test_a_day_without_flights_has_no_demand():
    assert demand_by_size(day("G", [])) == []
