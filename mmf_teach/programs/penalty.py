"""Solving the penalty problem P(t), for one t or for all of them at once."""

import math
import threading
from bisect import bisect_right
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

import cvxpy as cp
import numpy as np

from ..errors import InputError, PrecisionError, finite_number, seconds_allowed
from ..model import Network, Optimum, Polygon, Vector, a_network, frozen
from ..model.tolerances import PENALTY_AGREEMENT, ROUNDING, SATURATION
from ..progress_line import ProgressLine
from ..text import html_table, number, short, vector
from . import blackboard
from .highs import OPTIONS, check_region, run_feasible, scaled
from .linear import first_maximal, r
from .watched import solve_watched

# Every t above 1/L has the same minimisers, and L is at least 1.
LARGE_T = 2.0


@dataclass(frozen=True, eq=False, repr=False)
class Penalty(Optimum):
    """P(t) is from `lower_bound` to `value`. They are equal if `optimal`."""

    lower_bound: float
    optimal: bool

    def __repr__(self) -> str:
        return super().__repr__() if self.optimal else f"{self._doubt()} {super().__repr__()}"

    def _repr_html_(self) -> str:
        return ("" if self.optimal else f"<p>{self._doubt()}</p>") + super()._repr_html_()

    def _doubt(self) -> str:
        at_least = f"P(t) is at least {number(self.lower_bound, 6)}"
        return f"Not proven optimal: the time limit was reached. {at_least}. Best so far:"


@dataclass(frozen=True, eq=False)
class Line:
    """The line t ↦ value + t·r that the flow x contributes to P."""

    value: float
    r: float
    x: Vector

    def __call__(self, t: float) -> float:
        return self.value + t * self.r

    def __str__(self) -> str:
        terms = [number(self.value, 6)] if self.value or not self.r else []
        return " + ".join([*terms, f"{number(self.r, 6)}t"] if self.r else terms)


@dataclass(frozen=True, eq=False, repr=False)
class PenaltyCurve:
    """P for every t ≥ 0: the lowest of `lines`, which take over in turn at `breakpoints`.

    `bound` is 1/L, where L is the fewest arcs on a path from source to sink; 0 if there is none.
    """

    lines: tuple[Line, ...]
    breakpoints: tuple[Fraction, ...]
    bound: Fraction

    @property
    def threshold(self) -> Fraction:
        """t*: above it, every minimiser is maximal."""
        return self.breakpoints[-1] if self.breakpoints else Fraction(0)

    def line_at(self, t: float) -> Line:
        """The lowest line at t. At a breakpoint, the one that takes over."""
        return self.lines[bisect_right(self.breakpoints, _checked_t(t), key=float)]

    def __call__(self, t: float) -> float:
        return self.line_at(t)(t)

    def __repr__(self) -> str:
        return f"P(t) = min({', '.join(map(str, self.lines))}), with t* = {self.threshold}"

    def _repr_html_(self) -> str:
        rows = [
            (start, line, vector(line.x))
            for start, line in zip((0, *self.breakpoints), self.lines, strict=True)
        ]
        return html_table(repr(self), ["from t =", "P(t)", "a minimiser"], rows)


def P(
    region: Network | Polygon, t: float, time_limit: float | None = None, *, progress: bool = True
) -> Penalty:
    """Solve the penalty problem P(t) = min{⟨d, x⟩ + t·r(x) : x ∈ X} exactly.

    It is not a convex program, so a network takes a mixed-integer model, which can be slow.

    Parameters
    ----------
    region : Network or Polygon
        The feasible set X.
    t : float
        The penalty weight, 0 or more. Above 1/L, every minimiser is maximal.
    time_limit : float, optional
        In seconds. By default there is none.
    progress : bool, default True
        Whether a call of more than a second shows its best value and its bound so far.

    Returns
    -------
    Penalty
        `.value` is P(t) and `.x` a minimiser. If time ran out, they are the best so far, `.optimal`
        is False, and P(t) is at least `.lower_bound`.

    Raises
    ------
    InputError
        If `t` or `time_limit` is not a number of 0 or more.
    PrecisionError
        If the capacities are too far apart for the mixed-integer model to prove its answer.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> P(example_4_1(), 0.4)
    value 6.8 at (2, 0, 2, 0, 2)
    """
    check_region(region)
    t, seconds = _checked_t(t), seconds_allowed(time_limit)
    if isinstance(region, Polygon):  # a concave function is least at a corner
        lines = (_line(region, frozen(corner)) for corner in region.corners)
        line, bound = min(lines, key=lambda line: line(t)), None
    else:
        with ProgressLine(f"P({short(t)})", progress):
            line, bound = _line_within(region, min(t, LARGE_T), seconds)
    if bound is None:
        return Penalty(line(t), line.x, line(t), optimal=True)
    return Penalty(line(t), line.x, min(bound, line(t)), optimal=False)


