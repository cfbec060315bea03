"""Pictures of whole runs of the descent."""

import math
from collections.abc import Mapping, Sequence

from ..analysis.grids import round_step
from ..methods.trace import Step, Trace
from ..model import Network, Vector
from ..programs.linear import value_range
from ..text import count, number, short, vector
from . import theme
from .figure import Figure, Size, chart, padded
from .flow import flow_figure
from .touch import SMALL_SPOT, Handle, Spot, across

# The step that accepted a point, told by the marker's shape.
SYMBOLS = {0: "star", 2: "circle", 4: "square", 7: "triangle-up"}
NARROW_CHART = (280, 330)
MOST_POINTED_STEPS = 60


def staircase_figure(trace: Trace, optimum: float, lowest: float, size: Size) -> Figure:
    """The value after each round. `lowest` fixes the axis, so that runs can be compared."""
    values = [(step.k if step.step else 0, step.value or 0.0) for step in trace.accepted]
    tick = max(2, round_step(trace.rounds, 4))  # so the axis changes seldom
    last = 4.3 * tick
    figure = chart(
        size,
        f"The value falls from {number(values[0][1])} to {number(trace.value)}. {trace!r}",
        "The descent",
        ("round k", (-0.06 * last, last)),
        ("value", padded([values[0][1], lowest], 0.06, 0.5)),
    )
    figure.layout["xaxis"]["dtick"] = tick
    figure.lines([[(-last, optimum), (last, optimum)]], theme.MUTED, 1.5, "dash")
    clear_end, position = (0, "bottom right") if trace.rounds > last / 2 else (last, "top left")
    figure.labels([(clear_end, optimum)], ["optimum"], theme.MUTED, position, 14)
    failed = trace.rounds, trace.steps[-1].alpha or 0
    stairs = [point for k, value in values for point in ((k, value), (k + 1, value))]
    figure.lines([stairs], theme.FLOW)
    figure.lines([[stairs[-1], failed]], theme.FLOW, 2, "dot")
    marker = 12 if tick <= 2 else 7
    for step, symbol in SYMBOLS.items():
        points = [p for p, by in zip(values, trace.accepted, strict=True) if by.step == step]
        figure.dots(points, theme.FULL, marker, symbol, name=f"step {step}")
    figure.dots([failed], theme.INK, 11, "x")
    figure.legend()

    every = math.ceil(len(values) / MOST_POINTED_STEPS)
    for point, accepted in zip(values[::every], trace.accepted[::every], strict=True):
        figure.touch.append(_stair(trace, accepted, point))
    tip = f"Round {failed[0]}: no maximal point has the value {short(failed[1])}"
    figure.touch.append(Spot("stop", tip, [failed]))
    return figure


def _stair(trace: Trace, step: Step, point: tuple[int, float]) -> Spot:
    assert step.x is not None
    key = f"round {point[0]}"
    tip = f"Round {point[0]}: step {step.step} accepts the value {short(point[1])}"
    if not isinstance(trace.region, Network):
        return Spot(key, f"{tip}, at {vector(step.x, 3)}", [point])
    flow = flow_figure(trace.region, step.x, f"A maximal flow of value {short(point[1])}")
    return Spot(key, tip, [point], shows=flow)


def error_figure(runs: Sequence[Trace], now: Trace, optimum: float) -> Figure:
    """The error against ε. Dots are runs, and the line is the formula gap − ε·⌊gap/ε⌋."""
    gap = (now.steps[0].value or 0) - optimum
    least, most = runs[0].epsilon, runs[-1].epsilon
    figure = chart(
        NARROW_CHART,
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
    # If no flow is below the optimum, a step that overshoots still lands on it.
    figure.lines(teeth if optimum > value_range(now.region)[0] else [], theme.FLOW, 1.5)
    _draw_runs(figure, runs, [run.value - optimum for run in runs], now)
    return figure


def rounds_figure(runs: Sequence[Trace], now: Trace, bounds: Sequence[int]) -> Figure:
    figure = chart(
        NARROW_CHART,
        f"Rounds against ε, below their bound. Now there are {now.rounds}.",
        "The work",
        ("ε", (0, 1.04 * runs[-1].epsilon)),
        ("rounds (log scale)", (-0.1, math.log10(max(bounds)) + 0.4)),
    )
    ticks = [n * 10**power for power in range(6) for n in (1, 3)]
    figure.layout["yaxis"].update(type="log", tickvals=ticks)
    epsilons = [run.epsilon for run in runs]
    figure.lines([zip(epsilons, bounds, strict=True)], theme.MUTED, 2, "dash", name="bound")
    _draw_runs(figure, runs, [run.rounds for run in runs], now, name="runs")
    figure.legend()
    return figure


def _draw_runs(
    figure: Figure, runs: Sequence[Trace], heights: Sequence[float], now: Trace, **legend: str
) -> None:
    points = {run.epsilon: (run.epsilon, y) for run, y in zip(runs, heights, strict=True)}
    figure.dots(points.values(), theme.FLOW, 5, "circle", False, **legend)
    figure.dots([points[now.epsilon]], theme.FULL, 14)
    for run in runs:
        assert isinstance(run.region, Network)
        tip = f"ε = {short(run.epsilon)} gives {short(run.value)} in {count(run.rounds, 'round')}"
        flow = flow_figure(run.region, run.x, f"A maximal flow of value {short(run.value)}")
        at = [points[run.epsilon]]
        figure.touch.append(Spot(f"run {run.epsilon}", tip, at, size=SMALL_SPOT, shows=flow))
    figure.touch.append(across("epsilon", "ε", points[now.epsilon]))


def interval_figure(net: Network, jams: Mapping[float, Vector | None], level: float) -> Figure:
    """Levels on a line: solid where a maximal flow has that value, hollow where none has."""
    figure = chart(
        NARROW_CHART,
        "The levels that hold a maximal flow lie together, with no gap.",
        "Levels with a maximal flow",
        ("", (0, 1)),
        ("value", padded(jams, 0.05, 0.05)),
    )
    figure.layout["xaxis"]["visible"] = False
    column, knob = 0.2, 0.45
    figure.lines([[(0, level), (knob, level)]], theme.INK, 2, "dash")
    figure.dots(((column, value) for value, x in jams.items() if x is not None), theme.FULL, 9)
    empty = ((column, value) for value, x in jams.items() if x is None)
    figure.dots(empty, theme.FLOW, 8, hollow=True)
    verdict = "none" if jams[level] is None else "found"
    figure.labels([(knob + 0.06, level)], [verdict], position="middle right")
    for value, x in jams.items():
        tip = f"{'No' if x is None else 'A'} maximal flow of value {short(value)}"
        flow = None if x is None else flow_figure(net, x, tip)
        at = [(column, value)]
        figure.touch.append(Spot(f"level {value}", tip, at, "box", (14, 5), shows=flow))
    upwards = (knob, 0), (0, 1)
    figure.touch.append(Handle("level", "Value", (knob, level), upwards, anywhere=True))
    return figure
