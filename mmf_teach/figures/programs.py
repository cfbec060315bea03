"""Pictures of r, P and Q."""

from collections.abc import Sequence

import numpy as np

from ..analysis.sections import Segment, detour
from ..model import Network, Pair, Vector
from ..programs.penalty import Line, PenaltyCurve
from ..text import number, short
from . import theme
from .figure import Figure, chart, padded
from .flow import flow_figure
from .touch import SMALL_SPOT, Handle, Point, Spot, across

CHART = (370, 330)
LOW_CHART = (370, 200)


def mark(
    figure: Figure, points: Sequence[tuple[Point, bool]], symbol: str = "circle", size: float = 15
) -> None:
    """Draw points, each given with whether it is maximal: solid if so, and hollow if not."""
    figure.dots((point for point, maximal in points if maximal), theme.FULL, size, symbol)
    others = (point for point, maximal in points if not maximal)
    figure.dots(others, theme.FLOW, size, symbol, hollow=True)


def room_figure(
    way: Segment, corners: Sequence[Pair], share: float, room: float, touching: Pair
) -> Figure:
    """r along a segment, with its chord and the line that touches it at λ = `share`."""
    top = max(height for _, height in corners) or 1
    figure = chart(
        CHART,
        f"r along the segment. At λ = {number(share)} it is {number(room, 4)}.",
        "r along the way",
        ("λ", (-0.03, 1.03)),
        ("r(x)", (-0.06 * top, 1.45 * top)),
    )
    figure.lines([[corners[0], corners[-1]]], theme.MUTED, 2, "dot", name="chord")
    figure.lines([corners], theme.FLOW, 4, name="r")
    figure.lines([[(0, touching[0]), (1, touching[1])]], theme.INK, 2, "dash", name="dual")
    figure.dots(corners[1:-1], theme.FLOW, 11, "diamond")
    mark(figure, [((share, room), room == 0)])
    figure.legend()
    for i, (at, height) in enumerate(corners):
        tip = f"λ = {number(at, 4)}, r = {number(height, 4)}"
        flow = flow_figure(way.net, way.at(at), tip)
        figure.touch.append(Spot(f"corner {i}", tip, [(at, height)], shows=flow))
    figure.touch.append(across("share", "λ", (share, room)))
    return figure


def penalty_figure(net: Network, curve: PenaltyCurve, t: float, widest: float) -> Figure:
    """P, the lines that it is made of, t* and the bound 1/L."""
    lowest, highest = padded([curve(0), curve(widest)], 0.05, 0.15)
    figure = chart(
        LOW_CHART,
        f"{curve!r}. At t = {number(t)} it is {number(curve(t), 4)}.",
        "P(t): the lowest of the lines",
        ("t", (0, widest)),
        ("P(t)", (lowest, highest)),
    )
    figure.lines(([(0, line(0)), (widest, line(widest))] for line in curve.lines), theme.FAINT)
    marks = {float(curve.bound): "1/L"} if curve.bound else {}
    marks[float(curve.threshold)] = "t* = 1/L" if curve.threshold == curve.bound > 0 else "t*"
    figure.lines(([(at, lowest), (at, curve(at))] for at in marks), theme.MUTED, 1.5, "dash")
    for at, name in marks.items():
        figure.labels([(at, lowest)], [name], position="top right" if name == "1/L" else "top left")
    corners = [(at, curve(at)) for at in (0, *map(float, curve.breakpoints), widest)]
    figure.lines([corners[:-1]], theme.FLOW, 3)
    figure.lines([corners[-2:]], theme.FULL, 6)
    figure.dots(corners[1:-1], theme.FLOW, 8, "diamond")
    mark(figure, [((t, curve(t)), curve.line_at(t).r == 0)])

    for line in curve.lines:
        end = min(widest, (highest - line.value) / line.r) if line.r else widest
        stroke = [(0, line(0)), (end, line(end))]
        tip = f"The line {line}: value {short(line.value)}, r = {short(line.r)}"
        figure.touch.append(Spot(_key(line), tip, stroke, "line", shows=_flow_of(net, line)))
    for kink, line, before in zip(curve.breakpoints, curve.lines[1:], curve.lines, strict=False):
        point = float(kink), curve(float(kink))
        tip = f"At t = {kink}, P = {short(point[1])}: {line} takes over from {before}"
        spot = Spot(f"corner {kink}", tip, [point], size=SMALL_SPOT, shows=_flow_of(net, line))
        figure.touch.append(spot)
    figure.touch.append(across("t", "t", (t, curve(t))))
    return figure


