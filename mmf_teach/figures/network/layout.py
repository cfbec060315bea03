"""From a network and a requested size to a layout: the first placement and size that is legible."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...model import Network
from ..figure import Size
from .diagram import Diagram, Layout
from .geometry import Bows, Numbers, Points, box_gap, unit
from .placement import layered, normalised, placements
from .routing import route_arcs
from .sizes import LARGEST_FONT, SMALLEST_FONT, Sizes, sizes_of

MOST_LABELLED_ARCS = 60
MOST_LABELLED_NODES = 45
TITLE_ROOM = 26
WIDEST = 820  # what a notebook's cell has
COMFORTABLE = (WIDEST, 430)
LARGEST = (WIDEST, 640)
SIZE_GROWTH = 1.16
MARGIN = 6
NODE_GAP = 4
LOOP_ROOM = 46
DOT = 4  # the radius of a node that has no name
FONTS_TO_AN_ITEM = 5  # the font is this much smaller than each node's or arc's share of the room
PINNED_FONT = 14
TURNS_FOR_EACH_ARC = 3
TURNS_WHILE_EDITING = 10
SEARCH_EFFORT = 2400  # further placements to try, times the square of the number of arcs
MOST_TRIES = 8
STIFF = 4  # a stiffness at which an arc bends to avoid a fault, but hardly ever a near miss
SMOOTHNESS = 0.3  # pixels by which a curve's straight steps may cut its corners

Positions = tuple[complex, ...]


class Attempt(NamedTuple):
    layout: Layout
    faults: float


def layout_of(net: Network, size: Size = (560, 330), suffix: str = "") -> Layout:
    """Where everything goes, whatever the flow. The top 26 pixels are left for a title.

    The layout starts at `size` and grows, up to 820 × 640, until nothing covers anything else.
    The network's positions are kept, stretched to fit, unless no size makes them legible.
    `suffix` is added to each node's name.
    """
    diagram = Diagram.of(net)
    if suffix:
        diagram = replace(diagram, names=tuple(name + suffix for name in diagram.names))
    return _layout(diagram, _given_positions(net), (min(size[0], WIDEST), size[1]))


def pinned_layout(
    diagram: Diagram,
    points: Sequence[complex] | Points,
    size: Size,
    *,
    font: int = PINNED_FONT,
    stiffness: float = 1,
) -> Layout:
    """A layout of exactly this size, with nodes at exactly these points (x + yj, y upwards).

    Only arcs and labels are arranged, as well as the points allow, and no room is left for a
    title. With `font=0`, or too many arcs or nodes for labels, nodes are plain dots. A greater
    `stiffness` keeps the arcs straighter.
    """
    nodes = np.array(points, complex)
    if not font or not _can_be_labelled(diagram):
        return _plain(diagram, nodes, size)
    sizes = sizes_of(diagram, font)
    return _routed(diagram, nodes, sizes, size, 0, TURNS_WHILE_EDITING, stiffness).layout


def _given_positions(net: Network) -> Positions:
    """The network's positions. Empty unless every node has one of its own."""
    given = net.positions
    if len(set(given.values())) < len(net.nodes):
        return ()
    return tuple(complex(*given[node]) for node in net.nodes)


def _can_be_labelled(diagram: Diagram) -> bool:
    return len(diagram.arcs) <= MOST_LABELLED_ARCS and len(diagram.names) <= MOST_LABELLED_NODES


@lru_cache(maxsize=256)
def _layout(diagram: Diagram, positions: Positions, wanted: Size) -> Layout:
    if not _can_be_labelled(diagram):
        placement = normalised(np.array(positions)) if positions else layered(diagram)
        nodes = _stretched(placement, np.array(DOT + DOT * 1j), wanted)
        return _plain(diagram, nodes, wanted)
    placement, roomy = _best_placement(diagram, positions)
    if not roomy.faults:
        for size, font in _ways_to_fit(diagram, wanted, roomy.layout):
            attempt = _attempt(diagram, placement, size, font)
            if not attempt.faults:
                return _straightened(diagram, placement, attempt.layout, _bends(roomy.layout))
    return roomy.layout


def _straightened(diagram: Diagram, placement: Points, layout: Layout, needed: int) -> Layout:
    """Straighten arcs that bend only to make space for text, in a smaller font if that helps.

    So many bends are `needed` even where space is plentiful.
    """
    size = layout.width, layout.height
    for font in range(layout.font, min(SMALLEST_FONT, layout.font - 1), -2):
        if _bends(layout) <= needed:
            break
        stiff = _attempt(diagram, placement, size, font, STIFF)
        if not stiff.faults and _bends(stiff.layout) < _bends(layout):
            layout = stiff.layout
    return layout


def _bends(layout: Layout) -> int:
    return sum(len(curve) > 2 for curve in layout.curves)


