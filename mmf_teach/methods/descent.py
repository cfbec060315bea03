"""The paper's algorithm, steps 0 to 7, with an exact step 5 and a stop that always comes."""

import math
from dataclasses import replace
from functools import lru_cache
from itertools import count

from numpy.typing import ArrayLike

from ..errors import InputError, PrecisionError, finite_number
from ..model.network import Network
from ..model.polygon import Polygon
from ..model.region import Region, Vector, decimal
from ..programs.highs import FEASIBILITY, check_region, scaled
from ..programs.linear import Q, first_maximal, heaviest_at, r, value_range
from ..progress import ProgressLine
from ..solver import best_within, maximal_flow_at
from ..text import number
from .trace import Step, Trace, Verdict

MAX_ROUNDS = 10_000
SECONDS_TO_ESTIMATE_ROUNDS = 2.0


def descend(
    region: Region,
    epsilon: float = 1,
    *,
    start: ArrayLike | None = None,
    max_rounds: int = MAX_ROUNDS,
    progress: bool = True,
) -> Trace:
    """Lower the value by ε at a time, for as long as a maximal flow has that value.

    The answer is less than ε above the optimum. With integer capacities and ε = 1 it is the
    optimum, unless `start`, a maximal flow to use in place of step 0's, has a fractional value.
    Raises InputError if ε ≤ 0, or if the run could take more than `max_rounds` rounds.

    >>> from mmf_teach.examples import example_4_1
    >>> descend(example_4_1(), epsilon=1)
    Value 8 after 3 rounds. With ε = 1 the run proves 8 optimal.
    """
    check_region(region)
    if (epsilon := finite_number(epsilon, "ε")) <= 0:
        raise InputError(f"ε must be greater than 0; got {number(epsilon)}.")
    with ProgressLine("step 0", progress) as line:
        y = first_maximal(region) if start is None else region.check(start)
        if start is not None and not region.is_maximal(y):
            raise InputError(
                "The start must be maximal. r(net, start).x is a maximal one above it."
            )
        _refuse_endless_run(region, region.value(y), epsilon, max_rounds)
        return _descend_from(y, region, epsilon, line)


def _descend_from(y: Vector, region: Region, epsilon: float, line: ProgressLine) -> Trace:
    top = value = region.value(y)
    steps = [Step(1, 0, None, y, value, 0.0, Verdict.START)]
    for k in count(1):
        is_lowest = value <= value_range(region)[0]
        # ⟨d, yᵏ⟩ − ε, counted from the top so that rounding cannot build up.
        base, falls = (value, 1) if is_lowest else (top, k)
        alpha = float(decimal(base) - falls * decimal(epsilon))
        line.update(f"round {k}: value {number(value)}, trying α = {number(alpha)}")
        tried = [replace(step, k=k) for step in _round(region, alpha)]
        if is_lowest:  # Q could only return this value again
            steps += [tried[0], Step(k, 6, alpha, y, value, 0.0, Verdict.STALLED)]
            break
        steps += tried
        if tried[-1].x is None:
            steps.append(Step(k, 6, alpha, y, value, 0.0, Verdict.STOP))
            break
        y = tried[-1].x
        value = region.value(y)

    if not region.is_maximal(y):
        raise PrecisionError("Rounding spoiled the answer: bring the capacities closer.")
    return Trace(region, epsilon, tuple(steps), y, value)


# A round depends on α alone, so runs with different ε share the levels they have in common.
@lru_cache(maxsize=4096)
def _round(region: Region, alpha: float) -> tuple[Step, ...]:
    """Steps 1 to 7 at one level. The last step holds the maximal point found, if any."""
    steps = []

    def test(first: int, x: Vector) -> bool:
        room = r(region, x).value
        verdict = Verdict.NOT_MAXIMAL if room else Verdict.ACCEPTED
        steps.append(Step(0, first, alpha, x, q.value, room, Verdict.SOLVED))
        steps.append(Step(0, first + 1, alpha, x, q.value, room, verdict))
        return room == 0

    q = Q(region, alpha)
    if test(1, q.x) or test(3, heaviest_at(region, q.value)):
        return tuple(steps)
    v = _search(region, q.value)
    if v is None:
        return (*steps, Step(0, 5, alpha, None, None, None, Verdict.NONE))
    found = Step(0, 5, alpha, v, q.value, 0.0, Verdict.FOUND)
    return (*steps, found, replace(found, step=7, verdict=Verdict.ACCEPTED))


def _search(region: Region, level: float) -> Vector | None:
    """Step 5. It is exact: None means that no maximal point has this value."""
    if isinstance(region, Polygon):
        return region.maximal_at(level)
    assert isinstance(region, Network)
    return maximal_flow_at(region, level)


def _refuse_endless_run(region: Region, start: float, epsilon: float, max_rounds: int) -> None:
    floor = region.optimum if isinstance(region, Polygon) else value_range(region)[0]
    if start - floor > max_rounds * epsilon and isinstance(region, Network):
        # The run may stop far above the least flow, so ask for a better floor before refusing.
        floor = best_within(region, SECONDS_TO_ESTIMATE_ROUNDS).lower_bound
    if start - floor > max_rounds * epsilon:
        raise InputError(
            f"ε = {number(epsilon)} is too small: the run could pass the limit of {max_rounds:,} "
            f"rounds. Choose ε ≥ {_round_up((start - floor) / max_rounds)}, raise max_rounds, "
            "or use solve()."
        )
    finest = max(100 * FEASIBILITY * scaled(region).unit, 1e-11 * abs(start))
    if epsilon < finest:
        raise PrecisionError(
            f"ε = {number(epsilon)} is too small for floating point to tell the levels apart. "
            f"The limit here is ε ≥ {_round_up(finest)}."
        )


def _round_up(limit: float) -> str:
    """Two significant digits, rounded up, so that the advice can be followed as printed."""
    digit = 10.0 ** (math.floor(math.log10(limit)) - 1)
    return number(math.ceil(limit / digit) * digit, 3)
