"""Lesson 3b. A model for P."""

import cvxpy as cp
import numpy as np

from ... import P, authoring, r
from ...analysis.prices import Prices
from ...authoring import Question, demand, demand_flow, demand_number, same
from ...examples import example_4_1, example_4_3
from ...model import Vector
from ...programs import blackboard
from ...text import short, vector


def _joint_minimum(t: float, maximal: bool) -> tuple[float, float]:
    """Over x and y together on Example 4.1, or on 4.3 if y must be maximal. Then the true P(t)."""
    net = example_4_3() if maximal else example_4_1()
    X = blackboard.flows(net.A, net.c)
    Y = blackboard.maximal_flows(net.A, net.c) if maximal else X
    x, y = cp.Variable(len(net.arcs)), cp.Variable(len(net.arcs))
    cost = cp.Minimize(net.d @ x + t * cp.sum(y - x))
    return cp.Problem(cost, [*X(x), *Y(y), y >= x]).solve(solver=cp.HIGHS), P(net, t).value


@authoring.declare_prediction("both at once")
def _both_at_once() -> Question:
    net = example_4_1()
    found, true = _joint_minimum(1, maximal=False)
    return authoring.ask_number(
        f"With t = 1, the least of value + r(x) here is {short(true)}. Since r(x) is what a flow "
        "y ≥ x adds, let a solver minimise value + ⟨e, y − x⟩ over x and y together. "
        "What does it get?",
        found,
        {true: "It would, if y had to add as much as possible. But the solver chooses y too."},
        "It takes y = x, which pays no fine, and then leaves the network empty.",
        net,
    )


@authoring.declare_prediction("a maximal y")
def _a_maximal_y() -> Question:
    t = 0.15
    found, true = _joint_minimum(t, maximal=True)
    return authoring.ask_yes_or_no(
        "The best y in r(x) is always maximal. So also require y to be maximal. "
        "Does that give P(t)?",
        np.isclose(found, true),
        "The best y is maximal, but not every maximal y is the best.",
        f"r asks for the farthest jam above x, and the solver picks the nearest. On Example 4.3 "
        f"it gets {short(found)}, where P({t}) = {short(true)}.",
    )


@authoring.declare_exercise("3b.1", authoring.NumberAnswer(), picture=example_4_1())
def _switches(answer: float) -> str:
    prices = Prices(example_4_1(), np.zeros(5), np.array([-1.0, 1]))
    nudge = "Work out the five gains. With full = 0, the first rule allows no gain above 0."
    demand_number(answer, int((prices.gain > 0).sum()), nudge)
    return f"The gains are {vector(prices.gain)}, and each arc that gains needs full = 1."


@authoring.declare_exercise("3b.2", authoring.FlowAnswer(example_4_1()))
def _nearer_jam(x: Vector) -> str:
    net = example_4_1()
    total = demand_flow(net, x, maximal=True).sum()
    farthest = r(net, 0 * net.c).value
    demand(not same(total, farthest), f"this jam adds up to {total:g}, which is r(0).")
    return f"It adds up to {total:g}, so it would be fined less than r(0) = {farthest:g}."


@authoring.declare_exercise("3b.3", authoring.NumberAnswer())
def _neither_switch(gain: float) -> str:
    demand(gain <= 0, "a gain above 0 needs full = 1, and then y would have to fill the arc.")
    demand(gain >= 0, "a loss needs same = 1, and then y could add nothing to the arc.")
    return "Both switches must be 0, so the arc can neither gain nor lose."
