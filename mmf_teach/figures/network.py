"""The drawing of a network that every lesson uses."""

from collections.abc import Collection

import numpy as np
from numpy.typing import ArrayLike

from ..model.certificate import faults, saturated
from ..model.network import Network, Node
from ..text import listing, number
from . import theme
from .figure import Figure, canvas, safe
from .routing import Plan, Points, arrow, plan, text_width

MOST_DRAWN_ARCS = 1500
CIRCLE = np.exp(2j * np.pi * np.arange(28) / 28)


def network_figure(
    net: Network,
    x: ArrayLike | None = None,
    *,
    title: str = "",
    size: tuple[int, int] = (560, 330),
    side: Collection[Node] = (),
    marked: Collection[int] = (),
    added: ArrayLike | None = None,
) -> Figure:
    """Arcs labelled flow/capacity, or with capacities alone if x is None.

    A full arc is thick, with a solid label. `side` fills nodes, `marked` puts a band behind
    arcs, and `added` labels arcs with what is added. Where x breaks a rule, a "!" shows it.
    """
    width, height = size
    if len(net.arcs) > MOST_DRAWN_ARCS or len(net.nodes) > MOST_DRAWN_ARCS:
        figure = canvas(width, 120, repr(net), safe(title))
        figure.labels([(width / 2, 50)], [f"{safe(repr(net))}<br>Too large to draw."])
        return figure

    flow = np.zeros(len(net.arcs)) if x is None else net.as_vector(x)
    extra = np.zeros(len(net.arcs)) if added is None else net.as_vector(added)
    broken = faults(net, flow)
    texts = [number(capacity, 3) for capacity in net.c]
    if x is not None:
        texts = [
            f"+{number(more, 3)}" if more > 0 else f"{_amount(amount, c)}/{text}"
            for amount, more, c, text in zip(flow, extra, net.c, texts, strict=True)
        ]
    styles = np.where(flow > 0, theme.FLOW, theme.MUTED)
    if x is not None:
        styles[saturated(net, flow)] = theme.FULL
    for fault in broken:
        if fault.arc is not None:
            styles[fault.arc], texts[fault.arc] = theme.FAULT, texts[fault.arc] + " !"

    # Planning for the usual width keeps labels still while a slider moves.
    usual = 1 if x is None else 5
    drawing = plan(net, width, height, 26 if title else 0, tuple(max(usual, len(t)) for t in texts))
    arcs = listing((f"{arc} {text}" for arc, text in zip(net.arcs, texts, strict=True)), 48)
    figure = canvas(width, height, f"{title or 'A network'}. Arcs: {arcs}.", safe(title))
    banded = [*marked, *np.flatnonzero(extra > 0)]
    figure.lines((_xy(arrow(drawing.curves[i], 4)[0]) for i in banded), theme.HALO, 14)
    _draw_arcs(figure, drawing, styles)
    _draw_nodes(figure, drawing, net, side, {fault.node for fault in broken})
    if drawing.font:
        _draw_labels(figure, drawing, styles, texts)
    return figure


def _amount(flow: float, capacity: float) -> str:
    """Short, unless that would make an arc with room read as full."""
    short = number(flow, 3)
    return number(flow) if short == number(capacity, 3) else short


def _xy(points: Points) -> list[list[float]]:
    return np.c_[points.real, points.imag].round(1).tolist()


def _draw_arcs(figure: Figure, drawing: Plan, styles: np.ndarray) -> None:
    weights = {theme.MUTED: 1.6, theme.FLOW: 3, theme.FULL: 6, theme.FAULT: 3}
    for colour, weight in weights.items():
        curves = [drawing.curves[i] for i in np.flatnonzero(styles == colour)]
        if not drawing.font:
            arrows = [arrow(curve, 7) for curve in curves]
            figure.lines((_xy(shaft) for shaft, _ in arrows), colour, weight / 2.5)
        else:
            arrows = [arrow(curve, drawing.font * 0.6 + weight * 1.2) for curve in curves]
            dash = "dot" if colour == theme.FAULT else "solid"
            figure.lines((_xy(shaft) for shaft, _ in arrows), colour, weight, dash)
        figure.areas((_xy(head) for _, head in arrows), colour)


def _draw_nodes(
    figure: Figure, drawing: Plan, net: Network, side: Collection[Node], broken: set[Node]
) -> None:
    def outlines(nodes: Collection[Node], inset: float = 0) -> list[list[list[float]]]:
        circle = CIRCLE if drawing.font else CIRCLE[::4]
        return [
            _xy(at + (r.real - inset) * circle.real + 1j * (r.imag - inset) * circle.imag)
            for node, at, r in zip(net.nodes, drawing.nodes, drawing.radii, strict=True)
            if node in nodes
        ]

    weight, side = 2 if drawing.font else 1, set(side)
    figure.areas(outlines(set(net.nodes) - side), theme.PAPER, theme.INK, weight)
    figure.areas(outlines(side), theme.INK, theme.INK, weight)
    rings = outlines({net.source, net.sink}, -3.5)
    figure.lines(([*ring, ring[0]] for ring in rings), theme.INK, 1.2)
    figure.lines(([*ring, ring[0]] for ring in outlines(broken, -5)), theme.FAULT, 4, "dot")
    for colour, shaded in ((theme.INK, False), (theme.PAPER, True)) if drawing.font else ():
        nodes = [i for i, node in enumerate(net.nodes) if (node in side) == shaded]
        names = [safe(drawing.names[i]) + "!" * (net.nodes[i] in broken) for i in nodes]
        figure.labels(_xy(drawing.nodes[nodes]), names, colour, size=drawing.font + 2)


def _draw_labels(figure: Figure, drawing: Plan, styles: np.ndarray, texts: list[str]) -> None:
    corners = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j])
    for colour in (theme.MUTED, theme.FLOW, theme.FULL, theme.FAULT):
        arcs = np.flatnonzero(styles == colour)
        boxes = [
            drawing.labels[i]
            + corners.real * (text_width(texts[i], drawing.font) / 2 + 2)
            + 1j * corners.imag * (drawing.font / 2 + 2)
            for i in arcs
        ]
        solid = colour == theme.FULL
        figure.areas(map(_xy, boxes), colour if solid else theme.PAPER, colour)
        markup = [f"<b>{texts[i]}</b>" if solid else texts[i] for i in arcs]
        ink = theme.PAPER if solid else theme.INK
        figure.labels(_xy(drawing.labels[arcs]), markup, ink, size=drawing.font)
