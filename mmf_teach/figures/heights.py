"""Node potentials as heights: the more an arc climbs, the greater its reduced cost."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import networkx as nx
import numpy as np

from ..analysis.prices import Prices
from ..model import Network, Node, saturated
from ..text import signed
from . import theme
from .figure import Figure, Size
from .network import Diagram, diagram_figure, pinned_layout
from .network.drawing import ArcLabel
from .network.layout import WIDEST
from .network.sizes import sizes_of
from .prices import reduced_cost_spots, with_sign
from .touch import Handle

FONT, SMALL_FONT = 15, 13
MOST_NODES_IN_LARGE_FONT = 5
LEFT, RIGHT, TOP, FOOT = 50, 4, 54, 52  # around the lines of equal height
COLUMN_GAP = 36
MOST_LINES = 9
STIFFNESS = 12  # an arc's slope means something, so it bends only to avoid an overlap

# Routing the arcs is most of a scene's work, and two views of one setting can share it.
_layout = lru_cache(maxsize=256)(pinned_layout)


@dataclass(frozen=True, eq=False)
class Heights:
    """A chart with a column for each node, on which potentials run from −`reach` to `reach`."""

    net: Network
    reach: float
    wanted_size: Size
    wide_labels: bool = False

    def figure(
        self,
        prices: Prices,
        title: str,
        *,
        labels: Sequence[ArcLabel] = (),
        side: Collection[Node] = (),
    ) -> Figure:
        """Arcs of positive reduced cost have a band. `labels` replace `reduced_cost_labels`."""
        heights = [self._y(prices.potential(node)) for node in self.net.nodes]
        points = tuple(self._columns + 1j * np.array(heights))
        layout = _layout(self._diagram, points, self._size, font=self._font, stiffness=STIFFNESS)
        figure = diagram_figure(
            self._diagram,
            layout,
            title=title,
            side=[i for i, node in enumerate(self.net.nodes) if node in side],
            marked=np.flatnonzero(prices.mu).tolist(),
            notes=labels or reduced_cost_labels(prices),
        )
        figure.data[:0] = self._background
        potentials = (f"{node} {signed(prices.potential(node))}" for node in self.net.nodes)
        figure.describe_each("The nodes' heights are their potentials", potentials)
        figure.touch.extend(reduced_cost_spots(prices, layout))
        return figure

    def handle(self, node: Node, potential: float, slider: str) -> Handle:
        """What drags this node up and down, and so moves its slider."""
        x = float(self._columns[self.net.nodes.index(node)])
        along = (x, self._y(0)), (0, self._y(1) - self._y(0))
        return Handle(slider, f"The potential of node {node}", (x, self._y(potential)), along)

    def _y(self, potential: float) -> float:
        share = (potential + self.reach) / (2 * self.reach)
        return float(FOOT + share * (self.wanted_size[1] - TOP - FOOT))

    @cached_property
    def _diagram(self) -> Diagram:
        """The layout keeps space for each label by its capacity. These labels are shorter."""
        real = Diagram.of(self.net)
        arcs = tuple((tail, head, int(self.wide_labels)) for tail, head, _ in real.arcs)
        return Diagram(real.names, arcs, real.source, real.sink)

    @property
    def _font(self) -> int:
        return FONT if len(self.net.nodes) <= MOST_NODES_IN_LARGE_FONT else SMALL_FONT

    @cached_property
    def _half_node(self) -> float:
        return float(sizes_of(self._diagram, self._font).radii.real.max())

    @cached_property
    def _size(self) -> Size:
        needed = LEFT + RIGHT + len(self.net.nodes) * (2 * self._half_node + COLUMN_GAP)
        width, height = self.wanted_size
        return min(max(width, round(needed) - COLUMN_GAP), WIDEST), height

    @cached_property
    def _columns(self) -> np.ndarray:
        """Each node's x. Without cycles, every arc then runs from left to right."""
        net = self.net
        graph = nx.DiGraph(arc[:2] for arc in net.arcs).subgraph(net.inner_nodes).copy()
        graph.add_nodes_from(net.inner_nodes)
        inner = list(net.inner_nodes)
        if nx.is_directed_acyclic_graph(graph):
            inner = list(nx.lexicographical_topological_sort(graph, key=net.nodes.index))
        order = [net.source, *inner, net.sink]
        ends = LEFT + self._half_node, self._size[0] - RIGHT - self._half_node
        return np.linspace(*ends, len(order))[[order.index(node) for node in net.nodes]]

    @cached_property
    def _background(self) -> list[dict]:
        """The traces of the scale, which are the same at every setting."""
        width = self._size[0]
        spacing = math.ceil((2 * self.reach + 1) / MOST_LINES)
        last = int(self.reach // spacing)
        levels = [spacing * i for i in range(-last, last + 1)]
        scale = Figure([], {}, "")
        rules = ([(LEFT, self._y(level)), (width - RIGHT, self._y(level))] for level in levels)
        scale.lines(rules, theme.FAINT, 1)
        points = [(LEFT / 2, self._y(level)) for level in levels]
        texts = [f"π = {signed(level)}" for level in levels]
        points.append((width / 2, 12))
        texts.append("On each arc: its reduced cost, 1 + π(head) − π(tail)")
        scale.labels(points, texts, theme.MUTED, size=14)
        return scale.data


def reduced_cost_labels(prices: Prices) -> list[ArcLabel]:
    """Each arc's reduced cost. An arc that x saturates is drawn as saturated."""
    colours = np.where(saturated(prices.net, prices.x), theme.FULL, theme.MUTED).tolist()
    return list(map(ArcLabel, map(with_sign, prices.gain), colours))
