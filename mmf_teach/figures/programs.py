"""Pictures of r, P and Q."""

from collections.abc import Sequence

import numpy as np

from ..programs.penalty import PenaltyCurve
from ..text import number
from . import theme
from .figure import Figure, chart, padded

Pair = tuple[float, float]


def mark(figure: Figure, point: Sequence[float], maximal: bool, symbol: str = "circle") -> None:
    """The point under discussion: solid if it is maximal, hollow if not."""
    figure.dots([point], theme.FULL if maximal else theme.FLOW, 15, symbol, hollow=not maximal)


def room_figure(corners: Sequence[Pair], share: float, room: float, touching: Pair) -> Figure:
    """r along a segment, with its chord and the line that touches it at λ = `share`."""
    top = max(height for _, height in corners) or 1
    figure = chart(
        (380, 330),
        f"r along the segment. At λ = {number(share)} it is {number(room, 4)}.",
        "r along the way",
        ("λ", (-0.03, 1.03)),
        ("r(x)", (-0.06 * top, 1.45 * top)),
    )
    figure.lines([[corners[0], corners[-1]]], theme.MUTED, 2, "dot", name="chord")
    figure.lines([corners], theme.FLOW, 4, name="r")
    figure.lines([[(0, touching[0]), (1, touching[1])]], theme.INK, 2, "dash", name="dual")
    figure.dots(corners[1:-1], theme.FLOW, 11, "diamond")
    mark(figure, (share, room), room == 0)
    figure.legend()
    return figure


def penalty_figure(curve: PenaltyCurve, t: float, widest: float, height: int = 200) -> Figure:
    """P, the lines that it is made of, t* and the bound 1/L."""
    lowest, highest = padded([curve(0), curve(widest)], 0.05, 0.15)
    figure = chart(
        (380, height),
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
    mark(figure, (t, curve(t)), curve.line_at(t).r == 0)
    return figure


def candidates_figure(curve: PenaltyCurve, others: Sequence[Pair], t: float) -> Figure:
    """Flows as points (value, r), and the level line of value + t·r that first touches one."""
    points = sorted({*others, *((line.value, line.r) for line in curve.lines)})
    rooms = padded((room for _, room in points), 0.09, 0.08)
    best = curve.line_at(t)
    figure = chart(
        (380, 200),
        f"Flows by value and r. The best has value {number(best.value)} and r {number(best.r)}.",
        "Some flows, and value + t·r = P(t)",
        ("value ⟨d, x⟩", padded((value for value, _ in points), 0.06, 0.06)),
        ("r(x)", rooms),
    )
    figure.dots((p for p in points if p[1] > 0), theme.FLOW, 7, hollow=True)
    figure.dots((p for p in points if p[1] == 0), theme.FULL, 8)
    figure.lines([[(best(t) - t * room, room) for room in rooms]], theme.INK, 2, "dash")
    mark(figure, (best.value, best.r), best.r == 0)
    return figure


def shadow_figure(
    levels: Sequence[tuple[float, float, float]],
    alpha: float,
    alphas: Pair,
    chosen: tuple[float, float, bool] | None,
) -> Figure:
    """X by value and detour. `levels` holds each value with its least and greatest detour."""

    def outline(rows: np.ndarray) -> np.ndarray:
        return np.r_[rows[:, [0, 1]], rows[::-1, [0, 2]]]

    table = np.array(levels)
    totals = padded(table[:, 1:].ravel(), 0.05, 0.16)
    figure = chart(
        (380, 330),
        f"The shadow of X, shaded where the value is at least α = {number(alpha)}.",
        "The shadow of X, with X(α) shaded",
        ("value ⟨d, x⟩", padded(alphas, 0.04, 0.04)),
        ("detour ⟨e, x⟩ − L·value", totals),
    )
    kept = table[table[:, 0] >= alpha - 1e-9 * abs(alpha)]
    figure.areas([outline(kept)] if len(kept) else [], theme.WASH)
    figure.lines([[*outline(table), table[0, :2]]], theme.MUTED)
    figure.lines([[(alpha, totals[0]), (alpha, table[:, 2].max())]], theme.INK, 2, "dash")
    figure.labels([(alpha, table[:, 2].max())], ["α"], position="top center")
    if chosen:
        figure.lines([outline(kept[:1])], theme.FLOW, 5)
        mark(figure, chosen[:2], chosen[2])
    return figure
