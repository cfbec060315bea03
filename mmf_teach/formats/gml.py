"""GML, through networkx, with the text first mended where networkx would misread it."""

import re
from itertools import count
from typing import Any

import networkx as nx

from ..errors import InputError
from ..model import Node
from ..model.checks import is_position
from .attributes import Edge, aliases, draft_of, own_labels
from .draft import Draft
from .ends import Ends
from .options import ReadOptions, check_size

OPENING = re.compile(r'(?m)(^|")[ \t]*graph\s*\[')
TOKENS = re.compile(
    r'"[^"]*"|#.*'
    r"|\b(?P<opening>edge|graph)\s*\["
    r"|\b(?P<taken>key|multigraph)\b"
    r"|(?<![\w.])(?P<mantissa>\d+)(?=[eE][+-]?\d)"
)


def read(text: str, options: ReadOptions) -> Draft:
    graph = _parsed(text)
    written = {node: data.get("label", data.get("name")) for node, data in graph.nodes(data=True)}
    labels = own_labels(written)
    names: dict[Node, Node] = {node: node for node in graph}
    if len(labels) == len(graph):
        names.update(labels)
    in_order = sorted(graph.edges(keys=True, data=True), key=lambda edge: edge[2])
    edges = (Edge(names[u], names[v], data, f"Edge {key + 1}") for u, v, key, data in in_order)
    by_yed = "yFiles" in text[:200]
    draft = draft_of((_as_drawn(edge, by_yed) for edge in edges), graph.is_directed(), options)
    draft.nodes = list(names.values())
    draft.positions = {names[node]: at for node, at in graph.nodes(data="pos") if is_position(at)}
    draft.ends = Ends(_stated_ends(graph, names, labels), aliases=aliases(names, labels))
    if len(labels) < len(graph) and any(label is not None for label in written.values()):
        draft.assumed.append("named the nodes by their ids, since labels repeat or are missing")
    return draft


def _parsed(text: str) -> nx.Graph:
    places = count()

    def mended(found: re.Match[str]) -> str:
        if found["opening"] == "edge":  # it would sort edges by tail, and merge equal keys
            return f"{found[0]} key {next(places)} "
        if found["opening"]:
            return f"{found[0]} multigraph 1 "
        if found["mantissa"]:  # it would take 1e+06 as 1
            return f"{found[0]}.0"
        return f"old_{found[0]}" if found["taken"] else found[0]

    text = re.sub(r"\r\n?", "\n", text)
    text = TOKENS.sub(mended, text).encode("ascii", "xmlcharrefreplace").decode()
    check_size(next(places), "arcs")
    try:
        return nx.parse_gml(text, label=None)
    except Exception as error:  # networkx lets many kinds of error through
        raise InputError(f"It is not valid GML: {error}.") from None


def _as_drawn(edge: Edge, by_yed: bool) -> Edge:
    graphics = edge.attributes.get("graphics")
    if not isinstance(graphics, dict):
        return edge
    edge = edge._replace(attributes={k: v for k, v in edge.attributes.items() if k != "graphics"})
    arrow = graphics.get("arrow")
    at_tail = graphics.get("sourceArrow", "none") != "none" or arrow in ("first", "both")
    at_head = graphics.get("targetArrow", "none") != "none" or arrow in ("last", "both")
    return edge.as_drawn(at_tail, at_head) if at_tail or at_head or by_yed else edge


def _stated_ends(
    graph: nx.Graph, names: dict[Node, Node], labels: dict[Node, str]
) -> dict[str, Node]:
    """The graph's source and sink. networkx renumbers nodes, so it writes labels, not ids."""
    stated = {role: graph.graph[role] for role in ("source", "sink") if role in graph.graph}
    texts = {role: _as_label(end) for role, end in stated.items()}
    renumbered = list(graph) == list(range(len(graph)))
    in_use = {str(label) for _, label in graph.nodes(data="label")}
    are_ids = all(isinstance(end, int) and end in graph for end in stated.values())
    if are_ids and not (renumbered and in_use.issuperset(texts.values())):
        return {role: names[end] for role, end in stated.items()}
    if shared := in_use.intersection(texts.values()) - set(labels.values()):
        raise InputError(f"Two nodes have the label {shared.pop()!r}, which names an end.")
    node_with = {label: names[node] for node, label in labels.items()}
    return {role: node_with.get(text, text) for role, text in texts.items()}


def _as_label(end: Any) -> str:
    """An end as a label: networkx writes the node (0, 1) as "(0,1)" there, and here as a list."""
    return f"({','.join(map(repr, end))})" if isinstance(end, list) else str(end)
