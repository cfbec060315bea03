"""A linear program kept warm in HiGHS, and solved in slices so that it can be interrupted."""

import threading
from collections.abc import Iterator
from typing import Any

import highspy
from scipy import sparse

from ...model.region import Vector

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
        self.highs: Any = highspy.Highs()  # its type stubs lack some methods
        self._pivot_work = 10 + work_per_row * columns.shape[0]
        self._call_work = 100 + 0.1 * columns.nnz
        settings: dict[str, float | str] = {
            "output_flag": False,
            "presolve": "off",
            "simplex_iteration_limit": max(200, int(SLICE / self._pivot_work)),
        }
        for name, setting in (settings | options).items():
            self.highs.setOptionValue(name, setting)
        self.highs.passModel(lp)

    def advance(self) -> tuple[Status, Work]:
        """One slice. The status is kIterationLimit if there is more to do."""
        self.highs.run()
        pivots = max(0, self.highs.getInfoValue("simplex_iteration_count")[1])
        return self.highs.getModelStatus(), self._call_work + pivots * self._pivot_work

    def start_by_barrier(self, patient: bool) -> Iterator[Work]:
        """A first basis by the interior-point method, which is far faster on a large program.

        It cannot be cut into slices, so it runs in a thread and is told when to stop. Unless
        `patient`, the wait counts as work, which lets other searches run beside it.
        """
        stop = threading.Event()
        self.highs.cbIpmInterrupt.subscribe(lambda event: event.interrupt(stop.is_set()))
        self.highs.setOptionValue("solver", "ipx")
        thread = threading.Thread(target=self.highs.run, name="mmf-teach barrier")
        try:
            thread.start()
            while thread.is_alive():
                thread.join(0.02 if patient else 0.001)
                yield 0 if patient else SLICE / 10
        finally:
            stop.set()
        self.highs.setOptionValue("solver", "simplex")
