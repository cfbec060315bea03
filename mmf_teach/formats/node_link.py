"""Node-link JSON, as networkx and D3 write it. It is also the format that keeps everything.

networkx's own reader is not used: it loses the order of arcs, and may merge parallel ones.
"""

import json
from numbers import Integral, Real
from typing import Any

from ..errors import InputError
from ..model import Network, Node
from ..model.checks import is_position
from ..progress_line import tick
from ..text import listing
from . import tables
from .attributes import Edge, draft_of, own_labels
from .draft import Draft
from .foreign import JSON_KEYS, refusal
from .headings import end_candidates
from .numerals import whole_value
from .options import ReadOptions, check_size, option

FORMAT, VERSION = "mmf-teach", 1


def read(text: str, options: ReadOptions) -> Draft:
    data = _parsed(text)
    if isinstance(data, list):
        if data and all(isinstance(row, list) for row in data):
            return tables.read_rows(data, options)
        data = {"edges": data}
    links = _links_in(data)
    about = data | _graph_attributes(data.get("graph"))
    if about.get("format") == FORMAT and str(about.get("version")) != str(VERSION):
        raise InputError(
            f"It is in format version {about.get('version')}, and this mmf-teach reads version "
            f"{VERSION}. Upgrade mmf-teach."
        )
    records = [node if isinstance(node, dict) else {"id": node} for node in data.get("nodes", [])]
    nodes = _nodes_of(records)
    edges = _edges(links, options)
    name, assumed = _names_for_ends(edges, nodes, is_old=isinstance(data.get("graph"), list))
    edges = [edge._replace(tail=name[edge.tail], head=name[edge.head]) for edge in edges]
    directed = data.get("directed", about.get("directed"))
    kinds = (about.get("type"), _graph_attributes(data.get("options")).get("type"))
    is_undirected = str(directed).lower() in ("false", "0") or "undirected" in kinds
    draft = draft_of(edges, not is_undirected, options)
    if directed is None and not options.both_ways:
        assumed.append("took each edge as one-way")
    draft.assumed += assumed
    draft.nodes = nodes
    places = zip(nodes, (record.get("pos") for record in records), strict=True)
    draft.positions = {node: at for node, at in places if is_position(at)}
    draft.name = str(about["name"]) if "name" in about else None
    ends = {"source": about.get("source"), "sink": about.get("sink", about.get("target"))}
    draft.ends.stated = {role: from_id(end) for role, end in ends.items() if end is not None}
    labels = (record.get("name", record.get("label")) for record in records)
    own = own_labels(dict(zip(nodes, labels, strict=True)))
    numbers = {str(i): nodes[i] for i, record in enumerate(records) if "id" not in record}
    draft.ends.aliases = numbers | {label: node for node, label in own.items()}
    return draft


