"""Better jams without proof: keep most of the best cut, and solve for the rest of it."""

import math
import random

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order

from .branching import Tree
from .graph import SINK, Mask, adjacency
from .models import sides_of
from .turns import Steps

FIRST_SIZE = 60  # nodes
MOST_VISITS = 30
GROWTH, SHRINKAGE = 1.1, 0.9


def rework(tree: Tree) -> Steps:
    """Search one patch of nodes after another. They grow for as long as they can be solved."""
    graph, rng = tree.graph, random.Random(0)
    links = adjacency(graph.size, graph.tails[graph.inner], graph.heads[graph.inner])
    size = min(FIRST_SIZE, graph.size / 3)
    while True:
        free = _patch(links, rng.randrange(SINK + 1, graph.size), math.ceil(size))
        side = sides_of(graph, tree.best.x)
        tree.start_again(side & ~free, side | free)
        yield from tree.search(last_visit=tree.visited + MOST_VISITS)
        size = min(graph.size, size * (GROWTH if tree.has_ended else SHRINKAGE))


def _patch(links: sparse.csr_array, centre: int, size: int) -> Mask:
    nearest = breadth_first_order(links, centre, directed=False, return_predecessors=False)
    return np.isin(np.arange(links.shape[0]), nearest[:size])
