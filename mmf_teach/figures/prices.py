"""Prices on a network, the bound that they give, and the sum behind it."""

from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..analysis.prices import Prices
from ..model import Node, Vector
from ..text import html_cells, short, signed
from . import theme
from .figure import Figure, Size, chart
from .flow import thinned
from .network import Diagram, diagram_figure, layout_of
from .network.outlines import pairs
from .touch import Spot

WIDEST_PRICE = "−8.5"
SIZE = (420, 270)
BAR = (420, 112)


def prices_figure(
    prices: Prices,
    title: str,
    size: Size = SIZE,
    *,
    gains: bool = False,
    marked: Collection[int] | None = None,
    side: Collection[Node] = (),
) -> Figure:
    """Each node with its price, and each arc with its μ, or else its gain.

    Arcs that gain are banded, unless others are `marked`. The spots are the arcs, then the nodes.
    """
    net = prices.net
    price_of = dict(zip(net.inner_nodes, prices.pi, strict=True))
    tags = [signed(price_of.get(node, 0)) for node in net.nodes]
    layout = layout_of(net, size, suffix=f": {WIDEST_PRICE}")
    names = [
        (*lines[:-1], lines[-1].replace(WIDEST_PRICE, tag))
        for lines, tag in zip(layout.names, tags, strict=True)
    ]
    notes = map(signed, prices.gain) if gains else (f"μ={short(mu)}" for mu in prices.mu)
    figure = diagram_figure(
        Diagram.of(net),
        replace(layout, names=names),
        title=title,
        side=[i for i, node in enumerate(net.nodes) if node in side],
        marked=np.flatnonzero(prices.mu).tolist() if marked is None else marked,
        notes=list(notes),
    )
    for i, (arc, curve) in enumerate(zip(net.arcs, layout.curves, strict=True)):
        head, tail = (tags[net.nodes.index(node)] for node in (arc.head, arc.tail))
        tip = f"{arc} gains 1 + ({head}) − ({tail}) = {signed(prices.gain[i])}"
        figure.touch.append(Spot(f"arc {i}", tip, thinned(curve), "line"))
    radii = pairs(layout.radii + (4 + 4j))
    for i, (node, at) in enumerate(zip(net.nodes, pairs(layout.nodes), strict=True)):
        tip = f"{node} has the price {tags[i]}"
        figure.touch.append(Spot(f"node {i}", tip, [at], "box", radii[i]))
    return figure


def bound_figure(prices: Prices, room: float, widest: float) -> Figure:
    """The bound as a bar with a piece for each arc, against a line at r(x) = `room`."""
    title = f"The bound: {short(prices.bound)}"
    description = f"{title}, against r(x) = {short(room)}."
    figure = chart(BAR, description, title, ("", (0, widest)), ("", (0, 1)))
    figure.layout["yaxis"]["visible"] = False
    figure.layout["margin"].update(l=16, b=24)
    pieces = list(pairwise([0, *np.cumsum(prices.room * prices.mu)]))
    boxes = [[(a, 0.1), (b, 0.1), (b, 0.6), (a, 0.6)] for a, b in pieces if b > a]
    figure.areas(boxes, theme.HALO, theme.ROOM, 1.5)
    beyond = [(widest, 0.35)] if prices.bound > widest else []
    figure.dots(beyond, theme.INK, 18, "triangle-right")
    figure.lines([[(room, 0), (room, 1)]], theme.INK, 2, "dash")
    figure.labels([(room, 0.8)], [f"r(x) = {short(room)}"], position="middle right", size=15)
    for i, (start, end) in enumerate(pieces):
        if start < min(end, widest):
            tip = f"{prices.net.arcs[i]}: room {short(prices.room[i])} × μ {short(prices.mu[i])}"
            stroke = [(start, 0.35), (min(end, widest), 0.35)]
            figure.touch.append(Spot(f"arc {i}", tip, stroke, "line"))
    return figure


def bound_html(prices: Prices, z: Vector | None = None) -> str:
    """The sum arc by arc. With z, each arc's share of the gap between the bound and ⟨e, z⟩."""
    columns = {"room": prices.room, "gain": prices.gain}
    if z is None:
        columns |= {"μ": prices.mu, "room × μ": prices.room * prices.mu}
    else:
        columns |= {"best z": z, "gap": prices.gaps(z)}
    last = list(columns.values())[-1]

    rows = ""
    for i, arc in enumerate(prices.net.arcs):
        numbers = html_cells("td", (signed(column[i]) for column in columns.values()))
        rows += f'<tr data-spot="arc {i}">{html_cells("th", [str(arc)])}{numbers}</tr>'
    total = f'<th colspan="{len(columns)}">in all</th><th>{short(last.sum())}</th>'
    head = html_cells("th", ["arc", *columns])
    return (
        f'<table class="mmf-roomy mmf-sum"><thead><tr>{head}</tr></thead>'
        f'<tbody>{rows}<tr class="mmf-rule">{total}</tr></tbody></table>'
    )
