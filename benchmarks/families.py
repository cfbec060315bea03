"""Seeded networks like those in networks/, so that tuning is not judged on those alone."""

import random
from functools import partial
from itertools import product

from mmf_teach import Network


def dag(nodes: int, arcs: int, seed: int, back_arcs: int = 0) -> Network:
    """Every node lies on a path from source to sink. Back arcs join inner nodes, making cycles."""
    rng, last = random.Random(seed), nodes - 1
    pairs = {(rng.randrange(v), v) for v in range(1, last)}
    pairs |= {(v, rng.randrange(v + 1, nodes)) for v in range(1, last)}
    while len(pairs) < arcs - back_arcs:
        pairs.add(tuple(sorted(rng.sample(range(nodes), 2))))
    while len(pairs) < arcs:
        pairs.add(tuple(sorted(rng.sample(range(1, last), 2), reverse=True)))
    return Network.from_arcs([(*pair, rng.randint(1, 10)) for pair in sorted(pairs)], 0, last)


def layered(layers: int, width: int, seed: int) -> Network:
    """Each node feeds three of the next layer."""
    rng = random.Random(seed)
    arcs: list[tuple[object, object, int]] = []
    for i in range(width):
        arcs += [("s", (0, i), rng.randint(5, 30)), ((layers - 1, i), "t", rng.randint(5, 30))]
        for layer in range(layers - 1):
            heads = rng.sample(range(width), 3)
            arcs += [((layer, i), (layer + 1, j), rng.randint(1, 10)) for j in heads]
    return Network.from_arcs(arcs)


def grid(size: int, seed: int) -> Network:
    """Streets run east, and avenues north and south by turns."""
    rng = random.Random(seed)
    pairs: list[tuple[object, object]] = [("s", (0, row)) for row in range(size)]
    for column, row in product(range(size), repeat=2):
        pairs.append(((column, row), (column + 1, row) if column + 1 < size else "t"))
        if 0 <= (next_row := row + (1 if column % 2 else -1)) < size:
            pairs.append(((column, row), (column, next_row)))
    return Network.from_arcs([(*pair, rng.randint(1, 10)) for pair in pairs])


# Each takes a seed.
MEDIUM = {
    "dag_60": partial(dag, 60, 240),
    "dag_100": partial(dag, 100, 400),
    "layered_6x8": partial(layered, 6, 8),
    "grid_8": partial(grid, 8),
    "grid_10": partial(grid, 10),
    "cyclic_30": partial(dag, 30, 120, back_arcs=20),
}
LARGE = {
    "dag_200": partial(dag, 200, 1000),
    "dag_300": partial(dag, 300, 2500),
    "dag_500": partial(dag, 500, 5000),
    "layered_10x20": partial(layered, 10, 20),
    "grid_16": partial(grid, 16),
    "cyclic_100": partial(dag, 100, 480, back_arcs=80),
}
