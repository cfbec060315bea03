"""Shares the work between the pieces of a network."""

import math
from collections import deque
from collections.abc import Generator
from dataclasses import replace

import numpy as np

from . import flows
from .graph import Graph, Whole
from .piece_search import PieceSearch
from .pieces import independent_arcs, piece, usable_capacities
from .turns import Steps

TURN = 20_000  # ticks
MOST_PIECES_AT_ONCE = 16


class Search:
    """Always holds a maximal flow and a lower bound, and `run` improves both."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.c = graph, usable_capacities(graph)
        self._first = flows.fill(replace(graph, c=self.c), np.zeros_like(graph.c))
        self._groups = list(independent_arcs(graph, self.c))
        self._searches: list[PieceSearch] = []
        # Per arc, until its piece is taken up: the least that it can add to the value.
        self._least = np.where(graph.d < 0, -self.c, 0)
        direct = ~np.isin(np.arange(len(self.c)), np.concatenate([[], *self._groups]))
        self._least[direct] = (graph.d * self.c)[direct]

    def flow(self) -> Whole:
        x = self._first.copy()
        for search in self._searches:
            x[search.piece.arcs] = search.piece.expand(search.best.x, x.dtype)
        return x

    def value(self) -> int:
        return self.graph.value(self.flow())

    def lower_bound(self) -> int:
        """No maximal flow has a smaller value."""
        bounds = (search.lower_bound() * search.piece.unit for search in self._searches)
        return int(self._least.sum()) + sum(bounds)

    def run(self, cutoff: float = math.inf) -> Generator[None, None, None]:
        """Search, and yield often. With a cutoff, it seeks only flows of at most that value."""
        untouched = deque(self._groups)
        active: deque[tuple[PieceSearch, Steps]] = deque()
        try:
            while untouched or active:
                if untouched and len(active) < MOST_PIECES_AT_ONCE:
                    arcs = untouched.popleft()
                    search = PieceSearch(piece(self.graph, self.c, arcs))
                    self._searches.append(search)
                    self._least[arcs] = 0
                    active.appendleft((search, search.run()))
                search, steps = active[0]
                if cutoff < math.inf:
                    others = self.lower_bound() - search.lower_bound() * search.piece.unit
                    search.cutoff = (cutoff - others) // search.piece.unit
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
