"""The slices of a set of flows that has too many dimensions to draw, as the rungs of a ladder."""

from collections.abc import Sequence

from ..analysis.sections import Segment, ties
from ..model import Network, Pair, Vector
from ..text import number
from . import theme
from .figure import Figure, Size, chart, padded
from .markers import mark
from .polytope import FONT
from .tint import tint
from .touch import Handle

RAIL = -0.18  # where the handle of α slides
NAMES = 1.1  # where the jams are named
RIGHT = 1.42
CLEAR = 0.11  # the least distance between two names, as a share of the axis


def ladder_figure(
    slices: Sequence[Segment],
    alpha: float,
    alphas: Pair,
    chosen: tuple[Segment, float] | None,
    worst: Vector | None,
    size: Size,
) -> Figure:
    """A rung runs from the flow of least total flow in its slice to the one of greatest.

    `chosen` is the rung of the minimisers of Q(α), and how far along it the marked flow is.
    `worst` is a worst jam, if one is known.
    """
    net = slices[0].net
    figure = chart(
        size,
        f"The slices of X by their value, shaded from α = {number(alpha)} upwards.",
        "A rung shows some flows of one value. Drag α",
        ("total flow ⟨e, x⟩ within the slice", (RAIL - 0.18, RIGHT)),
        ("value", padded(alphas, 0.04, 0.04)),
    )
    figure.layout["xaxis"].update(tickvals=[0, 1], ticktext=["least", "greatest"])
    figure.layout["font"]["size"] = FONT  # legible on a phone
    for axis in ("xaxis", "yaxis"):
        figure.layout[axis]["title"]["font"]["size"] = FONT
    values = [net.value(rung.start) for rung in slices]
    low, high = max(alpha, min(values)), max(values)
    kept = [[(0, low), (1, low), (1, high), (0, high)]] if alpha <= high else []
    tint(figure, kept, theme.FLOW, 0.25)
    figure.labels([(0, high)] * len(kept), ["<b>X(α)</b>"], theme.FLOW, "top right")
    figure.labels([(RAIL - 0.05, alpha)], ["<b>α</b>"], position="middle left")
    figure.lines([[(RAIL, alpha), (1, alpha)]], theme.INK, 1.5, "dash")

    # If a flow inside a segment is a jam, then so is all of the segment.
    rungs = list(zip(slices, values, strict=True))
    for are_jams, colour, width in ((False, theme.FAINT, 1.5), (True, theme.FULL, 5)):
        heights = [value for rung, value in rungs if rung.is_jam_at[0.5] == are_jams]
        figure.lines(([(0, value), (1, value)] for value in heights), colour, width)
    ends = [((end, value), rung.is_jam_at[end]) for rung, value in rungs for end in (0, 1)]
    mark(figure, ends, size=7)
    jam_values = [value for (_, value), is_jam in ends if is_jam]
    _name_the_jams(figure, net, max(jam_values, default=None), worst)

    figure.touch.append(Handle("alpha", "α", (RAIL, alpha), ((RAIL, 0), (0, 1)), anywhere=True))
    marked = []
    if chosen:
        rung, share = chosen
        value = net.value(rung.start)
        marked.append(((share, value), net.is_maximal(rung.at(share))))
        figure.touch.append(Handle("tie", "Tie", (share, value), ((0, value), (1, 0))))
    mark(figure, marked)
    return figure


def _name_the_jams(
    figure: Figure, net: Network, highest: float | None, worst: Vector | None
) -> None:
    """The rungs may all miss the worst jam, so it is marked apart from them."""
    low, high = figure.layout["yaxis"]["range"]
    names, marked = {}, []
    if worst is not None:
        value = net.value(worst)
        marked.append((ties(net, value).share_with_total(worst.sum()), value))
        names[NAMES, value] = f"worst<br>jam: <b>{number(value, 4)}</b>"
    if highest is not None and all(highest - value > CLEAR * (high - low) for _, value in marked):
        names[NAMES, highest] = "jams"
    figure.lines(([point, (NAMES, point[1])] for point in marked), theme.FULL, 1)
    figure.dots(marked, theme.FULL, 11)
    figure.labels(names, list(names.values()), theme.FULL, "middle right")