def candidates_figure(
    net: Network, curve: PenaltyCurve, others: Sequence[Line], t: float
) -> Figure:
    """Flows as points (value, r), and the level line of value + t·r that first touches one."""
    flows = {(line.value, line.r): line for line in (*others, *curve.lines)}
    rooms = padded((room for _, room in flows), 0.09, 0.08)
    winner = curve.line_at(t)
    figure = chart(
        LOW_CHART,
        f"Flows by value and r. The best has value {short(winner.value)} and r {short(winner.r)}.",
        "Some flows, and value + t·r = P(t)",
        ("value ⟨d, x⟩", padded((value for value, _ in flows), 0.06, 0.06)),
        ("r(x)", rooms),
    )
    figure.dots((point for point in flows if point[1] > 0), theme.FLOW, 7, hollow=True)
    figure.dots((point for point in flows if point[1] == 0), theme.FULL, 8)
    figure.lines([[(winner(t) - t * room, room) for room in rooms]], theme.INK, 2, "dash")
    mark(figure, [((winner.value, winner.r), winner.r == 0)])
    for point, line in flows.items():
        tip = f"Value {short(line.value)}, r = {short(line.r)}: its line is {line}"
        spot = Spot(_key(line), tip, [point], size=SMALL_SPOT, shows=_flow_of(net, line))
        figure.touch.append(spot)
    return figure


def shadow_figure(
    slices: Sequence[Segment], alpha: float, alphas: Pair, chosen: tuple[Segment, Vector] | None
) -> Figure:
    """X projected on value and detour. `chosen` is the slice that ties, and a flow in it."""
    net = slices[0].net

    def shadow(x: Vector) -> Pair:
        return net.value(x), detour(net, x)

    rim = [*(each.start for each in slices), *(each.end for each in reversed(slices))]
    outline = np.array([shadow(x) for x in rim])
    heights = padded(outline[:, 1], 0.08, 0.3)
    figure = chart(
        CHART,
        f"The shadow of X, shaded where the value is at least α = {number(alpha)}.",
        "The shadow of X, with X(α) shaded",
        ("value ⟨d, x⟩", padded(alphas, 0.04, 0.04)),
        ("detour ⟨e, x⟩ − L·value", heights),
    )
    kept = outline[outline[:, 0] >= alpha - 1e-9 * abs(alpha)]
    figure.areas([kept] if len(kept) else [], theme.WASH)
    figure.lines([[*outline, outline[0]]], theme.MUTED)
    top = alpha, heights[1] - 0.07 * (heights[1] - heights[0])
    under_the_handle = alpha, top[1] - 0.05 * (heights[1] - heights[0])
    figure.lines([[(alpha, heights[0]), under_the_handle]], theme.INK, 2, "dash")
    figure.labels([top], ["α"])
    ends = [shadow(chosen[0].start), shadow(chosen[0].end)] if chosen else []
    figure.lines([ends], theme.FLOW, 5)
    mark(figure, [(shadow(chosen[1]), net.is_maximal(chosen[1]))] if chosen else [])

    for i in _corners(outline):
        tip = f"Value {short(outline[i, 0])}, detour {short(outline[i, 1])}"
        flow = flow_figure(net, rim[i], tip)
        figure.touch.append(Spot(f"corner {i}", tip, [outline[i].tolist()], shows=flow))
    figure.touch.append(across("alpha", "α", top))
    if chosen and ends[0] != ends[1]:
        upwards = 0, ends[1][1] - ends[0][1]
        figure.touch.append(Handle("tie", "Tie", shadow(chosen[1]), along=(ends[0], upwards)))
    return figure


def _corners(outline: Vector) -> list[int]:
    """The places at which a closed outline turns."""
    distinct = np.flatnonzero((outline != np.roll(outline, 1, axis=0)).any(axis=1))
    points = outline[distinct] @ (1, 1j)
    turns = np.angle((np.roll(points, -1) - points) / (points - np.roll(points, 1)))
    return distinct[np.abs(turns) > 1e-6].tolist()


def _key(line: Line) -> str:
    return f"line {line}"


def _flow_of(net: Network, line: Line) -> Figure:
    return flow_figure(net, line.x, f"Value {short(line.value)}, r = {short(line.r)}")
