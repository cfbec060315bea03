"""What can be said of one worked example, mostly by listing all its integer flows.

Every corner of X is an integer flow, and so is every corner of its slice at an integer value.
So the list settles each question about a least or a greatest flow, or about all the jams.
Arcs and paths are named as in the lessons, such as "s→a→t". A side of a cut is its nodes, as "sac".
"""

from fractions import Fraction
from functools import cached_property
from itertools import combinations, pairwise
from typing import NamedTuple

import networkx as nx
import numpy as np

import mmf_teach as mmf


class Line(NamedTuple):
    """The cost value + t·r of the flow x."""

    value: int
    r: int
    x: np.ndarray

    def crossing(self, flatter):
        return Fraction(flatter.value - self.value, self.r - flatter.r)


class Example:
    def __init__(self, net):
        self.net = net
        self.arcs = [str(arc) for arc in net.arcs]
        self.zero = np.zeros(len(net.arcs))

    def with_capacities(self, changes):
        """A copy in which some arcs have new capacities. An arc of capacity 0 is removed."""
        capacities = self.net.c.copy()
        capacities[[self.index(arc) for arc in changes]] = list(changes.values())
        arcs = [(*arc[:2], c) for arc, c in zip(self.net.arcs, capacities, strict=True) if c]
        return Example(mmf.Network.from_arcs(arcs, nodes=self.net.nodes, name=self.net.name))

    # Arcs and paths

    def index(self, arc):
        if arc not in self.arcs:
            raise LookupError(f"{self.net.name} has no arc {arc}")
        return self.arcs.index(arc)

    def on(self, x, arc):
        """The entry of a vector for this arc, or the column of a list of vectors."""
        return np.transpose(x)[self.index(arc)]

    def capacity(self, arc):
        return self.on(self.net.c, arc)

    def arcs_where(self, chosen):
        return {arc for arc, is_chosen in zip(self.arcs, chosen, strict=True) if is_chosen}

    def arcs_of(self, path):
        arcs = ["→".join(pair) for pair in pairwise(path.split("→"))]
        return {self.arcs[self.index(arc)] for arc in arcs}

    @cached_property
    def paths(self):
        graph = nx.DiGraph([arc[:2] for arc in self.net.arcs])
        return {"→".join(nodes) for nodes in nx.all_simple_paths(graph, "s", "t")}

    @cached_property
    def short_paths(self):
        return {path for path in self.paths if path.count("→") == self.net.L}

    def are_disjoint(self, paths):
        arcs = [arc for path in paths for arc in self.arcs_of(path)]
        return len(arcs) == len(set(arcs))

    def is_blocked_by(self, arcs):
        return all(self.arcs_of(path) & set(arcs) for path in self.paths)

    # One flow. All but `is_flow` raise if it is no flow.

    def along(self, **amounts):
        return self.net.check(mmf.flow_along(self.net, amounts))

    def is_flow(self, x):
        x = self.net.as_vector(x)
        return np.allclose(self.net.A @ x, 0) and (x >= 0).all() and (x <= self.net.c).all()

    def value(self, x):
        return self.net.value(self.net.check(x))

    def room(self, x, path):
        """On an arc, or on the tightest arc of a path."""
        return min(self.on(self.net.c - self.net.check(x), arc) for arc in self.arcs_of(path))

    def full(self, x):
        return self.arcs_where(np.isclose(self.net.check(x), self.net.c))

    def open_paths(self, x):
        return {path for path in self.paths if self.room(x, path) > 0}

    def is_jam(self, x):
        return self.is_blocked_by(self.full(x))

    def is_worst(self, x):
        return self.is_jam(x) and self.value(x) == self.least

    def above(self, x):
        return self.flows[(self.flows >= self.net.check(x)).all(axis=1)]

    def r(self, x):
        """For an integer flow x."""
        return (self.above(x) - x).sum(axis=1).max()

    def most_above(self, x):
        """The greatest value to which an integer flow x can grow."""
        return (self.above(x) @ self.net.d).max()

    # All integer flows, one in each row

    @cached_property
    def flows(self):
        """Built arc by arc. A row goes as soon as the arcs to come cannot balance some node."""
        A, c = self.net.A.astype(np.int16), self.net.c.astype(np.int16)
        to_come = A * c
        flows = np.zeros((1, len(c)), np.int16)
        for i in np.argsort(self.net.ends[0], kind="stable"):
            to_come[:, i] = 0
            amounts = np.tile(np.arange(c[i] + 1), len(flows))
            flows = np.repeat(flows, c[i] + 1, axis=0)
            flows[:, i] = amounts
            for row, rest in zip(A[A[:, i] != 0], to_come[A[:, i] != 0], strict=True):
                surplus = -(flows @ row)
                flows = flows[(rest[rest < 0].sum() <= surplus) & (surplus <= rest[rest > 0].sum())]
        return flows

    def are_jams(self, flows):
        on_path = np.array([np.isin(self.arcs, [*self.arcs_of(path)]) for path in self.paths])
        return ((flows == self.net.c) @ on_path.T).all(axis=1)

    @cached_property
    def jams(self):
        return self.flows[self.are_jams(self.flows)]

    @cached_property
    def most(self):
        """The value of a maximum flow."""
        return (self.flows @ self.net.d).max()

    @cached_property
    def least(self):
        """The value of a worst jam."""
        return (self.jams @ self.net.d).min()

    @cached_property
    def worst_jams(self):
        return self.jams_at(self.least)

    def flows_at(self, value):
        return self.flows[self.flows @ self.net.d == value]

    def jams_at(self, value):
        return self.jams[self.jams @ self.net.d == value]

    def heaviest(self, value):
        flows = self.flows_at(value)
        return least_by(flows, -flows.sum(axis=1))

    def lightest(self, value):
        flows = self.flows_at(value)
        return least_by(flows, flows.sum(axis=1))

    def filling(self, *arcs):
        places = [self.index(arc) for arc in arcs]
        return self.flows[(self.flows[:, places] == self.net.c[places]).all(axis=1)]

    def full_in_all(self, flows):
        return self.arcs_where(flows.min(axis=0) == self.net.c)

    def face_around(self, flows):
        """The flows of the smallest face of X that holds these."""
        fixed = (flows.min(axis=0) == self.net.c) | (flows.max(axis=0) == 0)
        return self.flows[(self.flows[:, fixed] == flows[0, fixed]).all(axis=1)]

    @cached_property
    def corners(self):
        """At a corner, balance decides the arcs that are neither empty nor full."""
        free = (self.flows > 0) & (self.flows < self.net.c)
        kinds, kind_of = np.unique(free @ 2 ** np.arange(len(self.arcs)), return_inverse=True)
        free = (kinds[:, None] >> np.arange(len(self.arcs))) & 1
        decided = np.linalg.matrix_rank(self.net.A * free[:, None]) == free.sum(axis=1)
        return self.flows[decided[kind_of]]

    # The penalty P(t), which some corner attains

    @cached_property
    def lines(self):
        """The pieces of P, from left to right."""
        totals = self.jams.sum(axis=1)
        rivals = [
            Line(int(x @ self.net.d), int(totals[(self.jams >= x).all(axis=1)].max() - x.sum()), x)
            for x in self.corners
        ]
        lines = [min(rivals, key=lambda line: line[:2])]
        while flatter := [line for line in rivals if line.r < lines[-1].r]:
            lines.append(min(flatter, key=lambda line: (lines[-1].crossing(line), line.r)))
        return lines

    @property
    def breakpoints(self):
        return [left.crossing(right) for left, right in pairwise(self.lines)]

    def line_at(self, t):
        return min(self.lines, key=lambda line: line.value + t * line.r)

    def P(self, t):
        return min(line.value + t * line.r for line in self.lines)

    # Cuts

    @cached_property
    def sides(self):
        inner = self.net.inner_nodes
        chosen = (nodes for size in range(len(inner) + 1) for nodes in combinations(inner, size))
        return ["s" + "".join(nodes) for nodes in chosen]

    def leaving(self, side):
        return self.arcs_where(tail in side and head not in side for tail, head, _ in self.net.arcs)

    def entering(self, side):
        return self.arcs_where(head in side and tail not in side for tail, head, _ in self.net.arcs)

    def total_capacity(self, arcs):
        return sum(map(self.capacity, arcs))

    def sides_filled_by(self, x):
        full = self.full(x)
        return [side for side in self.sides if self.leaving(side) <= full]

    @cached_property
    def fullnesses(self):
        """Each set of arcs that is the set of full arcs of some integer jam."""
        return [self.arcs_where(full) for full in np.unique(self.jams == self.net.c, axis=0)]

    @cached_property
    def fillable_sides(self):
        cuts = {side: self.leaving(side) for side in self.sides}
        return [side for side, cut in cuts.items() if any(cut <= full for full in self.fullnesses)]

    # Prices, and the runs that the lessons show. Ties are broken as the package breaks them.

    def gains(self, **prices):
        price = {"s": 0, "t": 0} | prices
        return np.array([1 + price[head] - price[tail] for tail, head, _ in self.net.arcs])

    def best_prices(self, x):
        return dict(zip(self.net.inner_nodes, mmf.r(self.net, x).pi, strict=True))

    def best_addition(self, x):
        return mmf.r(self.net, x).x - x

    def partly_used(self, x):
        """The arcs that the best addition to x uses, but does not fill."""
        z = self.best_addition(x)
        return self.arcs_where((z > 0) & (x + z < self.net.c))

    def arcs_with_a_gap(self, x, **prices):
        gains, z = self.gains(**prices), self.best_addition(x)
        return self.arcs_where(np.maximum(gains, 0) * (self.net.c - x) > gains * z)

    def descent(self, epsilon=1):
        return mmf.descend(self.net, epsilon, progress=False)

    @cached_property
    def start(self):
        """The value that step 0 gives."""
        return self.descent().steps[0].value

    @property
    def gap(self):
        return self.start - self.least

    @property
    def levels(self):
        """The values at which the descent with ε = 1 finds a jam, after its start."""
        return np.arange(self.least, self.start)

    @property
    def published(self):
        return np.array(mmf.examples.PUBLISHED[self.net.name][0])


def least_by(flows, measure):
    """The rows whose measure is least. It raises if there are none."""
    return flows[measure == measure.min()]


def dimension(flows):
    return np.linalg.matrix_rank(flows - flows[0]) if len(flows) else -1
