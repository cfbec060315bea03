"""The linear relaxation of a model, and bounds from it that are safe from rounding errors."""

import math
from collections.abc import Generator
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from scipy import sparse

from ..model import Vector
from .graph import SINK, SOURCE, Graph, Mask
from .models import LinearModel
from .simplex import LpStatus, Simplex
from .turns import Steps, Ticks

BARRIER_ARCS, LARGE_ARCS = 300, 2000


@dataclass(frozen=True, eq=False)
class Bound:
    """`value` bounds a subproblem from below, in the program's own scale.

    Moving a node off its cheaper side adds |`reduced_costs`| to the bound. `sides` and `x` are the
    relaxation's optimum, if it was reached.
    """

    value: float
    reduced_costs: Vector | None = None
    sides: Vector | None = None
    x: Vector | None = None

    def in_units(self, graph: Graph) -> float:
        """The least whole value that the bound allows."""
        if not math.isfinite(self.value):
            return self.value
        return math.ceil(Fraction(self.value) * graph.scale)


class Relaxation:
    def __init__(self, graph: Graph, model: LinearModel) -> None:
        self.graph, self.model = graph, model
        self.cost = graph.d @ model.flow
        self.lower, self.upper = np.zeros(len(self.cost)), model.upper.copy()
        self.lower[SOURCE], self.upper[SINK] = 1, 0
        is_equality = np.arange(len(model.limits)) < model.equalities
        self.large = len(graph.c) > LARGE_ARCS
        self.lp = Simplex(
            self.cost,
            (self.lower, self.upper),
            model.matrix,
            (np.where(is_equality, model.limits, -np.inf), model.limits),
            # Steepest edge pivots least, but on a large program its set-up takes seconds.
            simplex_dual_edge_weight_strategy=1 if self.large else 2,
            simplex_scale_strategy=0,
        )
        self.sides: Vector | None = None  # of the latest optimum
        self._columns = sparse.csr_array(model.matrix.T)
        self._row_sizes = np.abs(model.limits) + abs(model.matrix) @ model.upper

    def warm_up(self) -> Steps:
        if len(self.graph.c) > BARRIER_ARCS:
            yield from self.lp.run_barrier(crossover=True, patient=not self.large)

    def root(self) -> tuple[Mask, Mask]:
        """The least and the greatest that each side may be."""
        return self.lower[: self.graph.size] > 0, self.upper[: self.graph.size] > 0

    def restrict(self, least: Mask, most: Mask, cutoff: float) -> None:
        """Move to a subproblem, of interest only as far as the value `cutoff`."""
        k = self.graph.size
        self.lower[:k], self.upper[:k] = least, most
        self.lp.set_first_bounds(self.lower[:k], self.upper[:k])
        self.lp.set_cutoff(cutoff + 1e-6 * (1 + abs(cutoff)))

    def estimate(self) -> Generator[Ticks, None, Bound]:
        """The root's bound, with `sides` from the middle of its optima. It leaves no basis."""
        yield from self.lp.run_barrier(crossover=False, patient=False)
        return self._read(self.lp.status())

    def advance(self) -> Generator[Ticks, None, tuple[Bound, bool]]:
        """A slice of the dual simplex: the bound so far, and whether more is to come."""
        status = yield from self.lp.advance()
        return self._read(status), status == LpStatus.kIterationLimit

    def _read(self, status: LpStatus) -> Bound:
        if status == LpStatus.kInfeasible:
            ray = self.lp.dual_ray()
            proven = ray is not None and self._safe_bound(ray, 0 * self.cost)[0] > 0
            return Bound(math.inf if proven else -math.inf)
        solution = self.lp.solution()
        if len(duals := np.array(solution.row_dual)) != len(self.model.limits):
            return Bound(-math.inf)
        value, reduced_costs = self._safe_bound(duals, self.cost)
        if status != LpStatus.kOptimal:
            return Bound(value, reduced_costs)
        point = np.array(solution.col_value)
        self.sides = point[: self.graph.size]
        return Bound(value, reduced_costs, self.sides, self.model.flow @ point)

    def _safe_bound(self, duals: Vector, cost: Vector) -> tuple[float, Vector]:
        """A lower bound by weak duality, and the sides' reduced costs.

        Any multipliers give a valid bound, since all columns are bounded.
        Only this function's own rounding, and that of the capacities, needs a margin.
        """
        y = np.where(np.isfinite(duals), duals, 0)
        y[self.model.equalities :] = np.minimum(y[self.model.equalities :], 0)
        reduced_costs = cost - self._columns @ y
        cheapest = np.where(reduced_costs > 0, self.lower, self.upper)
        value = y @ self.model.limits + reduced_costs @ cheapest
        size = np.abs(y) @ self._row_sizes + np.abs(cost) @ self.model.upper
        margin = size * (len(cost) + len(y)) * 2.0**-52 + 1e-300
        return float(value - margin), reduced_costs[: self.graph.size]
