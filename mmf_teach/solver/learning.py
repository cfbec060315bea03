"""A proof in whole numbers: guess the sides of nodes, and learn from each cut that fails."""

from collections.abc import Generator

import numpy as np

from ..model.region import Vector
from .bottlenecks import Bottlenecks
from .clauses import Clause, Clauses
from .graph import SINK, SOURCE, Mask
from .incumbent import Incumbent
from .pieces import Piece
from .turns import Steps, Work

FAILURES_BETWEEN_RESTARTS = 50
WORK_PER_EFFORT = 0.35
MOST_EFFORT_AT_ONCE = 5000
MOST_NEIGHBOURS = 4  # a longer rule costs more to watch than it saves


class Learner:
    """Looks for a cut that a flow of value at most `goal` fills. The goal may only fall."""

    def __init__(self, piece: Piece, best: Incumbent, goal: int) -> None:
        self.graph, self.best = piece.graph, best
        self.clauses = Clauses(self.graph.size)
        self.bottlenecks = Bottlenecks(piece, self.clauses, goal)
        self.order = list(range(SINK + 1, self.graph.size))
        self.refuted = False
        self._require_a_minimal_cut()
        self.clauses.assign(2 * SOURCE, None)
        self.clauses.assign(2 * SINK + 1, None)

    @property
    def goal(self) -> int:
        return self.bottlenecks.goal

    def attempt(self, goal: int, leaning: Mask) -> Steps:
        """Search from the top for a while, guessing the sides in `leaning`.

        It ends early if it finds a jam, or has `refuted` the goal.
        """
        if self.refuted:
            return
        clauses = self.clauses
        self._retreat(0)
        self.bottlenecks.lower_goal(min(goal, self.goal))
        clauses.forget()
        self.bottlenecks.forget()
        guesses = (2 * np.arange(len(leaning)) + ~leaning).tolist()
        for _ in range(FAILURES_BETWEEN_RESTARTS):
            if (failed := (yield from self._descend(guesses))) is None:
                yield self.best.offer_cut(np.array(clauses.truth[::2]) > 0)
                return
            if not (lesson := clauses.lesson_of(failed)):
                self.refuted = True
                return
            self._retreat(clauses.depth_of[lesson[1] >> 1] if len(lesson) > 1 else 0)
            clauses.learn(lesson)
            yield self._work()

    def attempt_rounding(self, goal: int, sides: Vector, threshold: float) -> Steps:
        """The same from fractional sides. Those farthest from the threshold are guessed first."""
        self.clauses.rank(np.abs(sides - threshold).tolist())
        yield from self.attempt(goal, sides > threshold)

    def _descend(self, guesses: list[int]) -> Generator[Work, None, Clause | None]:
        """Guess until something fails, or every node has its side."""
        clauses = self.clauses
        if (failed := self._propagate()) is not None:
            return failed
        self.order.sort(key=clauses.activity.__getitem__, reverse=True)
        for node in self.order:
            if not clauses.truth[2 * node]:
                self.bottlenecks.save()
                clauses.guess(guesses[node])
                if (failed := self._propagate()) is not None:
                    return failed
                if clauses.effort > MOST_EFFORT_AT_ONCE:
                    yield self._work()
        return None

    def _propagate(self) -> Clause | None:
        clauses, assigned = self.clauses, -1
        while assigned < len(clauses.trail):
            clauses.effort += 10
            if (failed := clauses.propagate()) is not None:
                return failed
            assigned = len(clauses.trail)
            if (failed := self.bottlenecks.propagate()) is not None:
                return failed
        return self.bottlenecks.check()

    def _retreat(self, depth: int) -> None:
        if depth < len(self.clauses.guesses):
            self.clauses.retreat(depth)
            self.bottlenecks.retreat(depth)

    def _work(self) -> Work:
        residual = self.bottlenecks.residual
        effort = self.clauses.effort + residual.nodes_searched + len(self.order) // 4
        self.clauses.effort = residual.nodes_searched = 0
        return WORK_PER_EFFORT * effort

    def _require_a_minimal_cut(self) -> None:
        """Every cut holds a minimal one, whose side 1 is what the source reaches without it.

        Each node of side 1 is then fed from side 1, and each arc of the cut leads on to side 0.
        """
        tails, heads = (ends.tolist() for ends in self.graph.cut_ends)
        entering, leaving = self.graph.arcs_at(heads), self.graph.arcs_at(tails)
        for node in range(SINK + 1, self.graph.size):
            fed = [2 * tails[arc] for arc in entering[node]]
            leads_on = [2 * heads[arc] + 1 for arc in leaving[node]]
            if len(fed) <= MOST_NEIGHBOURS:
                self.clauses.require([2 * node + 1, *fed])
            if len(leads_on) <= MOST_NEIGHBOURS:
                for feeder in fed:
                    self.clauses.require([2 * node, feeder ^ 1, *leads_on])
