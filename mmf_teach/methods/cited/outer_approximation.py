"""Enclose X in a simple shape, and cut that down until its cheapest corner lies in X.

The cost ⟨d, x⟩ + t·r(x) is concave, so on any shape it is least at a corner. The shape holds X,
so that least cost is a lower bound, and a corner of X that attains it is optimal.
"""

from typing import NamedTuple

import cvxpy as cp
import numpy as np

from ...model import Network, Polygon, Vector, frozen
from ...model.tolerances import DECIMALS
from ...text import number
from .enclosure import Enclosure, enclose
from .result import Result
from .work import MAX_PROGRAMS, Work, value_of

AT_ONCE = 200  # corners whose programs go to the solver together


class Round(NamedTuple):
    """A shape's `corners` and their `costs`. The cheapest, `x`, is beyond `wall`, or else in X."""

    corners: Vector
    costs: Vector
    x: Vector
    bound: float
    wall: str | None

    def cells(self) -> dict[str, str]:
        return {
            "corners": f"{len(self.corners):,}",
            "bound": number(round(self.bound, 2)),
            "next wall": self.wall or "none: the corner is in X",
        }


def outer_approximation(
    region: Network | Polygon, *, max_programs: int = MAX_PROGRAMS
) -> Result[Round]:
    """Find the minimum maximal flow by outer approximation: a linear program for each corner.

    Parameters
    ----------
    region : Network or Polygon
        A network may have up to 200 arcs, and its flows up to 20 dimensions. It must meet the
        paper's assumptions: see `Network.broken_assumptions`.
    max_programs : int, default 5000
        The most linear programs to solve. `math.inf` means no limit.

    Returns
    -------
    Result
        `.x` is a maximal flow of the least `.value`, `.optimal` is True, and `.work` counts the
        linear programs. `.steps` holds each enclosing shape: its `corners`, their `costs`, the
        cheapest corner `x`, the lower `bound`, and the constraint (`wall`) that is added next.

    Raises
    ------
    InputError
        If the network is too large or breaks an assumption, or the corners pass `max_programs`.
    PrecisionError
        If a capacity is above 10⁹.

    Examples
    --------
    >>> from mmf_teach.examples import figure_1
    >>> outer_approximation(figure_1()).x.round(9)
    array([8., 3.])
    """
    X = enclose(region)
    shape = X.simplex
    costs = np.empty(0)
    steps = []
    with Work("outer_approximation", max_programs) as work:
        while True:
            new = shape.corners[len(costs) :]
            work.check_budget(len(new), f"its shape already has {len(shape.corners):,} corners")
            for start in range(0, len(new), AT_ONCE):
                batch = new[start : start + AT_ONCE]
                rooms = _rooms(X, batch, work)
                costs = np.append(costs, batch @ region.d + X.t * rooms).round(DECIMALS)
            x = shape.corners[costs.argmin()]
            excess = X.G @ x - X.h
            if excess.max() <= shape.slack:
                break
            wall = excess.round(DECIMALS).argmax()
            steps.append(Round(shape.corners, frozen(costs), x, costs.min(), X.walls[wall]))
            costs = costs[shape.kept_by(X.G[wall], X.h[wall])]
            shape = shape.cut(X.G[wall], X.h[wall])

    if isinstance(region, Network):
        x = frozen(x.round())  # whole, by the corner lemma
    steps.append(Round(shape.corners, frozen(costs), x, region.value(x), None))
    return Result(work.method, region, x, tuple(steps), work.programs, optimal=True)


def _rooms(X: Enclosure, points: Vector, work: Work) -> Vector:
    """r at each point, by its dual. The limit on μ changes nothing in X, and extends r beyond.

    Each point has its own row of μ and π, so these are separate programs, solved side by side.
    """
    in_the_way = (X.G > 0).any(axis=1)  # no other wall can stop an addition
    G, h = X.G[in_the_way], X.h[in_the_way]
    room = h - points @ G.T
    mu = cp.Variable(room.shape, bounds=[0, X.mu_limit])
    pi = cp.Variable((len(points), len(X.A)))
    best_prices = cp.Problem(cp.Minimize(cp.sum(cp.multiply(room, mu))), [pi @ X.A + mu @ G >= 1])
    work.solve(best_prices, programs=len(points))
    return (room * value_of(mu)).sum(axis=1)
