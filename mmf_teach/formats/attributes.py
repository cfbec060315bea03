"""What the graph formats share: edges with attributes, and nodes with an id and a label."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..errors import InputError
from ..model import Node
from .directions import two_way_mark
from .draft import Draft
from .headings import capacity_name, is_capacity
from .numerals import capacities
from .options import ReadOptions, option

ORDER = "arc_index"  # networkx groups edges by tail, so `to_networkx` records their order


class Edge(NamedTuple):
    tail: Node
    head: Node
    attributes: Mapping[str, Any]
    place: str
    two_way: str = ""  # what shows that it is undirected

    def as_drawn(self, at_tail: bool, at_head: bool) -> "Edge":
        """The edge as its arrowheads show it, since yEd calls every edge directed."""
        if at_tail == at_head:
            return self._replace(two_way=f"{self.place} ({'two' if at_tail else 'no'} arrowheads)")
        return self._replace(tail=self.head, head=self.tail) if at_tail else self


def draft_of(edges: Iterable[Edge], directed: bool, options: ReadOptions) -> Draft:
    if not directed and not options.both_ways:
        raise InputError(
            "The graph is undirected. To take each edge as two opposite arcs, use "
            f"{option('both_ways')}."
        )
    edges = list(edges)
    if not edges:
        return Draft()
    if all(str(edge.attributes.get(ORDER)).isdecimal() for edge in edges):
        edges.sort(key=lambda edge: float(edge.attributes[ORDER]))
    names = (str(key) for edge in edges for key in edge.attributes)
    name = capacity_name(names, options.capacity, "attribute")
    cells = (
        (f"{place} ({tail}→{head}), attribute {name!r}", _cell(attributes.get(name)))
        for tail, head, attributes, place, _ in edges
    )
    amounts = capacities(cells, options.decimal)
    draft = Draft([(*edge[:2], amount) for edge, amount in zip(edges, amounts, strict=True)])
    for i, edge in enumerate(edges):
        others = ((str(key), value) for key, value in edge.attributes.items() if key != name)
        if mark := edge.two_way or two_way_mark(others, edge.place):
            draft.two_way[i] = mark
    if not directed:
        draft.two_way.clear()
    if options.capacity is None and not is_capacity(name):
        draft.assumed.append(f"took the attribute {name!r} as the capacity")
    return draft


def own_labels(labels: Mapping[Node, object]) -> dict[Node, str]:
    """The labels that only one node has."""
    texts = {node: str(label) for node, label in labels.items() if label is not None}
    times = Counter(texts.values())
    return {node: text for node, text in texts.items() if times[text] == 1}


def aliases(names: Mapping[Node, Node], labels: Mapping[Node, str]) -> dict[str, Node]:
    """Each node by its id and by its label, whichever of them became its name."""
    by_label = {label: names[node] for node, label in labels.items()}
    return by_label | {str(node): name for node, name in names.items()}


def _cell(value: object) -> str | float:
    if value is None:
        return ""
    return value if type(value) is float else str(value)
