"""A linear program in HiGHS, warm-started and solved in slices so that it can be interrupted."""

from collections.abc import Generator
from typing import Any

import highspy
import numpy as np
from scipy import sparse

from ..background import BackgroundSolve
from ..model import Vector
from .turns import Steps, Ticks

SLICE, WORTH_A_THREAD = 100_000, 1500  # ticks
TICKS_PER_ROW = 0.04  # in one pivot
LpStatus = highspy.HighsModelStatus


class Simplex:
    """min ⟨cost, v⟩ with lower ≤ v ≤ upper and row_lower ≤ matrix·v ≤ row_upper."""

    def __init__(
        self,
        cost: Vector,
        bounds: tuple[Vector, Vector],
        matrix: sparse.sparray,
        row_bounds: tuple[Vector, Vector],
        **options: float | str,
    ) -> None:
        columns = sparse.csc_array(matrix)
        lp = highspy.HighsLp()
        lp.num_row_, lp.num_col_ = columns.shape
        lp.col_cost_, (lp.col_lower_, lp.col_upper_) = cost, bounds
        lp.row_lower_, lp.row_upper_ = row_bounds
        lp.a_matrix_.start_, lp.a_matrix_.index_ = columns.indptr, columns.indices
        lp.a_matrix_.value_ = columns.data
        self._highs: Any = highspy.Highs()  # its type stubs lack some methods
        self._pivot_work = 10 + TICKS_PER_ROW * columns.shape[0]
        self._call_work = 100 + 0.1 * columns.nnz
        self._usual_work = 0.0
        settings: dict[str, float | str] = {
            "output_flag": False,
            "presolve": "off",
            "simplex_iteration_limit": max(200, int(SLICE / self._pivot_work)),
        }
        for name, setting in (settings | options).items():
            self._highs.setOptionValue(name, setting)
        self._highs.passModel(lp)

    def set_first_bounds(self, lower: Vector, upper: Vector) -> None:
        columns = np.arange(len(lower), dtype=np.int32)
        self._highs.changeColsBounds(len(columns), columns, lower, upper)

    def set_cutoff(self, value: float) -> None:
        """Give up once the objective is known to pass this."""
        self._highs.setOptionValue("objective_bound", value)

    def basis(self) -> Any:
        return self._highs.getBasis()

    def set_basis(self, basis: Any) -> None:
        self._highs.setBasis(basis)

    def status(self) -> LpStatus:
        return self._highs.getModelStatus()

    def solution(self) -> Any:
        """HiGHS's solution, whose `col_value` and `row_dual` are copied only when read."""
        return self._highs.getSolution()

    def dual_ray(self) -> Vector | None:
        _, found, ray = self._highs.getDualRay()
        return np.asarray(ray) if found else None

    def advance(self) -> Generator[Ticks, None, LpStatus]:
        """Run one slice of the simplex method. kIterationLimit means that there is more to do.

        Long slices run in a thread. The work that they are expected to take is yielded
        meanwhile, so that the caller can do as much of something else on another core.
        """
        is_long = self._usual_work >= WORTH_A_THREAD
        if is_long:
            yield from self._run_beside(self._usual_work, patient=True)
        else:
            self._highs.run()
        pivots = max(0, self._highs.getInfoValue("simplex_iteration_count")[1])
        work = self._call_work + pivots * self._pivot_work
        self._usual_work += (work - self._usual_work) / 4
        if not is_long:
            yield work
        return self.status()

    def run_barrier(self, crossover: bool, patient: bool) -> Steps:
        """The interior-point method, far faster on a large program. Crossover finds a basis.

        Unless `patient`, running late counts as work. Other searches then go on, but how far
        they get depends on the machine.
        """
        self._highs.setOptionValue("run_crossover", "on" if crossover else "off")
        self._highs.setOptionValue("solver", "ipx")
        expected = 2 * self._highs.getNumRow() ** 1.5  # as measured on random networks
        yield from self._run_beside(expected, patient)
        self._highs.setOptionValue("solver", "simplex")

    def _run_beside(self, expected: Ticks, patient: bool) -> Steps:
        with BackgroundSolve(self._highs) as solving:
            yield expected
            while not solving.is_done(0.02 if patient else 0.001):
                yield 0 if patient else SLICE
