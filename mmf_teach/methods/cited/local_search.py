"""Go downhill on the cost ⟨d, x⟩ + t·r(x), with prices standing in for r.

The best prices at x give a plane ⟨c − z, μ⟩ that lies above r(z) and touches it at z = x. So the
flow that is cheapest by that plane costs no more than x. While x has room it costs less, because
t > 1/L. The search therefore ends at a jam, but nothing says that it is the worst.
"""

from typing import NamedTuple

import cvxpy as cp
import numpy as np
from numpy.typing import ArrayLike

from ...model.network import Network
from ...model.region import Vector, frozen
from ...text import number, vector
from .result import Result
from .scope import LARGEST_IF_WHOLE, check_scope, flows_of, incidence
from .work import Work, found

MOST_ARCS = 5000
T = 2  # the weight t. Theorem 3 asks for more than 1/L, and this is so on every network


class Visit(NamedTuple):
    """A flow on the way, with the gain `mu` of each arc under its best prices."""

    x: Vector
    value: float
    r: float
    cost: float
    mu: Vector

    def cells(self) -> dict[str, str]:
        amounts = {"value": self.value, "r": self.r, "cost": self.cost}
        return {"x": vector(self.x)} | {name: number(each) for name, each in amounts.items()}


def local_search(net: Network, start: ArrayLike | None = None) -> Result[Visit]:
    """A jam, found by going downhill from the flow `start`, or from the zero flow.

    It is quick, and it proves nothing: `.optimal` is always False. `.steps` holds each flow `x`
    on the way, with its `value`, `r` and `cost`. The weight t is 2.
    Raises InputError outside the paper's assumptions, or if `start` is no flow.

    >>> from mmf_teach.examples import example_4_1
    >>> local_search(example_4_1(), start=[4, 4, 2, 2, 6])
    local_search: value 8, not proven optimal, after 3 linear programs.
    """
    check_scope(net, "local_search", LARGEST_IF_WHOLE, MOST_ARCS)
    first = frozen(0 * net.c) if start is None else net.check(start, "The start")
    A, X = incidence(net), flows_of(net)
    m, n = A.shape

    mu, pi = cp.Variable(n), cp.Variable(m)
    room = cp.Parameter(n)
    best_prices = cp.Problem(cp.Minimize(room @ mu), [A.T @ pi + mu >= 1, mu >= 0])

    z = cp.Variable(n)
    reward = cp.Parameter(n)
    cheapest = cp.Problem(cp.Minimize((net.d - T * reward) @ z), X(z))

    def visit(x: Vector) -> Visit:
        room.value = np.maximum(net.c - x, 0)
        work.solve(best_prices)
        gains = frozen(found(mu).round())  # whole, by the price lemma
        value, r = net.value(x), float(room.value @ gains)
        return Visit(x, value, r, value + T * r, gains)

    with Work("local_search") as work:
        steps = [visit(first)]
        while True:
            reward.value = steps[-1].mu
            work.solve(cheapest)
            there = visit(frozen(found(z).round()))  # whole, by the corner lemma
            if there.cost >= steps[-1].cost:
                break
            steps.append(there)
    return Result(work.method, net, steps[-1].x, tuple(steps), work.programs, optimal=False)
