"""How the time to place dominoes grows with the board."""

import math
from collections.abc import Mapping, Sequence
from itertools import cycle

from ..analysis.growth import Timing
from ..text import number
from . import theme
from .figure import Figure, chart
from .touch import Spot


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
    figure.layout["yaxis"].update(type="log", dtick=1, exponentformat="none")
    figure.layout["margin"]["l"] = 70
    figure.lines([[(0, limit), (99, limit)]], theme.MUTED, 1.5, "dash")
    figure.labels([(1.7, limit)], ["time limit"], theme.MUTED, "top right", 14)
    styles = cycle([(theme.INK, "circle"), (theme.FLOW, "square"), (theme.FULL, "diamond")])
    for i, ((name, race), (colour, symbol)) in enumerate(zip(races.items(), styles, strict=False)):
        points = [(timing.size, timing.seconds) for timing in race[:-1]]
        figure.lines([points], colour)
        figure.dots(points, colour, 11, symbol, name=name)
        figure.lines([[*points[-1:], (race[-1].size, limit)]], colour, 2, "dot")
        nested = 4 + 7 * (len(races) - i)  # two may be stopped on the same board
        figure.dots([(race[-1].size, limit)], colour, nested, symbol, hollow=True)
        for size, seconds in points:
            tip = f"{name}, {size} × {size}: {number(seconds, 2)} s"
            figure.touch.append(Spot(f"{name} {size}", tip, [(size, seconds)]))
    figure.legend()
    return figure
