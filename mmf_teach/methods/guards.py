"""The runs of the descent that are refused, because they would not end or could not be trusted."""

import math
from fractions import Fraction

from ..clock import patience
from ..errors import InputError, PrecisionError, count_allowed, finite_number
from ..model import Network, Polygon, Region
from ..model.tolerances import FINEST_SCALED_STEP, FINEST_STEP, intended
from ..programs.highs import scaled
from ..programs.linear import value_range
from ..solver import best_within
from ..text import number
from .steps import Candidate

MAX_ROUNDS = 10_000
SECONDS_TO_ESTIMATE_ROUNDS = patience(2)


def checked_epsilon(epsilon: object) -> Fraction:
    if (size := finite_number(epsilon, "ε")) <= 0:
        raise InputError(f"ε must be greater than 0; got {number(size)}.")
    return intended(size)


def refuse_endless_run(region: Region, y: Candidate, epsilon: Fraction, max_rounds: float) -> None:
    top, step, rounds = float(y.value), float(epsilon), count_allowed(max_rounds, "max_rounds")
    floor = region.optimum if isinstance(region, Polygon) else value_range(region)[0]
    if top - floor > rounds * step and isinstance(region, Network):
        # The run may stop far above the least flow, so ask for a better floor before refusing.
        floor = best_within(region, SECONDS_TO_ESTIMATE_ROUNDS).lower_bound
    if top - floor > rounds * step:
        raise InputError(
            f"ε = {number(step)} is too small: the run could pass the limit of {rounds:,.0f} "
            f"rounds. Choose ε ≥ {_round_up((top - floor) / rounds)}, raise max_rounds, "
            "or use solve()."
        )
    finest = max(FINEST_SCALED_STEP * scaled(region).value_unit, FINEST_STEP * abs(top))
    if step < finest:
        raise PrecisionError(
            f"ε = {number(step)} is too small for floating point to tell the levels apart. "
            f"The limit here is ε ≥ {_round_up(finest)}."
        )


def _round_up(limit: float) -> str:
    """Two significant digits, rounded up, so that the advice can be followed as printed."""
    digit = 10.0 ** (math.floor(math.log10(limit)) - 1)
    return number(math.ceil(limit / digit) * digit, 3)
