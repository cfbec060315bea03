"""Distances between the shapes of a drawing. All functions broadcast, as numpy's do.

Points are complex numbers, so that a quarter turn is a product with 1j. The size of a box is
a complex number too: half its width, and half its height.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Numbers = NDArray[np.float64]
Indices = NDArray[np.intp]

ROUNDEST_CORNER = 22
TINY = 1e-9


def unit(vectors: Points) -> Points:
    """The same directions with length 1. A vector with no direction points right."""
    return np.exp(1j * np.angle(vectors))


def corner_radius(radii: Points) -> Numbers:
    """The radius of a node's corners: fully round, unless a tall node needs room for text."""
    return np.where(radii.imag > ROUNDEST_CORNER + 3, ROUNDEST_CORNER / 1.5, radii.imag)


def node_gap(offsets: Points, radii: Points, box: Any = 0j) -> Numbers:
    """How far a point or a box is from a node's edge, given its offset from the node's centre."""
    corner = corner_radius(radii)
    wide = np.maximum(np.abs(offsets.real) - (radii.real - corner + box.real), 0)
    high = np.maximum(np.abs(offsets.imag) - (radii.imag - corner + box.imag), 0)
    return np.sqrt(wide * wide + high * high) - corner


def box_gap(offsets: Points, sizes: Any) -> Numbers:
    """How far a point is from a box. For two boxes, add their sizes. Negative on overlap."""
    return np.maximum(np.abs(offsets.real) - sizes.real, np.abs(offsets.imag) - sizes.imag)


def extent(sizes: Any, directions: Points) -> Numbers:
    """How far a box reaches from its centre in a direction."""
    return np.abs(directions.real) * sizes.real + np.abs(directions.imag) * sizes.imag


class Bows(NamedTuple):
    """Pieces of circles. A network's arc is drawn as one, whether straight, bent or a loop."""

    middle: Points
    heading: Points  # at the middle, of length 1
    curvature: Numbers  # positive when turning left
    length: Numbers

    def pick(self, index: Any) -> "Bows":
        return Bows._make(part[index] for part in self)

    def at(self, travelled: Numbers) -> Points:
        """The point so many pixels after the middle."""
        half_turn = self.curvature * travelled / 2
        chord = travelled * np.sinc(half_turn / np.pi)
        return self.middle + chord * self.heading * np.exp(1j * half_turn)

    def heading_at(self, travelled: Numbers) -> Points:
        return self.heading * np.exp(1j * self.curvature * travelled)

    def between(self, start: Numbers, end: Numbers) -> "Bows":
        halfway = (start + end) / 2
        return Bows(self.at(halfway), self.heading_at(halfway), self.curvature, end - start)

    def locate(self, points: Points) -> tuple[Numbers, Points, Numbers]:
        """Each point's distance to the bow's left, that direction, and its distance past an end."""
        local = (points - self.middle) * self.heading.conj()
        distance = np.abs(local)
        left = 1j - self.curvature * local
        scale = np.abs(left) + TINY
        aside = (2 * local.imag - self.curvature * distance * distance) / (1 + scale)
        to_an_end = self.length / 2 * np.sinc(self.curvature * self.length / (4 * np.pi))
        return aside, left * (self.heading / scale), distance - to_an_end


def bows_between(starts: Points, ends: Points, bulges: Numbers) -> Bows:
    """Bows that leave the straight line by `bulges` pixels, to the left if positive."""
    chord = np.abs(ends - starts) + TINY
    heading = unit(ends - starts)
    turn = -4 * np.arctan(2 * bulges / chord)
    length = chord / np.sinc(turn / (2 * np.pi))
    middle = (starts + ends) / 2 + 1j * heading * bulges
    return Bows._make(np.broadcast_arrays(middle, heading, turn / length, length))
