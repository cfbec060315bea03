"""Branch and bound over the sides of nodes, with bounds from linear programs."""

import heapq
import math
from collections.abc import Callable, Generator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..model import Vector
from . import flows
from .graph import Mask
from .incumbent import Incumbent
from .models import model_of
from .pieces import Piece
from .relaxation import Bound, Relaxation
from .turns import Steps, Ticks

INTEGRALITY_TOLERANCE = 1e-6  # a side this near to 0 or 1 is not fractional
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
    lower_bound: float = field(compare=False)  # proven, in whole units
    least: Mask = field(compare=False)  # each node's side is from `least` to `most`
    most: Mask = field(compare=False)
    # The branch that made it: the node, its new side, and how far that moved it.
    branch: tuple[int, int, float] | None = field(default=None, compare=False)
    basis: Any = field(default=None, compare=False)


class BranchAndBound:
    """Looks for a maximal flow whose value is at most `goal()`, which may only fall."""

    def __init__(
        self, piece: Piece, best: Incumbent, lower_bound: int, goal: Callable[[], int]
    ) -> None:
        self.graph, self.best, self.goal = piece.graph, best, goal
        self.relaxation = Relaxation(piece.graph, model_of(piece))
        self.waiting = [_Subproblem(-math.inf, 0, lower_bound, *self.relaxation.root())]
        self.diving: list[_Subproblem] = []
        self.closed_bound = math.inf
        self.visited = self.close_calls = 0
        graph = self.graph
        c = graph.real_c
        self.weight = graph.total(graph.tails, c) + graph.total(graph.heads, c)
        self.gains, self.tries = np.zeros((2, 2, len(self.weight)))

    def lower_bound(self) -> float:
        """No maximal flow has a smaller value."""
        bounds = (problem.lower_bound for problem in (*self.waiting, *self.diving))
        return min(self.best.value, self.closed_bound, *bounds)

    @property
    def has_ended(self) -> bool:
        return not (self.waiting or self.diving)

    def start_again(self, least: Mask, most: Mask) -> None:
        """Drop every subproblem for this one. From then on, `lower_bound` proves nothing."""
        self.waiting, self.diving = [], [_Subproblem(-math.inf, 0, -math.inf, least, most)]

    def search(self, last_visit: float = math.inf, dive_depth: float = math.inf) -> Steps:
        """Dive, then return to the waiting subproblem with the least bound.

        A dive finds jams, but only work near the least bound raises it. So after the first few,
        dives end at `dive_depth`, a share of the way from that bound to the goal.

        A subproblem is listed in its new place before it leaves the old, so `lower_bound` is
        valid wherever an interrupt lands.
        """
        while not self.has_ended and self.visited < last_visit:
            if not self.diving:
                self.diving.append(self.waiting[0])
                heapq.heappop(self.waiting)
            problem = self.diving[-1]
            children = [] if self._is_pruned(problem) else (yield from self._visit(problem))
            if not children:
                self.closed_bound = min(self.closed_bound, problem.lower_bound)
            elif len(self.waiting) * 4 * len(self.relaxation.cost) < MOST_WAITING_BYTES:
                basis = self.relaxation.lp.basis()
                postponed = 2 if self._is_deeper(children[-1], dive_depth) else 1
                for _ in range(postponed):
                    children[0].basis = basis
                    heapq.heappush(self.waiting, children.pop(0))
            self.diving[-1:] = children

    def _is_pruned(self, problem: _Subproblem) -> bool:
        return problem.lower_bound > self.goal()

    def _is_deeper(self, problem: _Subproblem, depth: float) -> bool:
        if self.visited < FIRST_DIVES or not self.waiting:
            return False
        least = self.waiting[0].estimate
        return problem.estimate - least > depth * (self.goal() / self.graph.scale - least)

    def _visit(self, problem: _Subproblem) -> Generator[Ticks, None, list[_Subproblem]]:
        self.visited += 1
        relaxation, cutoff = self.relaxation, self.goal() / self.graph.scale
        if problem.basis is not None:
            relaxation.lp.set_basis(problem.basis)
        relaxation.restrict(problem.least, problem.most, cutoff)
        more = True
        while more and not self._is_pruned(problem):
            bound, more = yield from relaxation.advance()
            problem.lower_bound = max(problem.lower_bound, bound.in_units(self.graph))
        self._update_pseudo_costs(problem, min(bound.value, cutoff + 1 / self.graph.scale))
        if self._is_pruned(problem):
            return []

        self._fix_by_reduced_cost(problem, bound)
        if bound.sides is not None and bound.x is not None:
            undecided = np.minimum(bound.sides, 1 - bound.sides) > INTEGRALITY_TOLERANCE
            undecided &= problem.least != problem.most
            if not undecided.any() or self.visited % VISITS_BETWEEN_OFFERS == 1:
                yield self.best.offer_real(bound.x)
            if self._is_pruned(problem):
                return []
            if undecided.any() and not self._too_close(bound):
                node = self._branching_node(bound.sides, undecided)
                return self._children(problem, bound.value, node, bound.sides[node])
        return (yield from self._visit_exactly(problem, bound))

    def _too_close(self, bound: Bound) -> bool:
        """Whether the bound is within rounding of the goal, and rounding spans whole units."""
        goal = self.goal() / self.graph.scale
        return max(goal - bound.value, 0.1 * (1 / self.graph.scale)) < CLOSE * (1 + abs(goal))

    def _visit_exactly(
        self, problem: _Subproblem, bound: Bound
    ) -> Generator[Ticks, None, list[_Subproblem]]:
        """Bound a subproblem exactly, by the least flow that fills its decided cut arcs."""
        graph = self.graph
        self.close_calls += 1
        tails, heads = graph.cut_ends
        full = problem.least[tails] & ~problem.most[heads]
        x = flows.balanced(graph, np.zeros_like(graph.c), full)
        yield 2000 + 5 * len(full)
        if x is None:
            problem.lower_bound = math.inf
            return []
        x = flows.lowered(graph, x, full)
        problem.lower_bound = max(problem.lower_bound, graph.value(x))
        if not self._is_pruned(problem):
            yield self.best.offer(x)
        free = problem.least != problem.most
        if self._is_pruned(problem) or self.close_calls > MOST_CLOSE_CALLS or not free.any():
            return []
        # Fixing the relaxation's own cut first makes the exact bound meet the tie soonest.
        sides = np.full(len(free), 0.5) if bound.sides is None else bound.sides
        cut = graph.cut(sides > 0.5)
        on_cut = graph.total(graph.tails, 1 * cut) + graph.total(graph.heads, 1 * cut)
        priority = self.weight + (on_cut > 0) * self.weight.max()
        node = int(np.argmax(np.where(free, priority, -1)))
        return self._children(problem, bound.value, node, np.clip(sides[node], 0.1, 0.9))

    def _fix_by_reduced_cost(self, problem: _Subproblem, bound: Bound) -> None:
        """Fix each node whose other side would lift the bound past the goal."""
        if bound.reduced_costs is None:
            return
        self.closed_bound = min(self.closed_bound, self.goal() + 1)
        spare = self.goal() / self.graph.scale - bound.value
        spare += CLOSE * (1 + abs(bound.value) + spare)
        free = problem.least != problem.most
        problem.least = problem.least | (free & (-bound.reduced_costs > spare))
        problem.most = problem.most & ~(free & (bound.reduced_costs > spare))

    def _update_pseudo_costs(self, problem: _Subproblem, value: float) -> None:
        if problem.branch and math.isfinite(gain := value - problem.estimate):
            node, side, distance = problem.branch
            self.gains[side, node] += max(gain, 0) / distance
            self.tries[side, node] += 1

    def _branching_node(self, sides: Vector, undecided: Mask) -> int:
        """The node of best pseudo-costs, which start in proportion to its arcs' capacity."""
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
                _Subproblem(estimate, -self.visited, problem.lower_bound, least, most, branch)
            )
        return children
