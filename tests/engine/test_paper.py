from dataclasses import replace
from itertools import combinations

import networkx as nx
from hypothesis import given, settings

from engine import paper
from engine.example import paper_example
from engine.graph import conflict_graph
from engine.slices import time_slices
from tests.engine import plain_rules
from tests.engine.build import gates_of
from tests.engine.days import days


def test_the_example_has_8_slices_and_62_edges():
    assert len(time_slices(paper_example())) == 8
    assert conflict_graph(paper_example()).number_of_edges() == 62


def test_the_degrees_follow_the_timetable_where_the_papers_table_does_not():
    degree = conflict_graph(paper_example()).degree
    assert [degree[name] for name in ("3", "7", "8", "12", "17")] == [6, 8, 6, 9, 3]


def test_the_example_is_coloured_step_for_step():
    solution = paper.assign(paper_example())
    gate = gates_of(solution.assignments)
    assert " ".join(f"{name}:{gate[name]}" for name in solution.order) == (
        "1:C1 5:C2 14:C2 2:C3 10:C4 18:C1 12:C5 7:C6 9:C3 8:C1 6:C7 11:C4 15:C5 13:C6 4:C5 3:C3"
        " 17:C3 16:C6"
    )


def test_a_buffer_of_5_leaves_flight_5_without_a_gate():
    problem = paper_example(buffer=5)
    placed = gates_of(paper.assign(problem).assignments)
    assert problem.flight_with_id.keys() - placed.keys() == {"5"}


@settings(derandomize=True, max_examples=200, deadline=None)
@given(days(max_flights=10))
def test_edges_are_clashes_in_time_and_slices_are_the_maximal_cliques(problem):
    def free_from(flight):
        return plain_rules.end_of(problem, flight) + problem.settings.buffer

    graph = conflict_graph(problem)
    for a, b in combinations(problem.flights, 2):
        clash = a.on_block < free_from(b) and b.on_block < free_from(a)
        assert graph.has_edge(a.id, b.id) == clash
    slices = time_slices(problem)
    assert sorted(sorted(s.flights) for s in slices) == sorted(map(sorted, nx.find_cliques(graph)))
    for each in slices:
        members = [problem.flight_with_id[name] for name in each.flights]
        assert each.start == max(flight.on_block for flight in members)
        assert each.end == min(map(free_from, members))


@settings(derandomize=True, max_examples=200, deadline=None)
@given(days(max_flights=12, max_gates=5, replans=False))
def test_the_quick_colouring_is_the_papers_method_word_for_word(problem):
    settings = replace(problem.settings, lane_gap=0)
    problem = replace(problem, settings=settings, closures=(), adjacency=(), pins=(), occupied=())
    solution = paper.assign(problem)
    assert (list(solution.order), gates_of(solution.assignments)) == colour_literally(problem)


def colour_literally(problem):
    graph, order, gate_of = conflict_graph(problem), [], {}

    def allowed(name):
        held = {gate_of.get(neighbour) for neighbour in graph[name]}
        flight = problem.flight_with_id[name]
        fitting = [g.name for g in problem.gates if plain_rules.takes(problem, g, flight)]
        return [gate for gate in fitting if gate not in held]

    def in_use(name):
        return [gate for gate in allowed(name) if gate in gate_of.values()]

    def priority(name):
        uncoloured = len(set(graph[name]) - set(order))
        return -uncoloured, len(allowed(name)), -graph.degree[name], len(in_use(name))

    while waiting := [name for name in graph if name not in order]:
        name = min(waiting, key=priority)
        order.append(name)
        if choices := in_use(name) or allowed(name):
            gate_of[name] = choices[0]
    return order, gate_of