def _parsed(text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(
            f"Line {error.lineno}, column {error.colno} is not JSON: {error.msg}."
        ) from None
    except (RecursionError, ValueError):
        raise InputError("It is nested too deeply, or holds too long a number.") from None


def _links_in(data: Any) -> list[Any]:
    if isinstance(data, dict):
        links = next((data[key] for key in ("edges", "links", "arcs") if key in data), None)
        if isinstance(links, list) and isinstance(data.get("nodes", []), list):
            check_size(len(links), "arcs")
            return links
        for key in JSON_KEYS.keys() & data.keys():
            raise refusal(JSON_KEYS[key])
    raise InputError('It is not node-link JSON: it needs lists of "nodes" and of "edges".')


def _graph_attributes(graph: Any) -> dict[str, Any]:
    """The graph's attributes, which old versions of networkx wrote as a list of pairs."""
    try:
        return dict(graph)
    except (TypeError, ValueError):
        return {}


def _nodes_of(records: list[dict[str, Any]]) -> list[Node]:
    """Each node by its id or key, else by its name as in D3, else by its position."""
    names = own_labels({i: record.get("name") for i, record in enumerate(records)})
    usual = names if len(names) == len(records) else {}
    return [
        from_id(record.get("id", record.get("key", usual.get(i, i))))
        for i, record in enumerate(records)
    ]


def _edges(links: list[Any], options: ReadOptions) -> list[Edge]:
    triples = ("source", "target", "capacity")
    links = [
        dict(zip(triples, link, strict=True)) if isinstance(link, list) and len(link) == 3 else link
        for link in links
    ]
    keys = [*links[0]] if links and isinstance(links[0], dict) else []
    tail_key = _key("tail", "source", options.tail, keys)
    head_key = _key("head", "target", options.head, keys)
    edges = []
    for place, link in enumerate(tick(links), 1):
        if not isinstance(link, dict) or None in (link.get(tail_key), link.get(head_key)):
            raise InputError(
                f'Edge {place} needs a "{tail_key}" and a "{head_key}". If they have other names, '
                f"give {option('tail')} and {option('head')}."
            )
        tail = from_id(link.pop(tail_key))
        head = from_id(link.pop(head_key, tail))
        for wrapper in ("attributes", "data"):  # as graphology and others nest them
            if isinstance(link.get(wrapper), dict):
                link = link.pop(wrapper) | link
        edges.append(Edge(tail, head, link, f"Edge {place}"))
    return edges


def _key(role: str, usual: str, wanted: str | int | None, keys: list[str]) -> str:
    if wanted is not None:
        return str(wanted)
    found = end_candidates(dict(enumerate(keys)))[role]
    return keys[found[0]] if len(found) == 1 else usual


def _names_for_ends(
    edges: list[Edge], nodes: list[Node], is_old: bool
) -> tuple[dict[Node, Node], list[str]]:
    """The node that each end stands for: an id, or in old networkx and D3 a list position."""
    ends = {end for edge in edges for end in edge[:2]}
    as_written = {end: end for end in ends}
    if not nodes:
        return as_written, []
    by_text = {str(node): node for node in nodes}
    spelled = {end: by_text[str(end)] for end in ends if str(end) in by_text}
    numbers = {end: whole_value(str(end)) for end in ends}
    placed = {end: nodes[i] for end, i in numbers.items() if i is not None and i < len(nodes)}
    if ends.issubset(nodes) and not (is_old and len(placed) == len(ends)):
        is_doubtful = len(placed) == len(ends) and placed != as_written and 0 in ends
        return as_written, ["took the numbers in the edges as ids"] if is_doubtful else []
    if not is_old and len(placed) == len(ends) == len(spelled) and placed != spelled:
        raise InputError(
            "The numbers in its edges could be the nodes' ids or their places in the list. "
            "Write each end as its node's id is written."
        )
    if len(placed) == len(ends):
        return placed, ["took the numbers in the edges as places in the list of nodes"]
    strangers = sorted(map(repr, ends - spelled.keys()))
    added = [f"added {listing(strangers, 3)}, which the list of nodes lacks"] if strangers else []
    return as_written | spelled, added


def write(net: Network) -> str:
    positions = net.positions
    ends = {"source": to_id(net.source), "sink": to_id(net.sink)}
    data = {
        "directed": True,
        "multigraph": True,
        "graph": {"format": FORMAT, "version": VERSION, "name": net.name, **ends},
        "nodes": [
            {"id": to_id(node)} | ({"pos": positions[node]} if node in positions else {})
            for node in net.nodes
        ],
        "edges": [{"source": to_id(u), "target": to_id(v), "capacity": c} for u, v, c in net.arcs],
    }
    return json.dumps(data, ensure_ascii=False, indent=1) + "\n"


def from_id(name: Any) -> Node:
    if isinstance(name, dict) and "id" in name:  # D3 puts the whole node in place of its id
        name = name["id"]
    if isinstance(name, dict):
        raise InputError(f"A node must be named by text or a number, not by {str(name)[:60]}.")
    return tuple(map(from_id, name)) if isinstance(name, list) else name


def to_id(node: Node) -> Any:
    if isinstance(node, tuple):
        return [to_id(part) for part in node]
    if isinstance(node, str):
        return node
    if isinstance(node, Real):
        return int(node) if isinstance(node, Integral) else float(node)
    raise InputError(f"JSON cannot hold the node {node!r}. Use text, numbers or tuples of them.")
