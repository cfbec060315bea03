"""X itself, for a network with three paths: a flow is how much goes along each."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..errors import InputError
from ..model import Network, Vector, frozen, route
from ..model.tolerances import ROUNDING
from .routes import open_routes


@dataclass(frozen=True, eq=False)
class Polytope:
    """`faces` and `edges` list corners. A point's value is the sum of its coordinates."""

    paths: list[str]
    to_flow: Vector
    corners: Vector
    faces: list[list[int]]
    edges: list[list[int]]
    maximal: list[list[int]]  # the corners, edges and faces that make up X_E

    def section(self, level: float, edges: list[list[int]]) -> Vector:
        """Where the plane of this value meets the given edges."""
        points = []
        for edge in edges:
            start, end = self.corners[edge[0]], self.corners[edge[-1]]
            below, above = level - start.sum(), end.sum() - level
            if abs(below) + abs(above) < 1e-9:
                points += [start, end]
            elif below * above >= -1e-12:
                points.append(start + below / (below + above) * (end - start))
        return np.unique(np.round(points, 9).reshape(-1, 3), axis=0)


def path_coordinates(net: Network, paths: int) -> tuple[list[str], Vector]:
    """The name of each path, and the matrix that turns amounts on the paths into a flow."""
    walks = open_routes(net, 0 * net.c)
    to_flow = np.array([np.isin(range(len(net.arcs)), walk) for walk in walks], float).T
    if len(walks) != paths or (net.d @ to_flow != 1).any():
        space, wanted = {2: ("the plane", "two"), 3: ("three dimensions", "three")}[paths]
        raise InputError(
            f"To be drawn in {space}, a network needs exactly {wanted} paths from source to sink "
            f"and no cycle. This one has {len(walks)} routes."
        )
    return [route(net, walk) for walk in walks], to_flow


def vertices(G: Vector, h: Vector) -> list[Vector]:
    """Of Gx ≤ h, where G is whole and h ≥ 0, by trying each basis. Some may repeat."""
    bases = (list(rows) for rows in combinations(range(len(h)), G.shape[1]))
    points = (np.linalg.solve(G[b], h[b]) for b in bases if abs(np.linalg.det(G[b])) > 0.5)
    return [frozen(point) for point in points if (G @ point <= h + ROUNDING * h.max()).all()]


def polytope_of(net: Network) -> Polytope:
    names, to_flow = path_coordinates(net, 3)
    G, h = np.r_[to_flow, -np.eye(3)], np.r_[net.c, 0, 0, 0]
    corners = frozen(np.unique(np.round(vertices(G, h), 9), axis=0))
    tight = np.abs(corners @ G.T - h) < 1e-9
    faces = sorted({tuple(np.flatnonzero(on).tolist()) for on in tight.T if on.sum() >= 3})
    pairs = (list(pair) for pair in combinations(range(len(corners)), 2))
    # The other rows are zeroed, since before NumPy 2.4.1 a matrix of no rows has no rank.
    edges = [pair for pair in pairs if np.linalg.matrix_rank(G.T * tight[pair].all(axis=0)) == 2]
    parts = [*([i] for i in range(len(corners))), *edges, *map(list, faces)]
    maximal = [part for part in parts if net.is_maximal(to_flow @ corners[part].mean(axis=0))]
    return Polytope(names, to_flow, corners, [list(face) for face in faces], edges, maximal)
