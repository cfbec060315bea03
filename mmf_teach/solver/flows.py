"""Exact operations on flows: push, fill, balance and lower."""

import math
from bisect import bisect_left
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from .graph import SINK, SOURCE, Graph, Indices, Mask, Whole, adjacency, capacity_before, merged

SCIPY_BITS = 29  # its capacities are 32-bit integers, and it adds opposite arcs together
MOST_WALKING = 2_000_000  # arcs, about half a second


def push(size: int, tails: Indices, heads: Indices, c: Whole, start: int, end: int) -> Whole:
    """A maximum flow from `start` to `end`. Large capacities go to SciPy by capacity scaling."""
    x = np.zeros_like(c)
    n = len(c)
    both_tails, both_heads = np.r_[tails, heads], np.r_[heads, tails]
    most = int(c[tails == start].sum())  # a bound on what can still be pushed
    while most:
        shift = max(0, most.bit_length() - SCIPY_BITS)
        room = (np.minimum(np.r_[c - x, x], most) >> shift).astype(np.int64)
        step = _push_small(size, both_tails, both_heads, room, start, end).astype(c.dtype)
        x = x + ((step[:n] - step[n:]) << shift)
        most = min(most, 2 * n << shift) if shift else 0
    return x


def _push_small(size: int, tails: Indices, heads: Indices, c: Whole, start: int, end: int) -> Whole:
    c = np.where(tails == heads, 0, c)
    matrix = sparse.csr_array((c, (tails, heads)), shape=(size, size))
    matrix.data = np.minimum(matrix.data, 1 << SCIPY_BITS).astype(np.int32)
    between = maximum_flow(matrix, start, end).flow[tails, heads]
    # SciPy merges parallel arcs. Fill them in turn.
    return np.clip(between - capacity_before(tails * size + heads, c), 0, c)


def greatest(graph: Graph) -> Whole:
    """A maximum flow."""
    return push(graph.size, graph.tails, graph.heads, graph.c, SOURCE, SINK)


def fill(graph: Graph, x: Whole, most_walking: float = MOST_WALKING) -> Whole:
    """A maximal flow above x: walk along arcs with room, and fill each cycle that closes."""
    room, heads = (graph.c - x).tolist(), merged(graph.heads).tolist()
    unused: list[list[int]] = [[] for _ in range(graph.size)]
    for arc, tail in enumerate(merged(graph.tails).tolist()):
        if room[arc]:
            unused[tail].append(arc)
    for root in range(graph.size):
        node, depth = root, {root: 0}
        walk: list[int] = []
        while walk or unused[node]:
            if not unused[node]:  # a dead end, now and for ever
                del depth[node]
                walk.pop()
                node = heads[walk[-1]] if walk else root
                unused[node].pop()
                continue
            arc = unused[node][-1]
            if not room[arc]:
                unused[node].pop()
            elif heads[arc] not in depth:
                node = heads[arc]
                walk.append(arc)
                depth[node] = len(walk)
            else:
                first = depth[heads[arc]]
                cycle = [*walk[first:], arc]
                rooms = [room[arc] for arc in cycle]
                amount = min(rooms)
                for arc in cycle:
                    room[arc] -= amount
                if (most_walking := most_walking - len(cycle)) < 0:
                    # Long walks give low values, but are slow. Leave the bulk to SciPy.
                    left = replace(graph, c=np.array(room, dtype=graph.c.dtype))
                    return fill(graph, graph.c - left.c + greatest(left), math.inf)
                keep = first + rooms.index(amount)
                while len(walk) > keep:
                    del depth[heads[walk.pop()]]
                node = heads[walk[-1]] if walk else root
    return graph.c - np.array(room, dtype=graph.c.dtype)


def balanced(graph: Graph, x: Whole, full: Mask) -> Whole | None:
    """A flow near x that fills the arcs in `full`, or None if no flow fills them."""
    x = np.where(full, graph.c, x)
    tails, heads = merged(graph.tails), merged(graph.heads)
    excess = graph.total(heads, x) - graph.total(tails, x)
    uneven = np.flatnonzero(excess)
    if not len(uneven):
        return x
    supply, demand = graph.size, graph.size + 1
    surplus = excess[uneven] > 0
    moved = push(
        graph.size + 2,
        np.r_[tails, heads, np.where(surplus, supply, uneven)],
        np.r_[heads, tails, np.where(surplus, uneven, demand)],
        np.r_[graph.c - x, np.where(full, 0, x), np.abs(excess[uneven])],
        supply,
        demand,
    )
    n = len(x)
    if moved[2 * n :].sum() < np.abs(excess).sum():
        return None
    return x + moved[:n] - moved[n : 2 * n]


def lowered(graph: Graph, x: Whole, full: Mask) -> Whole:
    """The flow of least value that keeps the arcs in `full` as x has them."""
    tails, heads = np.r_[graph.tails, graph.heads], np.r_[graph.heads, graph.tails]
    back = push(graph.size, tails, heads, np.r_[graph.c - x, np.where(full, 0, x)], SINK, SOURCE)
    return x + back[: len(x)] - back[len(x) :]


def widest_path(graph: Graph) -> int:
    """The most that one path from source to sink can carry."""

    def blocked(width: int) -> bool:
        wide = graph.c >= width
        reach = adjacency(graph.size, graph.tails[wide], graph.heads[wide])
        return SINK not in breadth_first_order(reach, SOURCE, return_predecessors=False)

    widths = sorted({0, *graph.c.tolist()})
    return widths[max(0, bisect_left(widths, True, key=blocked) - 1)]


def reached(graph: Graph, x: Whole) -> Mask:
    """The nodes that the source reaches by arcs with room. A maximal flow fills their cut."""
    has_room = x < graph.c
    reach = adjacency(graph.size, merged(graph.tails[has_room]), graph.heads[has_room])
    side = np.zeros(graph.size, bool)
    side[breadth_first_order(reach, SOURCE, return_predecessors=False)] = True
    return side
