"""Node-link JSON, as networkx and D3 write it. It is also the format that keeps everything.

networkx's own reader is not used: it loses the order of arcs, and may merge parallel ones.
"""

import json
from numbers import Integral, Real
from typing import Any

from ..errors import InputError
from ..model.network import Network, Node, is_position
from .draft import Draft, Options
from .graphs import arcs_of

FORMAT, VERSION = "mmf-teach", 1


def read(text: str, options: Options) -> Draft:
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(
            f"Line {error.lineno}, column {error.colno} is not JSON: {error.msg}."
        ) from None
    except (RecursionError, ValueError):
        raise InputError("It is nested too deeply, or holds too long a number.") from None
    links = data.get("edges", data.get("links")) if isinstance(data, dict) else None
    if not isinstance(links, list) or not isinstance(nodes := data.get("nodes", []), list):
        raise InputError('It is not node-link JSON: it needs lists of "nodes" and of "edges".')
    about = data | data["graph"] if isinstance(data.get("graph"), dict) else data
    if about.get("format") == FORMAT and str(about.get("version")) != str(VERSION):
        raise InputError(
            f"It is in format version {about.get('version')}, and this mmf-teach reads version "
            f"{VERSION}. Upgrade mmf-teach."
        )
    edges = []
    for place, link in enumerate(links, 1):
        if not isinstance(link, dict) or None in (link.get("source"), link.get("target")):
            raise InputError(f'Edge {place} needs a "source" and a "target".')
        edges.append((_node(link.pop("source")), _node(link.pop("target")), link))
    records = [node if isinstance(node, dict) else {"id": node} for node in nodes]
    places = {_node(node.get("id", i)): node.get("pos") for i, node in enumerate(records)}
    return Draft(
        arcs_of(edges, bool(data.get("directed", True)), options),
        list(places),
        _node(about.get("source")),
        _node(about.get("sink")),
        positions={node: at for node, at in places.items() if is_position(at)},
        name=str(about["name"]) if "name" in about else None,
    )


def write(net: Network) -> str:
    positions = net.positions
    ends = {"source": _id(net.source), "sink": _id(net.sink)}
    data = {
        "directed": True,
        "multigraph": True,
        "graph": {"format": FORMAT, "version": VERSION, "name": net.name, **ends},
        "nodes": [
            {"id": _id(node)} | ({"pos": positions[node]} if node in positions else {})
            for node in net.nodes
        ],
        "edges": [{"source": _id(u), "target": _id(v), "capacity": c} for u, v, c in net.arcs],
    }
    return json.dumps(data, ensure_ascii=False, indent=1) + "\n"


def _node(name: Any) -> Node:
    if isinstance(name, dict):
        raise InputError(f"A node must be named by text or a number, not by {str(name)[:60]}.")
    return tuple(map(_node, name)) if isinstance(name, list) else name


def _id(node: Node) -> Any:
    if isinstance(node, tuple):
        return [_id(part) for part in node]
    if isinstance(node, str):
        return node
    if isinstance(node, Real):
        return int(node) if isinstance(node, Integral) else float(node)
    raise InputError(f"JSON cannot hold the node {node!r}. Use text, numbers or tuples of them.")
