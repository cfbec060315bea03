"""Duality by hand: a potential for each node, and the bound on r(x) that they prove."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from .. import examples
from ..analysis.grids import grid
from ..analysis.prices import Prices
from ..errors import InputError
from ..figures import theme
from ..figures.bound import bound_figure, gap_figure
from ..figures.flow import addition_figure, pointable
from ..figures.heights import Heights, reduced_cost_labels
from ..figures.network.drawing import ArcLabel
from ..model import Network, Vector
from ..model.region import as_vector
from ..programs.linear import r
from ..stage import Explorer, Scene, View
from ..text import html_text, listing, short
from .common.controls import menu, networks, slider
from .common.phrases import hint

SHOWS = {"the bound": False, "the gap": True}
STEP = 0.5
MOST_ARCS = 20
MOST_INNER_NODES = 8
MOST_INNER_NODES_ON_THE_SITE = 2
MOST_NAMED_ARCS = 4
HEIGHTS_SIZE = (470, 370)
FLOW_SIZE = (370, 214)
BAR_SPACE = 1.5  # times the sum of all residual capacities


class PriceSetter(Explorer):
    """Drag each node to a height, its potential, and see the bound on r(x) that this proves.

    The potentials are the dual variables of the linear program r(x).

    Parameters
    ----------
    net : Network, optional
        Up to 20 arcs and 8 inner nodes. By default, Example 4.1.
    x : array_like, optional
        The flow whose r(x) is bounded. By default, the zero flow.
    pi : array_like, optional
        The potentials to open with, one for each inner node. By default, the first is 1 and the
        others are 0.
    show : {"the bound", "the gap"}, optional
        Whether the bar shows each arc's part of the upper bound, or its part of the duality gap
        between that bound and an optimal addition z. By default, the bound.

    Attributes
    ----------
    pi : ndarray
        The potentials as they are now.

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
        best = r(net, self.x)
        self._optimum = best.value
        self._z = best.x - self.x
        start = np.eye(1, m)[0] if pi is None else as_vector(pi, m, "one for each inner node")
        stops = grid(-m, m, STEP)  # some optimal potentials lie among these
        controls = [
            slider(f"price {i}", f"π({node})", stops, start[i])
            for i, node in enumerate(net.inner_nodes)
        ]
        controls.append(menu("gap", "Show", SHOWS, show))
        self._heights = Heights(net, max(1, m, *abs(start)), HEIGHTS_SIZE)
        self._flow = pointable(net, self.x, "The flow x / capacity", FLOW_SIZE)
        self._addition = addition_figure(net, self.x, self._z, "What an optimal z adds", FLOW_SIZE)
        advice = hint(
            "drag the ringed nodes up and down, to shorten the bar.",
            "a green band marks a positive reduced cost.",
        )
        needs_kernel = m > MOST_INNER_NODES_ON_THE_SITE
        super().__init__(View(self._scene, controls, advice, needs_kernel=needs_kernel))

    @property
    def pi(self) -> Vector:
        return np.array([self.state[f"price {i}"] for i in range(len(self.net.inner_nodes))])

    def _scene(self, gap: bool, **potentials: float) -> Scene:
        prices = Prices(self.net, self.x, np.array(list(potentials.values())))
        longest = BAR_SPACE * float(prices.room.sum())
        if gap:
            labels = _labels_with_faults(prices, self._z)
            beside = gap_figure(prices, self._z, longest), self._addition
            caption = _gap_verdict(prices, self._z)
        else:
            labels = reduced_cost_labels(prices)
            beside = bound_figure(prices, self._optimum, longest), self._flow
            caption = _bound_verdict(prices, self._optimum)
        figure = self._heights.figure(prices, "A node's height is its potential π", labels=labels)
        handles = map(self._heights.handle, self.net.inner_nodes, potentials.values(), potentials)
        figure.touch.extend(handles)
        return Scene([figure, beside], caption)


def _faulty_arcs(prices: Prices, z: Vector) -> list[int]:
    """The arcs that break complementary slackness."""
    return np.flatnonzero(prices.gaps(z) > 1e-9 * prices.net.c).tolist()


def _labels_with_faults(prices: Prices, z: Vector) -> list[ArcLabel]:
    labels = reduced_cost_labels(replace(prices, x=prices.x + z))
    for arc in _faulty_arcs(prices, z):
        labels[arc] = ArcLabel(f"{labels[arc].text}!", theme.FAULT)
    return labels


def _bound_verdict(prices: Prices, optimum: float) -> list[str]:
    proven = f"<b>These potentials prove r(x) ≤ {short(prices.bound)}.</b>"
    if np.isclose(prices.bound, optimum, rtol=1e-9, atol=0):
        return [proven, "The bound equals r(x), so they are optimal: no potentials prove less."]
    return [proven, "Other potentials make this upper bound smaller."]


def _gap_verdict(prices: Prices, z: Vector) -> list[str]:
    if not (faulty := _faulty_arcs(prices, z)):
        return [
            "<b>The duality gap is 0.</b> z saturates every arc of positive reduced cost, "
            "and adds nothing to any arc of negative reduced cost."
        ]

    def names(sign: int) -> str:
        arcs = (prices.net.arcs[arc] for arc in faulty if sign * prices.gain[arc] > 0)
        return html_text(listing(arcs, MOST_NAMED_ARCS))

    caption = [f"<b>The duality gap is {short(prices.gaps(z).sum())}.</b>"]
    if unsaturated := names(+1):
        caption.append(f"The reduced cost is positive on {unsaturated}, which z does not saturate.")
    if used := names(-1):
        caption.append(f"The reduced cost is negative on {used}, which z uses.")
    return caption
