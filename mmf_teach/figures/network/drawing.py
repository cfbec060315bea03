"""A diagram on a layout, with a flow: the drawing of a network that every lesson uses."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...model import Network, Node, faults
from ...model.tolerances import SATURATION
from ...text import listing
from .. import theme
from ..figure import MOST_DESCRIBED, Figure, Size, canvas, safe
from .amounts import amount_texts
from .diagram import Diagram, Layout
from .layout import layout_of
from .lettering import capacity_text, text_width
from .outlines import PENS, Outline, Outlines, outlines_of, pairs
from .sizes import label_size

MOST_DRAWN_ARCS = 1500
NOTICE_HEIGHT = 120
BAND = 14
PLAIN_BAND = 7
NODE_EDGE = 2
THIN_EDGE = 1.2
WARNING_EDGE = 4
BOX_EDGE = 1
TEXT_DROP = 0.1  # ems. Plotly centres small letters, which leaves digits too high


class ArcLabel(NamedTuple):
    """The text and colour of an arc's label."""

    text: str
    colour: str
    share: float = 0  # of the label that is filled with colour


def network_figure(
    net: Network,
    x: ArrayLike | None = None,
    *,
    title: str = "",
    size: Size = (560, 330),
    side: Collection[Node] = (),
    marked: Collection[int] = (),
    added: ArrayLike | None = None,
) -> Figure:
    """Arcs labelled flow/capacity, or with capacities alone if x is None.

    A label fills from the left as its arc does. A saturated arc is thick, with a solid label.
    `side` shades nodes, `marked` puts a band behind arcs, and `added` labels arcs with what is
    added. Where x breaks a rule, a "!" shows it. It may outgrow `size`: see `layout_of`.
    """
    if max(len(net.arcs), len(net.nodes)) > MOST_DRAWN_ARCS:
        figure = canvas(size[0], NOTICE_HEIGHT, repr(net), safe(title))
        middle = size[0] / 2, NOTICE_HEIGHT / 2
        figure.labels([middle], [f"{safe(repr(net))}<br>Too large to draw."])
        return figure
    shaded = set(side)
    leaking = set() if x is None else {fault.node for fault in faults(net, x)}
    return diagram_figure(
        Diagram.of(net),
        layout_of(net, size),
        None if x is None else net.as_vector(x),
        title=title,
        side=[i for i, node in enumerate(net.nodes) if node in shaded],
        marked=marked,
        added=None if added is None else net.as_vector(added),
        leaking=[i for i, node in enumerate(net.nodes) if node in leaking],
    )


def diagram_figure(
    diagram: Diagram,
    layout: Layout,
    x: ArrayLike | None = None,
    *,
    title: str = "",
    side: Collection[int] = (),
    marked: Collection[int] = (),
    added: ArrayLike | None = None,
    leaking: Collection[int] = (),
    notes: Sequence[str | ArcLabel] = (),
) -> Figure:
    """As `network_figure`, but nodes are given by their places. `to_svg` gives its SVG.

    `leaking` holds the nodes that do not conserve flow, and `notes` take the place of the arcs'
    labels. All figures on one layout have the same traces in the same styles, and differ only in
    points and text.
    """
    extras = [0.0] * len(diagram.arcs) if added is None else np.asarray(added, float).tolist()
    if notes or x is None:
        texts = notes or map(capacity_text, diagram.capacities)
        labels = [ArcLabel(each, theme.MUTED) if isinstance(each, str) else each for each in texts]
    else:
        flows = np.asarray(x, float).tolist()
        shown = amount_texts(diagram, flows), amount_texts(diagram, extras)
        labels = list(map(_arc_label, diagram.capacities, flows, extras, *shown))
    outlines = outlines_of(layout, tuple(diagram.terminals))
    description = _description(diagram, labels, title)
    figure = canvas(layout.width, layout.height, description, safe(title))

    banded = sorted({*marked, *(arc for arc, extra in enumerate(extras) if extra > 0)})
    figure.describe_each("Shaded nodes", (diagram.names[node] for node in sorted(side)))
    figure.describe_each("Highlighted arcs", (_arc_name(diagram, arc) for arc in banded))
    figure.describe_each("Flow is not conserved at", (diagram.names[node] for node in leaking))
    band = BAND if layout.font else PLAIN_BAND
    figure.bands((outlines.curves[arc] for arc in banded), theme.HALO, band)
    for colour, arrows in outlines.arrows.items():
        figure.areas((arrows[arc] for arc in _coloured(labels, colour)), colour, width=0)
    _draw_nodes(figure, layout, outlines, side, leaking)
    if layout.font:
        _draw_names(figure, layout, leaking)
        _draw_labels(figure, layout, labels)
    return figure


