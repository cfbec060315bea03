"""Outer approximation: the shape round a polygon, and how the corners multiply."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..methods.cited.outer_approximation import DECIMALS, Round
from ..model import Polygon, Vector
from ..text import number, vector
from . import theme
from .figure import Figure, chart, safe
from .network.lettering import text_width
from .polygon import outwards
from .programs import mark
from .touch import Handle, Move, Spot

SIZE = (400, 330)
FONT_SIZE = 14
REACH = 1.12  # how far the axes go beyond the first shape
PLANE_SIZE = (425, 360)  # so that both axes have one scale
LABEL_OFFSET = np.array([0.15, 0.11])  # as a share of the reach


def cost_text(amount: float) -> str:
    return number(round(amount, 1)).replace("-", "−")


def shape_figure(
    polygon: Polygon, rounds: Sequence[Round], moment: int, move: Move | None
) -> Figure:
    """X inside the shape, each corner's cost, and the wall that the cheapest corner is beyond."""
    now = rounds[moment]
    reach = REACH * rounds[0].corners.max()
    title = f"{len(now.corners)} corners, each with its cost"
    figure = chart(
        PLANE_SIZE,
        f"{title}. The cheapest is {vector(now.x.round(2))}, at {cost_text(now.bound)}.",
        title,
        ("x₁", (-0.25 * reach, 1.24 * reach)),
        ("x₂", (-0.13 * reach, 1.07 * reach)),
    )
    figure.areas([rounds[0].corners], theme.PAPER, theme.FAINT, 1.5)
    figure.areas([now.corners[_ring(now.corners)]], theme.HALO, theme.ROOM, 2)
    figure.areas([polygon.corners], theme.WASH, theme.MUTED)
    figure.lines([polygon.frontier], theme.FULL, 5)
    figure.labels([np.mean(polygon.corners, axis=0)], ["X"], size=20)
    figure.lines(_wall(polygon, now, reach), theme.INK, 1.5, "dash")
    figure.dots(now.corners, theme.INK, 7)
    mark(figure, [(tuple(now.x), now.wall is None)])
    figure.labels(_beside(now.corners, reach), list(map(cost_text, now.costs)), size=14)
    for i, (corner, cost) in enumerate(zip(now.corners, now.costs, strict=True)):
        tip = f"{vector(corner.round(2))} costs {cost_text(cost)}"
        spot = Spot(f"corner {i}", tip, [corner.tolist()], size=(14, 14))
        if move and np.array_equal(corner, now.x):
            spot = replace(spot, tip=f"{tip}. Click to cut it off", move=move, invites=True)
        figure.touch.append(spot)
    return figure


def corners_chart(
    runs: Mapping[str, Sequence[Round]], chosen: str, moment: int, labels: Sequence[str]
) -> Figure:
    """The count of corners after each cut, for every run. `labels` name the chosen one's steps."""
    curves = {
        name: list(enumerate(len(each.corners) for each in run)) for name, run in runs.items()
    }
    points = curves[chosen]
    longest = max(map(len, curves.values()))
    most = max(corners for curve in curves.values() for _, corners in curve)
    figure = chart(
        SIZE,
        f"Corners against walls added. After {moment}, {chosen} has {points[moment][1]}.",
        "The count of corners",
        ("walls added", (-0.04 * longest, 1.04 * longest)),
        ("corners", (-0.06 * most, 1.14 * most)),
    )
    figure.whole_ticks("xaxis")
    figure.whole_ticks("yaxis")
    figure.lines(curves.values(), theme.MUTED, 1.5, "dot")
    figure.lines([points[: moment + 1]], theme.FLOW, 3)
    _name_curves(figure, curves)
    figure.dots([points[moment]], theme.FLOW, 12)
    stops = list(zip(points, labels, strict=True))
    figure.touch.append(Handle("moment", "The shape", points[moment], stops=stops, anywhere=True))
    return figure


def _name_curves(figure: Figure, curves: Mapping[str, Sequence[tuple[int, int]]]) -> None:
    """Put each curve's name after its end or, near the chart's edge, above its last stretch."""
    longest = max(map(len, curves.values()))
    low, high = figure.layout["xaxis"]["range"]
    margin = figure.layout["margin"]
    walls_per_em = FONT_SIZE * (high - low) / (SIZE[0] - margin["l"] - margin["r"])
    places, sides = [], []
    for name, curve in curves.items():
        walls, corners = curve[-1]
        runs_back = walls > 0.7 * longest
        if runs_back:
            start = math.floor(walls - walls_per_em * (text_width(name) + 1))
            corners = max(height for at, height in curve if at >= start)
        places.append((walls, corners))
        sides.append("top left" if runs_back else "middle right")
    figure.labels(places, [f"{safe(name)}  " for name in curves], position=sides, size=FONT_SIZE)


def _ring(corners: Vector) -> NDArray[np.intp]:
    """The corners' indices, in order round the shape."""
    x, y = (corners - corners.mean(axis=0)).T
    return np.arctan2(y, x).argsort()


def _beside(corners: Vector, reach: float) -> Vector:
    """A place for each corner's label, straight out from the shape."""
    order = _ring(corners)
    places = np.empty_like(corners)
    places[order] = corners[order] + reach * LABEL_OFFSET * outwards(corners[order])
    return places


def _wall(polygon: Polygon, now: Round, reach: float) -> list[list[Vector]]:
    """The side of X that the cheapest corner is furthest beyond, drawn right across."""
    if now.wall is None:
        return []
    start, end = polygon.sides[(polygon.G @ now.x - polygon.h).round(DECIMALS).argmax()]
    along = (end - start) * 2 * reach / math.dist(start, end)
    return [[start - along, start + along]]
