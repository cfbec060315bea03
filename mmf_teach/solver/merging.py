"""Arcs in parallel or in series act as one arc, which is full exactly when they block the way."""

from dataclasses import dataclass

import numpy as np

from .graph import SINK, Graph, Indices, Mask, Whole, capacity_before, components


@dataclass(frozen=True, eq=False)
class Merge:
    """Arc i of `before` is in arc `into[i]` of `after`, and has its flow beyond `offset[i]`."""

    before: Graph
    after: Graph
    into: Indices
    offset: Whole
    slack: Mask  # of `after`, as in `Piece`

    def expand(self, x: Whole) -> Whole:
        return np.clip(x[self.into] - self.offset, 0, self.before.c)


def in_parallel(graph: Graph, slack: Mask) -> Merge | None:
    """Merge parallel arcs, whose capacities add up. None if there are no such arcs."""
    pairs = graph.tails * graph.size + graph.heads
    _, first, into = np.unique(pairs, return_index=True, return_inverse=True)
    if len(first) == len(pairs):
        return None
    c = np.zeros_like(graph.c[first])
    np.add.at(c, into, graph.c)
    offset = capacity_before(into, graph.c)
    after = Graph(graph.size, graph.tails[first], graph.heads[first], c)
    return Merge(graph, after, into, offset, np.isin(range(len(c)), into[slack]))


def in_series(graph: Graph, slack: Mask) -> Merge | None:
    """Merge arcs in series, which pass what the narrowest does. None if there are no such arcs."""
    arcs, ones = np.arange(len(graph.c)), np.ones(len(graph.c), int)
    # A joint is an inner node with one arc in and one arc out.
    is_joint = (graph.total(graph.tails, ones) == 1) & (graph.total(graph.heads, ones) == 1)
    is_joint[: SINK + 1] = False
    goes_on = is_joint[graph.heads] & (graph.tails != graph.heads)
    if not goes_on.any():
        return None
    way_out = np.zeros(graph.size, np.intp)
    way_out[graph.tails] = arcs
    into = components(len(arcs), arcs[goes_on], way_out[graph.heads[goes_on]], "weak")

    # A ring has no first or last arc, and becomes a loop at any of its nodes.
    _, first = np.unique(into, return_index=True)
    tails, heads, c = graph.tails[first], graph.tails[first], graph.c[first]
    starts, ends = ~is_joint[graph.tails], ~is_joint[graph.heads]
    tails[into[starts]] = graph.tails[starts]
    heads[into[ends]] = graph.heads[ends]
    np.minimum.at(c, into, graph.c)
    may_fill = np.isin(range(len(c)), into[~slack & (graph.c == c[into])])
    return Merge(graph, Graph(graph.size, tails, heads, c), into, 0 * graph.c, ~may_fill)
