"""Multistart, a heuristic: search afresh from one rounding of a relaxation after another.

A search that accepts only jams below the best cannot leave a local optimum by way of worse ones.
"""

import random
from copy import copy

from ..model import Vector
from .incumbent import Incumbent
from .learning import Learner
from .pieces import Piece
from .turns import Steps

PATIENCE = 8  # rounds without a better jam


def multistart(piece: Piece, best: Incumbent, poor: Incumbent, sides: Vector) -> Steps:
    """Each start begins at the jam `poor`, and offers its improvements to `best`."""
    rng = random.Random(0)
    while True:
        threshold, own = rng.random(), copy(poor)
        learner = Learner(piece, own, own.value - 1)
        idle_rounds = 0
        while idle_rounds < PATIENCE and not learner.refuted:
            before = own.value
            yield from learner.attempt_rounding(own.value - 1, sides, threshold)
            yield from learner.attempt(own.value - 1, own.side)
            if own.value < best.value:
                yield best.offer(own.x)
            idle_rounds = idle_rounds + 1 if own.value == before else 0
        yield len(piece.graph.c)  # for setting up
