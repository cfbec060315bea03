"""Reductions: drop what cannot carry flow, tighten capacities, and split what is independent."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import DTypeLike

from .graph import SINK, Graph, Indices, Mask, Whole, components, merged, whole_array
from .merging import Merge, in_parallel, in_series

TIGHTENING_PASSES = MERGING_PASSES = 20


@dataclass(frozen=True, eq=False)
class Piece:
    """Arcs `arcs` of a larger graph, after `merges`, as a graph of their own in units of `unit`.

    No flow fills a `slack` arc's original capacity, so a proof of maximality never needs it.
    """

    graph: Graph
    arcs: Indices
    unit: int
    slack: Mask
    merges: tuple[Merge, ...]

    def expand(self, x: Whole, dtype: DTypeLike) -> Whole:
        """A flow of this graph, on the larger graph's arcs."""
        x = x.astype(dtype) * self.unit
        for merge in reversed(self.merges):
            x = merge.expand(x)
        return x


def usable_capacities(graph: Graph) -> Whole:
    """Capacities lowered to what can really pass. The set of flows does not change."""
    tails, heads, positive = merged(graph.tails), merged(graph.heads), graph.c > 0
    component = components(graph.size, tails[positive], heads[positive], "strong")
    c = np.where(component[tails] == component[heads], graph.c, 0)
    # What is on no inner cycle has come from the source or the sink, and goes to one.
    through = min(c[graph.tails <= SINK].sum(), c[graph.heads <= SINK].sum())
    c = np.where(graph.cyclic, c, np.minimum(c, through))
    for _ in range(TIGHTENING_PASSES):
        can_arrive = np.where(graph.tails > SINK, graph.total(heads, c)[tails], c)
        can_leave = np.where(graph.heads > SINK, graph.total(tails, c)[heads], c)
        tighter = np.minimum(c, np.minimum(can_arrive, can_leave))
        if (tighter == c).all():
            break
        c = tighter
    return c


def independent_arcs(graph: Graph, c: Whole) -> Iterator[Indices]:
    """Groups of usable arcs that share no inner node. Every maximal flow fills the other arcs."""
    joins = graph.inner & (c > 0)
    component = components(graph.size, graph.tails[joins], graph.heads[joins], "weak")
    inner_end = np.maximum(graph.tails, graph.heads)
    arcs = np.flatnonzero((c > 0) & (inner_end > SINK) & (graph.tails != graph.heads))
    arcs = arcs[np.argsort(component[inner_end[arcs]], kind="stable")]
    if len(arcs):
        yield from np.split(arcs, np.flatnonzero(np.diff(component[inner_end[arcs]])) + 1)


def piece(graph: Graph, c: Whole, arcs: Indices) -> Piece:
    merged_graph = _renumbered(graph.tails[arcs], graph.heads[arcs], c[arcs])
    slack = c[arcs] < graph.c[arcs]
    small, unit = _compact(merged_graph)
    merges = []
    for find_merge in (in_parallel, in_series) * MERGING_PASSES:
        if small.is_matching:  # merging further would lose its tighter model
            break
        if (merge := find_merge(merged_graph, slack)) is not None:
            merges.append(merge)
            merged_graph, slack = merge.after, merge.slack
            small, unit = _compact(merged_graph)
        elif find_merge is in_series:
            break
    return Piece(small, arcs, unit, slack, tuple(merges))


def _compact(graph: Graph) -> tuple[Graph, int]:
    """The graph without idle nodes and in the largest unit, and that unit."""
    unit = math.gcd(*graph.c.tolist())
    return _renumbered(graph.tails, graph.heads, whole_array((graph.c // unit).tolist())), unit


def _renumbered(tails: Indices, heads: Indices, c: Whole) -> Graph:
    nodes = np.unique(np.r_[0, 1, tails, heads])
    return Graph(len(nodes), np.searchsorted(nodes, tails), np.searchsorted(nodes, heads), c)
