"""Dominoes on a board, and how the time to place them grows."""

import math
from collections.abc import Mapping, Sequence
from itertools import cycle, product

from numpy.typing import ArrayLike

from ..analysis.growth import Timing
from ..model.network import Network
from . import theme
from .figure import Figure, canvas, chart


def board_figure(size: int, net: Network, x: ArrayLike, title: str) -> Figure:
    """A whole-numbered flow on `examples.dominoes(size)`, as dominoes."""
    figure = canvas(330, 330, f"A {size} × {size} board. {title}.", title)
    step = 290 / size

    def box(*squares: tuple[int, int], inset: float = 0) -> list[tuple[float, float]]:
        rows, columns = zip(*squares, strict=True)
        left, right = (20 + step * c for c in (min(columns) + inset, max(columns) + 1 - inset))
        top, foot = (296 - step * r for r in (min(rows) + inset, max(rows) + 1 - inset))
        return [(left, top), (right, top), (right, foot), (left, foot)]

    squares = list(product(range(size), range(size)))
    figure.areas([box((0, 0), (size - 1, size - 1))], theme.PAPER, theme.MUTED, 3)
    figure.areas((box(square) for square in squares if sum(square) % 2 == 0), theme.FAINT)
    placed = [
        box(tail, head, inset=0.14)
        for (tail, head, _), flow in zip(net.arcs, net.as_vector(x), strict=True)
        if flow > 0.5 and isinstance(tail, tuple) and isinstance(head, tuple)
    ]
    figure.areas(placed, theme.FULL, theme.INK, 2)
    return figure


def growth_figure(races: Mapping[str, Sequence[Timing]], limit: float) -> Figure:
    timings = [timing for race in races.values() for timing in race]
    reached = ", ".join(f"{name} {race[-1].size - 1}" for name, race in races.items())
    quickest = math.log10(min(timing.seconds for timing in timings))
    figure = chart(
        (680, 360),
        f"Seconds against the size of the board. The largest board solved in time: {reached}.",
        "Time to a proof, measured just now",
        ("size of the board", (1.7, max(timing.size for timing in timings) + 0.3)),
        ("seconds (log scale)", (quickest - 0.3, math.log10(limit) + 1.1)),
    )
    figure.layout["xaxis"]["dtick"] = 1
    figure.layout["yaxis"].update(type="log", dtick=1, exponentformat="power")
    figure.layout["margin"]["l"] = 70
    figure.lines([[(0, limit), (99, limit)]], theme.MUTED, 1.5, "dash")
    figure.labels([(1.7, limit)], ["time limit"], theme.MUTED, "top right", 14)
    styles = cycle([(theme.INK, "circle"), (theme.FLOW, "square"), (theme.FULL, "diamond")])
    for (name, race), (colour, symbol) in zip(races.items(), styles, strict=False):
        points = [(timing.size, timing.seconds) for timing in race[:-1]]
        figure.lines([points], colour)
        figure.dots(points, colour, 11, symbol, name=name)
        figure.lines([[*points[-1:], (race[-1].size, limit)]], colour, 2, "dot")
        figure.dots([(race[-1].size, limit)], colour, 13, symbol, hollow=True)
    figure.legend()
    return figure
