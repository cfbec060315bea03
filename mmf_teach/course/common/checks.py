"""What the checks of several lessons read and demand."""

from collections.abc import Mapping
from typing import Any

import networkx as nx
import numpy as np

from ... import InputError, Network, max_flow
from ...analysis.faces import flow_plane
from ...analysis.results import worst_jam
from ...authoring import FlowAnswer, demand, demand_flow
from ...model import Vector

MOST_ARCS = 60


def demand_optimum(net: Network, x: Vector) -> Vector:
    least = worst_jam(net).value
    value = net.d @ demand_flow(net, x, maximal=True)
    try:
        return demand_flow(net, x, maximal=True, value=least)
    except InputError:
        raise InputError(f"this is a jam of value {value:g}, but a smaller one exists.") from None


def demand_network(answer: Any, most_arcs: int = MOST_ARCS, as_in_paper: bool = True) -> Network:
    """A network, the editor or a graph that holds one, or a list of arcs from s to t.

    `as_in_paper` asks for the paper's assumptions, except that of integer capacities.
    """
    net = getattr(answer, "network", answer)
    if isinstance(net, nx.Graph):
        net = Network.from_networkx(net)
    if isinstance(net, list | tuple):
        net = Network.from_arcs(net)
    demand(isinstance(net, Network), "give a network, as from mmf.Network.from_arcs([...]).")
    demand(len(net.arcs) <= most_arcs, f"it has {len(net.arcs)} arcs; use at most {most_arcs}.")
    shape = Network.from_arcs([(*arc[:2], 1) for arc in net.arcs], net.source, net.sink)
    if as_in_paper and (broken := shape.broken_assumptions()):
        raise InputError(f"keep to the paper's assumptions. Here {broken[0]}.")
    return net


def maximum_and_worst(net: Network) -> tuple[float, float]:
    return max_flow(net).value, worst_jam(net).value


def point_in(answer: Any) -> Any:
    """The point that is dragged in the explorer `above` or `faces`. Other answers pass."""
    if not hasattr(answer, "state"):
        return answer
    point = answer.state.get("point")
    demand(point is not None, "drag x in the explorer first, and then run this cell again.")
    return point


def amounts_in(net: Network, answer: Any) -> Any:
    """For a network with two paths: the amount along each, also from any spelling of a flow."""
    answer = point_in(answer)
    try:
        x = FlowAnswer(net).read(answer)
    except InputError:
        if isinstance(answer, Mapping):
            raise
        return answer
    return np.linalg.lstsq(flow_plane(net).to_flow, demand_flow(net, x))[0].round(12) + 0.0


def error_of_descent(gap: float, epsilon: float) -> float:
    """By Theorem 5, how far above the optimum a run ends if it starts `gap` above it."""
    decrements = (gap + 1e-9) // epsilon  # floating point may leave an integer just short
    return gap - decrements * epsilon
