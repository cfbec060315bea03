"""The exact solver, by the textbook model."""

from dataclasses import dataclass

import cvxpy as cp

from ...model.network import Network
from ...model.region import Optimum, Vector
from ...programs import blackboard
from ...programs.highs import run, scaled
from ...programs.linear import Q, value_range


@dataclass(frozen=True, eq=False, repr=False)
class Solution(Optimum):
    lower_bound: float
    optimal: bool


def max_flow(net: Network) -> Optimum:
    return Q(net, value_range(net)[1])


def maximal_flow_at(net: Network, level: float) -> Vector | None:
    scale, x = scaled(net), cp.Variable(len(net.arcs))
    rules = [*blackboard.maximal_flows(scale.A, scale.c)(x), net.d @ x == level / scale.unit]
    return scale.point(x) if run(cp.Problem(cp.Minimize(0), rules)) else None


def solve(net: Network, time_limit: float | None = None, *, progress: bool = True) -> Solution:
    scale, x = scaled(net), cp.Variable(len(net.arcs))
    run(cp.Problem(cp.Minimize(net.d @ x), blackboard.maximal_flows(scale.A, scale.c)(x)))
    flow = scale.point(x)
    return Solution(net.value(flow), flow, net.value(flow), net.is_maximal(flow))
