"""Where nodes stand: source left, sink right, arcs mostly rightwards, few crossings."""

import math
import random
from functools import lru_cache

import networkx as nx
import numpy as np

from ..model.network import Network
from ..model.region import Vector, frozen

MOST_ARCS_TO_POLISH = 45
POLISHING_MOVES = 2500


def place(net: Network) -> Vector:
    """A point of the unit square for each node: its own position, if all nodes have one."""
    given = net.positions
    if len(set(given.values())) == len(net.nodes):
        return _normalised(np.array([given[node] for node in net.nodes]))
    return _automatic(net)


@lru_cache(maxsize=64)
def _automatic(net: Network) -> Vector:
    source, sink = net.nodes.index(net.source), net.nodes.index(net.sink)
    pairs = np.unique(net.ends.T[net.ends[0] != net.ends[1]], axis=0)
    column = _columns(len(net.nodes), pairs.tolist(), source, sink)
    points = np.c_[column, _heights(column, pairs)]
    if len(net.arcs) <= MOST_ARCS_TO_POLISH and len(net.nodes) <= 22 and len(pairs):
        points = _polished(points, pairs, source, sink)
    return _normalised(points)


def _normalised(points: Vector) -> Vector:
    span = np.ptp(points, axis=0)
    return frozen(np.where(span > 0, (points - points.min(axis=0)) / np.where(span, span, 1), 0.5))


def _columns(size: int, pairs: list[list[int]], source: int, sink: int) -> Vector:
    """Longest paths from the source, once the arcs that close cycles are set aside."""
    graph = nx.DiGraph()
    graph.add_nodes_from([source, *range(size)])
    graph.add_edges_from((u, v) for u, v in pairs if v != source and u != sink)
    column = np.ones(size)
    column[source] = 0
    if not nx.is_directed_acyclic_graph(graph):
        for node, steps in nx.single_source_shortest_path_length(graph, source).items():
            column[node] = steps
    else:
        for node in nx.topological_sort(graph):
            for head in graph[node]:
                column[head] = max(column[head], column[node] + 1)
    column[sink] = np.delete(column, sink).max() + 1
    return column


def _heights(column: Vector, pairs: Vector) -> Vector:
    """Each column spread evenly, in the order of its nodes' neighbours' mean heights."""
    ends, others = pairs.ravel().astype(int), pairs[:, ::-1].ravel().astype(int)
    height, degree = np.linspace(1, 0, len(column)), np.bincount(ends, minlength=len(column))
    wanted = height.copy()
    in_order = np.sort(column)
    first, past = in_order.searchsorted(in_order), in_order.searchsorted(in_order, "right")
    for _ in range(8):
        height[np.lexsort((wanted, column))] = (np.arange(len(column)) - first + 0.5) / (
            past - first
        )
        wanted = (height + np.bincount(ends, height[others], len(column))) / (degree + 1)
    return height


def _polished(points: Vector, pairs: Vector, source: int, sink: int) -> Vector:
    """Simulated annealing on a grid of cells."""
    inner = [i for i in np.lexsort(points.T[::-1]).tolist() if i not in (source, sink)]
    columns = max(1, min(int(points[sink, 0]) - 1, math.ceil(math.sqrt(1.5 * len(inner))), 5))
    columns = max(columns, math.ceil(len(inner) / 5))
    rows = 3 if len(inner) <= 2 * columns else 5
    cells = [(x, y) for x in range(1, columns + 1) for y in np.linspace(-1, 1, rows) * rows / 3.5]
    start = np.linspace(0, len(cells) - 1, len(inner)).round().astype(int).tolist()
    seats = start + [i for i in range(len(cells)) if i not in start]
    grid = np.array([complex(*cell) for cell in cells])
    at = np.zeros(len(points), complex)
    at[sink] = columns + 1
    tails, heads = pairs.T.astype(int)

    def ugliness() -> float:
        at[inner] = grid[seats[: len(inner)]]
        along = at[heads] - at[tails]
        seen = (at[None, :] - at[tails, None]) / along[:, None]  # each node, as each arc sees it
        aside = seen.imag * np.abs(along)[:, None]
        grazed = (np.abs(aside) < 0.3) & (seen.real > 0.01) & (seen.real < 0.99)
        straddles = aside[:, tails] * aside[:, heads] < -1e-9
        crossings = (straddles & straddles.T).sum() / 2
        backwards = 3 * (along.real < 0).sum() + 0.3 * (along.real == 0).sum()
        length = np.abs(along)
        cramped = (length < 0.95).sum()
        return 2 * crossings + 4 * grazed.sum() + backwards + cramped + 0.12 * (length**2).sum()

    rng, now = random.Random(0), ugliness()
    best = now, at.copy()
    moves = min(POLISHING_MOVES, 250 * len(inner))
    for move in range(moves):
        i, j = rng.randrange(len(inner)), rng.randrange(len(seats))
        seats[i], seats[j] = seats[j], seats[i]
        if (new := ugliness()) - now <= 3 * (1 - move / moves) ** 2 * rng.expovariate(1):
            now = new
            if now < best[0]:
                best = now, at.copy()
        else:
            seats[i], seats[j] = seats[j], seats[i]
    return np.c_[best[1].real, best[1].imag]
