"""What people pass in place of a network or its arcs, and the call that they need."""

from collections.abc import Mapping
from os import PathLike
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

from ..errors import InputError

FROM_GRAPH = "Use mmf.Network.from_networkx(G, source, sink)."
FROM_MATRIX = "For a matrix of capacities, use mmf.Network.from_matrix(matrix, source, sink)."
FROM_ARCS = "For rows of (tail, head, capacity), use mmf.Network.from_arcs(rows, source, sink)."


def advice_for(thing: Any) -> str:
    """How to make a Network of it. Empty if there is no telling."""
    if isinstance(thing, nx.Graph):
        return FROM_GRAPH
    if _is_graph_view(thing):
        return f"Pass the graph itself. {FROM_GRAPH}"
    if is_frame(thing):
        return "Use mmf.read_network(frame)."
    if isinstance(thing, str | PathLike) or hasattr(thing, "read"):
        return "Use mmf.read_network(file)."
    if isinstance(thing, Mapping):
        return (
            "For {(tail, head): capacity}, use "
            "mmf.Network.from_arcs([(u, v, c) for (u, v), c in capacities.items()])."
        )
    if isinstance(thing, list | tuple) and thing and hasattr(thing[0], "arcs"):
        return "Give each network as an argument of its own, as in f(*networks)."
    if isinstance(thing, np.ndarray | list | tuple) or sparse.issparse(thing):
        return f"{FROM_ARCS} {FROM_MATRIX}"
    return "Use its .network." if hasattr(type(thing), "network") else ""


def wrong_kind(wanted: str, thing: Any) -> InputError:
    return InputError(f"Expected {wanted}, not {type(thing).__name__}. {advice_for(thing)}".strip())


def is_frame(thing: Any) -> bool:
    """Whether it is a pandas DataFrame, which we do not import."""
    return hasattr(thing, "to_csv") and hasattr(thing, "columns")


def as_triples(arcs: Any) -> tuple[Any, ...]:
    """The arcs as a tuple, unless they are something that would be misread."""
    wanted = "(tail, head, capacity) triples"
    is_file = isinstance(arcs, str | bytes | PathLike) or hasattr(arcs, "read")
    is_whole = isinstance(arcs, nx.Graph) or is_frame(arcs) or sparse.issparse(arcs)
    if is_file or is_whole or not np.iterable(arcs):
        raise wrong_kind(wanted, arcs)
    if _is_graph_view(arcs):
        # Other views give keys in place of capacities, or an undirected edge one way only.
        if type(arcs).__name__ not in ("OutEdgeDataView", "OutMultiEdgeDataView"):
            raise wrong_kind(wanted, arcs)
    elif isinstance(arcs, Mapping):
        raise wrong_kind(wanted, arcs)
    triples = tuple(arcs.tolist() if isinstance(arcs, np.ndarray) else arcs)
    if _is_matrix(triples):
        raise InputError(f"These rows look like a matrix, and not like arcs. {FROM_MATRIX}")
    return triples


def _is_graph_view(thing: Any) -> bool:
    return type(thing).__module__.startswith("networkx.") and not isinstance(thing, nx.Graph)


def _is_matrix(rows: tuple[Any, ...]) -> bool:
    """Square, with zeros down the diagonal. Three such rows are arcs if written as tuples."""
    size = len(rows)
    kinds = (list, np.ndarray) if size == 3 else (list, tuple, np.ndarray)
    is_square = size > 1 and all(isinstance(row, kinds) and len(row) == size for row in rows)
    return is_square and all(np.isscalar(row[i]) and row[i] == 0 for i, row in enumerate(rows))
