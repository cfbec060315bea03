"""A cut, and the least flow that fills it."""

from collections.abc import Collection
from dataclasses import dataclass

from ..model import Network, Node, Vector
from ..programs.linear import least_filling


@dataclass(frozen=True, eq=False)
class Cut:
    """Arcs are given by their index. `x` is None if no flow fills all that leave."""

    side: tuple[Node, ...]
    leaving: list[int]
    entering: list[int]
    capacity: float
    x: Vector | None


def cut_around(net: Network, side: Collection[Node]) -> Cut:
    """`side` holds the source and not the sink."""
    inside = [(tail in side, head in side) for tail, head, _ in net.arcs]
    leaving = [arc for arc, ends in enumerate(inside) if ends == (True, False)]
    entering = [arc for arc, ends in enumerate(inside) if ends == (False, True)]
    nodes = tuple(node for node in net.nodes if node in side)
    return Cut(nodes, leaving, entering, float(net.c[leaving].sum()), least_filling(net, leaving))
