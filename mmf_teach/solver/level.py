"""Step 5 of the descent: a maximal flow of a given value, or a proof that there is none."""

import math
from contextlib import closing
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

import networkx as nx
import numpy as np

from ..errors import PrecisionError
from ..model import Network, Vector
from ..model.certificate import order_or_cycle
from ..model.tolerances import decimal, rounding_radius
from ..progress_line import ProgressLine, refresh
from . import flows
from .graph import SINK, SOURCE, Graph, Mask, Whole, in_real_units, merged
from .search import Search


def maximal_flow_at(net: Network, level: float) -> Vector | None:
    """Search for a maximal flow at or below the level, then climb through X_E to the level."""
    graph = Graph.of(net)
    target = decimal(level) / net.unit
    slack = rounding_radius(level) / net.unit  # the level stands for all that rounds to it
    low = _remembered_at_most(net, math.floor(target + slack))
    if low is None:
        return None
    if graph.value(low) >= target:
        return in_real_units(net, low)
    high = flows.fill(graph, flows.greatest(graph))
    if graph.value(high) < target - slack:
        # Filling lowers the value if paths lead back to the source. Search the mirror image.
        swap = np.r_[SINK, SOURCE, 2 : graph.size]
        mirror = replace(graph, tails=swap[graph.tails], heads=swap[graph.heads])
        if (found := _at_most(mirror, math.floor(slack - target))) is None:
            return None
        high = found
    if graph.value(high) <= target:
        return in_real_units(net, high)

    low, high = _bracket(graph, low, high, target)
    share = (target - graph.value(low)) / (graph.value(high) - graph.value(low))
    low, high = low.astype(object), high.astype(object)
    x = low * share.denominator + (high - low) * share.numerator
    return in_real_units(net, x, share.denominator)


# All the levels between two whole values share one search.
@lru_cache(maxsize=256)
def _remembered_at_most(net: Network, cutoff: int) -> Whole | None:
    return _at_most(Graph.of(net), cutoff)


def _at_most(graph: Graph, cutoff: int) -> Whole | None:
    search = Search(graph)
    with ProgressLine("searching that level"), closing(search.run(cutoff)) as steps:
        for _ in steps:
            if search.value() <= cutoff:
                break
            refresh()
    if search.value() <= cutoff:
        return search.flow()
    if search.lower_bound() <= cutoff:
        raise PrecisionError(
            "Floating point cannot decide whether a maximal flow has this value. "
            "Round the capacities to fewer digits."
        )
    return None


def _bracket(graph: Graph, low: Whole, high: Whole, target: Fraction) -> tuple[Whole, Whole]:
    """Two maximal flows on either side of the target, with only maximal flows between them.

    Reward flow on the arcs that block `low` and on those that block `high`. For any mix of the
    two rewards, every best flow is maximal. Adjust the mix until both ends are best at once.
    """
    first, second = (_blocking_arcs(graph, x).astype(int).astype(object) for x in (low, high))
    while True:
        reward = first * (second @ (high - low)) + second * (first @ (low - high))
        if not reward.any():  # each fills the other's blocking arcs
            return low, high
        x = _most_rewarding(graph, reward)
        if reward @ x == reward @ low:
            return low, high
        low, high = (x, high) if graph.value(x) <= target else (low, x)


def _blocking_arcs(graph: Graph, x: Whole) -> Mask:
    """Arcs that the maximal flow x fills, and that meet every path and cycle."""
    side = flows.reached(graph, x)
    steps = np.c_[graph.tails, graph.heads][(x < graph.c) & graph.cyclic].tolist()
    rank = np.argsort(np.array(order_or_cycle(range(graph.size), steps)[0]))
    together = graph.cyclic & (side[graph.tails] == side[graph.heads])
    return graph.cut(side) | (together & (rank[graph.tails] >= rank[graph.heads]))


def _most_rewarding(graph: Graph, reward: Whole) -> Whole:
    circuit = nx.MultiDiGraph()
    arcs = list(zip(merged(graph.tails).tolist(), merged(graph.heads).tolist(), strict=True))
    for i, (tail, head) in enumerate(arcs):
        circuit.add_edge(tail, head, i, capacity=int(graph.c[i]), weight=-reward[i])
    _, flow = nx.network_simplex(circuit)
    return np.array([flow[tail][head][i] for i, (tail, head) in enumerate(arcs)], graph.c.dtype)
