"""Pictures for declarations."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from ..errors import InputError
from ..figures.figure import Figure
from ..figures.flow import pointable
from ..model import Network, Node, a_network
from ..text import listing
from .spellings import flow_in

Picture = Network | Figure
SIZE = (400, 240)


def network_picture(
    net: Network,
    x: Any = None,
    *,
    title: str | None = None,
    nodes: Iterable[Node] = (),
    path: Iterable[Node] = (),
    arcs: Iterable[tuple[Node, Node]] = (),
    size: tuple[int, int] = SIZE,
) -> Figure:
    """A network's drawing, for an exercise, a prediction, a frame of a proof or a scene.

    Parameters
    ----------
    net : Network
        Each arc is labelled with its capacity, which your lesson may call a length or a cost.
    x : array_like or dict, optional
        A flow, by arcs or by paths. The labels then read flow/capacity.
    title : str, optional
        Plain text. By default, the network's name.
    nodes : iterable, optional
        The nodes to shade.
    path : iterable, optional
        The nodes of a path, in order. Its arcs get a band.
    arcs : iterable of pairs, optional
        More arcs that get a band, each by its two ends, in either order.
    size : pair of int, optional
        The width and height in pixels. The drawing grows if it needs more.

    Returns
    -------
    Figure
        `to_plotly()` turns it into a plotly figure.

    Raises
    ------
    InputError
        If a node or an arc is not in the network.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> network_picture(example_4_1(), path=["s", "a", "t"]).to_plotly().layout.title.text
    'Example 4.1'
    """
    net = a_network(net)
    shaded = list(nodes)
    if unknown := [node for node in shaded if node not in net.nodes]:
        raise InputError(f"There is no node {unknown[0]!r}. The nodes are {listing(net.nodes)}.")
    joined = {arc[:2] for arc in net.arcs}
    either_way = [ends if ends[:2] in joined else ends[1::-1] for ends in map(tuple, arcs)]
    marked = [arc_index(net, ends) for ends in (*pairwise(path), *either_way)]
    flow = None if x is None else flow_in(net, x)
    title = net.name if title is None else title
    return pointable(net, flow, title, size, side=shaded, marked=marked)


def arc_index(net: Network, ends: Any) -> int:
    """The place of an arc that is given as (tail, head), or as one of `net.arcs`."""
    for i, arc in enumerate(net.arcs):
        if isinstance(ends, tuple | list) and tuple(ends) in (arc, arc[:2]):
            return i
    raise InputError(f"There is no arc {ends!r}. Give (tail, head) for one of {listing(net.arcs)}.")


def demand_picture(picture: object) -> None:
    if not isinstance(picture, Picture | None):
        kind = type(picture).__module__.partition(".")[0] + " " + type(picture).__name__
        raise InputError(f"A picture is a Network, a network_picture or a chart, not a {kind}.")


def as_figure(picture: Picture) -> Figure:
    demand_picture(picture)
    return network_picture(picture) if isinstance(picture, Network) else picture
