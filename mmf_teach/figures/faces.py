"""The flows of a network with two paths, as a polygon."""

from collections.abc import Sequence

import numpy as np

from ..analysis.faces import FlowPlane
from ..model import Vector
from ..text import vector
from . import theme
from .figure import Figure, Size, chart, safe
from .markers import mark
from .notes import Note, Notes

# Where a label goes, by the signs of a direction.
ACROSS = {-1: "left", 0: "center", 1: "right"}
UP = {-1: "bottom", 0: "middle", 1: "top"}
CLEAR_OF_X = 0.04  # how far labels keep from where x may be, as a share of the polygon's size


def plane_figure(
    plane: FlowPlane,
    point: Vector,
    bold: Sequence[Vector] | Vector,
    title: str,
    size: Size,
    corner_notes: Sequence[str] = (),
) -> Figure:
    """X with a point, and a bold line through `bold`. Edges are named, unless corners are."""
    polygon = plane.polygon
    corners = np.array(polygon.corners)
    wide, high = extent = corners.max(axis=0)
    across, up = (f"amount on {safe(path)}" for path in plane.paths)
    description = f"{title}. The polygon of all flows, with the point {vector(point, 4)}."
    axes = (across, (-0.42 * wide, 1.55 * wide)), (up, (-0.22 * high, 1.22 * high))
    figure = chart(size, description, safe(title), *axes)
    figure.areas([corners], theme.WASH, theme.MUTED, 2)
    figure.lines([bold], theme.INK, 7)
    figure.describe_each("A bold line joins", (vector(end, 4) for end in bold))
    jams = [side for side in polygon.sides if plane.is_jam(side.mean(axis=0))]
    figure.lines(jams, theme.FULL, 4)
    mark(figure, [(corner, plane.is_jam(corner)) for corner in corners.tolist()], size=8)
    mark(figure, [(point.tolist(), plane.is_jam(point))])

    def beside(at: Vector, direction: Vector, markup: str) -> Note:
        right, top = signs = np.sign(direction).astype(int)
        return Note(at + CLEAR_OF_X * extent * signs, markup, [f"{UP[top]} {ACROSS[right]}"])

    # The name of x stays inside the polygon, and all other names outside.
    centre = corners.mean(axis=0)
    inwards = np.where(point < centre, 1, -1)
    notes = [beside(point, inwards, "<b>x</b>")]
    if corner_notes:
        named = zip(corners, corner_notes, strict=True)
        notes += [beside(corner, corner - centre, note) for corner, note in named]
    else:
        sides = zip(polygon.sides.mean(axis=1), polygon.G, strict=True)
        notes += [beside(middle, out, _name_of_edge(plane, middle, out)) for middle, out in sides]
    Notes(figure).write(notes)
    return figure


def _name_of_edge(plane: FlowPlane, middle: Vector, outwards: Vector) -> str:
    """A constraint that is tight on this edge, and not on all of X."""
    always = plane.tight(np.mean(plane.polygon.corners, axis=0))
    name = safe(next(bound for bound in plane.tight(middle) if bound not in always))
    if plane.is_jam(middle):
        return f"{name}:<br><b>the jams</b>"
    return name if outwards[1] else "<br>".join(name.rsplit(" ", 1))
