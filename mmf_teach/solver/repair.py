"""From a flow that is right only to a tolerance, to a flow near it that is exactly right."""

from dataclasses import replace

import numpy as np

from ..model import Network, Optimum, Vector, frozen, saturated
from ..model.arcs import Arc
from ..model.tolerances import decimal
from . import flows
from .graph import Graph, Mask, Whole, in_real_units


def repaired_at(net: Network, x: Vector, level: float) -> Vector:
    """A flow near x that has this value. A full arc from the sink to the source fixes the value."""
    ends = (net.sink, net.source) if level > 0 else (net.source, net.sink)
    unused = object(), object()  # as terminals, so that the real ones must balance too
    circuit = Network((*net.arcs, Arc(*ends, abs(level))), *unused, nodes=unused)
    is_last = np.arange(len(circuit.arcs)) == len(net.arcs)
    return in_real_units(circuit, _flow_near(circuit, np.append(x, 0), is_last)[:-1])


def repaired_above(net: Network, x: Vector, y: Vector) -> Vector:
    """A maximal flow near y that is at least the flow x on every arc."""
    room = np.where(saturated(net, x), 0, net.c - x)
    arcs = (arc._replace(capacity=left) for arc, left in zip(net.arcs, room, strict=True))
    residual = replace(net, arcs=tuple(arcs))
    added = flows.fill(Graph.of(residual), _flow_near(residual, y - x, room == 0))
    return frozen(np.minimum(x + in_real_units(residual, added), net.c))


def least_blocked_like(net: Network, x: Vector) -> Optimum:
    """The least flow that fills the arcs which x fills. x must pass the test of maximality.

    The result is exactly maximal. If x is too, the result's value is no greater than that of x.
    """
    graph, full = Graph.of(net), saturated(net, x)
    y = flows.balanced(graph, np.zeros_like(graph.c), full)
    if y is None:  # some of those arcs are only nearly full
        y = flows.fill(graph, _flow_near(net, x, full))
        full = y == graph.c
    y = flows.lowered(graph, y, full)
    return Optimum(float(graph.value(y) * net.unit), in_real_units(net, y))


def exact_range(net: Network) -> tuple[float, float]:
    """The least and the greatest value of a flow."""
    graph = Graph.of(net)
    least = flows.lowered(graph, np.zeros_like(graph.c), graph.c == 0)
    greatest = flows.greatest(graph)
    return float(graph.value(least) * net.unit), float(graph.value(greatest) * net.unit)


def _flow_near(net: Network, x: Vector, full: Mask) -> Whole:
    """In whole units. It fills the arcs in `full`, if any flow does."""
    graph = Graph.of(net)
    units = [round(decimal(amount) / net.unit) for amount in np.clip(x, 0, net.c)]
    near = np.array(units, graph.c.dtype)
    flow = flows.balanced(graph, near, full)
    if flow is None:
        flow = flows.balanced(graph, near, np.zeros_like(full))
    assert flow is not None  # with no arc forced, there is always the zero flow
    return flow
