"""A polytope given by its vertices (corners), and cut by the double description method."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from .region import Vector, frozen


@dataclass(frozen=True, eq=False)
class Shape:
    """`corners` has a row for each corner, and `touches[i, j]` says whether it lies on wall j.

    A wall is an inequality. A corner that is within `slack` of a wall lies on it.
    """

    corners: Vector
    touches: NDArray[np.bool_]
    dimension: int
    slack: float

    @classmethod
    def simplex(cls, corners: Vector, slack: float) -> Self:
        """Each corner of a simplex lies on every wall but the one opposite."""
        return cls(frozen(corners), ~np.eye(len(corners), dtype=bool), len(corners) - 1, slack)

    def kept_by(self, normal: Vector, limit: float) -> NDArray[np.bool_]:
        """Which corners have ⟨normal, x⟩ ≤ limit."""
        return self.corners @ normal <= limit + self.slack

    def cut(self, normal: Vector, limit: float) -> "Shape":
        """The part with ⟨normal, x⟩ ≤ limit. The corners that it keeps come first, in order."""
        excess = self.corners @ normal - limit
        kept, inside = self.kept_by(normal, limit), excess < -self.slack
        corners = [self.corners[kept]]
        touches = [np.c_[self.touches[kept], ~inside[kept]]]
        for lost in np.flatnonzero(~kept):
            # Each edge from a lost corner to an inner one meets the new wall in a new corner.
            ends = self._neighbours(lost, inside)
            shares = excess[ends] / (excess[ends] - excess[lost])
            edges = self.corners[lost] - self.corners[ends]
            corners.append(self.corners[ends] + shares[:, None] * edges)
            touches.append(np.c_[self.touches[ends] & self.touches[lost], np.ones(len(ends), bool)])
        return Shape(frozen(np.vstack(corners)), np.vstack(touches), self.dimension, self.slack)

    def _neighbours(self, corner: np.intp, among: NDArray[np.bool_]) -> NDArray[np.intp]:
        """Two corners share an edge exactly when no third lies on all the walls that both do."""
        shared = self.touches[:, self.touches[corner]]
        near = np.flatnonzero(shared.sum(axis=1) >= self.dimension - 1)
        candidates = near[among[near]]
        misses_a_wall = shared[candidates] @ ~shared[near].T
        return candidates[(~misses_a_wall).sum(axis=1) == 2]
