"""Solving the linear programs: r(x), Q(α) and step 3."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import cvxpy as cp
import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, finite_number
from ..model.certificate import TOLERANCE
from ..model.network import Network
from ..model.polygon import Polygon
from ..model.region import Optimum, Region, Vector, frozen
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
        self.scale = scaled(region)
        X, d = self.scale.X, region.d
        self.x, self.level = cp.Parameter(len(d)), cp.Parameter()
        self.y = y = cp.Variable(len(d))
        self.r = blackboard.r(X, self.x, y)
        self.Q = blackboard.Q(X, d, self.level, y)
        self.step_3 = blackboard.step_3(X, d, self.level, y)
        self.lightest = cp.Problem(cp.Minimize(cp.sum(y)), self.step_3.constraints)
        self.greatest = cp.Problem(cp.Maximize(d @ y), X(y))
        self.least = cp.Problem(cp.Minimize(d @ y), X(y))
        self.least_above = cp.Problem(cp.Minimize(d @ y), self.r.constraints)

    def optimum(self, problem: cp.Problem, level: float = 0.0) -> Vector:
        with lock:
            self.level.value = level / self.scale.unit
            run_feasible(problem)
            return self.scale.point(self.y)


_programs = lru_cache(maxsize=32)(_Programs)


def r(region: Region, x: ArrayLike) -> Room:
    """How much can still be added to x, summed over all arcs. Zero exactly when x is maximal.

    Raises InputError if x is no flow, naming the arc or node at fault.

    >>> from mmf_teach.examples import example_4_1
    >>> r(example_4_1(), [2, 0, 2, 0, 2])
    value 12 at (4, 4, 2, 2, 6)
    """
    check_region(region)
    return _room_above(region, region.check(x))


@lru_cache(maxsize=32)
def first_maximal(region: Region) -> Vector:
    """Step 0: the maximiser in r(0). A polygon need not contain 0 for this."""
    return _room_above(region, np.zeros(len(region.d))).x


def Q(region: Region, alpha: float) -> Optimum:
    """The least value that is at least α. Of all the ties, x is one with the least ⟨e, x⟩.

    Raises InputError if α is above the maximum flow.

    >>> from mmf_teach.examples import example_4_1
    >>> Q(example_4_1(), 10)
    value 10 at (4, 6, 0, 4, 6)
    """
    check_region(region)
    alpha = finite_number(alpha, "α")
    least, greatest = value_range(region)
    if alpha - greatest > TOLERANCE * abs(greatest):
        raise InputError(
            f"α = {number(alpha, 15)} is above the maximum flow, {number(greatest)}, so X(α) is "
            f"empty. Choose α ≤ {number(greatest)}."
        )
    # Any α below the least value cuts nothing off, and a huge one would upset HiGHS.
    floor = float(np.clip(alpha, least, greatest))
    if (q := _end_of_slice(region, floor, -1)) is not None:
        return Optimum(region.value(q), q)
    programs = _programs(region)
    level = region.value(programs.optimum(programs.Q, floor))
    return Optimum(level, programs.optimum(programs.lightest, level))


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
    programs = _programs(region)
    least, greatest = map(programs.optimum, (programs.least, programs.greatest))
    return region.value(least), region.value(greatest)


def _end_of_slice(region: Region, level: float, weight: int) -> Vector | None:
    """On a polygon, the heaviest point of this value (weight 1) or the lightest (−1)."""
    if not isinstance(region, Polygon):
        return None
    return only_best(slice_at(region, level), (weight, weight))


def _room_above(region: Region, x: Vector) -> Room:
    y = only_best(region_above(region, x), (1, 1)) if isinstance(region, Polygon) else None
    if y is None:
        programs = _programs(region)
        with lock:
            programs.x.value = x / programs.scale.unit
            run_feasible(programs.r)
            y = programs.scale.point(programs.y, x)
            prices = programs.r.constraints[0].dual_value
    room = max(0.0, math.fsum(y - x))
    # Theorem 2, against rounding: what is left of a zero must not pass for room.
    if 0 < room <= 1e-9 * y.max() and x.any() and region.is_maximal(x):
        room, y = 0.0, x
    if not isinstance(region, Network):
        return Room(room, y)
    pi = frozen(np.round(prices))  # A is totally unimodular, so a basic dual is whole
    mu = frozen(np.maximum(0, 1 - programs.scale.A.T @ pi))
    return Room(room, y, pi[: len(region.inner_nodes)], mu)
