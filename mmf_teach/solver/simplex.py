"""A linear program kept warm in HiGHS, and solved in slices so that it can be interrupted."""

from collections.abc import Iterator, Sequence
from typing import Any

import highspy
import numpy as np
from scipy import sparse

from ..background import BackgroundSolve
from ..model.region import Vector

# Work is counted, not timed, so that a solve takes the same path on every machine.
# A unit is very roughly a microsecond.
Work = float
SLICE = 150_000
Status = highspy.HighsModelStatus


class Simplex:
    """min ⟨cost, v⟩ with lower ≤ v ≤ upper and row_lower ≤ matrix·v ≤ row_upper."""

    def __init__(
        self,
        cost: Vector,
        bounds: tuple[Vector, Vector],
        matrix: sparse.sparray,
        row_bounds: tuple[Vector, Vector],
        work_per_row: float,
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
        self._pivot_work = 10 + work_per_row * columns.shape[0]
        self._call_work = 100 + 0.1 * columns.nnz
        settings: dict[str, float | str] = {
            "output_flag": False,
            "presolve": "off",
            "simplex_iteration_limit": max(200, int(SLICE / self._pivot_work)),
        }
        for name, setting in (settings | options).items():
            self._highs.setOptionValue(name, setting)
        self._highs.passModel(lp)

    def set_costs(self, columns: Sequence[int], costs: Vector) -> None:
        self._highs.changeColsCost(len(columns), np.array(columns, np.int32), costs)

    def set_first_bounds(self, lower: Vector, upper: Vector) -> None:
        columns = np.arange(len(lower), dtype=np.int32)
        self._highs.changeColsBounds(len(columns), columns, lower, upper)

    def set_cutoff(self, value: float) -> None:
        """Give up once the objective is known to pass this."""
        self._highs.setOptionValue("objective_bound", value)

    def add_rows(self, rows: sparse.csr_array, limits: Vector) -> None:
        """rows·v ≤ limits"""
        floors = np.full(len(limits), -np.inf)
        starts = rows.indptr[:-1]
        self._highs.addRows(len(limits), floors, limits, rows.nnz, starts, rows.indices, rows.data)

    def basis(self) -> Any:
        return self._highs.getBasis()

    def set_basis(self, basis: Any) -> None:
        self._highs.setBasis(basis)

    def objective(self) -> float:
        return float(self._highs.getObjectiveValue())

    def solution(self) -> Any:
        """With `col_value` and `row_dual`, each copied only when it is read."""
        return self._highs.getSolution()

    def dual_ray(self) -> Vector | None:
        _, found, ray = self._highs.getDualRay()
        return np.asarray(ray) if found else None

    def advance(self) -> tuple[Status, Work]:
        """One slice. The status is kIterationLimit if there is more to do."""
        self._highs.run()
        pivots = max(0, self._highs.getInfoValue("simplex_iteration_count")[1])
        return self._highs.getModelStatus(), self._call_work + pivots * self._pivot_work

    def start_by_barrier(self, patient: bool) -> Iterator[Work]:
        """A first basis by the interior-point method, which is far faster on a large program.

        It cannot be cut into slices, so it runs in a thread and is told when to stop. Unless
        `patient`, the wait counts as work, which lets other searches run beside it.
        """
        self._highs.setOptionValue("solver", "ipx")
        with BackgroundSolve(self._highs) as barrier:
            while not barrier.is_done(0.02 if patient else 0.001):
                yield 0 if patient else SLICE / 10
        self._highs.setOptionValue("solver", "simplex")
