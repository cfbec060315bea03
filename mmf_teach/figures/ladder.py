"""The slices of a set of flows that has too many dimensions to draw, as the rungs of a ladder."""

from collections.abc import Sequence

from ..analysis.sections import Segment
from ..model import Pair
from ..text import number
from . import theme
from .figure import Figure, Size, chart, padded
from .markers import mark
from .tint import tint
from .touch import Handle

RAIL = -0.2  # where the handle of α slides
RIGHT = 1.3


def ladder_figure(
    slices: Sequence[Segment],
    alpha: float,
    alphas: Pair,
    chosen: tuple[Segment, float] | None,
    size: Size,
) -> Figure:
    """A rung runs from the flow of least total flow in its slice to the one of greatest.

    `chosen` is the rung of the minimisers of Q(α), and how far along it the marked flow is.
    """
    net = slices[0].net
    figure = chart(
        size,
        f"The slices of X by their value, shaded from α = {number(alpha)} upwards.",
        "A rung shows only some flows of one value",
        ("total flow ⟨e, x⟩ within the slice", (RAIL - 0.1, RIGHT)),
        ("value", padded(alphas, 0.04, 0.04)),
    )
    figure.layout["xaxis"].update(tickvals=[0, 1], ticktext=["least", "greatest"])
    values = [net.value(rung.start) for rung in slices]
    low, high = max(alpha, min(values)), max(values)
    kept = [[(0, low), (1, low), (1, high), (0, high)]] if alpha <= high else []
    tint(figure, kept, theme.FLOW, 0.25)
    figure.labels([(0, high)] * len(kept), ["<b>X(α)</b>"], theme.FLOW, "top right")
    figure.lines([[(RAIL, alpha), (1, alpha)]], theme.INK, 1.5, "dash")

    # If a flow inside a segment is a jam, then so is all of the segment.
    rungs = list(zip(slices, values, strict=True))
    for are_jams, colour, width in ((False, theme.FAINT, 1.5), (True, theme.FULL, 5)):
        heights = [value for rung, value in rungs if rung.is_jam_at[0.5] == are_jams]
        figure.lines(([(0, value), (1, value)] for value in heights), colour, width)
    ends = [((end, value), rung.is_jam_at[end]) for rung, value in rungs for end in (0, 1)]
    mark(figure, ends, size=7)
    jam_values = [value for (_, value), is_jam in ends if is_jam]
    highest_jam = [(1.03, max(jam_values))] if jam_values else []
    figure.labels(highest_jam, ["jams"], theme.FULL, "middle right")

    figure.touch.append(Handle("alpha", "α", (RAIL, alpha), ((RAIL, 0), (0, 1)), anywhere=True))
    marked = []
    if chosen:
        rung, share = chosen
        value = net.value(rung.start)
        marked.append(((share, value), net.is_maximal(rung.at(share))))
        figure.touch.append(Handle("tie", "Tie", (share, value), ((0, value), (1, 0))))
    mark(figure, marked)
    return figure
