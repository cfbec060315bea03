"""A cut, and the least flow that saturates it."""

from collections.abc import Collection
from dataclasses import dataclass

from ..methods.augmenting import leaving
from ..model import Network, Node, Vector
from ..programs.linear import least_filling


@dataclass(frozen=True, eq=False)
class Cut:
    """Arcs are given by their index. `x` is None if no flow saturates all that leave."""

    side: tuple[Node, ...]
    leaving: list[int]
    entering: list[int]
    capacity: float
    x: Vector | None


def cut_around(net: Network, side: Collection[Node]) -> Cut:
    """`side` holds the source and not the sink."""
    nodes = tuple(node for node in net.nodes if node in side)
    out = leaving(net, nodes)
    back = leaving(net, {*net.nodes} - {*nodes})
    return Cut(nodes, out, back, float(net.c[out].sum()), least_filling(net, out))
