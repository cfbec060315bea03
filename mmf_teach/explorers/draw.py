"""One network, or one flow with its certificate."""

import math

from numpy.typing import ArrayLike

from ..figures.flow import flow_figure, pointable
from ..model import Network, faults
from ..stage import Explorer, Scene, View
from ..text import html_text, listing, number
from .common.controls import networks
from .common.phrases import reason

MOST_ARCS_ON_A_SMALL_SHEET = 16


def draw(net: Network, x: ArrayLike | None = None, title: str = "") -> Explorer:
    """Draw a network, or a flow on it with the reason that it is maximal or is not.

    Parameters
    ----------
    net : Network
        A network of any size.
    x : array_like, optional
        An amount for each arc. If these are not a flow, the picture marks what is wrong.
    title : str, optional
        By default, the network's name and the flow's value.

    Returns
    -------
    Explorer
        A widget to display.

    Raises
    ------
    InputError
        If `net` is not a network, or `x` does not have one number for each arc.

    Examples
    --------
    >>> from mmf_teach import examples, explore
    >>> explore.draw(examples.example_4_1(), [4, 4, 2, 2, 6]).figures[0].layout.title.text
    'Example 4.1: value 8'
    """
    scene = flow_scene(networks([net], most_arcs=math.inf)[0], x, title)
    return Explorer(View(lambda: scene))


def flow_scene(net: Network, x: ArrayLike | None, title: str = "") -> Scene:
    size = (620, 300) if len(net.arcs) <= MOST_ARCS_ON_A_SMALL_SHEET else (820, 430)
    if x is None:
        return Scene([pointable(net, None, title or net.name, size)])
    if broken := faults(net, x):
        named = f"{net.name}: not a flow" if net.name else "Not a flow"
        figure = pointable(net, x, title or named, size)
        return Scene([figure], [f"<b>Not a flow:</b> {html_text(listing(broken, 4))}."])
    value = number(net.value(x))
    named = f"{net.name}: value {value}" if net.name else f"Value {value}"
    figure = flow_figure(net, x, title or named, size)
    return Scene([figure], [reason(net, x)])
