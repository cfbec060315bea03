"""The best maximal flow found so far, and the improvement that every candidate gets."""

import numpy as np

from ..model import Vector
from . import flows
from .graph import Graph, Mask, Whole
from .turns import Ticks


class Incumbent:
    """Each `offer` returns the work that it took."""

    x: Whole
    value: int
    side: Mask  # side 1 of a cut that x fills

    def __init__(self, graph: Graph, x: Whole) -> None:
        self.graph = graph
        self._keep(x)

    def offer(self, x: Whole) -> Ticks:
        """Fill the flow x, lower it as far as its own cut allows, and keep it if it is better."""
        x = flows.fill(self.graph, x)
        return self._offer_lowered(x, self.graph.cut(flows.reached(self.graph, x)))

    def offer_real(self, real_x: Vector) -> Ticks:
        """Offer a linear program's flow, once it is rounded and balanced in whole units."""
        x = flows.balanced(self.graph, self.graph.rounded(real_x), np.zeros(len(real_x), bool))
        assert x is not None  # with no arc forced, there is always the zero flow
        return self.offer(x)

    def offer_cut(self, side: Mask) -> Ticks:
        """Offer the least flow that fills this cut. Some flow must be known to fill it."""
        cut = self.graph.cut(side)
        x = flows.balanced(self.graph, self.x, cut)
        assert x is not None
        return self._offer_lowered(x, cut)

    def _offer_lowered(self, x: Whole, cut: Mask) -> Ticks:
        graph = self.graph
        x = flows.lowered(graph, x, cut)
        if graph.value(x) < self.value:
            # Only cycles can have room now, and filling them leaves the value as it is.
            self._keep(flows.fill(graph, x) if graph.cyclic.any() else x)
        return 1000 + 5 * len(x)

    def _keep(self, x: Whole) -> None:
        side = flows.reached(self.graph, x)
        # In one call, so that an interrupt cannot leave the three out of step.
        vars(self).update(x=x, value=self.graph.value(x), side=side)
