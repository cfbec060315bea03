"""A convex polygon in the part of X, for pictures like the paper's Figure 1."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, finite_number
from ..text import listing, vector
from .network import Network
from .region import Vector, as_vector, frozen
from .tolerances import ON_A_SIDE, ROUNDING, decimal, rounded

Pair = tuple[float, float]
COORDINATES = "its two coordinates"


@dataclass(frozen=True, repr=False)
class Polygon:
    """A convex polygon in the role of X. `r`, `P`, `Q` and `descend` take it too.

    A point is maximal when no other point of the polygon is at least as far right and as far up.

    Parameters
    ----------
    corners : sequence of (x, y)
        At least three, in order round the polygon, with no negative coordinate.
    direction : (float, float), default (1, 2)
        The vector d. The value of a point x is ⟨d, x⟩.
    name : str, optional
        Shown in drawings and menus.

    Attributes
    ----------
    G, h : numpy.ndarray
        The polygon is Gx ≤ h.
    frontier : numpy.ndarray
        The maximal points X_E, as a chain of corners from right to left.
    optimum : float
        The least value of a maximal point.

    Raises
    ------
    InputError
        If the corners do not go once round a convex polygon, or d is (0, 0).

    Examples
    --------
    >>> Polygon([(0, 0), (4, 0), (0, 3)], direction=(1, 2)).optimum
    4.0
    """

    corners: Sequence[Pair]
    direction: Pair = (1, 2)
    name: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        if not np.iterable(self.corners):
            raise InputError(f"The corners must be a list of (x, y) pairs, not {self.corners!r}.")
        corners = tuple(_pair(corner, "A corner") for corner in self.corners)
        if len(corners) < 3 or len(set(corners)) < len(corners):
            raise InputError("A polygon needs at least three corners, all different.")
        if np.min(corners) < 0:
            raise InputError("Corners must have no negative coordinate, as flows have none.")
        (x, y), (next_x, next_y) = np.transpose(corners), np.roll(corners, -1, axis=0).T
        twice_area = x @ next_y - y @ next_x
        object.__setattr__(self, "corners", corners if twice_area > 0 else corners[::-1])
        object.__setattr__(self, "direction", _pair(self.direction, "The direction d"))
        if twice_area == 0 or not all(map(self.contains, corners)):
            raise InputError("The corners must go once round a convex polygon, in order.")
        if not any(self.direction):
            raise InputError("The direction d must not be (0, 0).")

    @property
    def appearance(self) -> str:
        """What equality ignores and a drawing shows."""
        return repr(self.name)

    @cached_property
    def d(self) -> Vector:
        return frozen(self.direction)

    @cached_property
    def sides(self) -> Vector:
        """Each side as its two ends, anticlockwise."""
        return frozen(np.stack([self.corners, np.roll(self.corners, -1, axis=0)], axis=1))

    @cached_property
    def G(self) -> Vector:
        """The outward unit normal of each side: the polygon is Gx ≤ h."""
        normals = (self.sides[:, 1] - self.sides[:, 0])[:, ::-1] * [1, -1]
        return frozen(normals / np.linalg.norm(normals, axis=1, keepdims=True))

    @cached_property
    def h(self) -> Vector:
        return frozen((self.G * self.sides[:, 0]).sum(axis=1))

    @cached_property
    def frontier(self) -> Vector:
        """X_E as a chain of corners, from right to left. It may be a single corner."""
        first = self.corners.index(max(self.corners))
        last = self.corners.index(max(self.corners, key=lambda corner: corner[::-1]))
        return frozen(np.roll(self.corners, -first, axis=0)[: (last - first) % len(self.G) + 1])

    @cached_property
    def optimum(self) -> float:
        """The least value of a maximal point."""
        return min(map(self.value, self.frontier))

    @cached_property
    def _slack(self) -> float:
        return ON_A_SIDE * float(np.max(self.corners))

    def value(self, x: ArrayLike) -> float:
        """Compute ⟨d, x⟩.

        Parameters
        ----------
        x : array_like
            The two coordinates of a point.

        Returns
        -------
        float
            The value, to 15 digits.

        Raises
        ------
        InputError
            If x is not two finite numbers.

        Examples
        --------
        >>> from mmf_teach.examples import figure_1
        >>> figure_1().value((8, 3))
        14.0
        """
        terms = zip(self.direction, as_vector(x, 2, COORDINATES), strict=True)
        return rounded(sum(decimal(weight) * decimal(amount) for weight, amount in terms))

    def is_optimum(self, value: float) -> bool:
        return bool(abs(value - self.optimum) <= self._slack * np.abs(self.d).max())

    def contains(self, x: ArrayLike) -> bool:
        """Say whether a point is in the polygon.

        Parameters
        ----------
        x : array_like
            The two coordinates of a point.

        Returns
        -------
        bool
            True if it is inside, or within 10⁻⁹ of the polygon's size.

        Raises
        ------
        InputError
            If x is not two finite numbers.

        Examples
        --------
        >>> from mmf_teach.examples import figure_1
        >>> figure_1().contains((8, 4))
        False
        """
        return bool((self.G @ as_vector(x, 2, COORDINATES) <= self.h + self._slack).all())

    def check(self, x: ArrayLike, called: str = "x") -> Vector:
        """Check that a point is in the polygon.

        Parameters
        ----------
        x : array_like
            The two coordinates of a point.
        called : str, default "x"
            What an error calls it.

        Returns
        -------
        numpy.ndarray
            A read-only copy of x.

        Raises
        ------
        InputError
            If x is not a point of the polygon.

        Examples
        --------
        >>> from mmf_teach.examples import figure_1
        >>> figure_1().check((8, 3))
        array([8., 3.])
        """
        point = as_vector(x, 2, COORDINATES)
        if not self.contains(point):
            raise InputError(f"{called} = {vector(point)} lies outside the polygon.")
        return point

    def is_maximal(self, x: ArrayLike) -> bool:
        """Say whether a point is maximal, without a solver.

        Parameters
        ----------
        x : array_like
            The two coordinates of a point.

        Returns
        -------
        bool
            True if no other point is at least as far right and as far up.

        Raises
        ------
        InputError
            If x is not a point of the polygon.

        Examples
        --------
        >>> from mmf_teach.examples import figure_1
        >>> figure_1().is_maximal((8, 2)), figure_1().is_maximal((8, 3))
        (False, True)
        """
        point = self.check(x)
        on_side = self.G @ point >= self.h - self._slack
        faces_up_and_right = (self.G > 0).all(axis=1)
        at_corner = np.abs(self.frontier - point).max(axis=1) <= self._slack
        return bool((on_side & faces_up_and_right).any() or at_corner.any())

    def crossings(self, level: float, chain: Vector) -> list[Vector]:
        """Where the line ⟨d, x⟩ = level meets a chain of points."""
        heights = chain @ self.d - level
        heights[np.abs(heights) <= ROUNDING * (chain @ np.abs(self.d))] = 0
        points = list(chain[heights == 0])
        for i in np.flatnonzero(np.sign(heights[:-1]) * heights[1:] < 0):
            share = heights[i] / (heights[i] - heights[i + 1])
            points.append(frozen(chain[i] + share * (chain[i + 1] - chain[i])))
        return points

    def maximal_at(self, level: float) -> Vector | None:
        """Step 5 in the plane: a maximal point of this value, if there is one."""
        points = self.crossings(level, self.frontier) if level >= self.optimum else []
        return next(iter(points), None)

    def __repr__(self) -> str:
        corners = listing(vector(corner, 4) for corner in self.corners)
        return f"{self.name or 'Polygon'}: corners {corners}; d = {vector(self.d, 4)}"


Region = Network | Polygon  # whatever can be the feasible set X


def _pair(pair: Iterable[object], what: str) -> Pair:
    try:
        first, second = pair
    except (TypeError, ValueError):
        raise InputError(f"{what} must be two numbers, not {pair!r}.") from None
    return finite_number(first, what), finite_number(second, what)
