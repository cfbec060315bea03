"""A drawing that may not be a network yet. Every edit returns a new one, which makes undo easy."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, count, islice
from string import ascii_lowercase
from typing import Any, Self

import numpy as np

from ...errors import InputError
from ...figures.network import layout_of
from ...figures.network.layout import LARGEST
from ...formats.numerals import capacities, readings
from ...model.network import Network, Node, Position
from ...text import number

# The canvas, in pixels with y upwards, as a network's positions have it.
CANVAS = (540, 340)
MARGIN = 28
FONT = 15
LEAST_SPAN = 120  # positions that lie closer together are in some other unit than pixels
_IDS = count()


@dataclass(frozen=True)
class Sketch:
    """Edits name nodes and arcs by their places in `nodes` and `arcs`."""

    nodes: Mapping[Node, Position] = field(default_factory=dict)
    arcs: tuple[tuple[Node, Node, float], ...] = ()
    source: Node = None
    sink: Node = None
    name: str = "My network"
    size: tuple[int, int] = CANVAS
    font: int = FONT
    node_ids: tuple[int, ...] = ()
    arc_ids: tuple[int, ...] = ()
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
        return cls(
            dict(zip(net.nodes, spots, strict=True)),
            net.arcs,
            net.source,
            net.sink,
            net.name,
            size,
            font,
            node_ids=tuple(islice(_IDS, len(net.nodes))),
            arc_ids=tuple(islice(_IDS, len(net.arcs))),
        )

    def places_of(self, ids: Mapping[str, int]) -> dict[str, int]:
        """The page names things by id, since an edit still under way may shift their places."""
        places = {}
        for name, wanted in ids.items():
            known = self.arc_ids if name == "arc" else self.node_ids
            if wanted not in known:
                raise InputError(
                    f"That {'arc' if name == 'arc' else 'node'} has just been deleted."
                )
            places[name] = known.index(wanted)
        return places

    def network(self) -> Network:
        for lacking, advice in (
            (not self.nodes, "Click on the canvas to add nodes."),
            (not self.arcs, "Join two nodes by an arc."),
            (self.source is None, "Choose a source."),
            (self.sink is None, "Choose a sink."),
        ):
            if lacking:
                raise InputError(f"This is not a network yet. {advice}")
        ends = self.source, self.sink
        return Network.from_arcs(
            self.arcs, *ends, nodes=self.nodes, positions=self.nodes, name=self.name
        )

    def add_node(self, at: Position | None = None) -> Self:
        """The first two are the source s and the sink t."""
        letters = chain("st", ascii_lowercase, (f"v{i}" for i in count(1)))
        name = next(name for name in letters if name not in self.nodes)
        width, height = self.size
        ends = {"s": (MARGIN, height / 2), "t": (width - MARGIN, height / 2)}
        column, row = divmod((len(self.nodes) - 2) % 12, 3)
        spot = at or ends.get(name, (135 + 90 * column, (290, 50, 170)[row]))
        return replace(
            self,
            nodes={**self.nodes, name: self._on_canvas(spot)},
            node_ids=(*self.node_ids, next(_IDS)),
            source=name if name == "s" and self.source is None else self.source,
            sink=name if name == "t" and self.sink is None else self.sink,
        )

    def move_node(self, node: int, at: Position) -> Self:
        return replace(self, nodes={**self.nodes, self._node(node): self._on_canvas(at)})

    def rename_node(self, node: int, name: str) -> Self:
        old, name = self._node(node), name.strip()
        if not name or any(str(other) == name for other in self.nodes if other != old):
            raise InputError(f"Another node is called {name}." if name else "A node needs a name.")

        def new(each: Node) -> Node:
            return name if each == old else each

        return replace(
            self,
            nodes={new(each): at for each, at in self.nodes.items()},
            arcs=tuple((new(tail), new(head), c) for tail, head, c in self.arcs),
            source=new(self.source),
            sink=new(self.sink),
        )

    def delete_node(self, node: int) -> Self:
        gone = self._node(node)
        return replace(
            self._keeping_arcs([i for i, arc in enumerate(self.arcs) if gone not in arc[:2]]),
            nodes={each: at for each, at in self.nodes.items() if each != gone},
            node_ids=self.node_ids[:node] + self.node_ids[node + 1 :],
            source=None if self.source == gone else self.source,
            sink=None if self.sink == gone else self.sink,
        )

    def set_source(self, node: int) -> Self:
        chosen = self._node(node)
        return replace(self, source=chosen, sink=None if self.sink == chosen else self.sink)

    def set_sink(self, node: int) -> Self:
        chosen = self._node(node)
        return replace(self, sink=chosen, source=None if self.source == chosen else self.source)

    def add_arc(self, tail: int = 0, head: int = 1) -> Self:
        if max(tail, head) >= len(self.nodes):
            raise InputError("Add two nodes first.")
        arc = self._node(tail), self._node(head), 1
        return replace(self, arcs=(*self.arcs, arc), arc_ids=(*self.arc_ids, next(_IDS)))

    def change_arc(self, arc: int, part: str, value: str) -> Self:
        old: dict[str, Any] = dict(zip(("tail", "head", "capacity"), self.arcs[arc], strict=True))
        if part == "capacity":
            old[part] = _typed_capacity(f"Arc {old['tail']}→{old['head']}", value)
        else:
            old[part] = self._node(int(value))
        changed = old["tail"], old["head"], old["capacity"]
        return replace(self, arcs=(*self.arcs[:arc], changed, *self.arcs[arc + 1 :]))

    def delete_arc(self, arc: int) -> Self:
        return self._keeping_arcs([i for i in range(len(self.arcs)) if i != arc])

    def _node(self, place: int) -> Node:
        return list(self.nodes)[place]

    def _on_canvas(self, at: Position) -> Position:
        width, height = self.size
        return min(max(at[0], 0), width), min(max(at[1], 0), height)

    def _keeping_arcs(self, places: list[int]) -> Self:
        arcs = tuple(self.arcs[i] for i in places)
        return replace(self, arcs=arcs, arc_ids=tuple(self.arc_ids[i] for i in places))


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
