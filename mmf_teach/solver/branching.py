"""A proof by linear programs: branch and bound over the sides of nodes."""

import heapq
import math
from collections.abc import Callable, Generator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..model.region import Vector
from . import flows
from .graph import Mask
from .incumbent import Incumbent
from .models import model_of
from .pieces import Piece
from .relaxation import Bound, Relaxation
from .turns import Steps, Work

WHOLE = 1e-6
# Subproblems that floating point cannot tell from the best flow are settled in exact
# arithmetic. There can be exponentially many, so after this number the proof is given up.
MOST_CLOSE_CALLS = 3000
CLOSE = 1e-7
MOST_WAITING_BYTES = 200e6
VISITS_BETWEEN_OFFERS = 5
FIRST_DIVES = 60  # visits


@dataclass(order=True)
class _Subproblem:
    estimate: float
    serial: int
    floor: float = field(compare=False)  # proven, in whole units
    least: Mask = field(compare=False)
    most: Mask = field(compare=False)
    # The branch that made it: the node, its new side, and how far that moved it.
    branch: tuple[int, int, float] | None = field(default=None, compare=False)
    basis: Any = field(default=None, compare=False)


class Tree:
    """Looks for a maximal flow whose value is at most `goal()`, which may only fall."""

    def __init__(self, piece: Piece, best: Incumbent, floor: int, goal: Callable[[], int]) -> None:
        self.graph, self.best, self.goal = piece.graph, best, goal
        self.relaxation = Relaxation(piece.graph, model_of(piece))
        self.waiting = [_Subproblem(-math.inf, 0, floor, *self.relaxation.root())]
        self.diving: list[_Subproblem] = []
        self.closed_floor = math.inf
        self.visited = self.close_calls = 0
        graph = self.graph
        c = graph.real_c
        self.weight = graph.total(graph.tails, c) + graph.total(graph.heads, c)
        self.gains, self.tries = np.zeros((2, 2, len(self.weight)))

    def floor(self) -> float:
        """No maximal flow has a smaller value."""
        floors = (problem.floor for problem in (*self.waiting, *self.diving))
        return min(self.best.value, self.closed_floor, *floors)

    @property
    def has_ended(self) -> bool:
        return not (self.waiting or self.diving)

    def start_again(self, least: Mask, most: Mask) -> None:
        """Drop every subproblem for this one. From then on, `floor` proves nothing."""
        self.waiting, self.diving = [], [_Subproblem(-math.inf, 0, -math.inf, least, most)]

    def search(self, last_visit: float = math.inf, dive_depth: float = math.inf) -> Steps:
        """Dive, then return to the waiting subproblem with the least bound.

        A dive finds jams, but only work near the least bound raises it. So after the first few,
        dives end at `dive_depth`, a share of the way from that bound to the goal.

        A subproblem is listed in its new place before it leaves the old, so `floor` is valid
        wherever an interrupt lands.
        """
        while not self.has_ended and self.visited < last_visit:
            if not self.diving:
                self.diving.append(self.waiting[0])
                heapq.heappop(self.waiting)
            problem = self.diving[-1]
            children = [] if problem.floor > self.goal() else (yield from self._visit(problem))
            if not children:
                self.closed_floor = min(self.closed_floor, problem.floor)
            elif len(self.waiting) * 4 * len(self.relaxation.cost) < MOST_WAITING_BYTES:
                basis = self.relaxation.lp.basis()
                postponed = 2 if self._is_deeper(children[-1], dive_depth) else 1
                for _ in range(postponed):
                    children[0].basis = basis
                    heapq.heappush(self.waiting, children.pop(0))
            self.diving[-1:] = children

    def _is_deeper(self, problem: _Subproblem, depth: float) -> bool:
        if self.visited < FIRST_DIVES or not self.waiting:
            return False
        least = self.waiting[0].estimate
        return problem.estimate - least > depth * (self.goal() / self.graph.scale - least)

    def _visit(self, problem: _Subproblem) -> Generator[Work, None, list[_Subproblem]]:
        self.visited += 1
        relaxation, cutoff = self.relaxation, self.goal() / self.graph.scale
        if problem.basis is not None:
            relaxation.lp.set_basis(problem.basis)
        relaxation.restrict(problem.least, problem.most, cutoff)
        more = True
        while more and problem.floor <= self.goal():
            bound, more = yield from relaxation.advance()
            problem.floor = max(problem.floor, bound.in_units(self.graph))
        self._learn(problem, min(bound.value, cutoff + 1 / self.graph.scale))
        if problem.floor > self.goal():
            return []

        self._fix_by_price(problem, bound)
        if bound.sides is not None and bound.x is not None:
            undecided = np.minimum(bound.sides, 1 - bound.sides) > WHOLE
            undecided &= problem.least != problem.most
            if not undecided.any() or self.visited % VISITS_BETWEEN_OFFERS == 1:
                yield self.best.offer_real(bound.x)
            if problem.floor > self.goal():
                return []
            if undecided.any() and not self._too_close(bound):
                node = self._most_promising(bound.sides, undecided)
                return self._children(problem, bound.value, node, bound.sides[node])
        return (yield from self._visit_exactly(problem, bound))

    def _too_close(self, bound: Bound) -> bool:
        """Whether the bound is within rounding of the goal, and rounding spans whole units."""
        goal = self.goal() / self.graph.scale
        return max(goal - bound.value, 0.1 * (1 / self.graph.scale)) < CLOSE * (1 + abs(goal))

    def _visit_exactly(
        self, problem: _Subproblem, bound: Bound
    ) -> Generator[Work, None, list[_Subproblem]]:
        """Where floating point cannot decide: the least flow that fills what must be full."""
        graph = self.graph
        self.close_calls += 1
        tails, heads = graph.cut_ends
        full = problem.least[tails] & ~problem.most[heads]
        x = flows.balanced(graph, np.zeros_like(graph.c), full)
        yield 2000 + 5 * len(full)
        if x is None:
            problem.floor = math.inf
            return []
        x = flows.lowered(graph, x, full)
        problem.floor = max(problem.floor, graph.value(x))
        if problem.floor <= self.goal():
            yield self.best.offer(x)
        free = problem.least != problem.most
        if problem.floor > self.goal() or self.close_calls > MOST_CLOSE_CALLS or not free.any():
            return []
        # Settling the relaxation's own cut first makes the exact bound meet the tie soonest.
        sides = np.full(len(free), 0.5) if bound.sides is None else bound.sides
        cut = graph.cut(sides > 0.5)
        on_cut = graph.total(graph.tails, 1 * cut) + graph.total(graph.heads, 1 * cut)
        priority = self.weight + (on_cut > 0) * self.weight.max()
        node = int(np.argmax(np.where(free, priority, -1)))
        return self._children(problem, bound.value, node, np.clip(sides[node], 0.1, 0.9))

    def _fix_by_price(self, problem: _Subproblem, bound: Bound) -> None:
        """Settle each node whose other side would lift the bound past the goal."""
        if bound.prices is None:
            return
        self.closed_floor = min(self.closed_floor, self.goal() + 1)
        spare = self.goal() / self.graph.scale - bound.value
        spare += CLOSE * (1 + abs(bound.value) + spare)
        free = problem.least != problem.most
        problem.least = problem.least | (free & (-bound.prices > spare))
        problem.most = problem.most & ~(free & (bound.prices > spare))

    def _learn(self, problem: _Subproblem, value: float) -> None:
        if problem.branch and math.isfinite(gain := value - problem.estimate):
            node, side, distance = problem.branch
            self.gains[side, node] += max(gain, 0) / distance
            self.tries[side, node] += 1

    def _most_promising(self, sides: Vector, undecided: Mask) -> int:
        """Pseudo-costs, starting from the guess that gain goes with the capacity at stake."""
        rate = (self.gains.sum() + 1e-3) / ((self.tries * self.weight).sum() + 1e-3)
        down, up = (self.gains + rate * self.weight) / (self.tries + 1)
        return int(np.argmax(np.where(undecided, down * sides * up * (1 - sides), -1)))

    def _children(
        self, problem: _Subproblem, estimate: float, node: int, lean: float
    ) -> list[_Subproblem]:
        """Both branches, with the one that the relaxation leans towards last."""
        children = []
        for side in (0, 1) if lean > 0.5 else (1, 0):
            least, most = problem.least.copy(), problem.most.copy()
            least[node] = most[node] = side
            branch = node, side, abs(side - lean)
            children.append(
                _Subproblem(estimate, -self.visited, problem.floor, least, most, branch)
            )
        return children
