"""The search of one piece: clause learning, branch and bound and heuristics take turns."""

import math
import random
from contextlib import closing
from copy import copy

import numpy as np

from ..model import Vector
from . import flows
from .branching import BranchAndBound
from .graph import SINK, SOURCE
from .incumbent import Incumbent
from .learning import Learner
from .models import split_cut
from .neighbourhoods import search_neighbourhoods
from .pieces import Piece
from .relaxation import LARGE_ARCS, Relaxation
from .restarts import multistart
from .turns import Runner, Steps, in_turns

# Most proofs are short, so the likeliest method starts alone, and those that matter only to a
# long search start last.
SOON, LATE = 300_000, 1_000_000  # ticks
PAUSE = 50_000  # ticks charged to a search that passes its turn
DIVE_DEPTH = 0.3  # shallow, where a learner finds the jams
STAGES = 6  # a stage raises the bound by the gap divided by this
MOST_LEARNING_SIZE = 3e8  # nodes × arcs, which is what a learner's memory grows with


class PieceSearch:
    """At every moment it holds a maximal flow of the piece and a valid bound."""

    def __init__(self, piece: Piece) -> None:
        self.piece, graph = piece, piece.graph
        self.best = Incumbent(graph, flows.fill(graph, np.zeros_like(graph.c)))
        self._first = copy(self.best)
        self.cutoff = math.inf
        self._lower_bound = -int(graph.c[graph.d < 0].sum())
        self._tree: BranchAndBound | None = None
        self._rough_sides: Vector | None = None

    def lower_bound(self) -> int:
        tree = self._tree
        return max(self._lower_bound, int(tree.lower_bound())) if tree else self._lower_bound

    def goal(self) -> int:
        """The greatest value that is still of interest."""
        return int(min(self.best.value - 1, self.cutoff))

    def run(self) -> Steps:
        yield from self._first_steps()
        with closing(in_turns(self._runners())) as steps:
            while self._lower_bound <= self.goal() and not (self._tree and self._tree.has_ended):
                yield next(steps)
        self._lower_bound, self._tree = self.lower_bound(), None

    def _first_steps(self) -> Steps:
        graph, zeros = self.piece.graph, np.zeros_like(self.piece.graph.c)
        if not (graph.cyclic | (graph.heads == SOURCE) | (graph.tails == SINK)).any():
            # Every path has a full arc, and without cycles no arc carries more than the value.
            self._lower_bound = flows.widest_path(graph)
        if graph.is_matching:
            # Each link of one matching touches a link of any maximal one, which has two ends.
            self._lower_bound = math.ceil(self.best.value / 2)
        yield self.best.offer(self.best.x)
        if self._lower_bound < 0:
            least = flows.lowered(graph, zeros, zeros > 0)
            self._lower_bound = graph.value(least)
            yield self.best.offer(least)

    def _runners(self) -> list[Runner]:
        """The searches that suit this piece. A share of 1 is about what one core can do."""
        graph = self.piece.graph
        if graph.is_matching:  # its bound comes from counting, which clauses do badly
            return [
                Runner(self._branch(dive_depth=math.inf), 1),
                Runner(self._search_neighbourhoods(), 1, SOON),
            ]
        if graph.size * len(graph.c) > MOST_LEARNING_SIZE:
            return [Runner(self._estimate_and_branch(), 1)]
        if len(graph.c) > LARGE_ARCS:
            return [
                Runner(self._improve_jam(), 0.3),
                Runner(self._estimate_and_branch(), 1),
                Runner(self._raise_bound(), 0.35, LATE),
                Runner(self._multistart(), 0.35, LATE),
            ]
        return [
            Runner(self._improve_jam(), 0.6),
            Runner(self._branch(), 1, SOON),
            Runner(self._raise_bound(), 0.4, LATE),
            Runner(self._search_neighbourhoods(), 0.3, 2 * LATE),
        ]

    def _branch(self, dive_depth: float = DIVE_DEPTH) -> Steps:
        self._tree = BranchAndBound(self.piece, self.best, self._lower_bound, self.goal)
        yield from self._tree.relaxation.warm_up()
        yield from self._tree.search(dive_depth=dive_depth)

    def _estimate_and_branch(self) -> Steps:
        rough = Relaxation(self.piece.graph, split_cut(self.piece, rough=True))
        bound = yield from rough.estimate()
        del rough  # as large as the tree's own program
        self._lower_bound = int(max(self._lower_bound, bound.in_units(self.piece.graph)))
        self._rough_sides = bound.sides
        yield from self._branch()

    def _search_neighbourhoods(self) -> Steps:
        tree = BranchAndBound(self.piece, self.best, self._lower_bound, self.goal)
        yield from search_neighbourhoods(tree)

    def _multistart(self) -> Steps:
        while self._rough_sides is None:
            yield PAUSE
        yield from multistart(self.piece, self.best, self._first, self._rough_sides)

    def _improve_jam(self) -> Steps:
        """Seek a better jam until there is none, by turns near the best and near a relaxation."""
        learner, rng = Learner(self.piece, self.best, self.goal()), random.Random(0)
        while not learner.refuted:
            yield from learner.attempt(self.goal(), self.best.side)
            latest = self._tree.relaxation.sides if self._tree else None
            if relaxed := [sides for sides in (self._rough_sides, latest) if sides is not None]:
                yield from learner.attempt_rounding(self.goal(), rng.choice(relaxed), rng.random())
        self._lower_bound = max(self._lower_bound, learner.goal + 1)

    def _raise_bound(self) -> Steps:
        """Raise the bound in stages, since a lower goal is far quicker to refute."""
        while self.cutoff == math.inf and self._stage() < self.goal():
            learner = Learner(self.piece, self.best, self._stage())
            while not learner.refuted and self.lower_bound() <= learner.goal < self.goal():
                yield from learner.attempt(self._stage(), self.best.side)
            if learner.refuted:
                self._lower_bound = max(self._lower_bound, learner.goal + 1)

    def _stage(self) -> int:
        lower_bound = self.lower_bound()
        return lower_bound + (self.goal() - lower_bound) // STAGES
