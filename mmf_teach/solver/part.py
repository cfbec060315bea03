"""Shares the work on one piece between learning and linear programs, and finding and proving."""

import math
import random
from contextlib import closing
from copy import copy

import numpy as np

from ..model.region import Vector
from . import flows
from .branching import Tree
from .graph import SINK, SOURCE
from .incumbent import Incumbent
from .learning import Learner
from .models import split_cut
from .neighbourhoods import rework
from .pieces import Piece
from .relaxation import LARGE_ARCS, Relaxation
from .restarts import start_afresh
from .turns import Runner, Steps, in_turns

# Most proofs are short, so the likeliest method starts alone, and those that matter only to a
# long search start last.
SOON, LATE = 300_000, 1_000_000
PAUSE = 50_000  # charged to a search that lets its turn pass
DIVE_DEPTH = 0.3  # shallow, where a learner finds the jams
STAGES = 6  # a stage raises the bound by one such part of the gap
MOST_LEARNING_SIZE = 3e8  # nodes × arcs, which is what a learner's memory grows with


class Part:
    """At every moment it holds a maximal flow of the piece and a valid bound."""

    def __init__(self, piece: Piece) -> None:
        self.piece, graph = piece, piece.graph
        self.best = Incumbent(graph, flows.fill(graph, np.zeros_like(graph.c)))
        self._first = copy(self.best)
        self.ceiling = math.inf
        self._floor = -int(graph.c[graph.d < 0].sum())
        self._tree: Tree | None = None
        self._rough_sides: Vector | None = None

    def floor(self) -> int:
        return self._floor if self._tree is None else max(self._floor, int(self._tree.floor()))

    def goal(self) -> int:
        """The greatest value that is still of interest."""
        return int(min(self.best.value - 1, self.ceiling))

    def run(self) -> Steps:
        yield from self._first_steps()
        with closing(in_turns(self._runners())) as steps:
            while self._floor <= self.goal() and not (self._tree and self._tree.has_ended):
                yield next(steps)
        self._floor, self._tree = self.floor(), None

    def _first_steps(self) -> Steps:
        graph, zeros = self.piece.graph, np.zeros_like(self.piece.graph.c)
        if not (graph.cyclic | (graph.heads == SOURCE) | (graph.tails == SINK)).any():
            # Some arc of that path is full, and without cycles no arc carries more than the value.
            self._floor = flows.widest_path(graph)
        if graph.is_matching:
            # Each link of one matching touches a link of any maximal one, which has two ends.
            self._floor = math.ceil(self.best.value / 2)
        yield self.best.offer(self.best.x)
        if self._floor < 0:
            least = flows.lowered(graph, zeros, zeros > 0)
            self._floor = graph.value(least)
            yield self.best.offer(least)

    def _runners(self) -> list[Runner]:
        """HiGHS has a thread, so a share of 1 is about what one core can do."""
        graph = self.piece.graph
        if graph.is_matching:  # its bound comes from counting, which clauses do badly
            return [Runner(self._branch(dive_depth=math.inf), 1), Runner(self._rework(), 1, SOON)]
        if graph.size * len(graph.c) > MOST_LEARNING_SIZE:
            return [Runner(self._estimate_and_branch(), 1)]
        if len(graph.c) > LARGE_ARCS:
            return [
                Runner(self._find(), 0.3),
                Runner(self._estimate_and_branch(), 1),
                Runner(self._climb(), 0.35, LATE),
                Runner(self._start_afresh(), 0.35, LATE),
            ]
        return [
            Runner(self._find(), 0.6),
            Runner(self._branch(), 1, SOON),
            Runner(self._climb(), 0.4, LATE),
            Runner(self._rework(), 0.3, 2 * LATE),
        ]

    def _branch(self, dive_depth: float = DIVE_DEPTH) -> Steps:
        self._tree = Tree(self.piece, self.best, self._floor, self.goal)
        yield from self._tree.relaxation.warm_up()
        yield from self._tree.search(dive_depth=dive_depth)

    def _estimate_and_branch(self) -> Steps:
        rough = Relaxation(self.piece.graph, split_cut(self.piece, rough=True))
        bound = yield from rough.estimate()
        del rough  # as large as the tree's own program
        self._floor = int(max(self._floor, bound.in_units(self.piece.graph)))
        self._rough_sides = bound.sides
        yield from self._branch()

    def _rework(self) -> Steps:
        yield from rework(Tree(self.piece, self.best, self._floor, self.goal))

    def _start_afresh(self) -> Steps:
        while self._rough_sides is None:
            yield PAUSE
        yield from start_afresh(self.piece, self.best, self._first, self._rough_sides)

    def _find(self) -> Steps:
        """Seek a better jam, near the best and near a relaxation by turns, until there is none."""
        learner, rng = Learner(self.piece, self.best, self.goal()), random.Random(0)
        while not learner.refuted:
            yield from learner.attempt(self.goal(), self.best.side)
            latest = self._tree.relaxation.sides if self._tree else None
            if relaxed := [sides for sides in (self._rough_sides, latest) if sides is not None]:
                yield from learner.attempt_rounding(self.goal(), rng.choice(relaxed), rng.random())
        self._floor = max(self._floor, learner.goal + 1)

    def _climb(self) -> Steps:
        """Raise the bound in stages, since a lower goal is far quicker to refute."""
        while self.ceiling == math.inf and self._stage() < self.goal():
            learner = Learner(self.piece, self.best, self._stage())
            while not learner.refuted and self.floor() <= learner.goal < self.goal():
                yield from learner.attempt(self._stage(), self.best.side)
            if learner.refuted:
                self._floor = max(self._floor, learner.goal + 1)

    def _stage(self) -> int:
        floor = self.floor()
        return floor + (self.goal() - floor) // STAGES
