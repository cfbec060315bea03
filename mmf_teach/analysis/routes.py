"""The ways in which a flow can grow: paths and cycles with room."""

import random
from collections.abc import Iterator
from itertools import islice

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike

from ..model import Network, Vector, frozen, saturated

Walk = tuple[int, ...]
MOST_ROUTES = 200


def open_routes(net: Network, x: ArrayLike) -> list[Walk]:
    """Paths and cycles with room, as arc indices, shortest first. Empty exactly if x is maximal."""
    # Arcs are nodes too, so that parallel arcs give different routes.
    graph = nx.DiGraph()
    for arc in np.flatnonzero(~saturated(net, x)).tolist():
        tail, head = (
            -1 if v in (net.source, net.sink) else -2 - net.nodes.index(v)
            for v in net.arcs[arc][:2]
        )
        graph.add_edges_from([(tail, arc), (arc, head)])
    walks = []
    for cycle in islice(nx.simple_cycles(graph), MOST_ROUTES):
        start = cycle.index(max(node for node in cycle if node < 0))
        walks.append(tuple(arc for arc in cycle[start:] + cycle[:start] if arc >= 0))
    return sorted(walks, key=lambda walk: (len(walk), walk))


def room_on(net: Network, x: ArrayLike, walk: Walk) -> float:
    return float((net.c - net.as_vector(x))[list(walk)].min())


def send(net: Network, x: ArrayLike, walk: Walk, amount: float) -> Vector:
    x = net.as_vector(x) + amount * np.isin(range(len(net.arcs)), walk)
    return frozen(np.where(saturated(net, x), net.c, x))


def filling(net: Network, rng: random.Random) -> Iterator[Vector]:
    """The flows met while random routes are filled one by one. The last is maximal."""
    x = frozen(np.zeros(len(net.arcs)))
    yield x
    while not net.is_maximal(x):
        walk = rng.choice(open_routes(net, x))
        yield (x := send(net, x, walk, room_on(net, x, walk)))
