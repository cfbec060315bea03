"""A flow's residual network, and the level graph that Dinic's algorithm takes from it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from ..methods.augmenting import Flow, ResidualArc, leaving, residual_network
from ..model import Network, Node, cache_by_appearance
from ..text import listing, short
from . import theme
from .cut import add_band
from .figure import Figure, Size
from .flow import NODE_MARGIN, pointable, thinned
from .network import Diagram, Layout, diagram_figure, layout_of, pinned_layout
from .network.drawing import BAND, TEXT_DROP
from .network.geometry import Points
from .network.lettering import capacity_text, text_width
from .network.outlines import pairs
from .network.sizes import HEAD_SPREAD, head_length, label_size
from .touch import Spot

SIZE: Size = (420, 290)
SHORT_CAPACITY = 10
WIDEST = 490  # of a residual network that still fits beside its flow
LEAST_SHARE = 0.86  # of its width, to which a layout may be narrowed
HEAD = 0.8  # of a backward arc, as a share of the largest arrowhead
COLUMN_MARGIN = 24
ROW_MARGIN = 50
MOST_COLUMNS_IN_LINE = 4  # with more, a path zigzags, to make space for its labels


def flow_with_cut(
    net: Network,
    x: Flow,
    title: str,
    side: Collection[Node] = (),
    marked: Collection[int] = (),
    cut: bool = True,
    size: Size = SIZE,
) -> Figure:
    """The flow that stands beside a residual network. With `cut`, arcs out of `side` get a band."""
    figure = pointable(net, np.array(x, float), title, size, side=side, marked=marked)
    add_band(figure, net, leaving(net, side) if cut else [], size)
    return figure


def residual_figure(
    net: Network,
    x: Flow,
    title: str,
    side: Collection[Node] = (),
    marked: Collection[ResidualArc] = (),
) -> Figure:
    """Forward arcs look like those of any network. Backward arcs are dashed, in the colour of flow.

    Its spots are the nodes in their order, and then the arcs of `residual_network` in theirs.
    """
    arcs = residual_network(net, x)
    layout = _two_way_layout(net)
    forward = [arc for arc in arcs if not arc.backward]
    backward = [arc for arc in arcs if arc.backward]
    shaded = [i for i, node in enumerate(net.nodes) if node in side]

    figure = diagram_figure(
        _diagram(net, net.nodes, forward), _only(layout, forward), title=title, side=shaded
    )
    figure.bands(map(pairs, _only(layout, list(marked)).curves), theme.HALO, BAND)
    _draw_backward(figure, _only(layout, backward), backward)

    radii = pairs(layout.radii + NODE_MARGIN * (1 + 1j))
    for i, (node, at) in enumerate(zip(net.nodes, pairs(layout.nodes), strict=True)):
        figure.touch.append(Spot(f"node {i}", str(node), [at], "oval", radii[i]))
    for arc in arcs:
        key = f"{'back' if arc.backward else 'arc'} {arc.arc}"
        figure.touch.append(Spot(key, _tip(net, arc), thinned(layout.curves[lane(arc)]), "line"))
    named = listing((f"{arc} {short(float(arc.capacity))}" for arc in backward), len(arcs))
    figure.describe(f"Backward arcs: {named or 'none'}.")
    figure.describe_each("Highlighted arcs", marked)
    return figure


def level_graph_figure(
    net: Network,
    distances: Mapping[Node, int],
    title: str,
    arcs: Sequence[ResidualArc] = (),
    blocking: Sequence[Fraction] | None = None,
) -> Figure:
    """The nodes stand in a column for each distance from the source."""
    width, height = SIZE
    heights = dict(zip(net.nodes, layout_of(net, SIZE).nodes.imag, strict=True))
    columns = np.linspace(COLUMN_MARGIN, width - COLUMN_MARGIN, max(distances.values()) + 1)
    points = {}
    for distance, across in enumerate(columns):
        nodes = [node for node in distances if distances[node] == distance]
        nodes.sort(key=heights.__getitem__)
        alone = distance % 2 if len(columns) > MOST_COLUMNS_IN_LINE else 0.5
        shares = np.linspace(0, 1, len(nodes)) if len(nodes) > 1 else [alone]
        for node, share in zip(nodes, shares, strict=True):
            points[node] = complex(across, ROW_MARGIN + share * (height - 2 * ROW_MARGIN))

    diagram = _diagram(net, list(points), arcs)
    spaced = tuple((tail, head, _widest(net, capacity)) for tail, head, capacity in diagram.arcs)
    layout = pinned_layout(replace(diagram, arcs=spaced), list(points.values()), SIZE, font=15)
    x = None if blocking is None else np.array(blocking, float)
    figure = diagram_figure(diagram, layout, x, title=title)
    texts = ["distance 0", *map(str, range(1, len(columns)))]
    feet = [(max(across, 40), 12) for across in columns]  # the first text is the widest
    figure.labels(feet, texts, theme.MUTED, size=15)
    figure.describe_each(
        "Distances", (f"{node} {distance}" for node, distance in distances.items())
    )
    return figure


def lane(arc: ResidualArc) -> int:
    """A number for a residual arc that does not depend on the flow."""
    return 2 * arc.arc + arc.backward


@cache_by_appearance(maxsize=32)
def _two_way_layout(net: Network) -> Layout:
    """A lane each way for each arc, so that nothing moves when a residual arc comes or goes."""
    lanes = []
    for tail, head, capacity in net.arcs:
        widest = _widest(net, capacity)
        lanes += [(tail, head, widest), (head, tail, widest)]
    placed = zip(net.nodes, pairs(layout_of(net, SIZE).nodes), strict=True)
    positions = {node: (across, up) for node, (across, up) in placed}
    two_way = Network.from_arcs(lanes, net.source, net.sink, nodes=net.nodes, positions=positions)
    layout = layout_of(two_way, SIZE)
    return _narrowed(layout) if layout.width > WIDEST and not two_way.c.any() else layout


def _narrowed(layout: Layout) -> Layout:
    """Short labels do not need all the space that is kept for them, so the flow can fit beside."""
    share = max(WIDEST / layout.width, LEAST_SHARE)

    def moved(points: Points) -> Points:
        return share * points.real + 1j * points.imag

    return replace(
        layout,
        width=round(share * layout.width),
        nodes=moved(layout.nodes),
        curves=list(map(moved, layout.curves)),
        labels=moved(layout.labels),
    )


def _widest(net: Network, capacity: float) -> float:
    """The capacity to lay an arc out for. A layout keeps space for decimals, unless that is 0."""
    return 0 if net.unit.denominator == 1 and net.c.max() <= SHORT_CAPACITY else capacity


def _only(layout: Layout, arcs: Sequence[ResidualArc]) -> Layout:
    lanes = [lane(arc) for arc in arcs]
    curves = [layout.curves[i] for i in lanes]
    return replace(
        layout, curves=curves, labels=layout.labels[lanes], label_sizes=layout.label_sizes[lanes]
    )


def _diagram(net: Network, nodes: Sequence[Node], arcs: Sequence[ResidualArc]) -> Diagram:
    return Diagram(
        names=tuple(map(str, nodes)),
        arcs=tuple((nodes.index(a.tail), nodes.index(a.head), float(a.capacity)) for a in arcs),
        source=nodes.index(net.source),
        sink=nodes.index(net.sink),
    )


def _draw_backward(figure: Figure, layout: Layout, arcs: Sequence[ResidualArc]) -> None:
    arrows = [_shaft_and_head(curve, HEAD * head_length(layout.font)) for curve in layout.curves]
    figure.lines((pairs(shaft) for shaft, _ in arrows), theme.FLOW, 2.2, "5px,4px")
    figure.areas((pairs(head) for _, head in arrows), theme.FLOW, width=0)
    texts = [capacity_text(float(arc.capacity)) for arc in arcs]
    sizes = [label_size(text_width(text), layout.font) for text in texts]
    boxes = (
        pairs(centre + np.array([size, -size.conjugate(), -size, size.conjugate()]))
        for centre, size in zip(layout.labels, sizes, strict=True)
    )
    figure.areas(boxes, theme.PAPER, theme.FLOW)
    centres = pairs(layout.labels - 1j * TEXT_DROP * layout.font)
    figure.labels(centres, texts, theme.FLOW, size=layout.font)


def _shaft_and_head(curve: Points, length: float) -> tuple[Points, Points]:
    to_go = np.append(np.abs(np.diff(curve))[::-1].cumsum()[::-1], 0)
    neck = np.interp(-length, -to_go, curve)
    barb = 1j * HEAD_SPREAD * (curve[-1] - neck)
    return np.append(curve[to_go > length], neck), np.array([neck + barb, curve[-1], neck - barb])


def _tip(net: Network, arc: ResidualArc) -> str:
    amount = short(float(arc.capacity))
    if arc.backward:
        return f"Backward arc {arc}: up to {amount} can be taken back from {net.arcs[arc.arc]}"
    return f"Forward arc {arc}: up to {amount} more can be sent"
