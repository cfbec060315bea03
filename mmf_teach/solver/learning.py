"""Search for a cut by clause learning, in whole numbers.

Variable v is the side of node v: 1 for the source's side of the cut, and 0 for the sink's.
"""

from collections.abc import Generator

import numpy as np

from ..model import Vector
from .bottlenecks import Bottlenecks
from .clauses import Clause, Clauses
from .graph import SINK, SOURCE, Mask
from .incumbent import Incumbent
from .pieces import Piece
from .turns import Steps, Ticks

CONFLICTS_BETWEEN_RESTARTS = 50
TICKS_PER_EFFORT = 0.35
MOST_EFFORT_AT_ONCE = 5000
MOST_NEIGHBOURS = 4  # a longer clause costs more to watch than it saves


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

    def attempt(self, goal: int, preferred: Mask) -> Steps:
        """Restart, and search for a while, trying first the sides in `preferred`.

        It ends early if it finds a jam, or has `refuted` the goal.
        """
        if self.refuted:
            return
        clauses = self.clauses
        self._backjump(0)
        self.bottlenecks.lower_goal(min(goal, self.goal))
        clauses.forget()
        self.bottlenecks.forget()
        phases = (2 * np.arange(len(preferred)) + ~preferred).tolist()
        for _ in range(CONFLICTS_BETWEEN_RESTARTS):
            if (conflict := (yield from self._decide_until_conflict(phases))) is None:
                yield self.best.offer_cut(np.array(clauses.truth[::2]) > 0)
                return
            if not (learned := clauses.analyse_conflict(conflict)):
                self.refuted = True
                return
            self._backjump(clauses.level_of[learned[1] >> 1] if len(learned) > 1 else 0)
            clauses.learn(learned)
            yield self._work()

    def attempt_rounding(self, goal: int, sides: Vector, threshold: float) -> Steps:
        """An `attempt` that rounds fractional sides, those farthest from the threshold first."""
        self.clauses.set_activities(np.abs(sides - threshold).tolist())
        yield from self.attempt(goal, sides > threshold)

    def _decide_until_conflict(self, phases: list[int]) -> Generator[Ticks, None, Clause | None]:
        """Decide nodes by their literals in `phases`. None if every node gets a side."""
        clauses = self.clauses
        if (conflict := self._propagate()) is not None:
            return conflict
        self.order.sort(key=clauses.activity.__getitem__, reverse=True)
        for node in self.order:
            if not clauses.truth[2 * node]:
                self.bottlenecks.save()
                clauses.decide(phases[node])
                if (conflict := self._propagate()) is not None:
                    return conflict
                if clauses.effort > MOST_EFFORT_AT_ONCE:
                    yield self._work()
        return None

    def _propagate(self) -> Clause | None:
        clauses, assigned = self.clauses, -1
        while assigned < len(clauses.trail):
            clauses.effort += 10
            if (conflict := clauses.propagate()) is not None:
                return conflict
            assigned = len(clauses.trail)
            if (conflict := self.bottlenecks.propagate()) is not None:
                return conflict
        return self.bottlenecks.check()

    def _backjump(self, level: int) -> None:
        if level < len(self.clauses.decisions):
            self.clauses.backjump(level)
            self.bottlenecks.backjump(level)

    def _work(self) -> Ticks:
        residual = self.bottlenecks.residual
        effort = self.clauses.effort + residual.nodes_searched + len(self.order) // 4
        self.clauses.effort = residual.nodes_searched = 0
        return TICKS_PER_EFFORT * effort

    def _require_a_minimal_cut(self) -> None:
        """Add clauses that only a minimal cut must meet. Every cut contains a minimal one.

        Its side 1 is what the source reaches without it. So each node of side 1 has an arc from
        side 1, and the head of each arc of the cut has an arc to side 0.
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
