"""Small charts that stand beside the steps of a proof."""

from collections.abc import Sequence

from ..model import Pair
from ..programs.penalty import Line
from ..text import short
from . import theme
from .figure import Figure, Range, chart, padded
from .markers import mark
from .notes import Note, Notes
from .room import chord_note

SIZE = (320, 300)


def planes_figure(
    graph: Sequence[Pair], planes: Sequence[Pair], top: float, share: float, chord: bool
) -> Figure:
    """r along a segment, under planes given by their heights at its ends. The last is dashed."""
    description = f"r along a segment, under {len(planes)} bounds from the dual."
    axes = ("λ: the place of x on a segment", (-0.03, 1.03)), ("r(x)", (0, top))
    figure = chart(SIZE, description, "Each straight line is a dual bound", *axes)
    strokes = [[(0, start), (1, end)] for start, end in planes]
    figure.lines(strokes[:-1], theme.MUTED, 1.5)
    figure.lines([graph], theme.FLOW, 4)
    figure.lines(strokes[-1:], theme.INK, 2, "dash")
    figure.lines([[graph[0], graph[-1]]] if chord else [], theme.MUTED, 2, "dot")
    start, end = planes[-1]
    figure.dots([(share, start + share * (end - start))], theme.INK, 9, "x")
    figure.describe(f"The last runs from {short(start)} to {short(end)}.")
    figure.describe(f"x is at λ = {short(share)}." + (" The chord is drawn." if chord else ""))
    notes = Notes(figure)
    notes.write([chord_note(graph, 1)] if chord else [])
    notes.write([Note(graph[0], "<b>r</b>", ["bottom center"])], theme.FLOW)
    return figure


def chord_figure(graph: Sequence[Pair], here: Pair, is_jam: bool, heights: Range) -> Figure:
    """A concave function along a line, its chord, and the present flow."""
    description = f"f along the line, from {short(graph[0][1])} to {short(graph[-1][1])}."
    axes = ("from one end (0) to the other (1)", (-0.08, 1.08)), ("f", heights)
    figure = chart(SIZE, description, "f along the bold line", *axes)
    figure.lines([graph], theme.FLOW, 4)
    figure.lines([[graph[0], graph[-1]]], theme.MUTED, 2, "dot")
    mark(figure, [(here, is_jam)])
    figure.describe(f"x is at {short(here[0])}, where f = {short(here[1])}.")
    Notes(figure).write([Note(here, "<b>x</b>", ["top center"]), chord_note(graph, here[0])])
    return figure


def costs_figure(first: Line, now: Line, name: str, bound: float) -> Figure:
    """The lines value + t·r of the flow x and of the flow `name`, with t = 1/L marked."""
    widest = 1.6 * bound
    heights = padded([0, first(widest), now(0)], above=0.15)
    description = f"x costs {first}" + (f", and {name} costs {now}." if name else ".")
    axes = ("penalty weight t", (0, widest)), ("cost = value + t·r", heights)
    figure = chart(SIZE, description, "The cost at each t", *axes)
    figure.lines([[(bound, heights[0]), (bound, heights[1])]], theme.MUTED, 1.5, "dot")
    old, new = ([(0, line(0)), (widest, line(widest))] for line in (first, now))
    figure.lines([old], theme.FLOW, 2)
    figure.lines([new] if now.r else [], theme.FLOW, 4)
    figure.lines([] if now.r else [new], theme.FULL, 5)
    notes = [Note((bound, 0), "1/L", ["top right"]), Note(old[1], f"x: {first}", ["top left"])]
    if name:
        notes.append(Note(new[0], f"<b>{name}: {now}</b>", ["top right"]))
    Notes(figure).write(notes)
    return figure
