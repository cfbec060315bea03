"""A network in pixels: arcs that keep clear of nodes and of each other, and room for labels.

Points are complex numbers, so that a quarter turn is a product with 1j.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..model.network import Network
from .placement import place

Points = NDArray[np.complex128]
MOST_LABELLED_ARCS = 48
MOST_LETTERS = 10
LETTER = 0.58  # a character's width, as a share of the font size
ALONG = np.linspace(0, 1, 101)
BENDS = (0, 45, -45, 75, -75, 110, -110, 150, -150)
LABEL_SPOTS = (0.5, 0.44, 0.56, 0.38, 0.62, 0.31, 0.69, 0.24, 0.76, 0.17)


@dataclass(frozen=True)
class Plan:
    nodes: Points
    radii: Points  # half the width, and half the height
    names: list[str]
    curves: list[Points]
    labels: Points
    font: int  # 0 if the network is too large for labels


def plan(net: Network, width: int, height: int, top: int, label_letters: tuple[int, ...]) -> Plan:
    spots = tuple(complex(*spot) for spot in place(net))
    return _plan(net, spots, width, height, top, label_letters)


def text_width(text: str, font: float) -> float:
    return font * sum(LETTER if ord(letter) < 0x2E80 else 1 for letter in text)


@lru_cache(maxsize=128)
def _plan(
    net: Network,
    spots: tuple[complex, ...],
    width: int,
    height: int,
    top: int,
    letters: tuple[int, ...],
) -> Plan:
    crowding = width * height / (len(net.arcs) + len(net.nodes))
    labelled = len(net.arcs) <= MOST_LABELLED_ARCS and len(net.nodes) <= 30
    font = int(np.clip(crowding**0.5 / 5, 12, 20)) if labelled else 0
    names = [_shortened(str(node)) for node in net.nodes]
    radius = font + 1 if labelled else 4
    radii = np.array(
        [max(radius, text_width(name, font) * 0.6 + 3) + 1j * radius for name in names]
    )
    loops = (net.ends[0] == net.ends[1]).any()
    side, foot = radii.real.max() + 8, radius + 10
    above = top + foot + (62 if loops and labelled else 0)
    unit = np.array(spots)
    nodes = (
        side + unit.real * (width - 2 * side) + 1j * (foot + unit.imag * (height - foot - above))
    )
    frame = complex(width, height - top)
    curves = _curves(net, nodes, radii, frame, labelled)
    sizes = np.array([(count * LETTER * font + 10 + 1j * (font + 7)) / 2 for count in letters])
    labels = _label_spots(curves, sizes, nodes, radii) if labelled else nodes[:0]
    return Plan(nodes, radii, names, curves, labels, font)


def _shortened(name: str) -> str:
    name = " ".join(name.split())
    return name if len(name) <= MOST_LETTERS else name[: MOST_LETTERS - 1] + "…"


def _reach(points: Points, centres: Points, radii: Points) -> NDArray[np.float64]:
    """For each point and node: 1 on the node's edge, and less inside."""
    offset = points[:, None] - centres
    return np.hypot(offset.real / radii.real, offset.imag / radii.imag)


def _curves(
    net: Network, nodes: Points, radii: Points, frame: complex, careful: bool
) -> list[Points]:
    if not careful:
        return [nodes[[tail, head]] for tail, head in net.ends.T]
    bundles = defaultdict(list)
    for arc, (tail, head) in enumerate(net.ends.T.tolist()):
        bundles[min(tail, head), max(tail, head)].append(arc)
    curves = [nodes[:0]] * len(net.arcs)
    for (first, second), arcs in bundles.items():
        start, end, ends = nodes[first], nodes[second], [first, second]
        others = np.delete(nodes, ends), np.delete(radii, ends)
        across = 1j * (end - start) / (abs(end - start) or 1)

        def bent(
            bend: float, start: complex = start, end: complex = end, across: complex = across
        ) -> Points:
            return start + ALONG * (end - start) + 2 * ALONG * (1 - ALONG) * bend * across

        def trouble(points: Points, others: tuple[Points, Points] = others) -> float:
            outside = np.maximum(points.imag + 10 - frame.imag, 10 - points.imag).clip(0).max()
            return float((1.6 - _reach(points, *others)).clip(0).sum() + outside)

        fan = (np.arange(len(arcs)) - (len(arcs) - 1) / 2) * (64 if across.real**2 < 0.5 else 110)
        if first == second:
            size = radii[first].imag * (1.25 + 0.7 * np.arange(len(arcs)))
            lines = [start + 1j * r * (1 - np.exp(2j * np.pi * ALONG)) for r in size]
        else:
            middle = min(BENDS, key=lambda bend: sum(trouble(bent(bend + k)) for k in fan))
            lines = [bent(middle + k) for k in fan]
        for arc, line in zip(arcs, lines, strict=True):
            outside = line[_reach(line, nodes[ends], radii[ends] + 1 + 1j).min(axis=1) >= 1]
            visible = outside if len(outside) > 1 else line
            curves[arc] = visible if net.ends[0, arc] == first else visible[::-1]
    return curves


def _label_spots(curves: list[Points], sizes: Points, nodes: Points, radii: Points) -> Points:
    """Each label slides along its own arc, or just off it, to where it hides least."""

    def overlap(
        spots: Points, size: complex, centres: Points, halves: Points
    ) -> NDArray[np.float64]:
        offset, span = spots[:, None] - centres, size + halves
        wide, high = span.real - np.abs(offset.real), span.imag - np.abs(offset.imag)
        return np.minimum(wide, high).clip(0).sum(axis=1)

    tips = np.array([curve[-1] - 8 * _direction(curve) for curve in curves])
    chosen = np.array([curve[len(curve) // 2] for curve in curves])
    for _ in range(4):
        for arc, (curve, size) in enumerate(zip(curves, sizes, strict=True)):
            on_arc = curve[(np.array(LABEL_SPOTS) * (len(curve) - 1)).round().astype(int)]
            across = 1j * _direction(curve[[0, -1]])
            aside = across * (abs(across.real) * size.real + abs(across.imag) * size.imag)
            spots = np.r_[on_arc, on_arc + aside, on_arc - aside]
            rest = np.concatenate([nodes[:0], *(c[::3] for c in curves if c is not curve)])
            cost = (
                30 * overlap(spots, size + 2 + 2j, np.delete(chosen, arc), np.delete(sizes, arc))
                + 30 * overlap(spots, size, nodes, radii * 0.9)
                + 8 * overlap(spots, size, tips, np.full(len(tips), 8 + 8j))
                + overlap(spots, size, rest, np.full(len(rest), 2 + 2j))
                + np.tile(np.arange(len(on_arc)), 3) * 0.3
                + np.repeat([0, 25, 25], len(on_arc))
            )
            chosen[arc] = spots[cost.argmin()]
    return chosen


def _direction(curve: Points) -> complex:
    step = curve[-1] - curve[max(0, len(curve) - 6)]
    return step / (abs(step) or 1)


def arrow(curve: Points, length: float) -> tuple[Points, Points]:
    """The shaft, which stops short of the tip, and the head."""
    tip, forwards = curve[-1], _direction(curve)
    base = tip - length * forwards
    kept = curve[: max(1, int(np.flatnonzero(np.r_[True, np.abs(curve - tip) > length])[-1]))]
    shaft = np.r_[kept[:: max(1, len(kept) // 14)], base + forwards]
    return shaft, np.array(
        [tip, base + 0.42j * length * forwards, base - 0.42j * length * forwards]
    )
