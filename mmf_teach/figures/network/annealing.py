"""Simulated annealing of node positions: each in turn moves to a grid cell, likelier if cheap.

Arcs count as straight here. Those that join the same two nodes count as one wide link.
"""

from functools import cache

import numpy as np

from .diagram import Diagram
from .geometry import TINY, Indices, Numbers, Points, box_gap, extent
from .sizes import SMALLEST_FONT, sizes_of

GRID_SIZE = 810 + 500j  # pixels
GRID_COLUMNS = 11
GRID_ROWS = 7
SWEEPS = 18
COLDEST = 0.1

# Room in pixels that is wanted.
NODE_SPACING = 30
BESIDE_A_LINK = 22
BESIDES_THE_LABEL = 50  # along a link, for its arrowhead and its tail
BETWEEN_LINKS = 44  # at the middle of the shorter of two links that leave one node
USUAL_LENGTH = 220

# What each kind of flaw costs. A lack of room costs this much if all of it is lacking.
CROSSING = 2.5
SHALLOW_CROSSING = 3
CROWDED_NODES = 14
GRAZED_NODE = 7
SHORT_LINK = 14
NARROW_FORK = 5
BACKWARD_ARC = 1.2
LENGTH = 0.7
SLANT = 0.15
OFF_CENTRE = 1.5  # for the source and the sink


