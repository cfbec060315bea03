"""Lesson 1c. Room and prices."""

from itertools import product

import numpy as np

from ... import authoring, r
from ...analysis.prices import Prices
from ...authoring import Question, demand, demand_number, same
from ...examples import PUBLISHED, example_4_1, example_4_2, two_paths
from ...text import short, vector
from ..common.prices import declare_price_exercise, demand_best_prices

ONE_ON_THE_LONG_PATH = np.array([1.0, 0, 1, 0, 1])  # a flow of Example 4.1


@authoring.declare_prediction("room")
def _room() -> Question:
    net, x = example_4_1(), ONE_ON_THE_LONG_PATH
    best = r(net, x)
    z = best.x - x
    long_first = ONE_ON_THE_LONG_PATH.sum() + r(net, x + ONE_ON_THE_LONG_PATH).value
    return authoring.ask_number(
        "Add all that you can to this flow, and count what you add on every arc: "
        "a unit along s→a→t counts 2. What is the highest count that you can reach?",
        best.value,
        {
            net.value(z): "That is the rise in value. Count each unit once on each of its arcs.",
            float((net.c - x).sum()): "That is all the room, but a and b must still balance.",
            long_first: "A unit on the long path counts 3, and shuts out 4.",
        },
        f"Add {short(z[0])} along s→a→t and {short(z[1])} along s→b→t. But how can we be sure that "
        "nothing does better? That is this lesson's question.",
        authoring.network_picture(net, x),
    )


@authoring.declare_prediction("best prices")
def _best_prices() -> Question:
    net, x = example_4_1(), ONE_ON_THE_LONG_PATH
    room = r(net, x).value
    tried = (Prices(net, x, np.array(pi)) for pi in product(range(-2, 3), repeat=2))
    lowest = min(prices.bound for prices in tried)
    return authoring.ask_choice(
        f"For our x in {net.name}, with all prices 0 the bound is {short((net.c - x).sum())}, "
        f"and r(x) is {short(room)}. With the best prices, how low does the bound go?",
        {
            "below": (
                f"Below {short(room)}",
                f"A true bound cannot be less than the {short(room)} that we can really add.",
            ),
            "equal": (f"Just to {short(room)}", ""),
            "above": (
                "It stays higher",
                "A fair guess, since the bound treats each arc by itself.",
            ),
        },
        "equal" if lowest == room else "above",
        "Well chosen prices do all the work of the rule of balance. Find them next.",
    )


@authoring.declare_exercise("1c.1", authoring.NumberAnswer(), picture=example_4_1())
def _bound_by_hand(answer: float) -> str:
    prices = Prices(example_4_1(), np.zeros(5), np.array([2.0, 0]))
    nudge = "A gain is 1 + the head's price − the tail's. An arc that loses counts as 0."
    demand_number(answer, prices.bound, nudge)
    return f"The gains are {vector(prices.gain)}."


@declare_price_exercise("1c.2", two_paths(), {})
def _best_prices_for_two_paths(prices: Prices) -> str:
    return demand_best_prices(prices)


@declare_price_exercise("1c.3", example_4_2(), PUBLISHED["Example 4.2"][0])
def _prices_for_a_jam(prices: Prices) -> str:
    for arc, room, mu in zip(prices.net.arcs, prices.room, prices.mu, strict=True):
        fault = f"{arc} has room and gains {mu:.4g}"
        demand(same(room * mu, 0), f"the bound is {prices.bound:.4g}. For one, {fault}.")
    return "Only full arcs gain, so the prices prove that nothing can be added."
