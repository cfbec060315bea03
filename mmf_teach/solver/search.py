"""Shares the work between the pieces of a network, and between finding and proving."""

import math
from collections import deque
from collections.abc import Generator, Iterator
from dataclasses import replace

import numpy as np

from . import flows
from .annealing import anneal
from .branching import Tree
from .graph import SINK, SOURCE, Graph, Whole
from .incumbent import Incumbent
from .pieces import Piece, independent_arcs, piece, usable_capacities
from .simplex import Work

TURN = 20_000
# Most proofs are short, and annealing only delays them. As a proof drags on, a good jam becomes
# the likelier reward, and annealing's share of the work grows to this.
ANNEALING_SHARE, PATIENCE = 0.4, 4e6
MOST_PIECES_AT_ONCE = 16


class Search:
    """At every moment it holds a maximal flow and a valid bound. `run` improves both."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.c = graph, usable_capacities(graph)
        self._first = flows.fill(replace(graph, c=self.c), np.zeros_like(graph.c))
        self._groups = list(independent_arcs(graph, self.c))
        self._parts: list[_Part] = []
        # Per arc, until its piece is taken up: the least that it can add to the value.
        self._least = np.where(graph.d < 0, -self.c, 0)
        direct = ~np.isin(np.arange(len(self.c)), np.concatenate([[], *self._groups]))
        self._least[direct] = (graph.d * self.c)[direct]

    def flow(self) -> Whole:
        x = self._first.copy()
        for part in self._parts:
            x[part.piece.arcs] = part.best.x.astype(x.dtype) * part.piece.unit
        return x

    def value(self) -> int:
        return self.graph.value(self.flow())

    def floor(self) -> int:
        """No maximal flow has a smaller value."""
        return int(self._least.sum()) + sum(part.gain() for part in self._parts)

    def run(self, ceiling: float = math.inf) -> Generator[None, None, None]:
        """Yields often. Given a ceiling, it seeks only flows of at most that value."""
        untouched = deque(self._groups)
        active: deque[tuple[_Part, Iterator[Work]]] = deque()
        while untouched or active:
            if untouched and len(active) < MOST_PIECES_AT_ONCE:
                arcs = untouched.popleft()
                part = _Part(piece(self.graph, self.c, arcs), self._first[arcs])
                self._parts.append(part)
                active.appendleft((part, part.run()))
            part, steps = active.popleft()
            if ceiling < math.inf:
                others = self.floor() - part.floor() * part.piece.unit
                part.ceiling = (ceiling - others) // part.piece.unit
            spent = 0.0
            for work in steps:
                yield
                if (spent := spent + work) >= TURN:
                    active.append((part, steps))
                    break


class _Part:
    def __init__(self, piece: Piece, first: Whole) -> None:
        self.piece, graph = piece, piece.graph
        self.best = Incumbent(graph, (first // piece.unit).astype(graph.c.dtype))
        self.ceiling = math.inf
        self._first_floor = self._floor = -int(graph.c[graph.d < 0].sum())
        self._tree: Tree | None = None

    def floor(self) -> int:
        return self._floor if self._tree is None else int(self._tree.floor())

    def gain(self) -> int:
        return (self.floor() - self._first_floor) * self.piece.unit

    def run(self) -> Iterator[Work]:
        graph, zeros = self.piece.graph, np.zeros_like(self.piece.graph.c)
        if not (graph.cyclic | (graph.heads == SOURCE) | (graph.tails == SINK)).any():
            # Some arc of that path is full, and without cycles no arc carries more than the value.
            self._floor = flows.widest_path(graph)
        yield self.best.offer(self.best.x)
        if self._floor < 0:
            least = flows.lowered(graph, zeros, zeros > 0)
            self._floor = graph.value(least)
            yield self.best.offer(least)
        if self._floor == self.best.value:
            return
        self._tree = tree = Tree(self.piece, self.best, self._floor)
        annealing, proving, finding = anneal(self.best, lambda: tree.relaxation.sides), 0.0, 0.0
        tree.ceiling = self.ceiling
        for work in tree.search():
            yield work
            proving += work
            share = ANNEALING_SHARE * min(1, proving / PATIENCE)
            while finding + TURN < share * (proving + finding):
                finding += (work := next(annealing))
                yield work
            tree.ceiling = self.ceiling
        self._floor, self._tree = self.floor(), None
