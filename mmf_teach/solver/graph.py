"""A network in whole numbers of its unit, where flows are exact however large the capacities."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..model import Network, Vector, frozen
from ..model.tolerances import decimal

SOURCE, SINK = 0, 1

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
Whole = NDArray[Any]  # int64, or Python's integers where a sum could overflow that


@dataclass(frozen=True, eq=False)
class Graph:
    """Nodes are 0 (the source), 1 (the sink), 2, … up to `size` − 1."""

    size: int
    tails: Indices
    heads: Indices
    c: Whole

    @classmethod
    def of(cls, net: Network) -> Self:
        place = {node: i for i, node in enumerate((net.source, net.sink, *net.inner_nodes))}
        tails, heads = np.array([place[node] for node in net.nodes])[net.ends]
        units = {capacity: int(decimal(capacity) / net.unit) for capacity in set(net.c)}
        return cls(len(place), tails, heads, whole_array([units[capacity] for capacity in net.c]))

    @cached_property
    def d(self) -> Indices:
        return (self.tails == SOURCE).astype(np.intp) - (self.heads == SOURCE)

    @cached_property
    def arcs(self) -> list[tuple[int, int, int]]:
        """Tail, head and capacity, for loops in which arrays would be slow."""
        return list(zip(self.tails.tolist(), self.heads.tolist(), self.c.tolist(), strict=True))

    @cached_property
    def cut_ends(self) -> tuple[Indices, Indices]:
        """Tails and heads as a cut sees them: a terminal is the source as a tail, else the sink.

        So one cut blocks every path that starts and ends at either of them.
        """
        return merged(self.tails), np.maximum(self.heads, SINK)

    @cached_property
    def inner(self) -> Mask:
        """The arcs that touch neither the source nor the sink."""
        return (self.tails > SINK) & (self.heads > SINK)

    @cached_property
    def cyclic(self) -> Mask:
        """The arcs on a cycle of inner nodes, which no cut is sure to block."""
        component = components(self.size, self.tails[self.inner], self.heads[self.inner], "strong")
        return self.inner & (component[self.tails] == component[self.heads])

    @cached_property
    def is_matching(self) -> bool:
        """Whether every capacity is 1, and every path is source, a tail, a head, sink."""
        tails, heads = np.unique(self.tails[self.inner]), np.unique(self.heads[self.inner])
        supplied, drained = self.heads[self.tails == SOURCE], self.tails[self.heads == SINK]
        return (
            bool((self.c == 1).all())
            and len(self.c) - self.inner.sum() == len(tails) + len(heads) == self.size - 2
            and np.array_equal(np.sort(supplied), tails)
            and np.array_equal(np.sort(drained), heads)
        )

    @cached_property
    def scale(self) -> int:
        """The linear programs divide capacities by this power of two, near their median."""
        typical = max(int(np.sort(self.c)[len(self.c) // 2]), int(self.c.max()) >> 24)
        return 1 << typical.bit_length()

    @cached_property
    def real_c(self) -> Vector:
        return np.array([capacity / self.scale for capacity in self.c.tolist()])

    def value(self, x: Whole) -> int:
        return int((self.d * x).sum())

    def total(self, ends: Indices, amounts: Whole) -> Whole:
        """For each node, the sum over the arcs that have it as this end."""
        sums = np.zeros(self.size, amounts.dtype)
        np.add.at(sums, ends, amounts)
        return sums

    def arcs_at(self, ends: list[int]) -> list[list[int]]:
        """For each node, the arcs that have it as this end."""
        arcs: list[list[int]] = [[] for _ in range(self.size)]
        for arc, node in enumerate(ends):
            arcs[node].append(arc)
        return arcs

    def incidence(self, ends: Indices) -> sparse.csr_array:
        """A row for each node, with a 1 for each arc that has it as this end."""
        n = len(ends)
        return sparse.csr_array((np.ones(n), (ends, np.arange(n))), shape=(self.size, n))

    def cut(self, side: Mask) -> Mask:
        """The arcs that leave `side`, with the source and the sink taken as in `cut_ends`."""
        tails, heads = self.cut_ends
        inside = np.r_[True, False, side[SINK + 1 :]]
        return inside[tails] & ~inside[heads]

    def rounded(self, real_x: Vector) -> Whole:
        """A linear program's flow in whole units. It may be slightly out of balance."""
        shares = np.clip(real_x / np.maximum(self.real_c, 1e-300), 0, 1)
        if self.c.dtype != object and self.c.max() < 2**50:
            return np.rint(shares * self.c).astype(np.int64)
        steps = np.rint(shares * 2**40).astype(np.int64).astype(object)
        return ((steps * self.c.astype(object)) >> 40).astype(self.c.dtype)


def whole_array(numbers: list[int]) -> Whole:
    return np.array(numbers, dtype=np.int64 if sum(numbers) < 2**58 else object)


def in_real_units(net: Network, x: ArrayLike, parts_of_unit: int = 1) -> Vector:
    """x in the network's own units, correctly rounded so that full arcs stay exactly full."""
    above, below = net.unit.numerator, net.unit.denominator * parts_of_unit
    return frozen([amount * above / below for amount in np.asarray(x).tolist()])


def adjacency(size: int, tails: Indices, heads: Indices) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(tails)), (tails, heads)), shape=(size, size))


def components(size: int, tails: Indices, heads: Indices, connection: str) -> Indices:
    """Each node's "weak" or "strong" component."""
    return connected_components(adjacency(size, tails, heads), connection=connection)[1]


def capacity_before(groups: Indices, c: Whole) -> Whole:
    """For arcs that fill in turn: the total capacity of the earlier arcs in each one's group."""
    order = np.argsort(groups, kind="stable")
    running = np.cumsum(c[order]) - c[order]
    before = np.empty_like(c)
    before[order] = running - running[np.searchsorted(groups[order], groups[order])]
    return before


def as_bits(mask: Mask) -> int:
    return int.from_bytes(np.packbits(mask, bitorder="little").tobytes(), "little")


def as_mask(bits: int, size: int) -> Mask:
    packed = np.frombuffer(bits.to_bytes(size // 8 + 1, "little"), np.uint8)
    return np.unpackbits(packed, count=size, bitorder="little").astype(bool)


def members(bits: int) -> Iterator[int]:
    """The positions of the set bits, from the highest down."""
    while bits:
        place = bits.bit_length() - 1
        bits ^= 1 << place
        yield place


def merged(ends: Indices) -> Indices:
    """The same ends, with the sink renamed as the source."""
    return np.where(ends == SINK, SOURCE, ends)
