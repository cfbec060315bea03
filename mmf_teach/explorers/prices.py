"""Duality by hand: prices on the nodes, and the bound on r(x) that they prove."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from .. import examples
from ..analysis.grids import grid
from ..analysis.prices import Prices
from ..errors import InputError
from ..figures.flow import with_touch
from ..figures.prices import bound_figure, bound_html, prices_figure
from ..figures.touch import Spot
from ..model import Network, Vector
from ..model.region import as_vector
from ..programs.linear import r
from ..stage import Explorer, Scene, Text, View
from ..text import html_text, listing, number, short, vector
from .common.controls import menu, networks, slider
from .common.phrases import hint, name_of

SHOWS = {"the bound": False, "the gap": True}
STEP = 0.5
MOST_ARCS = 20
MOST_INNER_NODES = 8
MOST_INNER_NODES_ON_THE_SITE = 2
TABLE_WIDTH = 320


class PriceSetter(Explorer):
    """Set a price (a dual variable) on each inner node, and see the bound on r(x) that they prove.

    Parameters
    ----------
    net : Network, optional
        Up to 20 arcs and 8 inner nodes. By default, Example 4.1.
    x : array_like, optional
        The flow whose room r(x) is bounded. By default, the zero flow.
    pi : array_like, optional
        The prices to open with, one for each inner node. By default, zero.
    show : {"the bound", "the gap"}, optional
        Whether the table sums the bound, or its gap to r(x). By default, the bound.

    Attributes
    ----------
    pi : ndarray
        The prices as they are now.

    Raises
    ------
    InputError
        If the network is too large, `x` is not a flow, `pi` has the wrong length, or `show` is
        neither of the two.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.prices(pi=[1, -1]).pi.tolist()
    [1.0, -1.0]
    """

    def __init__(
        self,
        net: Network | None = None,
        x: ArrayLike | None = None,
        *,
        pi: ArrayLike | None = None,
        show: str | None = None,
    ) -> None:
        net = examples.example_4_1() if net is None else net
        (self.net,) = networks([net], most_arcs=MOST_ARCS)
        m = len(net.inner_nodes)
        if m > MOST_INNER_NODES:
            raise InputError(f"This explorer takes up to {MOST_INNER_NODES} inner nodes, not {m}.")
        self.x = net.check(0 * net.c if x is None else x)
        self._best = r(net, self.x)
        self._stops = grid(-m, m, STEP)  # some best prices lie among these
        start = np.zeros(m) if pi is None else as_vector(pi, m, "one for each inner node")
        controls = [
            slider(f"price {i}", f"π({node})", self._stops, start[i])
            for i, node in enumerate(net.inner_nodes)
        ]
        controls.append(menu("gap", "Show", SHOWS, show))
        advice = hint(
            "slide the prices to lower the bound. A click on a node takes its next price.",
            "a band marks each arc that gains.",
        )
        needs_kernel = m > MOST_INNER_NODES_ON_THE_SITE
        super().__init__(View(self._scene, controls, advice, needs_kernel=needs_kernel))

    @property
    def pi(self) -> Vector:
        return np.array([self.state[f"price {i}"] for i in range(len(self.net.inner_nodes))])

    def _scene(self, gap: bool, **amounts: float) -> Scene:
        net, best = self.net, self._best
        prices = Prices(net, self.x, np.array(list(amounts.values())))
        title = f"Each node's price, and each arc's {'gain' if gap else 'μ'}"
        figure = prices_figure(prices, title, gains=gap)
        spots = {spot.key: spot for spot in figure.touch if isinstance(spot, Spot)}
        for node, (name, price) in zip(net.inner_nodes, amounts.items(), strict=True):
            higher = next((stop for stop in self._stops if stop > price), self._stops[0])
            key = f"node {net.nodes.index(node)}"
            spots[key] = replace(spots[key], move={name: number(higher)}, invites=True)
        widest = 1.7 * float(prices.room.sum()) or 1
        pictures = with_touch(figure, *spots.values()), bound_figure(prices, best.value, widest)
        z = best.x - self.x
        table = Text(bound_html(prices, z if gap else None), TABLE_WIDTH)
        subject = html_text(f"{name_of(net)}, with x = {vector(self.x, 4)}.")
        verdict = _gap_verdict(prices, z) if gap else _bound_verdict(prices, best.value)
        return Scene([pictures, table], [subject, verdict])


def _bound_verdict(prices: Prices, room: float) -> str:
    proven = f"<b>These prices prove r(x) ≤ {short(prices.bound)}.</b>"
    if np.isclose(prices.bound, room, rtol=1e-9, atol=0):
        return f"{proven} That much can really be added, so no prices can prove less."
    return f"{proven} Better prices exist."


def _gap_verdict(prices: Prices, z: Vector) -> str:
    gaps = prices.gaps(z)
    faults = [
        f"{arc} gains and is not filled" if gain > 0 else f"{arc} loses and is used"
        for arc, gain, gap in zip(prices.net.arcs, prices.gain, gaps, strict=True)
        if gap > 1e-9 * arc.capacity
    ]
    if not faults:
        return "<b>No gap:</b> z fills each arc that gains, and adds nothing to one that loses."
    return f"<b>The gap is {short(gaps.sum())}:</b> {html_text(listing(faults))}."
