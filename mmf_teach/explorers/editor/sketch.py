"""A drawing that may not be a network yet. Every edit returns a new one, which makes undo easy."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, count
from string import ascii_lowercase
from typing import Any, NamedTuple, Self

import numpy as np

from ...errors import InputError
from ...figures.network import layout_of
from ...figures.network.layout import LARGEST
from ...formats.numerals import capacities, readings
from ...model import Network, Node
from ...model.network import Position
from ...text import number

# The canvas, in pixels with y upwards, as a network's positions have it.
CANVAS = (540, 340)
MARGIN = 28
FONT = 15
LEAST_SPAN = 120  # positions that lie closer together are in some other unit than pixels
IDS = count()


class SketchNode(NamedTuple):
    name: Node
    at: Position


class SketchArc(NamedTuple):
    tail: int
    head: int
    capacity: float


@dataclass(frozen=True)
class Sketch:
    """Nodes and arcs are known by ids that are never reused, so a late edit hits what was meant."""

    nodes: Mapping[int, SketchNode] = field(default_factory=dict)
    arcs: Mapping[int, SketchArc] = field(default_factory=dict)
    source: int | None = None
    sink: int | None = None
    name: str = "My network"
    size: tuple[int, int] = CANVAS
    font: int = FONT
    note: str = ""  # what was assumed of the file that it came from

    @classmethod
    def of(cls, net: Network) -> Self:
        font = FONT
        if size := _canvas_around(net):
            spots = [net.positions[node] for node in net.nodes]
        else:
            layout = layout_of(net, CANVAS)
            size = layout.width, layout.height
            font = min(layout.font, FONT) or FONT
            spots = [(point.real, point.imag) for point in layout.nodes.round().tolist()]
        ids = {node: next(IDS) for node in net.nodes}
        nodes = {ids[node]: SketchNode(node, at) for node, at in zip(ids, spots, strict=True)}
        arcs = {next(IDS): SketchArc(ids[tail], ids[head], c) for tail, head, c in net.arcs}
        return cls(nodes, arcs, ids[net.source], ids[net.sink], net.name, size, font)

    def edited(self, edit: str, details: Mapping[str, Any]) -> Self:
        """The sketch after the method named `edit`, if all that the details name is still there."""
        if "arc" in details and details["arc"] not in self.arcs:
            raise InputError("That arc has just been deleted.")
        if any(details[key] not in self.nodes for key in {"node", "tail", "head"} & {*details}):
            raise InputError("That node has just been deleted.")
        return getattr(self, edit)(**details)

    def network(self) -> Network:
        for lacking, advice in (
            (not self.nodes, "Click on the canvas to add nodes."),
            (not self.arcs, "Join two nodes by an arc."),
            (self.source is None, "Choose a source."),
            (self.sink is None, "Choose a sink."),
        ):
            if lacking:
                raise InputError(f"This is not a network yet. {advice}")
        names: dict[int | None, Node] = {i: node.name for i, node in self.nodes.items()}
        arcs = [(names[tail], names[head], c) for tail, head, c in self.arcs.values()]
        ends = names[self.source], names[self.sink]
        positions = dict(self.nodes.values())
        return Network.from_arcs(arcs, *ends, nodes=positions, positions=positions, name=self.name)

    def add_node(self, at: Position | None = None) -> Self:
        """The first two are the source s and the sink t."""
        taken = {node.name for node in self.nodes.values()}
        letters = chain("st", ascii_lowercase, (f"v{i}" for i in count(1)))
        name = next(name for name in letters if name not in taken)
        width, height = self.size
        ends = {"s": (MARGIN, height / 2), "t": (width - MARGIN, height / 2)}
        column, row = divmod((len(self.nodes) - 2) % 12, 3)
        spot = at or ends.get(name, (135 + 90 * column, (290, 50, 170)[row]))
        node = next(IDS)
        return replace(
            self._with_node(node, name, spot),
            source=node if name == "s" and self.source is None else self.source,
            sink=node if name == "t" and self.sink is None else self.sink,
        )

    def move_node(self, node: int, at: Position) -> Self:
        return self._with_node(node, self.nodes[node].name, at)

    def rename_node(self, node: int, name: str) -> Self:
        name = name.strip()
        if not name or any(str(each.name) == name for i, each in self.nodes.items() if i != node):
            raise InputError(f"Another node is called {name}." if name else "A node needs a name.")
        return self._with_node(node, name, self.nodes[node].at)

    def delete_node(self, node: int) -> Self:
        nodes = {i: each for i, each in self.nodes.items() if i != node}
        arcs = {i: arc for i, arc in self.arcs.items() if node not in (arc.tail, arc.head)}
        return replace(self._without_role(node), nodes=nodes, arcs=arcs)

    def set_source(self, node: int) -> Self:
        return replace(self._without_role(node), source=node)

    def set_sink(self, node: int) -> Self:
        return replace(self._without_role(node), sink=node)

    def add_arc(self, **ends: int) -> Self:
        """From `tail` to `head`, which by default are the first two nodes."""
        if len(self.nodes) < 2:
            raise InputError("Add two nodes first.")
        first, second, *_ = self.nodes
        arc = SketchArc(first, second, 1)._replace(**ends)
        return replace(self, arcs={**self.arcs, next(IDS): arc})

    def change_arc(self, arc: int, **changes: Any) -> Self:
        """Give it another `tail` or `head`, or a `capacity` as it was typed."""
        old = self.arcs[arc]
        if "capacity" in changes:
            name = f"Arc {self.nodes[old.tail].name}→{self.nodes[old.head].name}"
            changes["capacity"] = _typed_capacity(name, changes["capacity"])
        return replace(self, arcs={**self.arcs, arc: old._replace(**changes)})

    def delete_arc(self, arc: int) -> Self:
        return replace(self, arcs={i: each for i, each in self.arcs.items() if i != arc})

    def _with_node(self, node: int, name: Node, at: Position) -> Self:
        width, height = self.size
        on_canvas = min(max(at[0], 0), width), min(max(at[1], 0), height)
        return replace(self, nodes={**self.nodes, node: SketchNode(name, on_canvas)})

    def _without_role(self, node: int) -> Self:
        source, sink = (None if end == node else end for end in (self.source, self.sink))
        return replace(self, source=source, sink=sink)


def _typed_capacity(place: str, text: str) -> float:
    meanings = sorted({*readings(text).values()})
    if "," in text and len(meanings) > 1:  # the table has no option that could settle it
        raise InputError(f"{place}: for {text!r}, type {' or '.join(map(number, meanings))}.")
    return capacities([(place, text)], None)[0]


def _canvas_around(net: Network) -> tuple[int, int] | None:
    """A canvas for the network's positions as they are. None unless they look like its pixels."""
    if len(net.positions) < len(net.nodes):
        return None
    points = np.array(list(net.positions.values()))
    if ((points >= MARGIN) & (points <= np.subtract(CANVAS, MARGIN))).all():
        return CANVAS
    if (points < 0).any() or (points > LARGEST).any() or np.ptp(points, axis=0).max() < LEAST_SPAN:
        return None
    reach = points.max(axis=0)
    width, height = np.where(reach > CANVAS, np.minimum(reach + 2 * MARGIN, LARGEST), CANVAS)
    return int(width), int(height)
