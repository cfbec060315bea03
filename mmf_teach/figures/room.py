"""The graph of r along a segment, between its chord and a bound from the dual."""

from collections.abc import Sequence

from ..analysis.sections import Segment
from ..model import Pair
from ..text import number, vector
from . import theme
from .figure import Figure, chart
from .flow import flow_figure
from .markers import mark
from .notes import Note, Notes
from .touch import Spot, across

CHART = (390, 330)


def room_figure(
    way: Segment, graph: Sequence[Pair], share: float, height: float, touching: Pair
) -> Figure:
    """`graph` has the ends and kinks of r. The line `touching` meets it at (`share`, `height`)."""
    top = 1.45 * (max(r for _, r in graph) or 1)
    start = "a flow" if graph[0][1] else "one jam"
    figure = chart(
        CHART,
        f"r along the segment. At λ = {number(share)} it is {number(height, 4)}.",
        f"Drag x. Here r(x) = {number(height, 4)} can be added",
        (f"λ: from {start} (0) to a worst jam (1)", (-0.04, 1.04)),
        ("r(x)", (-0.12 * top, top)),
    )
    figure.lines([[graph[0], graph[-1]]], theme.MUTED, 2, "dot")
    figure.lines([graph], theme.FLOW, 4)
    figure.lines([[(0, touching[0]), (1, touching[1])]], theme.INK, 2, "dash")
    figure.dots(graph[1:-1], theme.FLOW, 9, "diamond")
    mark(figure, [(end, end[1] == 0) for end in (graph[0], graph[-1])], size=9)
    mark(figure, [((share, height), height == 0)])

    figure.describe_each("Its ends and kinks, as (λ, r)", (vector(point, 4) for point in graph))
    figure.describe(f"The dual bound runs from {' to '.join(number(r, 4) for r in touching)}.")
    Notes(figure).write([chord_note(graph, share), _bound_note(touching, top)])

    for i, (at, r) in enumerate(graph):
        tip = f"λ = {number(at, 4)}, r = {number(r, 4)}"
        flow = flow_figure(way.net, way.at(at), tip)
        figure.touch.append(Spot(f"corner {i}", tip, [(at, r)], shows=flow))
    figure.touch.append(across("share", "λ", (share, height)))
    return figure


def chord_note(graph: Sequence[Pair], share: float) -> Note:
    """The chord's name, under it and away from the point at `share`."""
    start, end = graph[0][1], graph[-1][1]
    at = 0.3 if share >= 0.5 else 0.75
    below = "bottom left" if start > end else "bottom right"
    return Note((at, start + at * (end - start)), "chord", [below])


def _bound_note(ends: Pair, top: float) -> Note:
    """The name of a line from the dual, where that line is highest within the chart."""
    start, end = ends
    height = min(max(ends), 0.88 * top)
    at = (height - start) / (end - start) if start != end else 0
    falls = start >= end
    positions = ["top right", "top left"] if falls else ["top left", "top right"]
    return Note((at, height), "dual bound", positions)
