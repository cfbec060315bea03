"""Problems that are not yet networks, to stand beside the networks that model them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..model import Network, Node
from ..text import listing, short
from . import theme
from .figure import Figure, Size
from .network import Diagram, diagram_figure, layout_of, pinned_layout
from .network.outlines import outlines_of, pairs

Link = tuple[Node, Node]
MARGIN = 28
COVER_BAND = 14


def supplies_figure(net: Network, title: str, size: Size, notes: Sequence[str] = ()) -> Figure:
    """The network without its source and sink. Their arcs become supplies and demands.

    `notes` take the place of the labels of the other arcs.
    """
    layout = layout_of(net, size)
    inner = net.inner_nodes
    nodes = [net.nodes.index(node) for node in inner]
    arcs = [i for i, arc in enumerate(net.arcs) if arc.tail in inner and arc.head in inner]
    kept = (net.arcs[i] for i in arcs)
    diagram = Diagram(
        tuple(map(str, inner)),
        tuple((inner.index(tail), inner.index(head), capacity) for tail, head, capacity in kept),
    )
    part = replace(
        layout,
        nodes=layout.nodes[nodes],
        radii=layout.radii[nodes],
        names=[layout.names[i] for i in nodes],
        curves=[layout.curves[i] for i in arcs],
        labels=layout.labels[arcs],
        label_sizes=layout.label_sizes[arcs],
    )
    figure = diagram_figure(diagram, part, title=title, notes=notes)

    told = []
    for end, verb, side, way in ((0, "supplies", "left", -1), (1, "takes", "right", 1)):
        outer = [arc for arc in net.arcs if arc[end] not in inner]
        places = [inner.index(arc[1 - end]) for arc in outer]
        texts = [f"{verb} {short(arc.capacity)}" for arc in outer]
        beside = part.nodes[places] + way * part.radii[places].real
        figure.labels(pairs(beside), texts, position=f"middle {side}", size=15)
        told += [f"{inner[place]} {text}" for place, text in zip(places, texts, strict=True)]
    figure.describe(f"{listing(told)}.")
    return figure


def bipartite_figure(
    links: Sequence[Link],
    title: str,
    size: Size,
    matched: Collection[Link] = (),
    cover: Collection[Node] = (),
) -> Figure:
    """Matched links look like saturated arcs, and the nodes of a cover have the band of a cut."""
    width, height = size
    points: dict[Node, complex] = {}
    for side, share in zip(zip(*links, strict=True), (0.22, 0.78), strict=True):
        nodes = sorted(set(side), key=str)
        heights = np.linspace(height - 2 * MARGIN, MARGIN, len(nodes))
        points |= dict(zip(nodes, share * width + 1j * heights, strict=True))
    diagram = Diagram(tuple(map(str, points)))
    layout = pinned_layout(diagram, list(points.values()), size)
    figure = diagram_figure(diagram, layout, title=title)

    def strokes(chosen: Collection[Link]) -> list[list[list[float]]]:
        return [pairs(np.array([points[end] for end in link])) for link in chosen]

    outlines = dict(zip(points, outlines_of(layout, ()).nodes, strict=True))
    figure.lines(strokes(links), theme.MUTED, 1.6)
    figure.lines(strokes(matched), theme.FULL, 5)
    figure.data[:] = figure.data[-2:] + figure.data[:-2]  # under the nodes
    figure.bands(([*outlines[node], *outlines[node][:2]] for node in cover), theme.CUT, COVER_BAND)

    def names(chosen: Collection[Link]) -> str:
        return listing(map(link_name, chosen), len(links)) or "none"

    figure.description = f"{title}. Links: {names(links)}. Thick: {names(matched)}."
    figure.describe_each("Ringed", (node for node in points if node in cover))
    return figure


def projects_figure(
    links: Sequence[Link],
    amounts: Mapping[Node, float],
    title: str,
    size: Size,
    chosen: Collection[Node] = (),
) -> Figure:
    """Projects with their incomes, linked to tools with their costs. The chosen have a band."""
    names = {project: f"{project} +{short(amounts[project])}" for project, _ in links}
    names |= {tool: f"{tool} −{short(amounts[tool])}" for _, tool in links}
    named = [(names[project], names[tool]) for project, tool in links]
    return bipartite_figure(named, title, size, cover=[names[node] for node in chosen])


def link_name(link: Link) -> str:
    return "–".join(map(str, link))
