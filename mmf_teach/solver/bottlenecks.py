"""The propagator that tells the clause learner whether a flow can fill a partly chosen cut.

The full arcs into a set of nodes can bring no more than the arcs out of it can take away. By
Hoffman's theorem, a cut can be filled unless some set fails that test. A set that fails is a
bottleneck. It is remembered, and bars from the cut any arc that would overload it.

Arcs are numbered by rising capacity, and a set of arcs is the bits of an integer.
"""

from bisect import bisect_right
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from .clauses import Clause, Clauses
from .graph import SINK, SOURCE, Graph, as_bits, as_mask, members
from .pieces import Piece
from .residual import Residual

MOST_REMEMBERED = 400


@dataclass(slots=True, eq=False)
class _Bottleneck:
    """The full arcs among `bits` have a total capacity of at most `limit`."""

    bits: int
    limit: int
    spare: int
    carries_value: bool = False  # then the limit includes the goal
    last_used: int = 0


class Bottlenecks:
    def __init__(self, piece: Piece, clauses: Clauses, goal: int) -> None:
        order = np.argsort(piece.graph.c, kind="stable")
        tails, heads, c = piece.graph.tails[order], piece.graph.heads[order], piece.graph.c[order]
        self.graph: Graph = replace(piece.graph, tails=tails, heads=heads, c=c)
        self.clauses, self.goal = clauses, goal
        self.residual = Residual(self.graph, goal)
        self._c: list[int] = c.tolist()
        self._tails, self._heads = (ends.tolist() for ends in self.graph.cut_ends)
        leaving, entering = self.graph.arcs_at(self._tails), self.graph.arcs_at(self._heads)
        self._leaving = [sum(1 << arc for arc in arcs) for arcs in leaving]
        self._entering = [sum(1 << arc for arc in arcs) for arcs in entering]
        self._containing: list[list[_Bottleneck]] = [[] for _ in order]
        self._remembered: list[_Bottleneck] = []
        self._clock = 0

        # The arcs whose tail is on side 1, whose head is on side 0, and that cannot be in the cut.
        self._from_inside = self._to_outside = self._uncut = 0
        self._full = 0
        self._barred = as_bits(piece.slack[order])
        # Each bar: the arcs that it added, the bottleneck to blame, and the arcs then full.
        self._bars: list[tuple[int, _Bottleneck, int]] = []
        self._saved: list[tuple[int, ...]] = []
        self._read = 0
        for node in range(SINK + 1, self.graph.size):
            self._add_node(entering[node], self._entering[node], leaving[node])
            self._add_node(leaving[node], self._leaving[node], entering[node])

    def propagate(self) -> Clause | None:
        """Assign the sides that keep barred arcs out of the cut, or return a conflict."""
        trail = self.clauses.trail
        for literal in trail[self._read :]:
            if literal & 1:
                self._to_outside |= self._entering[literal >> 1]
                self._uncut |= self._leaving[literal >> 1]
            else:
                self._from_inside |= self._leaving[literal >> 1]
                self._uncut |= self._entering[literal >> 1]
        self._read = len(trail)
        cut = self._from_inside & self._to_outside
        if cut != self._full:
            if wrong := cut & self._barred:
                return self._explain_barred(wrong.bit_length() - 1)
            if overloaded := self._fill(cut):
                return self._explain(overloaded, cut)

        threatened = self._barred & (self._from_inside ^ self._to_outside) & ~self._uncut
        while threatened:
            arc = threatened.bit_length() - 1
            tail, head = self._tails[arc], self._heads[arc]
            literal = 2 * head if self.clauses.truth[2 * tail] > 0 else 2 * tail + 1
            if self.clauses.truth[literal] < 0:
                break  # just assigned: the next call will find the arc in the cut
            self.clauses.effort += 3
            self.clauses.assign(literal, partial(self._explain_barred, arc))
            threatened &= ~(self._entering[head] if literal == 2 * head else self._leaving[tail])
        return None

    def check(self) -> Clause | None:
        """A conflict, if no flow within the goal fills the arcs now in the cut."""
        found = [self._remember(nodes) for nodes in self.residual.make_feasible()]
        return min((self._explain(neck, self._full) for neck in found), key=len, default=None)

    def save(self) -> None:
        """Record the state for `backjump`. Call it before each decision."""
        sets = self._from_inside, self._to_outside, self._uncut, self._barred, self._full
        self._saved.append((*sets, len(self._bars), self._read))

    def backjump(self, level: int) -> None:
        *sets, full, bars, self._read = self._saved[level]
        self._from_inside, self._to_outside, self._uncut, self._barred = sets
        for arc in members(self._full ^ full):
            tail, head, capacity = self.graph.arcs[arc]
            self.residual.widen(head, tail, capacity)
            for neck in self._containing[arc]:
                neck.spare += capacity
        self._full = full
        del self._saved[level:], self._bars[bars:]

    def lower_goal(self, goal: int) -> None:
        fall, self.goal = self.goal - goal, goal
        self.residual.widen(SINK, SOURCE, -fall)
        for neck in self._remembered:
            if neck.carries_value:
                neck.limit -= fall
                neck.spare -= fall

    def forget(self) -> None:
        """If many bottlenecks are remembered, keep the half that were used last."""
        if len(self._remembered) < MOST_REMEMBERED:
            return
        self._remembered.sort(key=lambda neck: -neck.last_used)
        stale = set(self._remembered[MOST_REMEMBERED // 2 :])
        del self._remembered[MOST_REMEMBERED // 2 :]
        for necks in self._containing:
            necks[:] = [neck for neck in necks if neck not in stale]

    def _fill(self, cut: int) -> _Bottleneck | None:
        """Count the new arcs of the cut against their bottlenecks. Returns one that overflows."""
        c, widest = self._c, self._c[-1]
        tight = []
        for arc in members(cut ^ self._full):
            tail, head, capacity = self.graph.arcs[arc]
            self.residual.widen(head, tail, -capacity)
            self.clauses.effort += 8 + len(self._containing[arc]) // 2
            for neck in self._containing[arc]:
                neck.spare -= capacity
                if neck.spare < widest:
                    tight.append(neck)
        self._full = cut
        undecided = ~(cut | self._uncut | self._barred)
        for neck in tight:
            if neck.spare < 0:
                return neck
            fitting = bisect_right(c, neck.spare)
            if too_wide := (neck.bits & undecided) >> fitting << fitting:
                self._bars.append((too_wide, neck, cut))
                self._barred |= too_wide
                undecided ^= too_wide
        return None

    def _explain_barred(self, arc: int) -> Clause:
        bit = 1 << arc
        for barred, neck, full in reversed(self._bars):
            if barred & bit:
                return self._explain(neck, full | bit, arc)
        return [2 * self._tails[arc] + 1, 2 * self._heads[arc]]  # no flow ever fills it

    def _explain(self, neck: _Bottleneck, full: int, kept: int = -1) -> Clause:
        """The clause that not all of the bottleneck's `full` arcs are in the cut.

        It omits narrow arcs, other than `kept`, if the rest still overflow.
        """
        self._clock += 1
        neck.last_used = self._clock
        c, level_of = self._c, self.clauses.level_of
        arcs = list(members(neck.bits & full))
        excess = sum([c[arc] for arc in arcs]) - neck.limit
        clause: Clause = []
        for arc in reversed(arcs):
            tail, head = self._tails[arc], self._heads[arc]
            if c[arc] < excess and arc != kept and (level_of[tail] or level_of[head]):
                excess -= c[arc]
            else:
                clause += 2 * tail + 1, 2 * head
        self.clauses.effort += 10 + 2 * len(arcs)
        return clause

    def _remember(self, nodes: int) -> _Bottleneck:
        graph = self.graph
        inside = as_mask(nodes, graph.size)
        entering = inside[graph.heads] & ~inside[graph.tails]
        limit = int(graph.c[inside[graph.tails] & ~inside[graph.heads]].sum())
        carries_value = bool(inside[SINK] and not inside[SOURCE])
        if carries_value:
            limit += self.goal
        neck = self._add(np.flatnonzero(entering).tolist(), as_bits(entering), limit)
        neck.carries_value = carries_value
        self._remembered.append(neck)
        self.clauses.effort += 100 + neck.bits.bit_count() // 4
        return neck

    def _add_node(self, arcs: list[int], bits: int, others: list[int]) -> None:
        """Add the bottleneck of one node: `arcs` in one direction, `others` in the opposite."""
        limit = sum(self._c[arc] for arc in others)
        if sum(self._c[arc] for arc in arcs) > limit:
            self._add(arcs, bits, limit)

    def _add(self, arcs: list[int], bits: int, limit: int) -> _Bottleneck:
        load = sum(self._c[arc] for arc in members(bits & self._full))
        neck = _Bottleneck(bits, limit, limit - load)
        for arc in arcs:
            self._containing[arc].append(neck)
        return neck
