"""Shares the work between the pieces of a network."""

import math
from collections import deque
from collections.abc import Generator
from dataclasses import replace

import numpy as np

from . import flows
from .graph import Graph, Whole
from .part import Part
from .pieces import independent_arcs, piece, usable_capacities
from .turns import Steps

TURN = 20_000
MOST_PIECES_AT_ONCE = 16


class Search:
    """At every moment it holds a maximal flow and a valid bound. `run` improves both."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.c = graph, usable_capacities(graph)
        self._first = flows.fill(replace(graph, c=self.c), np.zeros_like(graph.c))
        self._groups = list(independent_arcs(graph, self.c))
        self._parts: list[Part] = []
        # Per arc, until its piece is taken up: the least that it can add to the value.
        self._least = np.where(graph.d < 0, -self.c, 0)
        direct = ~np.isin(np.arange(len(self.c)), np.concatenate([[], *self._groups]))
        self._least[direct] = (graph.d * self.c)[direct]

    def flow(self) -> Whole:
        x = self._first.copy()
        for part in self._parts:
            x[part.piece.arcs] = part.piece.expand(part.best.x, x.dtype)
        return x

    def value(self) -> int:
        return self.graph.value(self.flow())

    def floor(self) -> int:
        """No maximal flow has a smaller value."""
        return int(self._least.sum()) + sum(part.floor() * part.piece.unit for part in self._parts)

    def run(self, ceiling: float = math.inf) -> Generator[None, None, None]:
        """Yields often. Given a ceiling, it seeks only flows of at most that value."""
        untouched = deque(self._groups)
        active: deque[tuple[Part, Steps]] = deque()
        try:
            while untouched or active:
                if untouched and len(active) < MOST_PIECES_AT_ONCE:
                    arcs = untouched.popleft()
                    part = Part(piece(self.graph, self.c, arcs))
                    self._parts.append(part)
                    self._least[arcs] = 0
                    active.appendleft((part, part.run()))
                part, steps = active[0]
                if ceiling < math.inf:
                    others = self.floor() - part.floor() * part.piece.unit
                    part.ceiling = (ceiling - others) // part.piece.unit
                spent = 0.0
                for work in steps:
                    yield
                    if (spent := spent + work) >= TURN:
                        active.rotate(-1)
                        break
                else:
                    active.popleft()
        finally:
            for _, steps in active:
                steps.close()
