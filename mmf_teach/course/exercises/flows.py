"""Exercises on flows and networks: lessons 0, 1, 7, 8 and 9."""

from collections.abc import Iterable
from typing import Any

import networkx as nx
import numpy as np

from ...analysis.boards import laid_by, places
from ...examples import dominoes, example_4_1, example_4_2, example_4_3
from ...methods.descent import descend
from ...model.certificate import certify, saturated
from ...model.network import Network
from ...programs.linear import r
from ...solver import max_flow, optimum
from ...text import listing, number
from .answers import number_in
from .judging import (
    a_flow,
    a_jam,
    a_network,
    a_number,
    a_pair,
    about,
    an_optimum,
    demand,
    exercise,
    same,
)


@exercise("0.1")
def _what_still_fits(answer: Any) -> str:
    net = example_4_1()
    a_number(
        answer, net.value(r(net, [2, 0, 2, 0, 2]).x) - 2, "See what is left on s→a and on b→t."
    )
    return "Each unit on the long path took room from both short ones."


@exercise("0.2")
def _jam_of_nine(answer: Any) -> str:
    a_jam(example_4_1(), answer, 9)
    return "Jams come in more sizes than the best and the worst."


@exercise("0.3")
def _worst_jam(answer: Any) -> str:
    an_optimum(example_4_2(), answer)
    return "No jam of this network is smaller."


@exercise("1.1")
def _missing_entry(answer: Any) -> str:
    if np.size(answer) == 1:
        answer = [3, 2, number_in(answer), 1, 4]
    x = a_flow(example_4_1(), answer)
    demand(np.delete(x, 2).tolist() == [3, 2, 1, 4], "keep the four entries that are given.")
    return "Node a and node b both balance."


@exercise("1.2")
def _maximal_not_maximum(answer: Any) -> str:
    net = example_4_3()
    value, most = net.value(a_jam(net, answer)), max_flow(net).value
    demand(not same(value, most), "this flow is maximal, but it is a maximum flow too.")
    return f"It is stuck at {number(value)}, though {number(most)} could pass."


@exercise("1.3")
def _half_jammed(answer: Any) -> str:
    most, jam = _both_values(a_network(answer, 5))
    demand(
        most >= 2 * jam > 0, f"its maximum flow is {number(most)} and its worst jam {number(jam)}."
    )
    return f"{number(most)} could pass, and {number(jam)} can jam it."


@exercise("7.1")
def _ten_times(answer: Any) -> str:
    net = Network.from_arcs((tail, head, 10 * c) for tail, head, c in example_4_1().arcs)
    a_number(
        answer, descend(net).rounds, "Count the levels between the two values, and the last try."
    )
    return "The work grows with the capacities, not only with the size of the network."


@exercise("7.2")
def _fractional_optimum(answer: Any) -> str:
    x = an_optimum(example_4_3(), answer)
    demand((x * 2 % 1).any(), "this is an optimum, but all its entries are whole or halves.")
    return "The optima fill a whole face of X."


@exercise("7.3")
def _wider_is_worse(answer: Any) -> str:
    old = example_4_1()
    net = a_network(answer)
    widths = {arc[:2]: arc.capacity for arc in net.arcs}
    same_arcs = len(net.arcs) == len(old.arcs) and {*widths} == {arc[:2] for arc in old.arcs}
    demand(same_arcs and (net.source, net.sink) == ("s", "t"), "keep the arcs of Example 4.1.")
    raised = [widths[arc[:2]] - arc.capacity for arc in old.arcs]
    demand(min(raised) == 0 and np.count_nonzero(raised) == 1, "raise exactly one capacity.")
    before, after = optimum(old).value, optimum(net).value
    demand(after < before, f"the worst jam was {number(before)} and is now {number(after)}.")
    return f"A wider road made the worst jam fall from {number(before)} to {number(after)}."


