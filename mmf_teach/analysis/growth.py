"""Three ways to the fewest dominoes, timed on growing boards."""

import time
from collections.abc import Callable, Iterator
from itertools import count
from typing import NamedTuple

import cvxpy as cp
import numpy as np

from ..examples import dominoes
from ..model import Network
from ..programs.watched import solve_watched
from ..progress_line import refresh
from ..solver import best_within


class Timing(NamedTuple):
    size: int
    seconds: float
    value: float | None  # None if it ran out of time


Method = Callable[[Network, float], float | None]


def brute_force(net: Network, seconds: float) -> float | None:
    """Try every way to place dominoes, and keep the smallest to which none can be added."""
    deadline = time.monotonic() + seconds
    spots = [{tail, head} for tail, head, _ in net.arcs if tail != net.source and head != net.sink]

    def placements(covered: set[object], first: int) -> Iterator[set[object]]:
        yield covered
        for i in range(first, len(spots)):
            if covered.isdisjoint(spots[i]):
                yield from placements(covered | spots[i], i + 1)

    fewest = len(spots)
    for covered in placements(set(), 0):
        if time.monotonic() > deadline:
            return None
        if not any(map(covered.isdisjoint, spots)):
            fewest = min(fewest, len(covered) // 2)
    return fewest


def by_model(model: Callable[[Network], cp.Problem]) -> Method:
    def method(net: Network, seconds: float) -> float | None:
        problem = model(net)
        outcome = solve_watched(problem, {}, seconds)
        return float(np.round(problem.value)) if outcome.has_point and not outcome.is_late else None

    return method


def by_solve(net: Network, seconds: float) -> float | None:
    answer = best_within(net, seconds, progress=False)
    return answer.value if answer.optimal else None


def time_on_boards(method: Method, seconds: float) -> list[Timing]:
    """Boards of size 2, 3, … until one takes longer than `seconds`."""
    timings: list[Timing] = []
    for size in count(2):
        refresh()
        started = time.perf_counter()
        value = method(dominoes(size), seconds)
        timings.append(Timing(size, time.perf_counter() - started, value))
        if value is None:
            break
    return timings
