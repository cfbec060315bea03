"""Pictures of whole runs of the descent."""

import math
from collections.abc import Sequence

from ..methods.trace import Trace
from ..text import number
from . import theme
from .figure import Figure, chart, padded

# The step that accepted a point, told by the marker's shape.
SYMBOLS = {0: "star", 2: "circle", 4: "square", 7: "triangle-up"}


def staircase_figure(trace: Trace, optimum: float, lowest: float, size: tuple[int, int]) -> Figure:
    """The value after each round. `lowest` fixes the axis, so that runs can be compared."""
    values = [(step.k if step.step else 0, step.value or 0.0) for step in trace.accepted]
    last = max(trace.rounds, 4) * 1.06
    figure = chart(
        size,
        f"The value falls from {number(values[0][1])} to {number(trace.value)}. {trace!r}",
        "The descent",
        ("round k", (-0.06 * last, last)),
        ("value", padded([values[0][1], lowest], 0.06, 0.5 if size[1] > 250 else 0.12)),
    )
    figure.layout["xaxis"]["dtick"] = math.ceil(last / 6)
    figure.lines([[(-last, optimum), (last, optimum)]], theme.MUTED, 1.5, "dash")
    figure.labels([(0, optimum)], ["optimum"], theme.MUTED, "bottom right", 14)
    failed = trace.rounds, trace.steps[-1].alpha
    stairs = [point for k, value in values for point in ((k, value), (k + 1, value))]
    figure.lines([stairs], theme.FLOW)
    figure.lines([[stairs[-1], failed]], theme.FLOW, 2, "dot")
    for step, symbol in SYMBOLS.items():
        points = [p for p, by in zip(values, trace.accepted, strict=True) if by.step == step]
        figure.dots(points, theme.FULL, 12 if len(values) < 14 else 7, symbol, name=f"step {step}")
    figure.dots([failed], theme.INK, 11, "x")
    if size[1] > 250:
        figure.legend()
    return figure


def error_figure(runs: Sequence[Trace], now: Trace, optimum: float) -> Figure:
    """Dots are runs. The line is the formula gap − ε·⌊gap/ε⌋."""
    gap, least, most = (now.steps[0].value or 0) - optimum, runs[0].epsilon, runs[-1].epsilon
    figure = chart(
        (290, 330),
        f"The error against ε, a sawtooth. Now it is {number(now.value - optimum, 4)}.",
        "The error",
        ("ε", (0, 1.04 * most)),
        ("answer − optimum", (-0.04 * most, 1.04 * most)),
    )
    figure.lines([[(0, 0), (most, most)]], theme.MUTED, 1.5, "dash")
    figure.labels([(0.8 * most, 0.8 * most)], ["error = ε"], theme.MUTED, "top left", 14)
    teeth = [[(gap, gap), (most, gap)]] if gap < most else []
    for n in range(1, math.ceil(gap / least)):
        teeth.append([(gap / (n + 1), gap / (n + 1)), (gap / n, 0)])
    figure.lines(teeth, theme.FLOW, 1.5)
    figure.dots(((run.epsilon, run.value - optimum) for run in runs), theme.FLOW, 5)
    figure.dots([(now.epsilon, now.value - optimum)], theme.FULL, 14)
    return figure


def rounds_figure(runs: Sequence[Trace], now: Trace, bounds: Sequence[int]) -> Figure:
    figure = chart(
        (290, 330),
        f"Rounds against ε, below their bound. Now there are {now.rounds}.",
        "The work",
        ("ε", (0, 1.04 * runs[-1].epsilon)),
        ("rounds (log scale)", (-0.1, math.log10(max(bounds)) + 0.4)),
    )
    ticks = [n * 10**power for power in range(6) for n in (1, 3)]
    figure.layout["yaxis"].update(type="log", tickvals=ticks)
    epsilons = [run.epsilon for run in runs]
    figure.lines([zip(epsilons, bounds, strict=True)], theme.MUTED, 2, "dash", name="bound")
    figure.dots(((run.epsilon, run.rounds) for run in runs), theme.FLOW, 5, name="runs")
    figure.dots([(now.epsilon, now.rounds)], theme.FULL, 14)
    figure.legend()
    return figure


def interval_figure(found: Sequence[tuple[float, bool]], level: float) -> Figure:
    """Levels on a line: solid where a maximal flow has that value, hollow where none has."""
    figure = chart(
        (300, 330),
        "The levels that hold a maximal flow lie together, with no gap.",
        "Levels with a maximal flow",
        ("", (0, 1)),
        ("value", padded((value for value, _ in found), 0.05, 0.05)),
    )
    figure.layout["xaxis"]["visible"] = False
    figure.lines([[(0, level), (0.45, level)]], theme.INK, 2, "dash")
    figure.dots(((0.25, value) for value, exists in found if exists), theme.FULL, 9)
    figure.dots(
        ((0.25, value) for value, exists in found if not exists), theme.FLOW, 8, hollow=True
    )
    figure.labels(
        [(0.45, level)], ["found" if dict(found)[level] else "none"], position="middle right"
    )
    return figure
