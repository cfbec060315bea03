"""A drawing that may not be a network yet. Every edit returns a new one, which makes undo easy."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, count
from string import ascii_lowercase
from typing import Any, Self

from ...errors import InputError
from ...figures.placement import place
from ...formats.numerals import capacities
from ...model.network import Network, Node, Position

# The canvas, in pixels with y upwards, as a network's positions have it.
WIDTH, HEIGHT, MARGIN = 540, 340, 28


@dataclass(frozen=True)
class Sketch:
    """Edits name nodes and arcs by their places in `nodes` and `arcs`."""

    nodes: Mapping[Node, Position] = field(default_factory=dict)
    arcs: tuple[tuple[Node, Node, float], ...] = ()
    source: Node = None
    sink: Node = None
    name: str = "My network"

    @classmethod
    def of(cls, net: Network) -> Self:
        spots = net.positions
        fits = all(
            MARGIN <= x <= WIDTH - MARGIN and MARGIN <= y <= HEIGHT - MARGIN
            for x, y in spots.values()
        )
        if len(spots) < len(net.nodes) or not fits:
            pixels = MARGIN + place(net) * (WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN)
            spots = {node: (x, y) for node, (x, y) in zip(net.nodes, pixels.tolist(), strict=True)}
        return cls(
            {node: spots[node] for node in net.nodes}, net.arcs, net.source, net.sink, net.name
        )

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
        ends = {"s": (MARGIN, HEIGHT / 2), "t": (WIDTH - MARGIN, HEIGHT / 2)}
        column, row = divmod((len(self.nodes) - 2) % 12, 3)
        spot = at or ends.get(name, (135 + 90 * column, (290, 50, 170)[row]))
        return replace(
            self,
            nodes={**self.nodes, name: _on_canvas(spot)},
            source=name if name == "s" and self.source is None else self.source,
            sink=name if name == "t" and self.sink is None else self.sink,
        )

    def move_node(self, node: int, at: Position) -> Self:
        return replace(self, nodes={**self.nodes, self._node(node): _on_canvas(at)})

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
            self,
            nodes={each: at for each, at in self.nodes.items() if each != gone},
            arcs=tuple(arc for arc in self.arcs if gone not in arc[:2]),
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
        return replace(self, arcs=(*self.arcs, (self._node(tail), self._node(head), 1)))

    def change_arc(self, arc: int, part: str, value: str) -> Self:
        old: dict[str, Any] = dict(zip(("tail", "head", "capacity"), self.arcs[arc], strict=True))
        if part == "capacity":
            old[part] = capacities([(f"Arc {old['tail']}→{old['head']}", value)], None)[0]
        else:
            old[part] = self._node(int(value))
        changed = old["tail"], old["head"], old["capacity"]
        return replace(self, arcs=(*self.arcs[:arc], changed, *self.arcs[arc + 1 :]))

    def delete_arc(self, arc: int) -> Self:
        return replace(self, arcs=self.arcs[:arc] + self.arcs[arc + 1 :])

    def _node(self, place: int) -> Node:
        return list(self.nodes)[place]


def _on_canvas(at: Position) -> Position:
    return min(max(at[0], MARGIN), WIDTH - MARGIN), min(max(at[1], MARGIN), HEIGHT - MARGIN)
