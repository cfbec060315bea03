"""What is drawn, and where each part of it goes."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from ...model import Network
from .geometry import Points


@dataclass(frozen=True)
class Diagram:
    """Nodes and arcs that need not make a network: any part may be missing.

    `names` holds the nodes' names as plain text. An arc is (tail, head, capacity). Tails,
    heads, the source and the sink are places in `names`.
    """

    names: tuple[str, ...] = ()
    arcs: tuple[tuple[int, int, float], ...] = ()
    source: int | None = None
    sink: int | None = None

    @classmethod
    def of(cls, net: Network) -> Self:
        tails, heads = net.ends.tolist()
        return cls(
            names=tuple(map(str, net.nodes)),
            arcs=tuple(zip(tails, heads, net.c.tolist(), strict=True)),
            source=net.nodes.index(net.source),
            sink=net.nodes.index(net.sink),
        )

    @cached_property
    def ends(self) -> NDArray[np.intp]:
        """Two rows: tails and heads."""
        return np.array([arc[:2] for arc in self.arcs], dtype=np.intp).reshape(-1, 2).T

    @cached_property
    def capacities(self) -> list[float]:
        return [float(capacity) for _, _, capacity in self.arcs]

    @property
    def terminals(self) -> list[int]:
        return [node for node in (self.source, self.sink) if node is not None]


@dataclass(frozen=True, eq=False)
class Layout:
    """A diagram in pixels. A point is x + yj, with y upwards from the bottom left corner.

    Nodes and arcs are in the diagram's order. Layouts are shared, so do not change the arrays.
    """

    width: int
    height: int
    nodes: Points  # centres
    radii: Points  # half the width and half the height: a circle, or a box with round corners
    curves: list[Points]  # from the tail's edge to the head's edge, in even steps
    labels: Points  # centres, each on its own arc; empty if unlabelled
    label_sizes: Points  # half the width and half the height of the widest label of any flow
    font: int  # of the labels; 0 if unlabelled
    names: list[tuple[str, ...]]  # each node's lines of plain text; empty if unlabelled
    name_font: int
