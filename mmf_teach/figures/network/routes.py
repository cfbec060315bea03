"""The ways that an arc could go: straight or bent between its ends, or as a loop on any side."""

from collections import defaultdict

import numpy as np

from .diagram import Diagram
from .geometry import Bows, Numbers, Points, bows_between, extent, node_gap, unit
from .sizes import Sizes

# Pixels by which an arc may leave its usual line.
BULGES = np.array([0, *np.outer([9, 18, 28, 40, 54, 72, 95, 125, 160], [1, -1]).ravel()])
STEEPEST_BULGE = 0.55  # of the distance between the ends: a little more than half a circle
LANE_GAP = 7  # between the labels of arcs that join the same two nodes
WIDEST_FAN = 0.2  # lanes are no further apart than this share of their length
LOOP_SIDES = 1j * np.exp(2j * np.pi * np.array([0, 4, 1, 7, 3, 5, 2, 6]) / 8)
LOOP_GROWTH = 14
LOOP_MARGIN = 9
LOOP_DEPTH = 6  # how far a loop's circle dips into its node
TIP_GAP = 1.5
HALVINGS = 8  # enough to find the edge of a node within a pixel
SHORTEST = 1.0


def possible_routes(diagram: Diagram, nodes: Points, sizes: Sizes) -> tuple[Bows, Numbers]:
    """A row of bows for each arc, and for each bow how many pixels it strays from the usual."""
    tails, heads = diagram.ends
    starts = nodes[tails, None]
    ends = nodes[heads, None]
    steepest = STEEPEST_BULGE * np.abs(ends - starts)
    bulges = np.clip(_lanes(diagram, nodes, sizes)[:, None] + BULGES, -steepest, steepest)
    bows = Bows._make(part.copy() for part in bows_between(starts, ends, bulges))
    strays = np.tile(np.abs(BULGES).astype(float), (len(tails), 1))
    for arc in np.flatnonzero(tails == heads):
        loops = _loops(nodes[tails[arc]], sizes.radii[tails[arc]], sizes.labels[arc])
        for part, of_loops in zip(bows, loops, strict=True):
            part[arc] = of_loops
        strays[arc] = np.arange(len(BULGES))

    start = _leaving(bows, starts, sizes.radii[tails, None])
    backwards = Bows(bows.middle, -bows.heading, -bows.curvature, bows.length)
    end = -_leaving(backwards, ends, sizes.radii[heads, None])
    return bows.between(start, np.maximum(end, start + SHORTEST)), strays


def _lanes(diagram: Diagram, nodes: Points, sizes: Sizes) -> Numbers:
    """The usual bulge of each arc: none, unless others join the same two nodes."""
    bundles = defaultdict(list)
    for arc, (tail, head, _) in enumerate(diagram.arcs):
        bundles[min(tail, head), max(tail, head)].append(arc)
    bulges = np.zeros(len(diagram.arcs))
    for (first, second), arcs in bundles.items():
        if len(arcs) == 1:
            continue
        # Sorted by direction, so that opposite arcs always pass each other on the same side.
        arcs.sort(key=lambda arc: -diagram.arcs[arc][0])
        along = nodes[second] - nodes[first]
        side_by_side = 2 * extent(sizes.labels[arcs], 1j * unit(along)).max() + LANE_GAP
        spacing = min(side_by_side, max(WIDEST_FAN * abs(along), side_by_side / 2))
        lanes = (np.arange(len(arcs)) - (len(arcs) - 1) / 2) * spacing
        bulges[arcs] = np.where(diagram.ends[0, arcs] == first, lanes, -lanes)
    return bulges


def _loops(centre: complex, radii: Points, label: complex) -> Bows:
    """Circles that start and end inside the node: on every side, then again but larger."""
    growth, side = np.divmod(np.arange(len(BULGES)), len(LOOP_SIDES))
    outwards = LOOP_SIDES[side]
    # A wide node is left from one of its round ends, unless the loop is straight above or below.
    round_end = centre + np.sign(outwards.real.round(1)) * (radii.real - radii.imag)
    foot = round_end + outwards * (radii.imag - LOOP_DEPTH)
    radius = extent(label, outwards) / 2 + LOOP_MARGIN + LOOP_DEPTH + growth * LOOP_GROWTH
    return Bows(foot + 2 * radius * outwards, -1j * outwards, -1 / radius, 2 * np.pi * radius)


def _leaving(bows: Bows, centres: Points, radii: Points) -> Numbers:
    """Where each bow comes out of the node that it starts in, in pixels after its middle."""
    inside = -bows.length / 2
    outside = np.minimum(inside + 2 * np.abs(radii), bows.length / 4)
    for _ in range(HALVINGS):
        halfway = (inside + outside) / 2
        is_out = node_gap(bows.at(halfway) - centres, radii) > TIP_GAP
        inside = np.where(is_out, inside, halfway)
        outside = np.where(is_out, halfway, outside)
    return outside
