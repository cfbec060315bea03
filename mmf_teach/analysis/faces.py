"""X as a polygon, for a network with two paths: a flow is how much goes along each."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..model.certificate import route, saturated
from ..model.network import Network
from ..model.polygon import Polygon
from ..model.region import Vector, frozen
from .plane import stretched_over
from .routes import open_routes

SLACK = 1e-9


@dataclass(frozen=True, eq=False)
class FlowPlane:
    net: Network
    paths: list[str]
    to_flow: Vector
    polygon: Polygon

    def flow(self, point: ArrayLike) -> Vector:
        return frozen((self.to_flow @ np.asarray(point)).round(12))

    def tight(self, point: ArrayLike) -> list[str]:
        """The bounds that hold as equations here, in words."""
        x = self.flow(point)
        arcs = self.net.arcs
        full = [f"{arcs[i]} full" for i in np.flatnonzero(saturated(self.net, x))]
        return full + [f"{arcs[i]} empty" for i in np.flatnonzero(x == 0)]

    def face(self, point: ArrayLike) -> Vector:
        """The corners of the smallest face that holds the point."""
        tight = set(self.tight(point))
        return frozen([c for c in self.polygon.corners if tight <= set(self.tight(c))])

    def chord(self, point: Vector, direction: Vector) -> Vector:
        """The two ends of the line through the point, inside X."""
        rates = self.polygon.G @ direction
        slacks = self.polygon.h - self.polygon.G @ point
        back = max(slacks[rates < -SLACK] / rates[rates < -SLACK])
        ahead = min(slacks[rates > SLACK] / rates[rates > SLACK])
        return frozen((point + np.outer([back, ahead], direction)).round(12))


def flow_plane(net: Network) -> FlowPlane:
    walks = open_routes(net, 0 * net.c)
    to_flow = np.array([np.isin(range(len(net.arcs)), walk) for walk in walks], float).T
    if len(walks) != 2 or (net.d @ to_flow != 1).any():
        raise InputError(
            "To be drawn in the plane, a network needs exactly two paths from source to sink "
            f"and no cycle. This one has {len(walks)} routes."
        )
    G, h = np.r_[to_flow, -np.eye(2)], np.r_[net.c, 0, 0]
    pairs = (list(rows) for rows in combinations(range(len(h)), 2))
    crossings = (np.linalg.solve(G[p], h[p]) for p in pairs if abs(np.linalg.det(G[p])) > 0.5)
    pegs = {tuple(point + 0.0) for point in crossings if (G @ point <= h * (1 + SLACK)).all()}
    polygon = stretched_over(tuple(sorted(pegs)), (1, 1))
    assert polygon  # each path has room, so X has an inside
    return FlowPlane(net, [route(net, walk) for walk in walks], to_flow, polygon)
