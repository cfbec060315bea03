"""The descent above the optimum and the penalty problem below it, on one number line."""

from ..analysis.interval import Interval
from ..text import signed
from . import theme
from .number_line import NumberLine

WIDTH = 350
TRACK = 64  # pixels from the number line to the bar of P(t)


def bounds_line(jams: Interval, shown: list[float], height: int, title: str) -> NumberLine:
    description = "The descent's answer is never below MMF, and P(t) is never above it."
    return NumberLine(jams, shown, (WIDTH, height), title, description)


def draw_upper_bound(line: NumberLine, answer: float) -> None:
    x = line.x + TRACK
    line.figure.lines([[(line.x, answer), (x, answer)]], theme.MUTED, 1.5, "dot")
    line.write([((x + 8, line.under(answer, -22)), f"<b>descent<br>= {signed(answer)}</b>")])
    line.figure.describe(f"The descent gives {signed(answer)}.")


def draw_lower_bound(line: NumberLine, t: float, bound: float, least: float) -> None:
    """A bar that has risen from P(0), which is `least`, to P(t)."""
    x = line.x + TRACK
    line.figure.lines([[(line.x, bound), (x, bound)]], theme.MUTED, 1.5, "dot")
    line.figure.lines([[(x, least), (x, bound)]], theme.FLOW, 7)
    label = f"<b>P({signed(t)})<br>= {signed(bound)}</b>"
    line.write([((x + 8, line.under(bound, 22)), label)], theme.FLOW)
    line.figure.describe(f"P({signed(t)}) = {signed(bound)}.")
