"""Linear programs whose optimum is the minimum maximal flow, once every side u is 0 or 1."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice

import numpy as np
from scipy import sparse

from ..model import Vector
from . import flows
from .graph import SINK, Graph, Mask, Whole
from .pieces import Piece

MOST_SQUARES_PER_ARC = 2


@dataclass(frozen=True, eq=False)
class LinearModel:
    """min ⟨d, flow·v⟩ with matrix·v ≤ limits and 0 ≤ v ≤ upper. The first columns are u.

    The first `equalities` rows hold with equality.
    """

    matrix: sparse.csr_array
    limits: Vector
    equalities: int
    upper: Vector
    flow: sparse.csr_array


def model_of(piece: Piece) -> LinearModel:
    return _matching(piece.graph) if piece.graph.is_matching else split_cut(piece)


def sides_of(graph: Graph, x: Whole) -> Mask:
    """The u that goes with a maximal flow."""
    side = flows.reached(graph, x)
    if graph.is_matching:
        side[graph.heads[graph.inner & (x > 0)]] = True
    return side


def split_cut(piece: Piece, rough: bool = False) -> LinearModel:
    """Each arc's flow in four parts x₁₀, x₁₁, x₀₀, x₀₁, by the sides of its tail and head.

    Flow is conserved on each side separately, which is what makes the relaxation tight. A `rough`
    model lets each part of an inner arc's flow have the whole capacity. It has a third of the rows,
    and gives only a bound.
    """
    graph = piece.graph
    c, n = graph.real_c, len(graph.c)
    tail_side, head_side = (graph.incidence(ends).T for ends in graph.cut_ends)
    out, into = (graph.incidence(ends)[SINK + 1 :] for ends in (graph.tails, graph.heads))
    C, one = sparse.diags_array(c), sparse.eye_array(n, format="csr")
    own_side = sparse.eye_array(graph.size, format="csr")[SINK + 1 :]
    share_in = into @ sparse.diags_array(1 / np.maximum(c, 1e-6))
    capped = np.flatnonzero(~graph.inner | (not rough))
    some, C_some = one[capped], one[capped] @ C
    blocks = [
        [None, out, out - into, None, -into],  # = 0: conserved on side 1
        [None, -into, None, out - into, out],  # = 0: and on side 0
        [C_some @ head_side, some, None, some, None],  # ≤ c: x₁₀ and x₀₀ end on side 0
        [-C_some @ tail_side, some, some, None, None],  # ≤ 0: x₁₀ and x₁₁ start on side 1
        [C @ (tail_side - head_side), -one, None, None, one],  # ≤ 0: the cut is full
        [own_side - into @ tail_side, share_in, None, None, None],  # ≤ 0: an arc from side 1 enters
    ]
    matrix = sparse.block_array(blocks, format="csr")
    equalities = 2 * out.shape[0]
    limits = np.zeros(matrix.shape[0])
    limits[equalities : equalities + len(capped)] = c[capped]
    upper = np.r_[np.ones(graph.size), c * ~piece.slack, c, c, c]
    flow = sparse.hstack([sparse.csr_array((n, graph.size)), one, one, one, one], format="csr")
    return LinearModel(matrix, limits, equalities, upper, flow)


def _matching(graph: Graph) -> LinearModel:
    """The model of a matching. Side 1 holds the unmatched tails and the matched heads.

    A link is an inner arc, and a square is a cycle of four links. Count the matched links and the
    unmatched nodes: a link with its two ends has at most one, and a square at most two.
    """
    links = np.flatnonzero(graph.inner)
    tails, heads = graph.tails[links], graph.heads[links]
    out, into = graph.incidence(tails), graph.incidence(heads)
    is_tail = np.isin(np.arange(graph.size), tails)
    sign = sparse.diags_array(np.where(is_tail, 1.0, -1.0), format="csr")
    found = islice(_squares(tails.tolist(), heads.tolist()), MOST_SQUARES_PER_ARC * len(links))
    sides = np.array(list(found), np.intp).reshape(-1, 4)
    squares = sparse.csr_array(
        (np.ones(sides.size), sides.ravel(), range(0, sides.size + 1, 4)), (len(sides), len(links))
    )
    drop = (out - into).T  # u(tail) − u(head) counts the link's unmatched ends, less 1
    blocks = [
        [sign[SINK + 1 :], (out + into)[SINK + 1 :]],  # = 1 at a tail, and 0 at a head
        [drop, sparse.eye_array(len(links))],  # ≤ 0: the rule for a link
        [squares @ drop / 2, squares],  # ≤ 0: and for a square
    ]
    matrix = sparse.block_array(blocks, format="csr")
    limits = np.zeros(matrix.shape[0])
    limits[: graph.size - 2] = is_tail[SINK + 1 :]

    on_link = sparse.eye_array(len(graph.c), format="csr")[:, links]
    from_source = graph.incidence(graph.heads).T @ out
    to_sink = graph.incidence(graph.tails).T @ into
    paths = (from_source + on_link + to_sink) / graph.scale
    flow = sparse.hstack([sparse.csr_array((len(graph.c), graph.size)), paths], format="csr")
    return LinearModel(matrix, limits, graph.size - 2, np.ones(matrix.shape[1]), flow)


def _squares(tails: list[int], heads: list[int]) -> Iterator[tuple[int, ...]]:
    """The links of each cycle of four, whichever way they point."""
    links_from: dict[int, dict[int, int]] = {}
    for link, (tail, head) in enumerate(zip(tails, heads, strict=True)):
        links_from.setdefault(tail, {})[head] = link
    forks: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for link_to in links_from.values():
        for pair in combinations(sorted(link_to), 2):
            fork = link_to[pair[0]], link_to[pair[1]]
            for other in forks.setdefault(pair, []):
                yield *other, *fork
            forks[pair].append(fork)
