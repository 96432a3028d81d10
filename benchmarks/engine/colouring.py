"""The paper's colouring beside networkx's DSATUR, on one conflict graph."""

import sys
from time import perf_counter

import networkx as nx

from benchmarks.support import print_table
from engine import paper
from engine.graph import conflict_graph
from engine.prepare import prepare
from engine.rules import violations
from plans.solve_command import arguments
from plans.solve_command.building import build_problem


def compare(day: list[str]) -> None:
    problem, _ = prepare(build_problem(arguments.parse(day))[0])
    graph = conflict_graph(problem)
    began = perf_counter()
    plan = paper.assign(problem).assignments
    ours, began = perf_counter() - began, perf_counter()
    colours = nx.greedy_color(graph, "DSATUR")
    theirs = perf_counter() - began
    if violations(problem, plan) or any(colours[a] == colours[b] for a, b in graph.edges):
        sys.exit("A colouring is not valid.")
    print()
    print_table(
        [f"Hub, {graph.number_of_edges():,} edges", "Coloured", "Colours", "Seconds", "Ratio"],
        [
            ["`paper`", len(plan), len({stay.gate for stay in plan}), f"{ours:.2f}", 1],
            [
                "DSATUR",
                len(colours),
                len(set(colours.values())),
                f"{theirs:.1f}",
                int(theirs / ours),
            ],
        ],
    )
