"""Outer approximation: the polytope round a polygon, and how its extreme points multiply."""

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
from .markers import mark
from .network.lettering import text_width
from .polygon import outwards
from .touch import Handle, Move, Spot

SIZE = (400, 330)
FONT_SIZE = 14
REACH = 1.12  # how far the axes go beyond the first shape
PLANE_SIZE = (500, 378)  # so that both axes have one scale
PLANE_REACH = 0.8  # how far a cutting plane is drawn, as a share of the reach
STRAIGHT = 0.3  # a direction's component below this counts as none, in placing a label


def cost_text(amount: float) -> str:
    return number(round(amount, 1)).replace("-", "−")


def shape_figure(
    polygon: Polygon, rounds: Sequence[Round], moment: int, move: Move | None
) -> Figure:
    """X inside the outer polytope, each extreme point's cost, and the next cutting plane."""
    now = rounds[moment]
    reach = REACH * rounds[0].corners.max()
    title = "Click the cheapest extreme point to cut it off" if move else "The cheapest is in X"
    figure = chart(
        PLANE_SIZE,
        f"X inside a polytope with {len(now.corners)} extreme points. "
        f"The cheapest is {vector(now.x.round(2))}, at {cost_text(now.bound)}.",
        title,
        ("x₁", (-0.3 * reach, 1.28 * reach)),
        ("x₂", (-0.12 * reach, reach)),
    )
    figure.areas([rounds[0].corners], theme.PAPER, theme.FAINT, 1.5)
    figure.areas([now.corners[_ring(now.corners)]], theme.HALO, theme.ROOM, 2)
    figure.areas([polygon.corners], theme.WASH, theme.MUTED)
    figure.lines([polygon.frontier], theme.FULL, 5)
    middle = polygon.frontier[len(polygon.frontier) // 2]
    figure.labels([middle], ["maximal"], theme.FULL, "bottom left", FONT_SIZE)
    figure.labels([np.mean(polygon.corners, axis=0)], ["X"], size=20)
    planes = _cutting_plane(polygon, now, reach)
    figure.lines(planes, theme.INK, 1.5, "dash")
    ends = [end for _, end in planes]
    figure.labels(ends, ["next cutting plane"], position="middle right", size=FONT_SIZE)
    figure.dots(now.corners, theme.MUTED, 7, hollow=True)
    mark(figure, [(tuple(now.x), now.wall is None)])
    costs = [f" cost {cost_text(cost)} " for cost in now.costs]
    figure.labels(now.corners, costs, position=_outer_sides(now.corners), size=FONT_SIZE)
    # The first polytope's long side is the only one with space for a name.
    on_its_side = [rounds[0].corners[1:].T @ (0.8, 0.2)] if moment == 0 else []
    figure.labels(on_its_side, ["outer polytope"], theme.ROOM, "top right", FONT_SIZE)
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
    """The number of extreme points after each cutting plane. `labels` are the slider's stops."""
    curves = {
        name: list(enumerate(len(each.corners) for each in run)) for name, run in runs.items()
    }
    points = curves[chosen]
    longest = max(map(len, curves.values()))
    most = max(corners for curve in curves.values() for _, corners in curve)
    figure = chart(
        SIZE,
        f"Extreme points against cutting planes. After {moment}, {chosen} has {points[moment][1]}.",
        "How extreme points multiply: drag the ring",
        ("cutting planes added", (-0.04 * longest, 1.04 * longest)),
        ("extreme points", (-0.06 * most, 1.14 * most)),
    )
    figure.whole_ticks("xaxis")
    figure.whole_ticks("yaxis")
    figure.lines(curves.values(), theme.MUTED, 1.5, "dot")
    figure.lines([points[: moment + 1]], theme.FLOW, 3)
    _name_curves(figure, curves)
    figure.dots([points[moment]], theme.FLOW, 12)
    stops = list(zip(points, labels, strict=True))
    figure.touch.append(
        Handle("moment", "The outer polytope", points[moment], stops=stops, anywhere=True)
    )
    return figure


def _name_curves(figure: Figure, curves: Mapping[str, Sequence[tuple[int, int]]]) -> None:
    """Put each curve's name after its end or, near the chart's edge, above its last stretch."""
    longest = max(map(len, curves.values()))
    low, high = figure.layout["xaxis"]["range"]
    margin = figure.layout["margin"]
    planes_per_em = FONT_SIZE * (high - low) / (SIZE[0] - margin["l"] - margin["r"])
    places, sides = [], []
    for name, curve in curves.items():
        planes, corners = curve[-1]
        runs_back = planes > 0.7 * longest
        if runs_back:
            start = math.floor(planes - planes_per_em * (text_width(name) + 1))
            corners = max(height for at, height in curve if at >= start)
        places.append((planes, corners))
        sides.append("top left" if runs_back else "middle right")
    figure.labels(places, [f"{safe(name)}  " for name in curves], position=sides, size=FONT_SIZE)


def _ring(corners: Vector) -> NDArray[np.intp]:
    """The extreme points' indices, in order round the polygon."""
    x, y = (corners - corners.mean(axis=0)).T
    return np.arctan2(y, x).argsort()


def _outer_sides(corners: Vector) -> list[str]:
    """The side of each extreme point that faces away from the polygon, in plotly's words."""
    order = _ring(corners)
    directions = np.empty_like(corners)
    directions[order] = outwards(corners[order])
    sides = []
    for across, up in directions:
        height = "top" if up > STRAIGHT else "bottom" if up < -STRAIGHT else "middle"
        sides.append(f"{height} {'left' if across < -2 * STRAIGHT else 'right'}")
    return sides


def _cutting_plane(polygon: Polygon, now: Round, reach: float) -> list[tuple[Vector, Vector]]:
    """The line of the side of X that the cheapest extreme point is furthest beyond, if any.

    It runs from an axis to its end that is furthest up and to the right.
    """
    if now.wall is None:
        return []
    start, end = polygon.sides[(polygon.G @ now.x - polygon.h).round(DECIMALS).argmax()]
    along = (end - start) * 2 * reach / math.dist(start, end)
    line = np.vstack([start, end, np.linspace(start - along, start + along, 400)])
    limit = max(PLANE_REACH * reach, start.max(), end.max())
    in_view = line[((line > -1e-9) & (line <= limit)).all(axis=1)]
    ends = sorted(in_view[(in_view @ along).argsort()[[0, -1]]], key=sum)
    return [(ends[0], ends[1])]
