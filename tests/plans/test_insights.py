import io

import networkx as nx
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from flights.models import Flight
from plans.demo import example
from plans.services.drafts import adopt_hand_made_plan
from tests.factories import DAY, make_flight, make_gate
from tests.pages import logged_in, text_of
from tests.plans.steps import approved, generated, small_day

PVG = "/airports/PVG"


@pytest.fixture
def desk(planner):
    return logged_in(planner)


@pytest.fixture
def papers_plan(airport, planner):
    airport.size_scale = "sml"
    airport.save()
    example.build_example(planner, airport)
    return generated(planner, airport, airport.today(), buffer=0, method="paper")


def test_the_papers_example_has_its_slices_and_its_colouring_order(desk, papers_plan):
    slices = desk.get(f"/plans/{papers_plan.pk}/slices/").context["slices"]
    assert (len(slices.rows), slices.chosen.size) == (8, 7)
    assert [f"{place.flight.id}:{place.route}" for place, _ in slices.order[:2]] == ["1:C1", "5:C2"]


def test_the_papers_graph_is_drawn_whole_and_downloads_with_a_proper_colouring(desk, papers_plan):
    assert text_of(desk.get(f"/plans/{papers_plan.pk}/graph/")).count('class="node') == 18
    graph = nx.read_graphml(io.BytesIO(desk.get(f"/plans/{papers_plan.pk}/graph.graphml").content))
    assert graph.number_of_edges() == 62
    assert all(graph.nodes[a]["gate"] != graph.nodes[b]["gate"] for a, b in graph.edges)


def test_a_large_day_is_drawn_around_the_flight_that_was_typed(desk, airport, planner):
    make_gate(airport, "G1")
    for number in range(50):
        make_flight(airport, f"F{number}", "08:00", "09:00", arrival_flight=f"MU{500 + number}")
    plan = generated(planner, airport, method="fifo")
    graph = desk.get(f"/plans/{plan.pk}/graph/?flight=mu 0523").context["graph"]
    assert (graph.chosen.flight.id, len(graph.neighbours), len(graph.ring)) == ("F23", 49, 24)


def test_demand_says_how_long_a_size_is_short_of_gates(desk, airport, planner):
    make_gate(airport, "G1", size="E")
    make_gate(airport, "G2", size="C")
    make_flight(airport, "a", "08:00", "09:00", size="E")
    make_flight(airport, "b", "08:30", "10:00", size="E")
    make_flight(airport, "c", "12:00", "13:00", size="C")
    panels = desk.get(f"/plans/{generated(planner, airport, buffer=0).pk}/demand/").context[
        "panels"
    ]
    short = {panel.title: panel.minutes_short for panel in panels}
    assert short == {"All aircraft": 0, "Size C": 0, "Size E": 30}


def test_a_plan_made_by_hand_is_compared_with_its_broken_rules(desk, airport, planner):
    small_day(airport)
    Flight.objects.update(gate="G3")
    by_hand = adopt_hand_made_plan(actor=planner, airport=airport, day=DAY)
    generated(planner, airport)
    comparison = desk.get(f"{PVG}/compare/").context["comparison"]
    assert comparison.first == by_hand
    assert [len(rules) for rules in comparison.broken_rules.values()] == [1, 0]
    assert next(pair for pair in comparison.figures if pair.label == "Broken rules").better
    assert comparison.flights


def test_the_phone_view_and_the_trends_show_only_approved_plans(desk, airport, planner, supervisor):
    small_day(airport)
    plan = generated(planner, airport)
    assert "No plan is approved" in text_of(desk.get(f"{PVG}/today/?date={DAY}"))
    assert "No approved plans" in text_of(desk.get(f"{PVG}/trends/"))
    approved(planner, supervisor, plan)
    assert len(desk.get(f"{PVG}/today/?date={DAY}").context["page"]) == 3
    assert len(desk.get(f"{PVG}/today/?date={DAY}&q=B").context["page"]) == 1
    overall = {m.title: m.overall for m in desk.get(f"{PVG}/trends/").context["trends"].measures}
    # 210 minutes of the 3 gates' 1,440 each.
    assert overall == {"Contact rate": 100, "Utilisation": 4.9, "Gates used": 2, "Tows": 0}


def test_no_page_makes_more_queries_for_more_flights(desk, airport, planner, supervisor):
    def queries():
        plan = approved(planner, supervisor, generated(planner, airport))
        tabs = ("", "review/", "demand/", "slices/", "graph/", "history/", "board/data/")
        lists = ("", "flights/", "gates/", "plans/", "history/", "today/", "trends/", "compare/")
        paths = [f"/plans/{plan.pk}/{tab}" for tab in tabs]
        counts = []
        for path in paths + [f"{PVG}/{page}?date={DAY}" for page in lists]:
            with CaptureQueriesContext(connection) as captured:
                assert desk.get(path).status_code == 200
            counts.append(len(captured))
        return counts

    small_day(airport)
    queries()
    few = queries()
    for number in range(20):
        make_gate(airport, f"N{number}")
        make_flight(airport, f"F{number}", "15:00", "16:00")
    assert queries() == few
