"""The conflict graph, for drawing, export and comparison with other colourings."""

import networkx as nx
import numpy as np

from engine.problem import Problem
from engine.slices import Slicing


def conflict_graph(problem: Problem) -> nx.Graph:
    """Nodes are flight ids, in input order. Two are joined when they share a time slice."""
    slicing = Slicing(problem)
    ids = [flight.id for flight in problem.flights]
    graph = nx.Graph()
    graph.add_nodes_from(ids)
    for position, flight_id in enumerate(ids):
        earlier = np.flatnonzero(slicing.neighbours(position)[:position])
        graph.add_edges_from((ids[other], flight_id) for other in earlier.tolist())
    return graph