def _arc_label(
    capacity: float, flow: float, extra: float, flow_text: str, extra_text: str
) -> ArcLabel:
    text = f"{flow_text}/{capacity_text(capacity)}"
    slack = SATURATION * capacity
    if flow < -slack or flow - capacity > slack:
        return ArcLabel(f"{text}!", theme.FAULT)
    if capacity - flow <= slack:
        return ArcLabel(text, theme.FULL)
    if flow <= slack:
        flow = 0
    if extra > 0:
        text = f"+{extra_text}"
    return ArcLabel(text, theme.FLOW if flow else theme.MUTED, flow / capacity)


def _description(diagram: Diagram, labels: Sequence[ArcLabel], title: str) -> str:
    arcs = (f"{_arc_name(diagram, arc)} {label.text}" for arc, label in enumerate(labels))
    return f"{title or 'A network'}. Arcs: {listing(arcs, MOST_DESCRIBED) or 'none'}."


def _arc_name(diagram: Diagram, arc: int) -> str:
    tail, head, _ = diagram.arcs[arc]
    return f"{diagram.names[tail]}→{diagram.names[head]}"


def _coloured(labels: Sequence[ArcLabel], colour: str) -> list[int]:
    return [arc for arc, label in enumerate(labels) if label.colour == colour]


def _draw_nodes(
    figure: Figure,
    layout: Layout,
    outlines: Outlines,
    side: Collection[int],
    leaking: Collection[int],
) -> None:
    edge = NODE_EDGE if layout.font else THIN_EDGE
    for fill, shaded in ((theme.PAPER, False), (theme.SHADE, True)):
        nodes = (shape for node, shape in enumerate(outlines.nodes) if (node in side) == shaded)
        figure.areas(nodes, fill, theme.INK, edge)
    figure.lines(outlines.rings, theme.INK, THIN_EDGE)
    figure.lines((outlines.warnings[node] for node in leaking), theme.FAULT, WARNING_EDGE, "dot")


def _draw_names(figure: Figure, layout: Layout, leaking: Collection[int]) -> None:
    points = layout.nodes - 1j * TEXT_DROP * layout.name_font
    names = [
        "<br>".join(map(safe, lines)) + ("!" if node in leaking else "")
        for node, lines in enumerate(layout.names)
    ]
    figure.labels(pairs(points), names, size=layout.name_font)


def _draw_labels(figure: Figure, layout: Layout, labels: Sequence[ArcLabel]) -> None:
    centres = layout.labels.tolist()
    sizes = [label_size(text_width(label.text), layout.font) for label in labels]
    for colour in PENS:
        boxes = (_box(centres[arc], sizes[arc]) for arc in _coloured(labels, colour))
        figure.areas(boxes, colour if colour == theme.FULL else theme.PAPER, colour, BOX_EDGE)
    inset = BOX_EDGE * (1 + 1j) / 2
    washes = (
        _box(centres[arc], sizes[arc] - inset, labels[arc].share)
        for arc in _coloured(labels, theme.FLOW)
    )
    figure.areas(washes, theme.WASH, width=0)

    points = layout.labels - 1j * TEXT_DROP * layout.font
    full = _coloured(labels, theme.FULL)
    rest = [arc for arc in range(len(labels)) if arc not in full]
    plain = [safe(labels[arc].text) for arc in rest]
    bold = [f"<b>{labels[arc].text}</b>" for arc in full]
    figure.labels(pairs(points[rest]), plain, theme.INK, size=layout.font)
    figure.labels(pairs(points[full]), bold, theme.PAPER, size=layout.font)


def _box(centre: complex, size: complex, share: float = 1) -> Outline:
    """A label's box, or a share of it from the left."""
    left = round(centre.real - size.real, 1)
    right = round(centre.real + size.real * (2 * share - 1), 1)
    foot = round(centre.imag - size.imag, 1)
    top = round(centre.imag + size.imag, 1)
    return [[left, foot], [right, foot], [right, top], [left, top]]
