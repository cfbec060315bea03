"""The split cut model as a linear program, with bounds that hold whatever HiGHS rounds.

Columns: a side u for each node; a choice z for each arc on a cycle (1: it blocks, and is full);
and each arc's flow in four parts x₁₀, x₁₁, x₀₀, x₀₁, by the sides of its tail and head.
Flow is conserved on each side separately, which is what makes the relaxation tight.
"""

import math
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..model.region import Vector
from .graph import SINK, SOURCE, Mask
from .pieces import Piece
from .simplex import Simplex, Status, Work

MOST_CYCLE_STARTS = 60
LARGE_ARCS = 2000


@dataclass(frozen=True, eq=False)
class Bound:
    """`value` bounds a subproblem from below, in the program's own scale.

    Moving a choice off its cheaper end adds |`prices`| to the bound. `choices` and `x` are the
    relaxation's optimum, if it was reached.
    """

    value: float
    prices: Vector | None = None
    choices: Vector | None = None
    x: Vector | None = None


class Relaxation:
    def __init__(self, piece: Piece) -> None:
        self.graph = graph = piece.graph
        c, n, zeros = graph.real_c, len(graph.c), np.zeros
        self.cyclic = np.flatnonzero(graph.cyclic)
        k = len(self.cyclic)
        self.choice_count = graph.size + k

        # As a tail, source or sink is on side 1, the source's; as a head, on side 0.
        tail_side = graph.incidence(np.where(graph.tails <= SINK, SOURCE, graph.tails)).T
        head_side = graph.incidence(np.where(graph.heads <= SINK, SINK, graph.heads)).T
        out, into = (graph.incidence(ends)[SINK + 1 :] for ends in (graph.tails, graph.heads))
        C, one = sparse.diags_array(c), sparse.eye_array(n, format="csr")
        chosen, Cz = one[self.cyclic], sparse.diags_array(c[self.cyclic], shape=(k, k))
        own_side = sparse.eye_array(graph.size, format="csr")[SINK + 1 :]
        share_in = into @ sparse.diags_array(1 / np.maximum(c, 1e-6))
        blocks = [
            [None, None, out, out - into, None, -into],  # = 0: conserved on side 1
            [None, None, -into, None, out - into, out],  # = 0: and on side 0
            [C @ head_side, None, one, None, one, None],  # ≤ c: x₁₀ and x₀₀ end on side 0
            [-C @ tail_side, None, one, one, None, None],  # ≤ 0: x₁₀ and x₁₁ start on side 1
            [C @ (tail_side - head_side), None, -one, None, None, one],  # ≤ 0: the cut is full
            [None, -Cz, chosen, None, None, None],  # ≤ 0: an arc of the cut blocks
            [None, Cz, -chosen, -chosen, -chosen, None],  # ≤ 0: an arc that blocks is full
            [own_side - into @ tail_side, None, share_in, None, None, None],  # ≤ 0: side 1 is fed
        ]
        self.matrix = sparse.block_array(blocks, format="csr")
        self.equalities = 2 * out.shape[0]
        self.limits = zeros(self.matrix.shape[0])
        self.limits[self.equalities : self.equalities + n] = c
        self.cost = np.r_[zeros(self.choice_count), np.tile(graph.d, 4)]
        self.lower = zeros(len(self.cost))
        needed = ~piece.slack
        self.upper = np.r_[np.ones(graph.size), needed[self.cyclic], c * needed, c, c, c]
        self.lower[SOURCE], self.upper[SINK] = 1, 0
        floors = np.where(np.arange(len(self.limits)) < self.equalities, 0, -np.inf)
        self.large = n > LARGE_ARCS
        self.lp = Simplex(
            self.cost,
            (self.lower, self.upper),
            self.matrix,
            (floors, self.limits),
            0.08,
            # Steepest edge pivots least, but on a large program its set-up takes seconds.
            simplex_dual_edge_weight_strategy=1 if self.large else 2,
            simplex_scale_strategy=0,
        )
        self.sides: Vector | None = None  # of the latest optimum
        self._transpose()

    def warm_up(self, patient: bool) -> Iterator[Work]:
        if self.large:
            yield from self.lp.start_by_barrier(patient)

    def root(self) -> tuple[Mask, Mask]:
        """The least and the greatest that each choice may be."""
        return self.lower[: self.choice_count] > 0, self.upper[: self.choice_count] > 0

    def full_arcs(self, least: Mask, most: Mask) -> Mask:
        """The arcs that must be full under these choices."""
        graph = self.graph
        full = ((graph.tails <= SINK) | least[graph.tails]) & (
            (graph.heads <= SINK) | ~most[graph.heads]
        )
        full[self.cyclic] |= least[graph.size :]
        return full

    def restrict(self, least: Mask, most: Mask, cutoff: float) -> None:
        """Move to a subproblem, of interest only as far as the value `cutoff`."""
        k = self.choice_count
        self.lower[:k], self.upper[:k] = least, most
        self.lp.set_first_bounds(self.lower[:k], self.upper[:k])
        self.lp.set_cutoff(cutoff + 1e-6 * (1 + abs(cutoff)))

    def advance(self) -> Generator[Work, None, tuple[Bound, bool]]:
        """A slice of the dual simplex: the bound so far, and whether more is to come."""
        status, work = self.lp.advance()
        yield work + 200
        if status == Status.kInfeasible:
            ray = self.lp.dual_ray()
            proven = ray is not None and self._safe_bound(ray, 0 * self.cost)[0] > 0
            return Bound(math.inf if proven else -math.inf), False
        solution = self.lp.solution()
        if len(duals := np.array(solution.row_dual)) != len(self.limits):
            return Bound(-math.inf), False
        value, prices = self._safe_bound(duals, self.cost)
        if status != Status.kOptimal:
            return Bound(value, prices), status == Status.kIterationLimit
        choices, parts = np.split(np.array(solution.col_value), [self.choice_count])
        self.sides = choices[: self.graph.size]
        more = self._add_cycles(choices[self.graph.size :])
        return Bound(value, prices, choices, parts.reshape(4, -1).sum(axis=0)), more

    def in_units(self, value: float) -> float:
        """The least whole value that a bound allows."""
        return math.ceil(Fraction(value) * self.graph.scale) if math.isfinite(value) else value

    def _safe_bound(self, duals: Vector, cost: Vector) -> tuple[float, Vector]:
        """Weak duality holds for any multipliers, right or wrong, since all columns are bounded.

        Only this function's own rounding, and that of the capacities, needs a margin.
        """
        y = np.nan_to_num(duals, posinf=0, neginf=0)
        y[self.equalities :] = np.minimum(y[self.equalities :], 0)
        prices = cost - self._columns @ y
        value = y @ self.limits + prices @ np.where(prices > 0, self.lower, self.upper)
        size = np.abs(y) @ (np.abs(self.limits) + self._row_sizes) + np.abs(cost) @ self._widest
        margin = size * (len(cost) + len(y)) * 2.0**-52 + 1e-300
        return float(value - margin), prices[: self.choice_count]

    def _transpose(self) -> None:
        self._columns = sparse.csr_array(self.matrix.T)
        self._widest = np.r_[np.ones(self.choice_count), self.upper[self.choice_count :]]
        self._row_sizes = abs(self.matrix) @ self._widest

    def _add_cycles(self, z: Vector) -> bool:
        """Every cycle needs an arc that blocks. Add that rule for the cycles that z breaks."""
        if not len(z):
            return False
        size = self.graph.size
        tails, heads = self.graph.tails[self.cyclic], self.graph.heads[self.cyclic]
        weights = np.maximum(z, 0) + 1e-4  # prefers short cycles
        lightest = {(tails[i], heads[i]): i for i in np.argsort(-weights, kind="stable").tolist()}
        arcs = list(lightest.values())
        lengths = sparse.csr_array((weights[arcs], (tails[arcs], heads[arcs])), shape=(size, size))
        starts = np.unique(heads[z < 0.5])
        starts = starts[:: 1 + len(starts) // MOST_CYCLE_STARTS]
        distance, previous = dijkstra(lengths, indices=starts, return_predecessors=True, limit=1)
        cycles = set()
        for row, start in enumerate(starts.tolist()):
            closing = np.flatnonzero(heads == start)
            around = distance[row, tails[closing]] + weights[closing]
            if around.min() < 0.95:
                cycle = [int(closing[around.argmin()])]
                while (node := tails[cycle[-1]]) != start:
                    cycle.append(lightest[previous[row, node], node])
                cycles.add(tuple(sorted(cycle)))
        if not cycles:
            return False
        columns = np.concatenate(sorted(cycles)).astype(np.int32) + size
        offsets = np.cumsum([0, *map(len, sorted(cycles))]).astype(np.int32)
        minus_ones, limits = np.full(len(columns), -1.0), np.full(len(cycles), -1.0)
        rows = sparse.csr_array((minus_ones, columns, offsets), (len(cycles), len(self.cost)))
        self.lp.add_rows(rows, limits)
        self.matrix = sparse.vstack([self.matrix, rows], format="csr")
        self.limits = np.r_[self.limits, limits]
        self._transpose()
        return True
