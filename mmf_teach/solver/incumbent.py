"""The best maximal flow found so far, and the polish that every candidate gets."""

import numpy as np

from ..model.region import Vector
from . import flows
from .graph import Graph, Mask, Whole
from .turns import Work


class Incumbent:
    def __init__(self, graph: Graph, x: Whole) -> None:
        self.graph = graph
        self._keep(x)

    @property
    def x(self) -> Whole:
        return self._best[0]

    @property
    def value(self) -> int:
        return self._best[1]

    @property
    def side(self) -> Mask:
        """Side 1 of a cut that x fills."""
        return self._best[2]

    def offer(self, x: Whole) -> Work:
        """Fill the flow x, lower it as far as its own cut allows, and keep it if it is better."""
        x = flows.fill(self.graph, x)
        return self._offer_lowered(x, self.graph.cut(flows.reached(self.graph, x)))

    def offer_real(self, real_x: Vector) -> Work:
        """The same for a linear program's flow. Its rounding errors end here."""
        x = flows.balanced(self.graph, self.graph.rounded(real_x), np.zeros(len(real_x), bool))
        assert x is not None  # with no arc forced, there is always the zero flow
        return self.offer(x)

    def offer_cut(self, side: Mask) -> Work:
        """The same for a cut that some flow is known to fill."""
        cut = self.graph.cut(side)
        x = flows.balanced(self.graph, self.x, cut)
        assert x is not None
        return self._offer_lowered(x, cut)

    def _offer_lowered(self, x: Whole, cut: Mask) -> Work:
        graph = self.graph
        x = flows.lowered(graph, x, cut)
        if graph.value(x) < self.value:
            # Only cycles can have room now, and filling them leaves the value as it is.
            self._keep(flows.fill(graph, x) if graph.cyclic.any() else x)
        return 1000 + 5 * len(x)

    def _keep(self, x: Whole) -> None:
        # One assignment, so an interrupt cannot split it.
        self._best = x, self.graph.value(x), flows.reached(self.graph, x)
