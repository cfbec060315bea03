"""Lesson 1d. Best prices."""

from collections.abc import Collection, Iterator

import numpy as np

from ... import Network, authoring, flow_along, r
from ...analysis.prices import Prices, best_prices, loosened, slides
from ...authoring import Frame, Question, demand, demand_number, same
from ...examples import example_4_1, example_4_2
from ...explorers.common.phrases import name_of
from ...figures.figure import Figure
from ...figures.flow import with_touch
from ...figures.prices import prices_figure
from ...model import Node, Vector
from ...text import listing, number, short, signed, vector
from ..common.prices import declare_price_exercise, demand_best_prices
from ..common.sizes import LARGER, NETWORK_ALONE


@authoring.declare_prediction("an arc that loses")
def _an_arc_that_loses() -> Question:
    net = example_4_2()
    x = flow_along(net, {"s a c d t": 4, "s c b t": 2})
    prices = best_prices(net, x)
    arc = int(prices.gain.argmin())
    return authoring.ask_choice(
        "Each node shows its price, and each arc its gain. For a certain flow x these prices are "
        f"best: their bound, {short(prices.bound)}, is r(x). The arc {net.arcs[arc]} has room for "
        f"{short(prices.room[arc])}, but it loses. How much of that room can a best addition use?",
        {
            "none": ("None", ""),
            "some": (
                "Some of it",
                "Any amount there would bear a loss that the bound does not count.",
            ),
            "all": (
                "All of it",
                "Each unit there would bear a loss that the bound does not count.",
            ),
        },
        "none" if r(net, x).x[arc] == x[arc] else "some",
        "A best addition earns the whole bound, so it can bear no loss and miss no gain.",
        with_touch(prices_figure(prices, net.name, LARGER, gains=True, marked=())),
    )


@authoring.declare_prediction("awkward amounts")
def _awkward_amounts() -> Question:
    return authoring.ask_yes_or_no(
        "Let x carry awkward amounts, such as 0.37. Might the best prices have to be fractions?",
        False,
        "x decides the room on each arc, but the gains depend on the prices alone.",
        "Best prices can be slid until enough arcs have the gain 0, and along such an arc the "
        "price falls by exactly 1.",
    )


def _sum(prices: Prices) -> str:
    gaining = np.flatnonzero(prices.mu)
    terms = [f"{short(prices.room[arc])} × {short(prices.mu[arc])}" for arc in gaining]
    return " + ".join(terms) or "0"


@authoring.declare_proof(
    "price lemma",
    [
        "Take any best prices.",
        "Find a group that is not tied.",
        "Slide it until it is.",
        "Tied prices are whole.",
    ],
    net=example_4_1(),
    x={"s a t": 2, "s b t": 2, "s a b t": 2},
)
def _tie_the_prices(net: Network, x: Vector) -> Iterator[Frame]:
    def picture(now: Prices, side: Collection[Node] = ()) -> list[Figure]:
        title = f"{name_of(net)}: prices and gains. Bound {short(now.bound)}"
        ties = np.flatnonzero(now.gain == 0).tolist()
        return [prices_figure(now, title, NETWORK_ALONE, gains=True, marked=ties, side=side)]

    prices = loosened(best_prices(net, x))
    start = f"For x = {vector(x, 4)} these are best prices, since r(x) = {short(prices.bound)}."
    yield Frame(1, picture(prices), f"{start} A band marks each arc of gain 0.")
    for group, by, after in slides(prices):
        names = listing(node for node in net.nodes if node in group)
        yield Frame(2, picture(prices, group), f"No such arc ties {{{names}}} to the other nodes.")
        midway = prices.shifted(group, by / 2)
        stays = f"The group slides, and the bound stays. By room × μ, it is {_sum(midway)}."
        yield Frame(3, picture(midway, group), stays)
        tied = f"After a slide of {signed(by)}, one more arc has gain 0, and ties the group."
        if group in after.groups():
            tied = "No arc at all joins this group to the rest, so it slides until a price is 0."
        yield Frame(3, picture(after, group), tied)
        prices = after
    whole = "Along each banded arc the price falls by 1, and the source and the sink have 0."
    yield Frame(4, picture(prices), f"{whole} So prices that are tied to them are whole.")


@authoring.declare_exercise("1d.1", authoring.NumberAnswer())
def _gap_by_hand(answer: float) -> str:
    net = Network.from_arcs([("s", "a", 5), ("a", "t", 4)])
    gaps = Prices(net, np.zeros(2), np.array([2.0])).gaps(np.array([3.0, 3]))
    demand_number(answer, gaps.sum(), "Add the gain that z misses and the loss that it bears.")
    return f"z misses {number(gaps[0])} on s→a, and loses {number(gaps[1])} on a→t."


@declare_price_exercise("1d.2", example_4_2(), {"s a b d t": 2}, show="the gap")
def _best_prices_from_the_gap(prices: Prices) -> str:
    return demand_best_prices(prices)


@declare_price_exercise("1d.3", example_4_1(), {"s a b t": 1}, show="the gap")
def _one_arc_at_fault(prices: Prices) -> str:
    net, x = prices.net, prices.x
    gaps = prices.gaps(r(net, x).x - x)
    faulty = [str(arc) for arc, gap in zip(net.arcs, gaps, strict=True) if not same(gap, 0)]
    demand(faulty, "these prices leave no gap at all.")
    demand(faulty == ["a→t"], f"the gap comes from {listing(faulty)}.")
    return "The best z uses a→t without filling it, so any gain or loss there leaves a gap."
