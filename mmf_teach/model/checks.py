"""What a network's nodes, arcs and positions must be."""

import math
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

from ..errors import InputError, finite_number
from ..text import number
from .arcs import Arc, Node
from .mistakes import FROM_ARCS, FROM_GRAPH, is_frame, wrong_kind
from .tolerances import EXACT_INTEGERS

Position = tuple[float, float]


def checked_matrix(matrix: Any) -> sparse.coo_array:
    if is_frame(matrix) or isinstance(matrix, nx.Graph):  # their labels would be lost
        raise wrong_kind("an array or a list of rows", matrix)
    try:
        entries = sparse.coo_array(matrix if sparse.issparse(matrix) else np.array(matrix, float))
    except (TypeError, ValueError):
        raise wrong_kind("a square matrix of numbers", matrix) from None
    if entries.shape != (entries.shape[0],) * 2 or entries.shape[0] < 2:
        raise InputError(
            f"The matrix must be square, and its shape is {entries.shape}. {FROM_ARCS}"
        )
    return entries


def check_total(arcs: Sequence[Arc], source: Node, sink: Node) -> None:
    """The value of every flow must fit in a float."""
    for start, end in ((source, sink), (sink, source)):
        leaving = sum(float(arc.capacity) for arc in arcs if arc.tail == start)
        entering = sum(float(arc.capacity) for arc in arcs if arc.head == end)
        if min(leaving, entering) == math.inf:
            raise InputError("The capacities add up to a number too large for floating point.")


def checked_node(node: Any) -> Node:
    if node is None or not isinstance(node, Hashable) or node != node:
        raise InputError(f"{node!r} cannot name a node: use text or a number.")
    return node


def checked_nodes(nodes: Any) -> tuple[Node, ...]:
    if not np.iterable(nodes):
        raise InputError(f"nodes must be a list of the nodes, not {nodes!r}.")
    return tuple(map(checked_node, nodes))


def checked_arc(arc: Any, place: int) -> Arc:
    try:
        tail, head, capacity = arc
    except (TypeError, ValueError):
        raise InputError(
            f"Arc {place} is {arc!r}: give (tail, head, capacity), with nothing missing. "
            f"If it is a networkx edge: {FROM_GRAPH}"
        ) from None
    if isinstance(capacity, Mapping):
        raise InputError(f"Arc {place} has attributes in place of a capacity. {FROM_GRAPH}")
    what = f"The capacity of arc {place} ({tail}→{head})"
    amount = finite_number(capacity, what)
    if amount < 0:
        raise InputError(f"{what} is negative ({number(amount)}): it must be 0 or more.")
    whole = amount.is_integer() and amount < EXACT_INTEGERS
    return Arc(checked_node(tail), checked_node(head), int(amount) if whole else amount)


def is_position(at: Any) -> bool:
    try:
        return len(at) == 2 and all(map(math.isfinite, at))
    except (TypeError, OverflowError):
        return False


def checked_position(node: Node, at: Any, nodes: Mapping[Node, Node]) -> tuple[Node, Position]:
    if node not in nodes:
        raise InputError(f"A position is given for {node!r}, which is not a node.")
    if not is_position(at):
        raise InputError(f"The position of {node!r} must be two finite numbers, not {at!r}.")
    return node, (float(at[0]), float(at[1]))
