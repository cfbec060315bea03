"""Answers by listing every integer flow. It shares no code with the package's mathematics."""

import random
from fractions import Fraction
from functools import cache
from itertools import permutations

import networkx as nx
import numpy as np

from mmf_teach import Network


def random_network(seed, acyclic=False, capacities=(0, 1, 1, 2, 2, 3), inner=3, arcs=8):
    """Any arcs at all, unless acyclic: loops, parallel arcs, arcs into the source."""
    rng = random.Random(seed)
    nodes = ["s", *(f"v{i}" for i in range(inner)), "t"]
    pairs = [("s", nodes[1]), (nodes[-2], "t")]
    while len(pairs) < arcs:
        i, j = sorted(rng.sample(range(len(nodes)), 2))
        if not acyclic and rng.random() < 0.3:
            i, j = j, rng.choice([i, i, i, j])
        pairs.append((nodes[i], nodes[j]))
    return Network.from_arcs([(*pair, rng.choice(capacities)) for pair in pairs], nodes=nodes)


@cache
def table(net):
    """Every integer flow, with its value and its r. All vertices of X are among them."""
    x = np.indices([arc.capacity + 1 for arc in net.arcs]).reshape(len(net.arcs), -1).T

    def outflow(node):
        return x @ [(tail == node) - (head == node) for tail, head, _ in net.arcs]

    for node in set(net.nodes) - {net.source, net.sink}:
        x = x[outflow(node) == 0]
    r = np.array([(x[(x >= flow).all(axis=1)] - flow).sum(axis=1).max() for flow in x])
    return x, outflow(net.source), r


def minimum_maximal(net):
    _, value, r = table(net)
    return value[r == 0].min()


def minimum_over_orders(net):
    """The optimum as a Fraction, for any capacities: fill the backward arcs of every order."""
    capacity = [Fraction(str(arc.capacity)) for arc in net.arcs]
    scale = int(np.lcm.reduce(np.array([c.denominator for c in capacity], dtype=object)))
    merged = [[net.source if v == net.sink else v for v in arc[:2]] for arc in net.arcs]
    backward_sets = {
        tuple(order.index(tail) >= order.index(head) for tail, head in merged)
        for order in permutations(set(net.nodes) - {net.sink})
    }
    values = []
    for backward in backward_sets:
        graph, value = nx.MultiDiGraph(), 0
        graph.add_nodes_from(net.nodes, demand=0)
        for arc, (tail, head), c, full in zip(net.arcs, merged, capacity, backward, strict=True):
            d, c = (arc.tail == net.source) - (arc.head == net.source), int(c * scale)
            if full:
                graph.nodes[tail]["demand"] += c
                graph.nodes[head]["demand"] -= c
                value += d * c
            else:
                graph.add_edge(tail, head, capacity=c, weight=d)
        graph.add_edge(net.source, net.sink, capacity=0)  # networkx wants an edge
        try:
            values.append(value + nx.network_simplex(graph)[0])
        except nx.NetworkXUnfeasible:
            continue
    return Fraction(min(values), scale)


def least_maximal_corner(polygon):
    """The optimum on a polygon, as a Fraction."""
    corners = [[Fraction(str(v)) for v in corner] for corner in polygon.corners]
    d = [Fraction(str(v)) for v in polygon.direction]
    sides = list(zip(corners, corners[1:] + corners[:1], strict=True))
    # Anticlockwise, a side that goes left and up has only maximal points.
    maximal = [end for a, b in sides if b[0] < a[0] and b[1] > a[1] for end in (a, b)]
    return min(d[0] * x + d[1] * y for x, y in maximal or [max(corners)])


def is_maximal_flow(net, x):
    """To 12 digits: x balances, and its arcs with room hold no cycle once the ends are merged."""
    graph, excess = nx.MultiDiGraph(), dict.fromkeys(net.nodes, 0)
    for (tail, head, capacity), amount in zip(net.arcs, x, strict=True):
        if not 0 <= amount <= capacity * (1 + 1e-12):
            return False
        excess[tail] -= Fraction(amount)
        excess[head] += Fraction(amount)
        if amount < capacity * (1 - 1e-12):
            graph.add_edge(*(net.source if v == net.sink else v for v in (tail, head)))
    balanced = all(abs(excess[node]) <= 1e-11 * max(x) for node in net.inner_nodes)
    return balanced and nx.is_directed_acyclic_graph(graph)
