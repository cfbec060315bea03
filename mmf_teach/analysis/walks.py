"""The walks that the proofs take, on a network that meets the paper's assumptions."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..model import Network, Vector, saturated
from .routes import Walk

DECIMALS = 9  # what lies beyond them is rounding


class Peel(NamedTuple):
    """The arc that was picked, the path through it, what that carries, and what is then left."""

    arc: int
    path: Walk
    amount: float
    rest: Vector


def peels(net: Network, z: Vector) -> Iterator[Peel]:
    """Flow decomposition (the path lemma): z as a sum of paths."""
    tails, heads = net.ends
    z = z.round(DECIMALS + 3)
    while (loaded := z > 10.0**-DECIMALS).any():
        first = int(loaded.argmax())
        path = [first]
        while (onward := loaded & (tails == heads[path[-1]])).any():
            path.append(int(onward.argmax()))
        while (backward := loaded & (heads == tails[path[0]])).any():
            path.insert(0, int(backward.argmax()))
        amount = float(z[path].min())
        z = (z - amount * np.isin(range(len(z)), path)).round(DECIMALS + 3)
        yield Peel(first, tuple(path), amount, z)


def reaching_arcs(net: Network, x: Vector) -> Iterator[int]:
    """The cut lemma: arcs with room that each reach one more node, until none does or the sink."""
    with_room = np.flatnonzero(~saturated(net, x)).tolist()
    reached = {net.source}
    while net.sink not in reached:
        leaving = (i for i in with_room if net.arcs[i].tail in reached)
        arc = next((i for i in leaving if net.arcs[i].head not in reached), None)
        if arc is None:
            return
        reached.add(net.arcs[arc].head)
        yield arc


def fractional_arcs(x: Vector) -> list[int]:
    return np.flatnonzero(x.round(DECIMALS) % 1).tolist()


def fractional_trail(net: Network, x: Vector) -> tuple[list[int], Vector]:
    """A walk on fractional arcs, whatever their directions, until it meets itself.

    The source and the sink count as one node. Also gives the push round the closed part: +1 on
    each arc that the walk follows, and −1 on each that it goes against.
    """
    ends = [[net.source if v == net.sink else v for v in arc[:2]] for arc in net.arcs]
    unused = fractional_arcs(x)
    visited = [ends[unused[0]][0]]
    trail, signs = [], []
    while visited[-1] not in visited[:-1]:
        arc = next(i for i in unused if visited[-1] in ends[i])
        unused.remove(arc)
        tail, head = ends[arc]
        trail.append(arc)
        signs.append(1 if tail == visited[-1] else -1)
        visited.append(head if tail == visited[-1] else tail)
    closed = visited.index(visited[-1])
    push = np.zeros(len(x))
    push[trail[closed:]] = signs[closed:]
    return trail, push
