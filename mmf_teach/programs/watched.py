"""A cvxpy problem in HiGHS, watched while it runs, so that it can report and be stopped.

`Problem.solve` gives no way in, so the model that cvxpy has compiled is handed over here.
"""

import math
import time
import warnings
from collections.abc import Mapping
from typing import Any

import cvxpy as cp
import highspy
import numpy as np
from cvxpy import settings

from ..background import BackgroundSolve
from ..progress_line import ProgressLine
from ..text import short

SECONDS_BETWEEN_LOOKS = 0.1
SECONDS_OF_GRACE = 0.5  # for HiGHS to notice its own time limit


class Outcome:
    """`bound` is how low a mixed-integer minimum could still be."""

    def __init__(self) -> None:
        self.best, self.bound = math.inf, -math.inf
        self.has_point = self.is_late = False

    def note_bounds(self, event: Any) -> None:
        self.best, self.bound = event.data_out.mip_primal_bound, event.data_out.mip_dual_bound


def solve_watched(
    problem: cp.Problem, options: Mapping[str, float], seconds: float = math.inf, unit: float = 1
) -> Outcome:
    """Solve, or stop after so many seconds. Progress gives the objective times `unit`."""
    deadline = time.monotonic() + seconds
    outcome = Outcome()
    with ProgressLine("solving a program") as line:
        data, chain, inverse = problem.get_problem_data(cp.HIGHS)
        highs = _model(data, {**options, "time_limit": max(0.0, deadline - time.monotonic())})
        highs.cbMipInterrupt.subscribe(outcome.note_bounds)
        with BackgroundSolve(highs) as solving:
            while not solving.is_done(SECONDS_BETWEEN_LOOKS):
                if time.monotonic() > deadline + SECONDS_OF_GRACE:
                    outcome.is_late = True
                    return outcome
                line.update(_report(outcome, unit))
    info, status = highs.getInfo(), highs.getModelStatus()
    outcome.is_late = status == highspy.HighsModelStatus.kTimeLimit
    outcome.bound = info.mip_dual_bound if info.valid and info.mip_node_count > 0 else outcome.bound
    outcome.has_point = info.primal_solution_status == highspy.kSolutionStatusFeasible
    if outcome.has_point:
        with warnings.catch_warnings(action="ignore"):  # cvxpy warns at a time limit
            problem.unpack_results(as_cvxpy_result(highs), chain, inverse)
    return outcome


def as_cvxpy_result(highs: Any) -> dict[str, Any]:
    """What cvxpy's own interface to HiGHS hands to `unpack_results`. Its form is not documented."""
    return {
        "solution": highs.getSolution(),
        "info": highs.getInfo(),
        "model_status": highs.getModelStatus().name,
        "run_time": highs.getRunTime(),
    }


def _report(outcome: Outcome, unit: float) -> str:
    if not math.isfinite(outcome.best + outcome.bound):
        return "solving a program"
    return f"best {short(outcome.best * unit)}, bound {short(outcome.bound * unit)}"


def _model(data: Mapping[str, Any], options: Mapping[str, float]) -> Any:
    """cvxpy's rows are equations first, and then upper limits."""
    matrix, limits, cost = data[settings.A].tocsc(), data[settings.B], data[settings.C]
    is_equation = np.arange(len(limits)) < data[settings.DIMS].zero
    lower, upper = (
        np.full(len(cost), infinite) if data[key] is None else data[key].copy()
        for key, infinite in ((settings.LOWER_BOUNDS, -np.inf), (settings.UPPER_BOUNDS, np.inf))
    )
    binary = data[settings.BOOL_IDX]
    lower[binary] = np.maximum(lower[binary], 0)
    upper[binary] = np.minimum(upper[binary], 1)
    lp = highspy.HighsLp()
    lp.num_row_, lp.num_col_ = matrix.shape
    lp.col_cost_, lp.col_lower_, lp.col_upper_ = cost, lower, upper
    lp.row_lower_, lp.row_upper_ = np.where(is_equation, limits, -np.inf), limits
    lp.a_matrix_.start_, lp.a_matrix_.index_ = matrix.indptr, matrix.indices
    lp.a_matrix_.value_ = matrix.data
    if whole := {*binary, *data[settings.INT_IDX]}:
        kinds = highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger
        lp.integrality_ = [kinds[column in whole] for column in range(len(cost))]
    highs = highspy.Highs()
    for name, value in {"output_flag": False, **options}.items():
        if highs.setOptionValue(name, value) == highspy.HighsStatus.kError:
            raise RuntimeError(f"HiGHS {highs.version()} rejects the option {name} = {value!r}.")
    highs.passModel(lp)
    return highs
