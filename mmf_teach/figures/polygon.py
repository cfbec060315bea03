"""The descent in the plane, as in the paper's Figure 1."""

from collections.abc import Sequence

import numpy as np

from ..methods.trace import Step
from ..model.polygon import Polygon
from ..text import vector
from . import theme
from .figure import Figure, chart
from .programs import mark

SYMBOLS = {"y": "star", "q": "circle", "w": "square", "v": "triangle-up"}


def polygon_figure(
    polygon: Polygon,
    now: Sequence[Step],
    earlier: Sequence[Step],
    title: str,
    size: tuple[int, int],
) -> Figure:
    """X, X_E in bold, the level and points of the steps `now`, and what was accepted `earlier`."""
    corners, alpha = np.array(polygon.corners), now[0].alpha
    shown = [step for step in now if step.x is not None and step.step not in (1, 3, 5)]
    points = "; ".join(f"{s.letter} = {vector(s.x, 3)}" for s in shown if s.x is not None)
    wide, high = size[0] - 68, size[1] - 72
    scale = (corners.max(axis=0) * 1.3 / (wide, high)).max()  # the same on both axes
    margin = 26 * scale
    figure = chart(
        size,
        f"{title}. {points}.",
        title,
        ("x₁", (-margin, wide * scale - margin)),
        ("x₂", (-margin / 3, high * scale - margin / 3)),
    )
    ring = np.r_[corners, corners[:1]]
    if alpha is None:
        figure.areas([corners], theme.WASH)
    else:
        crossings = polygon.crossings(alpha, ring)
        kept = np.array([*crossings, *corners[corners @ polygon.d > alpha]])
        offset = kept - kept.mean(axis=0)
        figure.areas([kept[np.argsort(np.arctan2(offset[:, 1], offset[:, 0]))]], theme.WASH)
        foot = polygon.d * alpha / (polygon.d @ polygon.d)
        along = polygon.d[::-1] * (1, -1) / np.linalg.norm(polygon.d) * 4 * corners.max()
        figure.lines([[foot - along, foot + along]], theme.INK, 1.5, "dash")
    figure.lines([ring], theme.MUTED)
    figure.lines([polygon.frontier], theme.FULL, 6)
    figure.dots(polygon.frontier[[0, -1]], theme.FULL, 6)
    figure.dots((step.x for step in earlier), theme.INK, 7)

    base = corners.mean(axis=0) * 0.45
    tip = base + polygon.d / np.linalg.norm(polygon.d) * 30 * scale
    figure.lines([[base, tip]], theme.INK)
    figure.dots([tip], theme.INK, 9, "triangle-up")
    figure.data[-1]["marker"]["angle"] = float(np.degrees(np.arctan2(*polygon.d)))
    figure.labels([tip], ["d"], position="middle right")
    if alpha is None:
        figure.labels([corners.mean(axis=0)], ["X"], size=18)
        edge = polygon.frontier[:2].mean(axis=0)
        figure.labels([edge], ["X<sub>E</sub>"], position="middle right", size=18)

    names: dict[tuple[float, ...], list[str]] = {}
    for step in shown:
        assert step.x is not None
        mark(figure, tuple(step.x), step.r == 0, SYMBOLS[step.letter])
        name = {0: "y<sup>1</sup>", 6: "x*"}.get(step.step, f"{step.letter}<sup>{step.k}</sup>")
        names.setdefault(tuple(step.x.round(9)), []).append(name)
    for point, letters in names.items():
        right = point[0] > corners[:, 0].mean()
        below = not polygon.is_maximal(point)
        position = f"{'bottom' if below else 'top'} {'right' if right or not below else 'left'}"
        figure.labels([point], [" = ".join(letters)], position=position, size=17)
    return figure
