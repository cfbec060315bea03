"""Large neighbourhood search, a heuristic: fix most of the best cut, and solve for the rest."""

import math
import random

import numpy as np
from scipy.sparse.csgraph import breadth_first_order

from .branching import BranchAndBound
from .graph import SINK, adjacency
from .models import sides_of
from .turns import Steps

FIRST_SIZE = 60  # nodes
MOST_VISITS = 30
GROWTH, SHRINKAGE = 1.1, 0.9


def search_neighbourhoods(tree: BranchAndBound) -> Steps:
    """Free one patch of nearby nodes after another. Patches grow for as long as they are solved."""
    graph, rng = tree.graph, random.Random(0)
    links = adjacency(graph.size, graph.tails[graph.inner], graph.heads[graph.inner])
    size = min(FIRST_SIZE, graph.size / 3)
    while True:
        centre = rng.randrange(SINK + 1, graph.size)
        nearest = breadth_first_order(links, centre, directed=False, return_predecessors=False)
        free = np.isin(np.arange(graph.size), nearest[: math.ceil(size)])
        side = sides_of(graph, tree.best.x)
        tree.start_again(side & ~free, side | free)
        yield from tree.search(last_visit=tree.visited + MOST_VISITS)
        size = min(graph.size, size * (GROWTH if tree.has_ended else SHRINKAGE))
