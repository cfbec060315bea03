"""Whether linear constraints allow a point whose entries are too large for a solver.

HiGHS takes 1e20 for infinity. So the variables and the constraints are first given other units, in
which the point is of ordinary size. A fixed bound such as 1e12 is then next to 0, while a bound
that is computed from the network has kept its place.
"""

from collections.abc import Sequence
from typing import Any

import cvxpy as cp
import numpy as np
from scipy.optimize import linprog
from scipy.sparse import vstack

from ...model import Vector

INFEASIBLE = 2  # the status of linprog
MOST_SPREAD = 20  # in powers of two: a solver can be trusted with coefficients this far from 1
LARGEST_LIMIT = 40  # in powers of two, and far beyond the point in its new units


def rules_out(constraints: Sequence[cp.Constraint], z: cp.Expression, point: Vector) -> bool:
    """True only if the constraints cannot hold with z at the point, even with fractions allowed."""
    pinned = cp.Problem(cp.Minimize(0), [*constraints, z == point])
    rows, limits, is_equation = _as_rows(pinned.get_problem_data(cp.SCIPY)[0])
    if not np.isfinite(rows).all():
        return False
    row_powers, column_powers = _evening_powers(rows)
    rows = np.ldexp(rows, row_powers[:, None] + column_powers)
    if abs(np.log2(abs(rows[rows != 0]))).max() > MOST_SPREAD:
        return False
    # Fractions and exponents are kept apart, since their product may be too large for a float.
    fractions, exponents = np.frexp(limits)
    exponents += row_powers
    exponents -= exponents[is_equation & (limits != 0)].max()  # the point is among the equations
    limits = np.ldexp(fractions, np.minimum(exponents, LARGEST_LIMIT))
    inequalities = rows[~is_equation], limits[~is_equation]
    equations = rows[is_equation], limits[is_equation]
    found = linprog(np.zeros(rows.shape[1]), *inequalities, *equations, bounds=(None, None))
    return bool(found.status == INFEASIBLE)


def _as_rows(data: dict[str, Any]) -> tuple[Vector, Vector, np.ndarray]:
    """cvxpy's standard form, with the bounds of its variables as rows too."""
    size = len(data["c"])
    low, high = (
        np.full(size, default) if data.get(key) is None else np.array(data[key], float)
        for key, default in (("lower_bounds", -np.inf), ("upper_bounds", np.inf))
    )
    binary = data["bool_vars_idx"]
    low[binary], high[binary] = 0, 1
    matrices = [data[key] for key in ("A", "G") if data[key] is not None]
    sides = [data[key] for key in ("b", "h") if data[key] is not None]
    rows = np.vstack([vstack(matrices).toarray(), -np.eye(size), np.eye(size)])
    limits = np.concatenate([*sides, -low, high])
    is_equation = np.arange(len(limits)) < len(data["b"])
    is_finite = np.isfinite(limits)
    return rows[is_finite], limits[is_finite], is_equation[is_finite]


def _evening_powers(rows: Vector) -> list[np.ndarray]:
    """A power of two for each row and each column, which bring all coefficients close to 1."""
    i, j = np.nonzero(rows)
    sums = np.hstack([np.eye(rows.shape[0])[i], np.eye(rows.shape[1])[j]])
    powers = np.linalg.lstsq(sums, -np.log2(abs(rows[i, j])))[0]
    return np.split(powers.round().astype(int), [len(rows)])
