"""The whole conflict graph as GraphML, for Gephi, yEd or networkx."""

import re
from io import BytesIO

import networkx as nx
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from engine.graph import conflict_graph
from engine.slices import Slicing
from plans.insights.places import places_of
from plans.models import Plan

# The graph is built in memory. The busiest hub has about 200,000 edges.
MAX_EDGES = 600_000
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def plan_graphml(plan: Plan) -> bytes:
    problem = plan.snapshot
    edges = int(Slicing(problem).degrees().sum()) // 2
    if edges > MAX_EDGES:
        raise ValidationError(
            _("This graph has %(count)d edges, and a GraphML file can hold at most %(limit)d.")
            % {"count": edges, "limit": MAX_EDGES}
        )
    graph = conflict_graph(problem)
    for flight, gates, *_times in places_of(plan).values():
        graph.nodes[flight.id].update(
            label=_legal(flight.label),
            gate=_legal(" → ".join(gates)),
            size=flight.size,
            on_block=problem.clock.iso(flight.on_block),
            off_block=problem.clock.iso(flight.off_block),
        )
    renamed = {node: _legal(node) for node in graph if _legal(node) != node}
    nx.relabel_nodes(graph, renamed, copy=False)
    graph.graph.update(status=str(plan.status), digest=plan.digest)
    stream = BytesIO()
    nx.write_graphml_xml(graph, stream, prettyprint=False, named_key_ids=True)
    return stream.getvalue()


def _legal(text: str) -> str:
    """XML has no way to hold these characters. Spelling them out keeps two ids apart."""
    return _NOT_IN_XML.sub(lambda match: f"\\u{ord(match[0]):04x}", text)
