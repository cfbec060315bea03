"""Solving the penalty problem P(t), for one t or for all of them at once."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

import cvxpy as cp
import numpy as np

from ..errors import InputError, PrecisionError, finite_number
from ..model.network import Network
from ..model.polygon import Polygon
from ..model.region import Optimum, Vector, frozen
from ..text import html_table, number, vector
from . import blackboard
from .highs import lock, run_feasible, scaled
from .linear import r

# Every t above 1/L has the same minimisers, and L is at least 1.
LARGE_T = 2.0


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


def P(region: Network | Polygon, t: float) -> Optimum:
    """min ⟨d, x⟩ + t·r(x) over X, exactly. Raises InputError if t < 0.

    >>> from mmf_teach.examples import example_4_1
    >>> P(example_4_1(), 0.4)
    value 6.8 at (2, 0, 2, 0, 2)
    """
    t = _checked_t(t)
    if isinstance(region, Polygon):  # a concave function is least at a corner
        lines = (_line(region, frozen(corner)) for corner in region.corners)
        line = min(lines, key=lambda line: line(t))
    else:
        line = _lowest_line(region, min(t, LARGE_T))
    return Optimum(line(t), line.x)


@lru_cache(maxsize=32)
def penalty_curve(net: Network) -> PenaltyCurve:
    """The whole of P, from about two solves for each of its pieces.

    >>> from mmf_teach.examples import example_4_1
    >>> penalty_curve(example_4_1())
    P(t) = min(20t, 2 + 12t, 8), with t* = 1/2
    """
    if not isinstance(net, Network):
        raise InputError(f"penalty_curve takes a Network, not {type(net).__name__}.")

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
        if not right.r < line.r < left.r or left(t) - line(t) <= 1e-13 * abs(left(t)):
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
        self.t, self.cost, self.x = cp.Parameter(nonneg=True), cp.Parameter(n), cp.Variable(n)
        self.P = blackboard.P(scale.A, scale.c, net.d, self.t, self.x)
        self.cheapest = cp.Problem(cp.Minimize(self.cost @ self.x), scale.X(self.x))


_programs = lru_cache(maxsize=32)(_Programs)


def _lowest_line(net: Network, t: float) -> Line:
    scale, programs = scaled(net), _programs(net)
    with lock:
        programs.t.value = t
        run_feasible(programs.P)
        claimed = programs.P.value * scale.unit
        # Binaries are only nearly whole, and x may be no vertex. The model's π gives a plane
        # that touches r at x; sliding down it ends at a vertex that is no worse.
        mu = np.maximum(0, 1 - scale.A.T @ programs.P.var_dict["pi"].value)
        programs.cost.value = net.d - t * mu
        run_feasible(programs.cheapest)
        line = _line(net, scale.point(programs.x))
    smallest = net.c[net.c > 0].min(initial=net.c.max())
    if abs(line(t) - claimed) > 1e-5 * smallest + 1e-12 * abs(claimed):
        raise PrecisionError(
            "The capacities are too far apart for the mixed-integer model of P(t) to prove its "
            "answer. Bring them closer, or use solve() for the minimum maximal flow."
        )
    return line
