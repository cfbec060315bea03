"""GraphML and GML, through networkx.

networkx groups edges by tail and merges those that share a key, so each edge is first given its
place in the file as its key.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from itertools import count
from typing import Any
from xml.etree import ElementTree

import networkx as nx

from ..errors import InputError
from ..model.network import Node
from .draft import Draft, Options, capacity_name, check_size
from .numerals import capacities

Edge = tuple[Node, Node, Mapping[str, Any]]
GML_OPENING = re.compile(r"(?m)^\s*graph\s*\[")


def read_graphml(text: str, options: Options) -> Draft:
    if "<!ENTITY" in text:
        raise InputError("It defines XML entities, which GraphML does not need. Remove them.")
    check_size(text.count("<edge "), "arcs")

    def parse() -> nx.Graph:
        root = ElementTree.fromstring(text.lstrip())
        if len(root.findall(".//{*}graph")) != 1:
            raise ValueError("it must hold exactly one <graph>")
        for place, edge in enumerate(root.findall(".//{*}edge")):
            edge.set("id", str(place))
        for key in root.findall("{*}key"):  # numbers are checked later, where the arc is known
            if key.get("attr.type"):
                key.set("attr.type", "string")
        if root.tag == "graphml":
            root.set("xmlns", nx.readwrite.graphml.GraphML.NS_GRAPHML)
        return nx.parse_graphml(ElementTree.tostring(root, "unicode"), force_multigraph=True)

    return _draft(_parsed("GraphML", parse), options)


def read_gml(text: str, options: Options) -> Draft:
    places = count()

    def keyed(found: re.Match[str]) -> str:
        if found["opening"]:
            extra = f"key {next(places)}" if found["opening"] == "edge" else "multigraph 1"
            return f"{found[0]} {extra} "
        return f"old_{found[0]}" if found["taken"] else found[0]

    tokens = r'"[^"]*"|#.*|\b(?P<opening>edge|graph)\s*\[|\b(?P<taken>key|multigraph)\b'
    text = re.sub(tokens, keyed, text).encode("ascii", "xmlcharrefreplace").decode()
    check_size(next(places), "arcs")
    graph = _parsed("GML", lambda: nx.parse_gml(text, label=None))
    labels = {node: str(label) for node, label in graph.nodes(data="label") if label is not None}
    return _draft(graph, options, labels if len(set(labels.values())) == len(graph) else {})


def arcs_of(
    edges: Iterable[Edge], directed: bool, options: Options
) -> list[tuple[Node, Node, float]]:
    """Edges with attributes as arcs with capacities."""
    if not directed and not options.both_ways:
        raise InputError(
            "The graph is undirected. To take each edge as two opposite arcs, use the "
            "option both_ways (--both-ways)."
        )
    edges = list(edges)
    if not edges:
        return []
    name = capacity_name((key for *_, data in edges for key in data), options.capacity, "attribute")
    cells = []
    for place, (tail, head, data) in enumerate(edges, 1):
        value = data.get(name)
        cell = "" if value is None else value if type(value) is float else str(value)
        cells.append((f"Edge {place} ({tail}→{head}), attribute {name!r}", cell))
    amounts = capacities(cells, options.decimal)
    return [(tail, head, c) for (tail, head, _), c in zip(edges, amounts, strict=True)]


def _parsed(kind: str, parse: Callable[[], nx.Graph]) -> nx.Graph:
    try:
        return parse()
    except Exception as error:  # networkx lets many kinds of error through
        raise InputError(f"It is not valid {kind}: {error}.") from None


def _draft(graph: nx.Graph, options: Options, labels: Mapping[Node, str] | None = None) -> Draft:
    name = {node: node for node in graph} | dict(labels or {})
    defaults = graph.graph.get("edge_default", {})
    edges = sorted(graph.edges(keys=True, data=True), key=lambda edge: edge[2])
    named = ((name[u], name[v], defaults | data) for u, v, _, data in edges)
    arcs = arcs_of(named, graph.is_directed(), options)
    source, sink = (graph.graph.get(role) for role in ("source", "sink"))
    source, sink = (
        name.get(end, end) if isinstance(end, str | int) else None for end in (source, sink)
    )
    return Draft(arcs, list(name.values()), source, sink)