def _ways_to_fit(diagram: Diagram, wanted: Size, roomy: Layout) -> Iterator[tuple[Size, int]]:
    """Sizes and fonts to try: ever smaller fonts, then sizes that grow as far as `roomy`."""
    width, height = wanted
    share = math.sqrt(width * height / (len(diagram.arcs) + len(diagram.names)))
    largest_font = min(int(share / FONTS_TO_AN_ITEM), LARGEST_FONT)
    for font in range(largest_font, SMALLEST_FONT, -2):
        yield wanted, font
    yield wanted, SMALLEST_FONT
    while width < roomy.width or height < roomy.height:
        if width < roomy.width:
            height = max(height, min(round(height * math.sqrt(SIZE_GROWTH)), COMFORTABLE[1]))
        else:
            height = min(round(height * SIZE_GROWTH), roomy.height)
        width = min(round(width * SIZE_GROWTH), roomy.width)
        yield (width, height), SMALLEST_FONT


@lru_cache(maxsize=64)
def _best_placement(diagram: Diagram, positions: Positions) -> tuple[Points, Attempt]:
    """The first legible placement. It ignores the requested size, so all explorers agree on it."""
    tried = []
    for placement in _candidates(diagram, positions):
        for size in (COMFORTABLE, LARGEST):
            attempt = _attempt(diagram, placement, size, SMALLEST_FONT)
            if not attempt.faults:
                return placement, attempt
        tried.append((placement, attempt))
    return min(tried, key=lambda pair: pair[1].faults)


def _candidates(diagram: Diagram, positions: Positions) -> Iterator[Points]:
    if positions:
        yield normalised(np.array(positions))
    yield from placements(diagram, min(SEARCH_EFFORT // len(diagram.arcs) ** 2, MOST_TRIES))


def _attempt(
    diagram: Diagram, placement: Points, size: Size, font: int, stiffness: float = 1
) -> Attempt:
    sizes = sizes_of(diagram, font)
    tails, heads = diagram.ends
    room = sizes.radii.copy()
    room[tails[tails == heads]] += LOOP_ROOM * 1j
    nodes = _stretched(placement, room, size)
    turns = TURNS_FOR_EACH_ARC * len(diagram.arcs)
    layout, faults = _routed(diagram, nodes, sizes, size, TITLE_ROOM, turns, stiffness)
    return Attempt(layout, faults + _node_overlap(nodes, sizes.radii))


def _node_overlap(nodes: Points, radii: Points) -> float:
    gaps = box_gap(nodes[:, None] - nodes, radii[:, None] + radii)
    return float(np.triu(np.maximum(NODE_GAP - gaps, 0), 1).sum())


def _stretched(placement: Points, room: Points, size: Size) -> Points:
    """From the unit square to pixels, as far apart as leaves each node its room."""
    x = _spread(placement.real, room.real + MARGIN, size[0])
    y = _spread(placement.imag, room.imag + MARGIN, size[1] - TITLE_ROOM)
    return x + 1j * y


def _spread(shares: Numbers, room: Numbers, length: float) -> Numbers:
    room = np.broadcast_to(room, shares.shape)
    if not np.ptp(shares):
        return np.full(len(shares), length / 2)
    # Each pair of nodes limits the scale, and then the lowest node touches the edge.
    # Among nodes of one size, which may be thousands of dots, only the outermost two matter.
    limiting = slice(None) if np.ptp(room) else [shares.argmin(), shares.argmax()]
    apart = shares[limiting, None] - shares[limiting]
    free = length - room[limiting, None] - room[limiting]
    scale = max((free[apart > 0] / apart[apart > 0]).min(), 1)
    return scale * shares + (room - scale * shares).max()


def _routed(
    diagram: Diagram,
    nodes: Points,
    sizes: Sizes,
    size: Size,
    top: int,
    turns: int,
    stiffness: float = 1,
) -> Attempt:
    width, height = size
    none = nodes[:0]
    layout = Layout(
        width, height, nodes, sizes.radii, [], none, none, sizes.font, sizes.names, sizes.name_font
    )
    if not diagram.arcs:
        return Attempt(layout, 0)
    routing = route_arcs(diagram, nodes, sizes, complex(width, height - top), turns, stiffness)
    curves = [_curve(routing.bows.pick(arc)) for arc in range(len(diagram.arcs))]
    layout = replace(layout, curves=curves, labels=routing.labels, label_sizes=sizes.labels)
    return Attempt(layout, float(routing.faults.sum()))


def _curve(bow: Bows) -> Points:
    """As few points as look smooth: two, if the bow is straight."""
    steps = math.ceil(bow.length * math.sqrt(abs(bow.curvature) / (8 * SMOOTHNESS)))
    return bow.at(np.linspace(-0.5, 0.5, max(steps, 1) + 1) * bow.length)


def _plain(diagram: Diagram, nodes: Points, size: Size) -> Layout:
    """Dots and straight arcs, with no text."""
    starts, ends = nodes[diagram.ends]
    inset = DOT * unit(ends - starts)
    curves = list(np.c_[starts + inset, ends - inset])
    radii = np.full(len(nodes), DOT + DOT * 1j)
    return Layout(*size, nodes, radii, curves, nodes[:0], nodes[:0], 0, [], 0)
