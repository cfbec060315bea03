"""What the lessons on maximum flows share."""

from collections.abc import Callable, Collection

from ... import Network, max_flow
from ...authoring import Explorer, demand, same, still
from ...figures.figure import Figure
from ...methods.augmenting import leaving
from ...model import Node
from ...text import listing, number

# Where the nodes stand, for `lettered`.
DIAMOND = ["  a  ", "s   t", "  b  "]
LADDER = ["  a   b  ", "s       t", "  c   d  "]


def drawn_later(draw: Callable[[], Figure]) -> Callable[[], Explorer]:
    """An exercise's picture, as its `explorer`, so that no layout is computed at import."""
    return lambda: still(draw())


def capacity_of(net: Network, side: Collection[Node]) -> float:
    return float(net.c[leaving(net, side)].sum())


def demand_minimum_cut(net: Network, side: list[Node]) -> str:
    """Refuse any other cut. Returns the names of the cut's arcs."""
    arcs = listing(net.arcs[arc] for arc in leaving(net, side))
    capacity = capacity_of(net, side)
    demand(
        same(capacity, max_flow(net).value),
        f"the cut out of {{{listing(side)}}} is {arcs}, with capacity {number(capacity)}. "
        "No flow has that value, so a smaller cut exists.",
    )
    return arcs
