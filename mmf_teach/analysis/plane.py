"""For a polygon that is dragged: points to stop at, its new shape, and the rounds of a run."""

import math
from functools import lru_cache
from itertools import groupby, product

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from ..methods.trace import Step, Trace
from ..model import Pair, Polygon
from .grids import grid, round_step

STOPS_ACROSS = 16


def spacing(polygon: Polygon) -> float:
    return round_step(float(np.max(polygon.corners)), STOPS_ACROSS)


@lru_cache(maxsize=16)
def points_in(polygon: Polygon) -> list[Pair]:
    """A lattice, and points along each side, since a lattice would miss a slanting one."""
    step = spacing(polygon)
    marks = grid(0, float(np.max(polygon.corners)), step)
    lattice = np.array(list(product(marks, marks)))
    well_inside = (lattice @ polygon.G.T <= polygon.h - step / 3).all(axis=1)
    points = lattice[well_inside].tolist()
    for start, end in polygon.sides:
        pieces = max(1, round(np.abs(end - start).max() / step))
        points += np.linspace(start, end, pieces, endpoint=False).tolist()
    return [(float(f"{x:.12g}"), float(f"{y:.12g}")) for x, y in points]


def middle_point(polygon: Polygon) -> Pair:
    """Of `points_in` the polygon, the one nearest to the mean of its corners."""
    centre = np.mean(polygon.corners, axis=0)
    return min(points_in(polygon), key=lambda point: math.dist(point, centre))


@lru_cache(maxsize=256)
def stretched_over(points: tuple[Pair, ...], direction: Pair) -> Polygon | None:
    """The convex hull of the points. None if they are collinear."""
    try:
        hull = ConvexHull(points)
    except QhullError:
        return None
    return Polygon([points[i] for i in hull.vertices], direction)


def rounds(trace: Trace) -> list[list[Step]]:
    """Step 0, then the steps of each round."""
    return [list(steps) for _, steps in groupby(trace.steps, key=lambda step: step.alpha)]
