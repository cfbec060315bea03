"""Proofs about r: where it is zero, its whole prices, and its shape."""

from collections.abc import Collection, Iterator
from itertools import pairwise

import numpy as np

from ...analysis.prices import Prices, loosened, slides
from ...analysis.results import worst_jam
from ...analysis.sections import most_bent
from ...examples import example_4_1, example_4_2
from ...figures.figure import Figure
from ...figures.flow import flow_figure, pointable
from ...figures.prices import prices_figure
from ...figures.proofs import planes_figure
from ...model.network import Network, Node
from ...model.region import Vector
from ...programs.linear import r
from ...text import count, listing, short, signed, vector
from ..common.phrases import name_of
from .frames import NETWORK, NETWORK_ALONE, Frame, Proof, sending


def _fill_up(net: Network, x: Vector) -> Iterator[Frame]:
    best = r(net, x)
    if best.value:
        title = f"{name_of(net)}: x"
        start = "x is not maximal: the banded path has room. So some flow y lies above it."
        yield Frame(1, [flow_figure(net, x, title, NETWORK_ALONE)], start)
        z = best.x - x
        figure = pointable(net, x, f"{title}, with y − x", NETWORK_ALONE, added=z)
        terms = " + ".join(map(short, z[z > 0]))
        yield Frame(2, [figure], f"The best y adds {terms}, so r(x) = {short(best.value)} > 0.")
    name = "y" if best.value else "x"
    figure = flow_figure(net, best.x, f"{name_of(net)}: {name}", NETWORK_ALONE)
    stuck = f"This {name} fills a cut. The only flow above it is itself, so r({name}) = 0."
    yield Frame(3, [figure], stuck)


def _best_prices(net: Network, x: Vector) -> Prices:
    pi = r(net, x).pi
    assert pi is not None
    return Prices(net, x, pi)


def _sum(prices: Prices) -> str:
    gaining = np.flatnonzero(prices.mu)
    terms = [f"{short(prices.room[arc])} × {short(prices.mu[arc])}" for arc in gaining]
    return " + ".join(terms) or "0"


def _tie_the_prices(net: Network, x: Vector) -> Iterator[Frame]:
    def picture(now: Prices, side: Collection[Node] = ()) -> list[Figure]:
        title = f"{name_of(net)}: prices and gains. Bound {short(now.bound)}"
        ties = np.flatnonzero(now.gain == 0).tolist()
        return [prices_figure(now, title, NETWORK_ALONE, gains=True, marked=ties, side=side)]

    prices = loosened(_best_prices(net, x))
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


def _stack_the_planes(net: Network) -> Iterator[Frame]:
    way = most_bent(net, worst_jam(net).x, maximal=False)
    graph = way.corners()
    top = 1.1 * max(float((net.c - end).sum()) for end in (way.start, way.end))
    planes: list[tuple[float, float]] = []

    def pictures(prices: Prices, share: float, chord: bool = False) -> list[Figure]:
        title = f"{name_of(net)}: the dashed line's prices"
        chart = planes_figure(graph, planes, top, share, chord)
        return [chart, prices_figure(prices, title, NETWORK)]

    def add(prices: Prices) -> None:
        start, end = (float((net.c - x) @ prices.mu) for x in (way.start, way.end))
        planes.append((start, end))

    prices = Prices(net, way.at(0.5), np.zeros(len(net.inner_nodes)))
    add(prices)
    start = "x moves along a segment, as λ goes from 0 to 1. The thick graph is r."
    yield Frame(1, pictures(prices, 0.5), f"{start} The prices 0 give the dashed line.")
    for (left, _), (right, _) in pairwise(graph):
        share = (left + right) / 2
        prices = _best_prices(net, way.at(share))
        add(prices)
        touch = f"These whole prices touch r from λ = {left:.3g} to {right:.3g}."
        yield Frame(2, pictures(prices, share), touch)
    lowest = (
        f"Along this segment r is the lowest of the lines. It has {count(len(graph) - 1, 'piece')}."
    )
    yield Frame(3, pictures(prices, share), lowest)
    above = (
        "The touching line is on or above r at both ends. So it is on or above the dotted chord."
    )
    yield Frame(4, pictures(prices, share, chord=True), above)


THEOREM_2 = Proof(
    ["Not maximal: some y is larger.", "Then r(x) > 0.", "Maximal: only itself, so r = 0."],
    _fill_up,
    sending(example_4_2(), {"s a b d t": 2, "s a c d t": 4}),
    lambda _, jam: jam / 2,
)
PRICE_LEMMA = Proof(
    [
        "Take any best prices.",
        "Find a group that is not tied.",
        "Slide it until it is.",
        "Tied prices are whole.",
    ],
    _tie_the_prices,
    sending(example_4_1(), {"s a t": 2, "s b t": 2, "s a b t": 2}),
)
THEOREM_1 = Proof(
    [
        "Prices give a plane above r.",
        "At each x, one touches.",
        "Finitely many suffice.",
        "So r is above its chords.",
    ],
    _stack_the_planes,
    (example_4_2(),),
)
