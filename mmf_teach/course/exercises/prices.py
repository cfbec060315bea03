"""Exercises on prices, and on the model that rests on them: lessons 1c and 3b."""

from typing import Any

import numpy as np

from ...analysis.prices import Prices
from ...analysis.spelling import flow_along
from ...examples import example_4_1, example_4_2
from ...programs.linear import r
from ...text import number, vector
from .answers import prices_in
from .judging import a_jam, a_number, demand, exercise, same

ONE_ON_THE_LONG_PATH = np.array([1.0, 0, 1, 0, 1])


@exercise("1c.1")
def _bound_by_hand(answer: Any) -> str:
    prices = Prices(example_4_1(), np.zeros(5), np.array([2.0, 0]))
    nudge = "A gain is 1 + the head's price − the tail's. An arc that loses counts as 0."
    a_number(answer, prices.bound, nudge)
    return f"The gains are {vector(prices.gain)}."


@exercise("1c.2")
def _prices_for_a_jam(answer: Any) -> str:
    net = example_4_1()
    prices = Prices(net, np.array([4.0, 4, 2, 2, 6]), prices_in(net, answer))
    for arc, room, mu in zip(net.arcs, prices.room, prices.mu, strict=True):
        fault = f"{arc} has room and gains {number(mu, 4)}"
        demand(same(room * mu, 0), f"the bound is {number(prices.bound, 4)}, since {fault}.")
    return "Only full arcs gain, so the prices prove that nothing can be added."


@exercise("1c.3")
def _best_prices(answer: Any) -> str:
    net = example_4_2()
    x = flow_along(net, {"s a b d t": 2, "s a c d t": 4})
    prices = Prices(net, x, prices_in(net, answer))
    room = r(net, x).value
    proven = f"these prices prove r(x) ≤ {number(prices.bound, 4)}"
    demand(same(prices.bound, room), f"{proven}, but r(x) is {number(room)}.")
    return f"The bound is {number(room)}, which is r(x) itself."


@exercise("3b.1")
def _switches(answer: Any) -> str:
    prices = Prices(example_4_1(), ONE_ON_THE_LONG_PATH, np.array([1.0, -1]))
    nudge = "Work out the five gains. With full = 0, the first rule allows no gain above 0."
    a_number(answer, int((prices.gain > 0).sum()), nudge)
    return f"The gains are {vector(prices.gain)}, and each arc that gains needs full = 1."


@exercise("3b.2")
def _nearer_jam(answer: Any) -> str:
    net = example_4_1()
    total, farthest = a_jam(net, answer).sum(), r(net, 0 * net.c).value
    demand(not same(total, farthest), f"this jam adds up to {number(total)}, which is r(0).")
    return f"It adds up to {number(total)}, so it would be fined less than r(0) = {farthest:g}."


@exercise("3b.3")
def _one_arc_breaks_the_rules(answer: Any) -> str:
    net, x = example_4_1(), ONE_ON_THE_LONG_PATH
    prices = Prices(net, x, prices_in(net, answer))
    gaps = prices.gaps(r(net, x).x - x)
    faulty = [str(arc) for arc, gap in zip(net.arcs, gaps, strict=True) if not same(gap, 0)]
    demand(faulty, "under these prices the best z keeps both rules on every arc.")
    demand(faulty == ["s→b"], f"the rules fail on {' and '.join(faulty)}.")
    return "The best z uses s→b without filling it, so that arc must neither gain nor lose."
