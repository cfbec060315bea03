"""What stands between the blackboard and HiGHS: units, tolerances and repeatable answers."""

import math
import threading
from functools import lru_cache

import cvxpy as cp
import numpy as np
from scipy import sparse

from ..errors import PrecisionError
from ..model import Network, Polygon, Region, Vector, frozen
from ..model.mistakes import wrong_kind
from ..model.tolerances import FEASIBILITY, ROUNDING, WIDEST_RATIO
from ..text import number
from . import blackboard
from .watched import solve_watched

OPTIONS = {
    "primal_feasibility_tolerance": FEASIBILITY,
    "dual_feasibility_tolerance": FEASIBILITY,
    "mip_feasibility_tolerance": FEASIBILITY,
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.0,
}
MOST_ENTRIES_UNWATCHED = 500  # so small a linear program is over before anyone could stop it

# JupyterLab runs widget callbacks beside cells, and both may reach one cached program.
lock = threading.RLock()


class Scaled:
    """A region measured in a unit that centres its sizes on 1."""

    def __init__(self, region: Region) -> None:
        d_unit = _central_unit(np.abs(region.d).max(keepdims=True))
        self.d = region.d / d_unit
        if isinstance(region, Network):
            self.unit = _central_unit(region.c)
            # cvxpy has no empty variables, so a network without inner nodes gets a row of zeros.
            self.A = region.sparse_A if region.inner_nodes else sparse.csr_array((1, len(self.d)))
            self.c = region.c / self.unit
            self.X = blackboard.flows(self.A, self.c)
            self._ceiling = region.c
        else:
            self.unit = _central_unit(np.max(region.corners, axis=0))
            self.X = lambda x: [region.G @ x <= region.h / self.unit]
            self._ceiling = np.max(region.corners, axis=0)
        self.value_unit = self.unit * d_unit

    def point(self, variable: cp.Variable, *marks: Vector) -> Vector:
        """The solver's answer in the caller's unit. Near misses of a bound or mark are undone."""
        x = np.clip(np.asarray(variable.value) * self.unit, 0, self._ceiling)
        noise = ROUNDING / 5 * x.max()  # so that a few such moves at a node keep it balanced
        for mark in (0 * x, *marks, self._ceiling):
            x = np.where(np.abs(x - mark) <= noise, mark, x)
        return frozen(x)


def check_region(thing: object) -> None:
    if not isinstance(thing, Network | Polygon):
        raise wrong_kind("a Network or a Polygon", thing)


@lru_cache(maxsize=32)
def scaled(region: Region) -> Scaled:
    return Scaled(region)


def run(problem: cp.Problem) -> bool:
    """Solve from cold, so that ties never depend on earlier solves. False if infeasible."""
    try:
        if problem.variables()[0].size > MOST_ENTRIES_UNWATCHED:
            return solve_watched(problem, OPTIONS).has_point and problem.status == cp.OPTIMAL
        problem.solve(solver=cp.HIGHS, warm_start=False, **OPTIONS)
    except cp.SolverError as error:
        raise PrecisionError("HiGHS failed on these capacities: bring them closer.") from error
    return bool(problem.status == cp.OPTIMAL)


def run_feasible(problem: cp.Problem) -> None:
    """Solve a program that has an optimum in exact arithmetic."""
    if not run(problem):
        raise PrecisionError("Rounding made a program infeasible: bring the capacities closer.")


def _central_unit(sizes: Vector) -> float:
    """A power of two, since dividing by one rounds nothing."""
    positive = sizes[sizes > 0]
    if not positive.size:
        return 1.0
    least, most = float(positive.min()), float(positive.max())
    if most > WIDEST_RATIO * least:
        raise PrecisionError(
            f"The capacities run from {number(least)} to {number(most)}. The programs r, P and Q "
            f"are reliable up to a ratio of {WIDEST_RATIO:g}; solve() takes any."
        )
    return 2.0 ** round((math.log2(least) + math.log2(most)) / 2)