class Annealer:
    """A placement, given or returned, has each node at a point of the unit square."""

    def __init__(self, diagram: Diagram) -> None:
        sizes = sizes_of(diagram, SMALLEST_FONT)
        self.radii = sizes.radii
        self.terminals = diagram.terminals
        self.span = GRID_SIZE - 2 * complex(self.radii.real.mean(), self.radii.imag.mean())

        tails, heads = diagram.ends
        joining = tails != heads
        pairs = np.sort(diagram.ends.T[joining], axis=1)
        links, link_of_arc, self.lanes = np.unique(
            pairs, axis=0, return_inverse=True, return_counts=True
        )
        link_of_arc = link_of_arc.ravel()  # NumPy 2.0.0 gives a column
        self.links = links
        # How many more of a link's arcs leave its first node than enter it.
        self.drift = np.bincount(link_of_arc, np.sign(heads - tails)[joining], len(links))
        self.label = complex(sizes.labels.real.mean(), sizes.labels.imag.mean())

    def improved(self, placement: Points, heat: float, seed: int) -> Points:
        """Anneal from the temperature `heat`. The higher it is, the less the start matters."""
        rng = np.random.default_rng(seed)
        points = self._pixels(placement)
        xs, ys = np.linspace(0, 1, GRID_COLUMNS), np.linspace(0, 1, GRID_ROWS)
        grid = self._pixels(xs[:, None] + 1j * ys)
        source, sink = self.terminals
        own_columns = {source: grid[0], sink: grid[-1]}
        for temperature in [*np.geomspace(heat, COLDEST, SWEEPS), 0, 0]:
            for node in rng.permutation(len(points)).tolist():
                cells = own_columns.get(node, grid.ravel())
                noise = temperature * rng.gumbel(size=len(cells))
                points[node] = cells[(self._costs(points, node, cells) - noise).argmin()]
        return points.real / self.span.real + 1j * points.imag / self.span.imag

    def cost(self, placement: Points) -> float:
        points = self._pixels(placement)
        return sum(self._costs(points, node, points[[node]])[0] for node in range(len(points)))

    def _pixels(self, placement: Points) -> Points:
        return placement.real * self.span.real + 1j * placement.imag * self.span.imag

    def _costs(self, points: Points, node: int, cells: Points) -> Numbers:
        """For each cell, the cost that involves this node if it stands there.

        Arrays are indexed by cell, then by the node's own link, then by another node or link.
        """
        is_own = (self.links == node).any(axis=1)
        neighbours = self.links[is_own].sum(axis=1) - node
        firsts, seconds = self.links[~is_own].T
        lanes = self.lanes[is_own]
        other_lanes = self.lanes[~is_own]

        gaps = box_gap(cells[:, None] - points, self.radii[node] + self.radii)
        gaps[:, node] = np.inf
        costs = CROWDED_NODES * _lack(gaps, NODE_SPACING).sum(axis=1)
        if node in self.terminals:
            costs += OFF_CENTRE * np.abs(cells.imag / self.span.imag - 0.5)

        # Its own links, each by itself.
        along = points[neighbours] - cells[:, None]
        length = np.abs(along) + TINY
        heading = along / length
        outwards = np.where(neighbours > node, 1, -1) * self.drift[is_own]
        hidden = extent(self.radii[node] + self.radii[neighbours] + 2 * self.label, heading)
        costs += (
            SHORT_LINK * _lack(length - hidden, BESIDES_THE_LABEL)
            + BACKWARD_ARC * np.abs(outwards) * _lack(np.sign(outwards) * heading.real + 1, 1.2) * 2
            + LENGTH * (length / USUAL_LENGTH) ** 2
            + SLANT * (np.abs(heading.real * heading.imag) > TINY)
        ).sum(axis=1)

        # Its own links and other nodes. `seen` is each node in a frame along the link.
        seen = (points - cells[:, None, None]) * heading.conj()[..., None]
        grazes = self._grazes(
            seen, length[..., None], heading[..., None], self.radii, lanes[:, None]
        )
        grazes[:, :, node] = 0
        grazes[:, np.arange(len(neighbours)), neighbours] = 0
        costs += GRAZED_NODE * grazes.sum(axis=(1, 2))

        # Other links and the node.
        other_along = points[seconds] - points[firsts]
        other_length = np.abs(other_along) + TINY
        other_heading = other_along / other_length
        cell_seen = (cells[:, None] - points[firsts]) * other_heading.conj()
        grazes = self._grazes(cell_seen, other_length, other_heading, self.radii[node], other_lanes)
        costs += GRAZED_NODE * grazes.sum(axis=1)

        # Its own links and other links.
        neighbour_seen = (points[neighbours, None] - points[firsts]) * other_heading.conj()
        crosses = (seen.imag[..., firsts] * seen.imag[..., seconds] < -1) & (
            cell_seen.imag[:, None] * neighbour_seen.imag < -1
        )
        cosine = (heading[..., None] * other_heading.conj()).real
        severity = CROSSING + SHALLOW_CROSSING * (cosine * cosine) ** 2
        costs += (crosses * severity * np.sqrt(np.outer(lanes, other_lanes))).sum(axis=(1, 2))

        # Forks: at the node, and at its neighbours.
        first, second = _pairs_among(len(neighbours))
        costs += self._forks(along[:, first], along[:, second], lanes[first] + lanes[second])
        for ends, away in ((firsts, other_along), (seconds, -other_along)):
            own, other = np.nonzero(neighbours[:, None] == ends)
            costs += self._forks(-along[:, own], away[other], lanes[own] + other_lanes[other])
        return costs

    def _grazes(
        self, seen: Points, length: Numbers, heading: Points, radii: Points, lanes: Indices
    ) -> Numbers:
        """How much room nodes lack beside links."""
        width = extent(radii + (lanes - 1) * self.label, 1j * heading)
        abreast = (seen.real > 0) & (seen.real < length)
        return abreast * _lack(np.abs(seen.imag), width + BESIDE_A_LINK)

    def _forks(self, one: Points, other: Points, lanes: Indices) -> Numbers:
        """The cost of pairs of links that leave a node in much the same direction."""
        shorter = np.minimum(np.abs(one), np.abs(other))
        opening = np.abs(np.angle(one * other.conj())) * shorter / 2
        return NARROW_FORK * (_lack(opening, BETWEEN_LINKS * lanes / 2) ** 2).sum(axis=1)


def _lack(room: Numbers, wanted: float | Numbers) -> Numbers:
    """0 if there is all the room that is wanted, and 1 if there is none."""
    return np.maximum(1 - room / wanted, 0)


@cache
def _pairs_among(count: int) -> tuple[Indices, ...]:
    return np.triu_indices(count, 1)
