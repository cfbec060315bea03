"""The best maximal flow found so far, and the polish that every candidate gets."""

import numpy as np

from ..model.region import Vector
from . import flows
from .graph import Graph, Whole
from .simplex import Work


class Incumbent:
    def __init__(self, graph: Graph, x: Whole) -> None:
        self.graph = graph
        self.x = x

    @property
    def x(self) -> Whole:
        return self._best[0]

    @x.setter
    def x(self, x: Whole) -> None:
        self._best = x, self.graph.value(x)  # one assignment, so an interrupt cannot split it

    @property
    def value(self) -> int:
        return self._best[1]

    def offer(self, x: Whole) -> Work:
        """Fill the flow x, lower it as far as its own cut allows, and keep it if it is better."""
        graph = self.graph
        x = flows.fill(graph, x)
        x = flows.lowered(graph, x, flows.blockers(graph, *flows.arrangement(graph, x)))
        if graph.value(x) < self.value:
            self.x = x
        return 1000 + 5 * len(x)

    def offer_real(self, real_x: Vector) -> Work:
        """The same for a linear program's flow. Its rounding errors end here."""
        x = flows.balanced(self.graph, self.graph.rounded(real_x), np.zeros(len(real_x), bool))
        assert x is not None  # with no arc forced, there is always the zero flow
        return self.offer(x)
