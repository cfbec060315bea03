"""GraphML. networkx's reader would lose the order of edges, and the arrowheads that yEd draws."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..errors import InputError
from ..model import Node
from .attributes import Edge, aliases, draft_of, own_labels
from .draft import Draft
from .ends import Ends
from .options import ReadOptions, check_size
from .words import folded

COUNTED_ID = re.compile(r"n?\d+(::n\d+)*")  # as programs number nodes


def read(text: str, options: ReadOptions) -> Draft:
    root = _parsed(text)
    keys = _Keys(root)
    graph = root.findall("{*}graph")[0]
    # A node that holds a graph is a group, as yEd draws them.
    elements = [node for node in graph.findall(".//{*}node") if node.find("{*}graph") is None]
    labels = own_labels({_required(node, "id"): _label(keys.of(node)) for node in elements})
    names = _names([_required(node, "id") for node in elements], labels)
    directed = graph.get("edgedefault") == "directed"
    edges = [
        _edge(element, f"Edge {place}", directed, keys, names)
        for place, element in enumerate(graph.findall(".//{*}edge"), 1)
    ]
    draft = draft_of(edges, directed or not all(edge.two_way for edge in edges), options)
    draft.nodes = list(names.values())
    about = keys.of(graph)
    stated = {role: about[role] for role in ("source", "sink") if role in about}
    draft.ends = Ends({role: names.get(end, end) for role, end in stated.items()})
    draft.ends.aliases = aliases(names, labels)
    if any(node != name for node, name in names.items()):
        draft.assumed.append("named the nodes by their labels")
    elif any(node != label for node, label in labels.items()):
        draft.assumed.append("named the nodes by their ids, and not by their labels")
    return draft


class _Keys:
    """The file's table of attributes."""

    def __init__(self, root: Element) -> None:
        keys = [key for key in root.findall("{*}key") if key.get("attr.name")]
        self._names = {key.get("id"): key.attrib["attr.name"] for key in keys}
        self._defaults = [
            (key.get("for", "all"), key.attrib["attr.name"], default)
            for key in keys
            if (default := key.findtext("{*}default"))
        ]

    def of(self, element: Element) -> dict[str, str]:
        kind = element.tag.rpartition("}")[2]
        values = {name: text for used, name, text in self._defaults if used in (kind, "all")}
        for data in element.findall("{*}data"):
            if drawn := data.findtext(f".//{{*}}{kind.title()}Label", "").strip():
                values["label"] = drawn
            elif len(data) == 0 and data.text is not None:
                values[self._names.get(data.get("key"), data.get("key", ""))] = data.text
        return values


def _parsed(text: str) -> Element:
    if "<!ENTITY" in text:
        raise InputError("It defines XML entities, which GraphML does not need. Remove them.")
    check_size(text.count("<edge "), "arcs")
    try:
        root = ElementTree.fromstring(text.lstrip())
    except ElementTree.ParseError as error:
        raise InputError(f"It is not valid GraphML: {error}.") from None
    if len(root.findall("{*}graph")) != 1:
        raise InputError("It is not valid GraphML: it must hold exactly one <graph>.")
    if root.find(".//{*}hyperedge") is not None:
        raise InputError("It has hyperedges, and an arc joins only two nodes.")
    return root


def _required(element: Element, attribute: str) -> str:
    if attribute not in element.attrib:
        raise InputError(f"It is not valid GraphML: a node or an edge lacks its {attribute!r}.")
    return element.attrib[attribute]


def _label(attributes: dict[str, str]) -> str | None:
    by_word = {folded(name): value.strip() for name, value in attributes.items()}
    return by_word.get("name") or by_word.get("label")


def _names(ids: list[str], labels: dict[Node, str]) -> dict[Node, Node]:
    """Each id's node name: its label, if ids are only serial numbers and no label is an id."""
    counted = all(map(COUNTED_ID.fullmatch, ids))
    if counted and len(labels) == len(ids) and set(ids).isdisjoint(labels.values()):
        return dict(labels)
    return {node: node for node in ids}


def _edge(
    element: Element, place: str, directed: bool, keys: _Keys, names: dict[Node, Node]
) -> Edge:
    ids = [_required(element, end) for end in ("source", "target")]
    tail, head = (names.get(end, end) for end in ids)
    edge = Edge(tail, head, keys.of(element), place)
    if (arrows := element.find(".//{*}Arrows")) is not None:
        return edge.as_drawn(*(arrows.get(end, "none") != "none" for end in ("source", "target")))
    if "directed" in element.attrib:
        directed = element.attrib["directed"] in ("true", "1")
    is_one_way = directed and element.get("type") != "undirected"
    return edge if is_one_way else edge._replace(two_way=place)