@exercise("8.1")
def _strip(answer: Any) -> str:
    arcs: list[tuple[object, object, int]] = [("s", i, 1) for i in range(0, 7, 2)]
    arcs += [(i, "t", 1) for i in range(1, 7, 2)]
    arcs += [(i + side, i, 1) for i in range(1, 7, 2) for side in (-1, 1)]
    a_number(
        answer,
        optimum(Network.from_arcs(arcs)).value,
        "The strip is jammed when no two empty squares are neighbours.",
    )
    return "Leave a gap at each end and one in the middle."


@exercise("8.2")
def _jam_the_board(answer: Any) -> str:
    net = dominoes(4)
    if hasattr(answer, "dominoes"):
        demand(answer.net == net, "this is another board. Set the size to 4.")
        answer = answer.dominoes
    elif isinstance(answer, np.ndarray) and answer.ndim == 1:
        x = a_flow(net, answer)
        demand(not (x % 1).any(), "this flow is fractional, and a domino cannot be split.")
        answer = [places(net)[arc] for arc in laid_by(net, x)]
    demand(isinstance(answer, Iterable), "give a list of dominoes.")
    answer = list(answer)
    demand(answer, "no domino is laid. If yours are in the explorer, set its size back to 4.")
    pairs = {frozenset(squares) for squares in places(net).values()}
    covered: set[object] = set()
    for domino in answer:
        squares = frozenset(map(_square, a_pair(domino, "each domino as two squares")))
        on_board = all(0 <= place < 4 for square in squares for place in square)
        demand(on_board, f"{domino} is off the 4 × 4 board, whose rows and columns are 0 to 3.")
        demand(squares in pairs, f"{domino} are not two neighbouring squares of the board.")
        demand(covered.isdisjoint(squares), f"two dominoes cover {listing(covered & squares)}.")
        covered |= squares
    for first, second in places(net).values():
        demand(first in covered or second in covered, f"a domino still fits on {first}, {second}.")
    laid = len(covered) // 2
    demand(laid == optimum(net).value, f"these {laid} dominoes jam the board, but fewer can.")
    return "No smaller number jams this board."


@exercise("8.3")
def _cut_is_not_enough(answer: Any) -> str:
    given, flow = a_pair(answer, "a network and a flow")
    with about("the network, which comes first"):
        net = a_network(given, as_in_paper=False)
    with about("the flow"):
        x = a_flow(net, flow)
    with_room = nx.DiGraph(
        [arc[:2] for arc, full in zip(net.arcs, saturated(net, x), strict=True) if not full]
    )
    with_room.add_nodes_from(net.nodes)
    certificate = certify(net, x)
    demand(
        not nx.has_path(with_room, net.source, net.sink), f"no cut is full: {certificate.reason}."
    )
    demand(not certificate, "this flow fills a cut, but it is maximal.")
    return f"A cut is full, and yet {certificate.reason}."


@exercise("9.1")
def _closing_a_road(answer: Any) -> str:
    net = example_4_1()
    closed = Network.from_arcs(arc for arc in net.arcs if str(arc) != "a→b")
    a_number(answer, optimum(closed).value, "Without a→b, can one path take room from another?")
    return "Closing a road made the worst jam better."


@exercise("9.2")
def _wide_gap(answer: Any) -> str:
    net = a_network(answer)
    demand((net.c == 1).all(), "every capacity must be 1.")
    most, jam = _both_values(net)
    demand(most - jam >= 2, f"its maximum flow is {number(most)} and its worst jam {number(jam)}.")
    return f"{number(most)} against {number(jam)}."


@exercise("9.3")
def _negative_jam(answer: Any) -> str:
    most, jam = _both_values(a_network(answer, as_in_paper=False))
    demand(jam < 0 < most, f"its maximum flow is {number(most)} and its worst jam {number(jam)}.")
    return "More comes back to the source than leaves it."


def _square(answer: Any) -> tuple[int, int]:
    return a_pair(answer, "each square as (row, column)")


def _both_values(net: Network) -> tuple[float, float]:
    return max_flow(net).value, optimum(net).value