def penalty_curve(net: Network) -> PenaltyCurve:
    """Find P(t) for every t ≥ 0, from about two solves for each linear piece.

    Parameters
    ----------
    net : Network
        Any network.

    Returns
    -------
    PenaltyCurve
        Call it with t to get P(t). `.lines` are its pieces, each with `value`, `r` and a minimiser
        `x`. They take over in turn at the `.breakpoints`. Above `.threshold`, which is t*, every
        minimiser is maximal. `.bound` is 1/L, which t* never exceeds.

    Raises
    ------
    InputError
        If `net` is not a Network.
    PrecisionError
        If the capacities are too far apart for the mixed-integer model to prove its answer.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> penalty_curve(example_4_1())
    P(t) = min(20t, 2 + 12t, 8), with t* = 1/2
    """
    with ProgressLine("the curve of P"):
        return _curve(a_network(net))


@lru_cache(maxsize=32)
def _curve(net: Network) -> PenaltyCurve:
    def units(line: Line) -> tuple[int, int]:
        """A line of P comes from a vertex, so its value and its r are whole numbers of units."""
        return round(Fraction(line.value) / net.unit), round(Fraction(line.r) / net.unit)

    def crossing(left: Line, right: Line) -> Fraction:
        (value, slope), (next_value, next_slope) = units(left), units(right)
        return Fraction(next_value - value, slope - next_slope)

    def between(left: Line, right: Line) -> list[Line]:
        """P is concave: if any line is missing between two, one passes under their crossing."""
        t = float(crossing(left, right))
        line = _lowest_line(net, t)
        if not right.r < line.r < left.r or left(t) - line(t) <= 10 * ROUNDING * abs(left(t)):
            return []
        return [*between(left, line), line, *between(line, right)]

    bound = Fraction(1, net.L) if net.L else Fraction(0)
    first, last = _lowest_line(net, 0.0), _lowest_line(net, LARGE_T)
    if units(first)[0] == units(last)[0]:
        return PenaltyCurve((last,), (), bound)
    lines = [first, *between(first, last), last]
    # A tie can bring in a line that touches P at one point only.
    starts: list[Fraction | float] = [
        Fraction(0),
        *(crossing(*pair) for pair in pairwise(lines)),
        math.inf,
    ]
    lines = [line for line, (a, b) in zip(lines, pairwise(starts), strict=True) if a < b]
    breakpoints = tuple(crossing(*pair) for pair in pairwise(lines))
    return PenaltyCurve(tuple(lines), breakpoints, bound)


def _checked_t(t: float) -> float:
    if (t := finite_number(t, "t")) < 0:
        raise InputError(f"The penalty weight t must be 0 or more; got {number(t)}.")
    return t


def _line(region: Network | Polygon, x: Vector) -> Line:
    return Line(region.value(x), r(region, x).value, x)


class _Programs:
    def __init__(self, net: Network) -> None:
        scale, n = scaled(net), len(net.arcs)
        self.lock = threading.Lock()  # its own, so that a long solve holds up no other program
        self.t, self.cost, self.x = cp.Parameter(nonneg=True), cp.Parameter(n), cp.Variable(n)
        self.P = blackboard.P(scale.A, scale.c, net.d, self.t, self.x)
        self.cheapest = cp.Problem(cp.Minimize(self.cost @ self.x), scale.X(self.x))


_programs = lru_cache(maxsize=32)(_Programs)


def _lowest_line(net: Network, t: float) -> Line:
    return _line_within(net, t, math.inf)[0]


def _line_within(net: Network, t: float, seconds: float) -> tuple[Line, float | None]:
    """The lowest line at t. If time runs out: the lowest found, and a bound below P(t)."""
    scale, programs = scaled(net), _programs(net)
    with programs.lock:
        programs.t.value = t
        outcome = solve_watched(programs.P, OPTIONS, seconds, scale.unit)
        bound = max(outcome.bound * scale.unit, float(np.minimum(net.d, 0) @ net.c))
        if outcome.is_late and not outcome.has_point:
            return _line(net, first_maximal(net)), bound
        if not outcome.has_point:
            raise PrecisionError("Rounding made P(t) infeasible: bring the capacities closer.")
        claimed = programs.P.value * scale.unit
        # Binaries are only nearly whole, and x may be no vertex. The model's π gives a plane
        # that touches r at x; sliding down it ends at a vertex that is no worse.
        mu = np.maximum(0, 1 - scale.A.T @ programs.P.var_dict["pi"].value)
        programs.cost.value = net.d - t * mu
        run_feasible(programs.cheapest)
        line = _line(net, scale.point(programs.x))
    if outcome.is_late:
        return line, bound
    smallest = net.c[net.c > 0].min(initial=net.c.max())
    if abs(line(t) - claimed) > PENALTY_AGREEMENT * smallest + SATURATION * abs(claimed):
        raise PrecisionError(
            "The capacities are too far apart for the mixed-integer model of P(t) to prove its "
            "answer. Bring them closer, or use solve() for the minimum maximal flow."
        )
    return line, None
