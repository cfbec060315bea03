"""Where nodes stand: source left, sink right, arcs mostly rightwards, few crossings."""

from collections.abc import Iterator

import networkx as nx
import numpy as np

from .annealing import Annealer
from .diagram import Diagram
from .geometry import Indices, Numbers, Points

SWEEPS = 8
WARM = 1.5
HOT = 6
COLUMNS_DISCOUNT = 0.8  # even columns look tidier than their cost says


def placements(diagram: Diagram, count: int) -> Iterator[Points]:
    """Ways to place the nodes in the unit square: the tidiest of a first few, then `count` more."""
    annealer = Annealer(diagram)
    columns = layered(diagram)
    first_few = [annealer.improved(columns, heat, seed=0) for heat in (WARM, HOT)]
    ranked = [(annealer.cost(placement), placement) for placement in first_few]
    ranked.append((COLUMNS_DISCOUNT * annealer.cost(columns), columns))
    ranked.sort(key=lambda pair: pair[0])
    for _, placement in ranked[:2]:
        yield normalised(placement)
    for seed in range(1, count + 1):
        yield normalised(annealer.improved(columns, HOT, seed))


def normalised(points: Points) -> Points:
    """The points, stretched to fill the unit square."""

    def shares(values: Numbers) -> Numbers:
        halves = values / 2  # their differences cannot overflow
        span = np.ptp(halves)
        return (halves - halves.min()) / span if span else np.full(len(values), 0.5)

    return shares(points.real) + 1j * shares(points.imag)


def layered(diagram: Diagram) -> Points:
    """Nodes in columns by their distance from the source. Quick, however large the network."""
    tails, heads = diagram.ends
    pairs = np.unique(diagram.ends.T[tails != heads], axis=0)
    column = _columns(diagram, pairs)
    return normalised(column + 1j * _heights(column, pairs))


def _columns(diagram: Diagram, pairs: Indices) -> Numbers:
    """Longest paths from the source, or shortest paths if there are cycles."""
    source, sink = diagram.terminals
    graph = nx.DiGraph()
    graph.add_nodes_from([source, *range(len(diagram.names))])
    graph.add_edges_from((u, v) for u, v in pairs.tolist() if v != source and u != sink)
    column = np.ones(len(diagram.names))
    column[source] = 0
    if nx.is_directed_acyclic_graph(graph):
        for node in nx.topological_sort(graph):
            for head in graph[node]:
                column[head] = max(column[head], column[node] + 1)
    else:
        for node, steps in nx.single_source_shortest_path_length(graph, source).items():
            column[node] = steps
    column[sink] = np.delete(column, sink).max() + 1
    return column


def _heights(column: Numbers, pairs: Indices) -> Numbers:
    """Each column spread evenly, its nodes ordered by the barycentre heuristic."""
    count = len(column)
    ends = pairs.ravel()
    neighbours = pairs[:, ::-1].ravel()
    degree = np.bincount(ends, minlength=count)
    in_order = np.sort(column)
    first = in_order.searchsorted(in_order)
    past = in_order.searchsorted(in_order, "right")
    seats = (np.arange(count) - first + 0.5) / (past - first)
    height = np.linspace(1, 0, count)
    wanted = height.copy()
    for _ in range(SWEEPS):
        height[np.lexsort((wanted, column))] = seats
        wanted = (height + np.bincount(ends, height[neighbours], count)) / (degree + 1)
    return height
