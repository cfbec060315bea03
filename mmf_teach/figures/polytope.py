"""The set of flows in three dimensions."""

from typing import Any

import numpy as np

from ..analysis.polytope import Polytope
from ..model import Vector
from ..text import number, vector
from . import theme
from .figure import Figure, canvas, safe
from .network.lettering import text_width

WIDEST_TITLE = 9  # ems


def axis_titles(shape: Polytope) -> list[str]:
    """The paths, or numbers for them if one would not fit along its axis."""
    if max(map(text_width, shape.paths)) <= WIDEST_TITLE:
        return shape.paths
    return ["path 1", "path 2", "path 3"]


def polytope_figure(shape: Polytope, level: float, chosen: Vector) -> Figure:
    """X, X_E in bold, the slice of value `level`, and `chosen` points of it."""
    figure = canvas(420, 380, f"The polytope of flows, cut at the value {number(level)}.")
    reach = shape.corners.max(axis=0)
    grid = {"gridcolor": theme.FAINT, "zerolinecolor": theme.FAINT, "showspikes": False}
    axes = {
        f"{name}axis": {"title": {"text": safe(title)}, "range": [0, end], **grid, "nticks": 4}
        for name, title, end in zip("xyz", axis_titles(shape), (1.08 * reach).tolist(), strict=True)
    }
    ratio = dict(zip("xyz", (1.3 * reach / reach.max()).tolist(), strict=True))
    camera = {"eye": {"x": 1.9, "y": 1.45, "z": 1.05}, "center": {"x": 0, "y": 0, "z": -0.2}}
    # uirevision keeps the reader's camera while the slider moves.
    figure.layout["scene"] = axes | {"aspectratio": ratio, "camera": camera, "uirevision": "kept"}

    def add(kind: str, points: Any, **style: Any) -> None:
        if len(points):
            x, y, z = ([point[i] for point in points] for i in range(3))
            figure.data.append({"type": kind, "x": x, "y": y, "z": z, "hoverinfo": "skip"} | style)

    def edges(pairs: list[list[int]], colour: str, width: int) -> None:
        points = [p for pair in pairs for p in (*shape.corners[pair].tolist(), [None] * 3)]
        add("scatter3d", points, mode="lines", line={"color": colour, "width": width})

    def face(points: Vector, colour: str) -> None:
        if (n := len(points)) >= 3:
            offset = points - points.mean(axis=0)
            u, v = (offset @ np.linalg.svd(offset)[2][:2].T).T
            fan = {"i": [0] * (n - 2), "j": list(range(1, n - 1)), "k": list(range(2, n))}
            ring = points[np.argsort(np.arctan2(v, u))].tolist()
            add("mesh3d", ring, color=colour, opacity=0.4, lighting={"ambient": 1}, **fan)

    edges(shape.edges, theme.INK, 3)
    edges([part for part in shape.maximal if len(part) == 2], theme.FULL, 14)
    for part in shape.maximal:
        face(shape.corners[part], theme.FULL)
    face(shape.section(level, shape.edges), theme.FLOW)
    add("scatter3d", chosen.tolist(), mode="markers", marker={"color": theme.FULL, "size": 8})
    tips = [
        f"{vector(corner, 4)}: value {number(corner.sum(), 4)}<br>"
        f"the flow {vector(shape.to_flow @ corner, 4)}"
        for corner in shape.corners
    ]
    pointed = {"hoverinfo": "text", "hovertext": tips, "hoverlabel": {"font": {"size": 14}}}
    dots = {"color": theme.INK, "size": 3}
    add("scatter3d", shape.corners.tolist(), mode="markers", marker=dots, **pointed)
    return figure
