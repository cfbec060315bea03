"""A run of the descent on a polygon, as a staircase of values."""

import math

from ..analysis.grids import round_step
from ..methods.trace import Step, Trace
from ..text import number, short, vector
from . import theme
from .figure import Figure, Size, chart, padded
from .touch import Spot

MOST_POINTED_STEPS = 60


def staircase_figure(trace: Trace, optimum: float, lowest: float, size: Size) -> Figure:
    """The value after each round. `lowest` fixes the axis, so that runs can be compared."""
    values = [(step.k if step.step else 0, step.value or 0.0) for step in trace.accepted]
    tick = max(2, round_step(trace.rounds, 4))  # so the axis changes seldom
    last = 4.3 * tick
    figure = chart(
        size,
        f"The value falls from {number(values[0][1])} to {number(trace.value)}. {trace!r}",
        "The value of y after each round",
        ("round k", (-0.06 * last, last)),
        ("value", padded([values[0][1], lowest], 0.06, 0.15)),
    )
    figure.layout["xaxis"]["dtick"] = tick
    figure.lines([[(-last, optimum), (last, optimum)]], theme.MUTED, 1.5, "dash")
    clear_end, position = (0, "bottom right") if trace.rounds > last / 2 else (last, "top left")
    figure.labels([(clear_end, optimum)], ["optimum"], theme.MUTED, position, 14)
    failed = trace.rounds, trace.steps[-1].alpha or 0
    stairs = [point for k, value in values for point in ((k, value), (k + 1, value))]
    figure.lines([stairs], theme.FLOW)
    figure.lines([[stairs[-1], failed]], theme.FLOW, 2, "dot")
    figure.dots(values, theme.FULL, 12 if tick <= 2 else 7)
    figure.dots([failed], theme.INK, 11, "x")
    figure.describe(f"The optimum is {short(optimum)}.")
    figure.describe_each("The values", (short(value) for _, value in values))
    figure.labels([failed], ["step 6 stops"], position="bottom left", size=14)
    # Name a step where it first accepts, unless the name before it is too near.
    named: dict[int, tuple[int, float]] = {}
    for point, accepted in zip(values, trace.accepted, strict=True):
        if all(point[0] - k >= tick / 2 for k, _ in named.values()):
            named.setdefault(accepted.step, point)
    figure.labels(named.values(), [f"step {step}" for step in named], theme.FULL, "top right", 14)

    every = math.ceil(len(values) / MOST_POINTED_STEPS)
    for point, accepted in zip(values[::every], trace.accepted[::every], strict=True):
        figure.touch.append(_stair(accepted, point))
    tip = f"Round {failed[0]}: no maximal point has the value {short(failed[1])}"
    figure.touch.append(Spot("stop", tip, [failed]))
    return figure


def _stair(step: Step, point: tuple[int, float]) -> Spot:
    assert step.x is not None
    key = f"round {point[0]}"
    tip = f"Round {point[0]}: step {step.step} accepts the value {short(point[1])}"
    return Spot(key, f"{tip}, at {vector(step.x, 3)}", [point])
