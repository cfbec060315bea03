"""Networks, polygons and certificates. Nothing here calls a solver or draws."""

from .caching import cache_by_appearance
from .certificate import certify, faults, route, saturated
from .network import Network, Node, a_network
from .polygon import Pair, Polygon, Region
from .region import Optimum, Vector, frozen

__all__ = [
    "Network",
    "Node",
    "Optimum",
    "Pair",
    "Polygon",
    "Region",
    "Vector",
    "a_network",
    "cache_by_appearance",
    "certify",
    "faults",
    "frozen",
    "route",
    "saturated",
]
