"""The flows of a network with two paths, as a polygon."""

from collections.abc import Sequence

import numpy as np

from ..analysis.faces import FlowPlane
from ..model import Vector
from ..text import vector
from . import theme
from .figure import Figure, Size, chart, safe

# Where a side's name goes, by the signs of its outward normal.
OUTSIDE = {
    (1, 0): "middle right",
    (1, 1): "top right",
    (0, 1): "top center",
    (-1, 0): "middle right",
    (0, -1): "bottom center",
}


def plane_figure(
    plane: FlowPlane,
    point: Vector,
    bold: Sequence[Vector] | Vector,
    title: str,
    size: Size,
    corner_notes: Sequence[str] = (),
) -> Figure:
    """X with a point, and a bold line through `bold`. Sides are named, unless corners are."""
    polygon = plane.polygon
    wide, high = np.max(polygon.corners, axis=0)
    across, up = (f"amount on {safe(path)}" for path in plane.paths)
    description = f"{title}. The polygon of all flows, with the point {vector(point, 4)}."
    axes = (across, (-0.1 * wide, 1.5 * wide)), (up, (-0.16 * high, 1.2 * high))
    figure = chart(size, description, safe(title), *axes)
    figure.areas([polygon.corners], theme.WASH, theme.MUTED, 2)
    figure.dots(polygon.corners, theme.MUTED, 7)
    figure.lines([bold], theme.INK, 5)
    figure.dots([point], theme.FLOW, 14)
    figure.labels([point], ["x  "], position="bottom left", size=17)
    if corner_notes:
        figure.labels(polygon.corners, corner_notes, position="top right", size=15)
    else:
        middles = polygon.sides.mean(axis=1)
        names = [f"  {safe(_name_of_side(plane, middle))}" for middle in middles]
        places = [OUTSIDE[right, top] for right, top in np.sign(polygon.G).astype(int).tolist()]
        figure.labels(middles, names, position=places, size=15)
    return figure


def _name_of_side(plane: FlowPlane, middle: Vector) -> str:
    """A bound that is tight on this side, and not on all of X."""
    always = plane.tight(np.mean(plane.polygon.corners, axis=0))
    return next(bound for bound in plane.tight(middle) if bound not in always)
