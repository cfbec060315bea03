"""Exercises on prices, and on the model that rests on them: lessons 1c, 1d and 3b."""

from typing import Any

import numpy as np

from ...analysis.prices import Prices
from ...analysis.spelling import flow_along
from ...examples import PUBLISHED, example_4_1, example_4_2, two_paths
from ...model.network import Network
from ...programs.linear import r
from ...text import listing, number, vector
from .answers import number_in, prices_in
from .judging import a_jam, a_number, demand, exercise, same

ONE_ON_THE_LONG_PATH = np.array([1.0, 0, 1, 0, 1])


@exercise("1c.1")
def _bound_by_hand(answer: Any) -> str:
    prices = Prices(example_4_1(), np.zeros(5), np.array([2.0, 0]))
    nudge = "A gain is 1 + the head's price − the tail's. An arc that loses counts as 0."
    a_number(answer, prices.bound, nudge)
    return f"The gains are {vector(prices.gain)}."


@exercise("1c.2")
def _best_prices_for_two_paths(answer: Any) -> str:
    return _best_prices(two_paths(), {}, answer)


@exercise("1c.3")
def _prices_for_a_jam(answer: Any) -> str:
    net = example_4_2()
    prices = Prices(net, net.as_vector(PUBLISHED[net.name][0]), prices_in(net, answer))
    for arc, room, mu in zip(net.arcs, prices.room, prices.mu, strict=True):
        fault = f"{arc} has room and gains {number(mu, 4)}"
        demand(same(room * mu, 0), f"the bound is {number(prices.bound, 4)}. For one, {fault}.")
    return "Only full arcs gain, so the prices prove that nothing can be added."


@exercise("1d.1")
def _gap_by_hand(answer: Any) -> str:
    net = Network.from_arcs([("s", "a", 5), ("a", "t", 4)])
    gaps = Prices(net, np.zeros(2), np.array([2.0])).gaps(np.array([3.0, 3]))
    a_number(answer, gaps.sum(), "Add the gain that z misses and the loss that it bears.")
    return f"z misses {number(gaps[0])} on s→a, and loses {number(gaps[1])} on a→t."


@exercise("1d.2")
def _best_prices_from_the_gap(answer: Any) -> str:
    return _best_prices(example_4_2(), {"s a b d t": 2}, answer)


@exercise("1d.3")
def _one_arc_at_fault(answer: Any) -> str:
    net, x = example_4_1(), ONE_ON_THE_LONG_PATH
    prices = Prices(net, x, prices_in(net, answer))
    gaps = prices.gaps(r(net, x).x - x)
    faulty = [str(arc) for arc, gap in zip(net.arcs, gaps, strict=True) if not same(gap, 0)]
    demand(faulty, "these prices leave no gap at all.")
    demand(faulty == ["a→t"], f"the gap comes from {listing(faulty)}.")
    return "The best z uses a→t without filling it, so any gain or loss there leaves a gap."


@exercise("3b.1")
def _switches(answer: Any) -> str:
    prices = Prices(example_4_1(), ONE_ON_THE_LONG_PATH, np.array([-1.0, 1]))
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
def _neither_switch(answer: Any) -> str:
    gain = number_in(answer)
    demand(gain <= 0, "a gain above 0 needs full = 1, and then y would have to fill the arc.")
    demand(gain >= 0, "a loss needs same = 1, and then y could add nothing to the arc.")
    return "Both switches must be 0, so the arc can neither gain nor lose."


def _best_prices(net: Network, paths: dict[str, float], answer: Any) -> str:
    x = flow_along(net, paths)
    prices = Prices(net, x, prices_in(net, answer))
    room = r(net, x).value
    proven = f"these prices prove r(x) ≤ {number(prices.bound, 4)}"
    demand(same(prices.bound, room), f"{proven}, but r(x) is {number(room)}.")
    return f"The bound is {number(room)}, which is r(x) itself."
