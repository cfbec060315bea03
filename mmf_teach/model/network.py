"""A directed network with ordered arcs, and the paper's A, c and d."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any, Self

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from ..errors import InputError
from ..text import count, html_table, listing, number
from . import certificate
from .arcs import Arc, Node
from .checks import (
    Position,
    check_total,
    checked_arc,
    checked_matrix,
    checked_nodes,
    checked_position,
    is_position,
)
from .mistakes import as_triples, wrong_kind
from .region import Vector, as_vector, frozen
from .tolerances import decimal, rounded


@dataclass(frozen=True, repr=False)
class Network:
    """An immutable directed network. A flow on it is a vector in the order of `arcs`.

    Build one with `from_arcs`, `from_networkx`, `from_matrix` or `read_network`. Parallel arcs,
    cycles, arcs into the source and decimal or zero capacities are all allowed. The name and the
    positions are for drawings, and take no part in equality.

    Parameters
    ----------
    arcs : iterable of (tail, head, capacity)
        A node is text, a number or anything else that is hashable.
    source, sink : node
        Where the flow starts and ends.
    nodes : iterable, optional
        Fixes the order of the nodes, and may add some that no arc touches.
    name : str, optional
        Shown in drawings and menus.

    Attributes
    ----------
    A : numpy.ndarray
        The incidence matrix, with a row for each of `inner_nodes` and a column for each arc.
    c : numpy.ndarray
        The capacities.
    d : numpy.ndarray
        The source's row of the incidence matrix, so that ⟨d, x⟩ is the value of x.
    L : int
        The fewest arcs on a path from source to sink, or 0 if there is none.
    positions : dict
        Where nodes stand in drawings.

    Raises
    ------
    InputError
        If there is no arc, a capacity is negative or not a finite number, or the source and the
        sink are not two different nodes.

    Examples
    --------
    >>> net = Network([("s", "a", 4), ("a", "t", 2)], "s", "t")
    >>> net.A, net.c, net.d
    (array([[-1.,  1.]]), array([4., 2.]), array([1., 0.]))
    """

    arcs: tuple[Arc, ...]
    source: Node
    sink: Node
    nodes: tuple[Node, ...] = ()
    name: str = field(default="", compare=False)
    _positions: tuple[tuple[Node, Position], ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        arcs = tuple(checked_arc(arc, place) for place, arc in enumerate(self.arcs, 1))
        ends = (end for arc in arcs for end in arc[:2])
        nodes = {node: node for node in dict.fromkeys([*checked_nodes(self.nodes), *ends])}
        if not arcs:
            raise InputError("A network needs at least one arc.")
        for role, node in (("source", self.source), ("sink", self.sink)):
            if not isinstance(node, Hashable) or node not in nodes:
                known = listing(map(repr, nodes))
                raise InputError(f"The {role} {node!r} is not a node. The nodes are {known}.")
        if self.source == self.sink:
            raise InputError(f"The source and the sink are both {self.source!r}: they must differ.")
        positions = tuple(checked_position(node, at, nodes) for node, at in self._positions)
        # 1 and 1.0 are one node, so give it one spelling.
        arcs = tuple(Arc(nodes[tail], nodes[head], capacity) for tail, head, capacity in arcs)
        check_total(arcs, self.source, self.sink)
        object.__setattr__(self, "arcs", arcs)
        object.__setattr__(self, "source", nodes[self.source])
        object.__setattr__(self, "sink", nodes[self.sink])
        object.__setattr__(self, "nodes", tuple(nodes))
        object.__setattr__(self, "_positions", positions)

    @classmethod
    def from_arcs(
        cls,
        arcs: Iterable[Sequence[Any]],
        source: Node = "s",
        sink: Node = "t",
        *,
        nodes: Iterable[Node] = (),
        positions: Mapping[Any, Position] | None = None,
        name: str = "",
    ) -> Self:
        """Build a network from (tail, head, capacity) triples.

        Parameters
        ----------
        arcs : iterable of (tail, head, capacity)
            A node is text, a number or anything else that is hashable.
        source, sink : node, default "s" and "t"
            Where the flow starts and ends.
        nodes : iterable, optional
            Fixes the order of the nodes, and may add some that no arc touches.
        positions : dict, optional
            Each node's (x, y) in drawings, with y upwards, in any unit.
        name : str, optional
            Shown in drawings and menus.

        Returns
        -------
        Network
            Its arcs are in the order given.

        Raises
        ------
        InputError
            If there is no arc, a capacity is negative or not a finite number, or the source and the
            sink are not two different nodes.

        Examples
        --------
        >>> Network.from_arcs([("s", "a", 4), ("a", "t", 2)]).c
        array([4., 2.])
        """
        if not hasattr(positions, "items") and positions is not None:
            raise InputError("positions must be a dict, as in {'s': (0, 0), 't': (1, 0)}.")
        placed = () if positions is None else tuple(positions.items())
        return cls(as_triples(arcs), source, sink, checked_nodes(nodes), name, placed)

    @classmethod
    def from_networkx(
        cls, graph: nx.DiGraph, source: Node = None, sink: Node = None, capacity: str = "capacity"
    ) -> Self:
        """Build a network from a networkx graph. It undoes `to_networkx`.

        Parameters
        ----------
        graph : networkx.DiGraph or networkx.MultiDiGraph
            A node's attribute "pos" gives its position.
        source, sink : node, optional
            By default, the nodes that the graph's attributes "source" and "sink" name, or else "s"
            and "t".
        capacity : str, default "capacity"
            The attribute of each edge that holds its capacity.

        Returns
        -------
        Network
            Its arcs are in the order that `to_networkx` recorded, or else in the graph's order.

        Raises
        ------
        InputError
            If the graph is undirected, a capacity is missing or invalid, or the source and the sink
            are not two different nodes.

        Examples
        --------
        >>> graph = nx.DiGraph([("s", "t", {"capacity": 3})])
        >>> Network.from_networkx(graph)
        Network: 2 nodes, 1 arc, from s to t
        """
        if not isinstance(graph, nx.Graph):
            raise wrong_kind("a networkx graph", graph)
        if not graph.is_directed():
            raise InputError(
                "The graph is undirected. Pass graph.to_directed() to get arcs both ways."
            )
        edges = list(graph.edges(data=True))
        for tail, head, data in edges:
            if not isinstance(capacity, Hashable) or capacity not in data:
                raise InputError(
                    f"The capacity of arc {tail}→{head} is missing: it has no attribute "
                    f"{capacity!r}. Its attributes are: {listing(data) or 'none'}."
                )
        # networkx groups edges by tail, so the order of arcs travels as an attribute.
        if all(isinstance(data.get("arc_index"), int) for *_, data in edges):
            edges.sort(key=lambda edge: edge[2]["arc_index"])
        return cls.from_arcs(
            [(tail, head, data[capacity]) for tail, head, data in edges],
            _recorded_end(graph, "source", "s") if source is None else source,
            _recorded_end(graph, "sink", "t") if sink is None else sink,
            nodes=graph,
            positions={node: at for node, at in graph.nodes(data="pos") if is_position(at)},
            name=str(graph.name),
        )

    @classmethod
    def from_matrix(
        cls, matrix: Any, source: Node = None, sink: Node = None, *, nodes: Iterable[Node] = ()
    ) -> Self:
        """Build a network from a square matrix of capacities.

        Parameters
        ----------
        matrix : array_like or sparse array
            Row i and column j hold the capacity of the arc from i to j, or 0 for no arc.
        source, sink : node, optional
            By default, the first node and the last.
        nodes : iterable, optional
            A name for each row. By default 0, 1, …

        Returns
        -------
        Network
            Its arcs are in order of row, and then of column.

        Raises
        ------
        InputError
            If the matrix is not square, an entry is invalid, or the nodes do not fit it.

        Examples
        --------
        >>> Network.from_matrix([[0, 5, 2], [0, 0, 4], [0, 0, 0]], nodes="sat")
        Network: 3 nodes, 3 arcs, from s to t
        """
        entries = checked_matrix(matrix)
        size = entries.shape[0]
        names = checked_nodes(nodes) or range(size)
        if len(set(names)) != size or len(names) != size:
            raise InputError(f"The matrix has {size} rows, so give {size} different nodes.")
        found = sorted(zip(entries.row.tolist(), entries.col.tolist(), entries.data, strict=True))
        return cls.from_arcs(
            [(names[i], names[j], capacity) for i, j, capacity in found if capacity],
            names[0] if source is None else source,
            names[-1] if sink is None else sink,
            nodes=names,
        )

    def to_networkx(self) -> nx.DiGraph:
        """Convert to a networkx graph, from which `from_networkx` gets this network back.

        Returns
        -------
        networkx.DiGraph
            A MultiDiGraph if arcs are parallel. Edges have "capacity" and "arc_index", nodes may
            have "pos", and the graph has "name", "source" and "sink".

        Examples
        --------
        >>> from mmf_teach.examples import example_4_1
        >>> nx.maximum_flow_value(example_4_1().to_networkx(), "s", "t")
        10
        """
        parallel = len({arc[:2] for arc in self.arcs}) < len(self.arcs)
        graph = nx.MultiDiGraph() if parallel else nx.DiGraph()
        graph.graph.update(name=self.name, source=self.source, sink=self.sink)
        graph.add_nodes_from(self.nodes)
        nx.set_node_attributes(graph, self.positions, "pos")
        for index, (tail, head, capacity) in enumerate(self.arcs):
            graph.add_edge(tail, head, capacity=capacity, arc_index=index)
        return graph

    @property
    def positions(self) -> dict[Node, Position]:
        return dict(self._positions)

    @cached_property
    def appearance(self) -> str:
        """What equality ignores and a drawing shows."""
        return repr((self.name, self.nodes, self._positions))

    @cached_property
    def inner_nodes(self) -> tuple[Node, ...]:
        """The nodes that conserve flow, in the order of A's rows."""
        return tuple(node for node in self.nodes if node not in (self.source, self.sink))

    @cached_property
    def ends(self) -> NDArray[np.intp]:
        """Two rows, tails and heads, as places in `nodes`."""
        place = {node: i for i, node in enumerate(self.nodes)}
        ends = np.array([(place[tail], place[head]) for tail, head, _ in self.arcs]).T
        ends.flags.writeable = False
        return ends

    @property
    def sparse_A(self) -> sparse.csr_array:
        """A as a sparse matrix, for solvers."""
        n = len(self.arcs)
        entries = np.repeat([1.0, -1.0], n), (self.ends.ravel(), np.tile(np.arange(n), 2))
        inner = [i for i, node in enumerate(self.nodes) if node not in (self.source, self.sink)]
        return sparse.csr_array(entries, shape=(len(self.nodes), n))[inner]

    @cached_property
    def A(self) -> Vector:
        """A row for each inner node and a column for each arc: +1 leaving, −1 entering."""
        return frozen(self.sparse_A.toarray())

    @cached_property
    def c(self) -> Vector:
        """The capacities."""
        return frozen([arc.capacity for arc in self.arcs])

    @cached_property
    def d(self) -> Vector:
        """The source's row of the incidence matrix."""
        leaves, enters = self.ends == self.nodes.index(self.source)
        return frozen(leaves.astype(float) - enters)

    @cached_property
    def unit(self) -> Fraction:
        """The largest number that divides every capacity, and so every vertex of X."""
        capacities = [decimal(capacity) for capacity in set(self.c)]
        numerator = math.gcd(*(capacity.numerator for capacity in capacities))
        return Fraction(numerator or 1, math.lcm(*(c.denominator for c in capacities)))

    @cached_property
    def L(self) -> int:
        """The fewest arcs on a path from source to sink, or 0 if there is none."""
        return nx.single_source_shortest_path_length(self.to_networkx(), self.source).get(
            self.sink, 0
        )

    def value(self, x: ArrayLike) -> float:
        """Compute ⟨d, x⟩: what leaves the source, less what enters it.

        Parameters
        ----------
        x : array_like
            One number for each arc, in the order of `arcs`.

        Returns
        -------
        float
            The value, to 15 digits.

        Raises
        ------
        InputError
            If x is not one finite number for each arc. It need not be a flow.

        Examples
        --------
        >>> from mmf_teach.examples import example_4_1
        >>> example_4_1().value([4, 4, 2, 2, 6])
        8.0
        """
        return rounded(math.fsum(self.d * self.as_vector(x)))

    def as_vector(self, x: ArrayLike) -> Vector:
        """x as one finite number for each arc, whether or not it is a flow."""
        return as_vector(x, len(self.arcs), "one for each arc in order")

    def check(self, x: ArrayLike, called: str = "x") -> Vector:
        """Check that x is a flow: within the capacities, and conserved at each inner node.

        Parameters
        ----------
        x : array_like
            One number for each arc, in the order of `arcs`.
        called : str, default "x"
            What an error calls it.

        Returns
        -------
        numpy.ndarray
            A read-only copy of x.

        Raises
        ------
        InputError
            If x is not a flow. The message names the arc or node at fault.

        Examples
        --------
        >>> from mmf_teach.examples import example_4_1
        >>> example_4_1().check([4, 0, 0, 4, 0])
        array([4., 0., 0., 4., 0.])
        """
        if faults := certificate.faults(self, x):
            raise InputError(f"{called} is not a flow: {listing(faults, 3)}.")
        return self.as_vector(x)

    def is_maximal(self, x: ArrayLike) -> bool:
        """Say whether a flow is maximal, without a solver. `certify` gives the reason too.

        Parameters
        ----------
        x : array_like
            One number for each arc, in the order of `arcs`.

        Returns
        -------
        bool
            True if no other flow is at least as large on every arc.

        Raises
        ------
        InputError
            If x is not a flow. The message names the arc or node at fault.

        Examples
        --------
        >>> from mmf_teach.examples import example_4_1
        >>> example_4_1().is_maximal([4, 4, 2, 2, 6])
        True
        """
        return not certificate.order_or_walk(self, self.check(x))[1]

    def broken_assumptions(self) -> list[str]:
        """List the paper's assumptions that fail here.

        It assumes positive integer capacities, no cycle, no arc into the source and none out of the
        sink.

        Returns
        -------
        list of str
            Each one that fails, with an example. Empty if none does.

        Examples
        --------
        >>> Network.from_arcs([("s", "t", 0.5)]).broken_assumptions()
        ['a capacity is not a positive integer (s→t)']
        """
        tests = {
            "a capacity is not a positive integer": lambda arc: (
                arc.capacity % 1 or not arc.capacity
            ),
            "an arc enters the source": lambda arc: arc.head == self.source,
            "an arc leaves the sink": lambda arc: arc.tail == self.sink,
        }
        broken = [
            f"{claim} ({arc})"
            for claim, breaks in tests.items()
            if (arc := next(filter(breaks, self.arcs), None))
        ]
        _, cycle = certificate.order_or_cycle(self.nodes, [arc[:2] for arc in self.arcs])
        if cycle:
            broken.append(f"there is a cycle ({certificate.route(self, cycle)})")
        return broken

    def assumptions_note(self, value: float | None = None) -> str:
        """One line on the broken assumptions, and what follows for an answer of this value."""
        if not (broken := self.broken_assumptions()):
            return ""
        whole = all(arc.capacity > 0 and arc.capacity % 1 == 0 for arc in self.arcs)
        follows = [] if whole else ["the descent with ε = 1 may miss the optimum"]
        if len(broken) > len(follows) and (value is None or value <= 0):
            follows.append("flow that circles or returns can make the value zero or negative")
        so = f" So {' and '.join(follows)}." if follows else ""
        return f"Outside the paper's assumptions: {'; '.join(broken)}.{so}"

    def unreachable_note(self) -> str:
        """One line if no flow can get from the source to the sink. Otherwise empty."""
        if self.sink in certificate.reach(self, self.c > 0):
            return ""
        return (
            f"The sink {self.sink} cannot be reached from the source {self.source}: no path with "
            "any capacity leads there. Check the ends, and which way the arcs point."
        )

    def __hash__(self) -> int:
        return hash((self.c.tobytes(), self.ends.tobytes()))

    def __repr__(self) -> str:
        return (
            f"{self.name or 'Network'}: {count(len(self.nodes), 'node')}, "
            f"{count(len(self.arcs), 'arc')}, from {self.source} to {self.sink}"
        )

    def _repr_html_(self) -> str:
        rows = ((i, arc, number(arc.capacity)) for i, arc in enumerate(self.arcs, 1))
        return html_table(repr(self), ["entry of x, from 1", "arc", "capacity"], rows)


def _recorded_end(graph: nx.DiGraph, role: str, usual: Node) -> Node:
    """An attribute that is no node means something else, such as where the data came from."""
    return graph.graph[role] if graph.graph.get(role) in graph else usual


def a_network(thing: object) -> Network:
    """The same thing, or an InputError that says how to make a Network of it."""
    if not isinstance(thing, Network):
        raise wrong_kind("a Network", thing)
    return thing
