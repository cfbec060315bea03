"""Solving the linear programs: r(x), Q(α) and step 3."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import cvxpy as cp
import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, finite_number
from ..model import Network, Optimum, Polygon, Region, Vector, faults, frozen
from ..model.tolerances import ROUNDING, SATURATION, rounded
from ..solver import exact_range, repaired_above, repaired_at
from ..text import number
from . import blackboard
from .corners import only_best, region_above, slice_at
from .highs import check_region, lock, run, run_feasible, scaled


@dataclass(frozen=True, eq=False, repr=False)
class Room(Optimum):
    """r(x) as `value`, with its maximiser y as `x`.

    On a network, `pi` (by inner node) and `mu` (by arc) solve the dual: ⟨c − z, μ⟩ ≥ r(z) for
    every flow z, with equality at z = x.
    """

    pi: Vector | None = None
    mu: Vector | None = None


class _Programs:
    """One region's programs, sharing their parameters and their variable."""

    def __init__(self, region: Region) -> None:
        self.region, self.scale = region, scaled(region)
        X, d = self.scale.X, self.scale.d
        self.x, self.level = cp.Parameter(len(d)), cp.Parameter()
        self.y = y = cp.Variable(len(d))
        self.r = blackboard.r(X, self.x, y)
        self.step_3 = blackboard.step_3(X, d, self.level, y)
        self.lightest = cp.Problem(cp.Minimize(cp.sum(y)), self.step_3.constraints)
        self.least_above = cp.Problem(cp.Minimize(d @ y), self.r.constraints)

    def optimum(self, problem: cp.Problem, level: float) -> Vector:
        """The solution of a program whose solutions all have this value."""
        region = self.region
        level = float(np.clip(level, *value_range(region)))  # it may have been rounded outwards
        with lock:
            self.level.value = level / self.scale.value_unit
            run_feasible(problem)
            x = self.scale.point(self.y)
        is_off_level = abs(region.d @ x - level) > ROUNDING * (np.abs(region.d) @ x)
        if isinstance(region, Network) and (is_off_level or faults(region, x)):
            return repaired_at(region, x, level)
        if isinstance(region, Polygon) and is_off_level:
            return frozen(min(slice_at(region, level), key=lambda end: math.dist(end, x)))
        return x


_programs = lru_cache(maxsize=32)(_Programs)


def r(region: Region, x: ArrayLike) -> Room:
    """Solve r(x) = max{⟨e, y − x⟩ : y ∈ X, y ≥ x}: how much can still be added to x.

    It is zero exactly when x is maximal.

    Parameters
    ----------
    region : Network or Polygon
        The feasible set X.
    x : array_like
        A point of X. On a network, a flow with one number for each arc.

    Returns
    -------
    Room
        `.value` is r(x), and `.x` is the maximiser y, which is maximal. On a network, `.pi` (for
        each inner node) and `.mu` (for each arc) solve the dual.

    Raises
    ------
    InputError
        If x is not in X. The message names the arc or node at fault.
    PrecisionError
        If the capacities differ by a factor above 10¹².

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> r(example_4_1(), [2, 0, 2, 0, 2])
    value 12 at (4, 4, 2, 2, 6)
    """
    check_region(region)
    x = region.check(x)
    y, pi = _maximiser(region, x)
    if region.is_maximal(x):  # Theorem 2: what rounding leaves of a zero must not pass for room
        y = x
    if pi is None or not isinstance(region, Network):
        return Room(math.fsum(y - x), y)
    mu = frozen(np.maximum(0, 1 - scaled(region).A.T @ pi))
    return Room(math.fsum(y - x), y, pi[: len(region.inner_nodes)], mu)


@lru_cache(maxsize=32)
def first_maximal(region: Region) -> Vector:
    """Step 0: the maximiser in r(0). A polygon need not contain 0 for this."""
    return _maximiser(region, np.zeros(len(region.d)))[0]


def Q(region: Region, alpha: float) -> Optimum:
    """Solve Q(α) = min{⟨d, x⟩ : x ∈ X, ⟨d, x⟩ ≥ α}: the least value that is at least α.

    Parameters
    ----------
    region : Network or Polygon
        The feasible set X.
    alpha : float
        The level α.

    Returns
    -------
    Optimum
        `.value` is Q(α). Of all the minimisers, `.x` is one with the least ⟨e, x⟩.

    Raises
    ------
    InputError
        If α is not a number, or is above the maximum flow.
    PrecisionError
        If the capacities differ by a factor above 10¹².

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> Q(example_4_1(), 10)
    value 10 at (4, 6, 0, 4, 6)
    """
    check_region(region)
    alpha = finite_number(alpha, "α")
    least, greatest = value_range(region)
    if alpha - greatest > SATURATION * abs(greatest):
        raise InputError(
            f"α = {number(alpha, 15)} is above the maximum flow, {number(greatest)}, so X(α) is "
            f"empty. Choose α ≤ {number(greatest)}."
        )
    # X is convex, so Q(α) = α within its range of values. Only the tie is left to solve for.
    level = float(np.clip(alpha, least, greatest))
    if (q := _end_of_slice(region, level, -1)) is None:
        programs = _programs(region)
        q = programs.optimum(programs.lightest, level)
    return Optimum(rounded(level), q)


def heaviest_at(region: Region, level: float) -> Vector:
    """Step 3: of the points with this value, one with the greatest ⟨e, w⟩."""
    if (w := _end_of_slice(region, level, 1)) is not None:
        return w
    programs = _programs(region)
    return programs.optimum(programs.step_3, level)


def fullest_at(net: Network, arcs: Sequence[int], level: float) -> Vector:
    """Of the flows with this value, one with the greatest total on these arcs."""
    programs = _programs(net)
    total = cp.Maximize(cp.sum(programs.y[list(arcs)]))
    return programs.optimum(cp.Problem(total, programs.step_3.constraints), level)


def least_filling(net: Network, arcs: Sequence[int]) -> Vector | None:
    """Of the flows that fill these arcs, one of the least value. None if no flow fills them."""
    programs = _programs(net)
    floor = net.c * np.isin(range(len(net.arcs)), arcs)
    with lock:
        programs.x.value = floor / programs.scale.unit
        return programs.scale.point(programs.y) if run(programs.least_above) else None


@lru_cache(maxsize=32)
def value_range(region: Region) -> tuple[float, float]:
    """The least and the greatest ⟨d, x⟩ over X."""
    if isinstance(region, Polygon):
        values = [region.value(corner) for corner in region.corners]
        return min(values), max(values)
    return exact_range(region)


def _end_of_slice(region: Region, level: float, weight: int) -> Vector | None:
    """On a polygon, the heaviest point of this value (weight 1) or the lightest (−1)."""
    if not isinstance(region, Polygon):
        return None
    return only_best(slice_at(region, level), (weight, weight))


def _maximiser(region: Region, x: Vector) -> tuple[Vector, Vector | None]:
    """The maximiser y in r(x), and on a network the dual solution π."""
    if isinstance(region, Polygon):
        y = only_best(region_above(region, x), (1, 1))
        if y is not None:
            return y, None
    programs = _programs(region)
    with lock:
        programs.x.value = x / programs.scale.unit
        run_feasible(programs.r)
        y = programs.scale.point(programs.y, x)
        prices = programs.r.constraints[0].dual_value
    if not isinstance(region, Network):
        return y, None
    if (y < x).any() or faults(region, y) or not region.is_maximal(y):
        y = repaired_above(region, x, y)
    return y, frozen(np.round(prices))  # A is totally unimodular, so a basic dual is whole
