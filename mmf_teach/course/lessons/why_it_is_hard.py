"""Lesson 8. Why it is hard."""

from collections.abc import Collection, Iterable, Iterator, Sized
from typing import Any

import networkx as nx
import numpy as np

from ... import Network, authoring, certify, max_flow, optimum
from ...analysis.boards import flow_of, laid_by, places
from ...analysis.results import worst_jam
from ...authoring import Frame, Question, about, demand, demand_flow, demand_number
from ...examples import dominoes
from ...explorers.dominoes import Dominoes
from ...figures.board import board_figure, board_network_figure
from ...figures.figure import Figure
from ...model import saturated
from ...text import count, listing, short
from ..common.checks import demand_network

FASTER = 1000


@authoring.declare_prediction("dominoes")
def _dominoes() -> Question:
    net = dominoes(4)
    most, fewest = max_flow(net), worst_jam(net).value
    return authoring.ask_number(
        f"{short(most.value)} dominoes cover this board. Imagine it empty. How few dominoes "
        "can be laid so that no other fits?",
        fewest,
        {
            most.value: "A square may stay empty, if no neighbour of it does.",
            most.value / 2: "Then half of the squares are empty, and some two are neighbours.",
            fewest - 1: "Close, but two of the empty squares are then always neighbours.",
        },
        f"That leaves {short(2 * (most.value - fewest))} empty squares, each on its own. "
        "Where they go is for you to find.",
        board_figure(net, laid_by(net, most.x), "A 4 × 4 board", sheet=250),
    )


@authoring.declare_proof(
    "domino claim", ["A free place is a path.", "A domino is a unit on it.", "Jammed is maximal."]
)
def _lay_dominoes() -> Iterator[Frame]:
    net = dominoes(3)
    laid: list[int] = []

    def pictures(marked: Collection[int] = ()) -> list[Figure]:
        board = board_figure(net, laid, f"{net.name}: {count(len(laid), 'domino', 'dominoes')}")
        return [board, board_network_figure(net, laid, marked)]

    while path := certify(net, flow_of(net, laid)).walk:
        dark, light = places(net)[path[1]]
        free = f"The banded path has room, for its squares {dark} and {light} are both empty."
        yield Frame(1, pictures(path), free)
        laid.append(path[1])
        sent = f"A unit along it is a domino. The value is now {len(laid)}."
        yield Frame(2, pictures(), f"{sent} No other unit can pass these two squares.")
    yield Frame(3, pictures(), "No two empty squares are neighbours, so no path has room.")


@authoring.declare_prediction("a faster computer")
def _a_faster_computer() -> Question:
    now, then = (len(places(dominoes(size))) for size in (4, 5))
    factor = 2 ** (then - now)
    return authoring.ask_choice(
        f"Suppose that a computer can just try all sets of spots on the 4 × 4 board in a minute. "
        f"Another is {FASTER:,} times faster. How many sizes further does it get in that minute?",
        {
            "none": ("Not even one", ""),
            "few": ("A few", "That would be so if each size only multiplied the work by ten."),
            "dozens": ("Dozens", "That would be so if the work grew like the number of squares."),
        },
        "none" if factor > FASTER else "few",
        f"The spots go from {now} to {then}, and each doubles the sets: {factor:,} times the work.",
    )


@authoring.declare_exercise("8.1", authoring.NumberAnswer())
def _strip(answer: float) -> str:
    arcs: list[tuple[object, object, int]] = [("s", i, 1) for i in range(0, 7, 2)]
    arcs += [(i, "t", 1) for i in range(1, 7, 2)]
    arcs += [(i + side, i, 1) for i in range(1, 7, 2) for side in (-1, 1)]
    right = optimum(Network.from_arcs(arcs)).value
    demand_number(answer, right, "The strip is jammed when no two empty squares are neighbours.")
    return "Leave a gap at each end and one in the middle."


def _square(answer: Any) -> tuple[int, int]:
    return _pair(answer, "each square as (row, column)")


@authoring.declare_exercise(
    "8.2", picture=board_figure(dominoes(4), [], "The 4 × 4 board"), explorer=lambda: Dominoes(4)
)
def _jam_the_board(answer: Any) -> str:
    net = dominoes(4)
    if hasattr(answer, "dominoes"):
        demand(answer.net == net, "this is another board. Set the size to 4.")
        answer = answer.dominoes
    elif isinstance(answer, np.ndarray) and answer.ndim == 1:
        x = demand_flow(net, answer)
        demand(not (x % 1).any(), "this flow is fractional, and a domino cannot be split.")
        answer = [places(net)[arc] for arc in laid_by(net, x)]
    demand(isinstance(answer, Iterable), "give a list of dominoes.")
    answer = list(answer)
    demand(answer, "no domino is laid. If yours are in the explorer, set its size back to 4.")
    pairs = {frozenset(squares) for squares in places(net).values()}
    covered: set[object] = set()
    for domino in answer:
        squares = frozenset(map(_square, _pair(domino, "each domino as two squares")))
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


@authoring.declare_exercise("8.3")
def _cut_is_not_enough(answer: Any) -> str:
    given, flow = _pair(answer, "a network and a flow")
    with about("the network, which comes first"):
        net = demand_network(given, as_in_paper=False)
    with about("the flow"):
        x = demand_flow(net, flow)
    with_room = nx.DiGraph(
        [arc[:2] for arc, full in zip(net.arcs, saturated(net, x), strict=True) if not full]
    )
    with_room.add_nodes_from(net.nodes)
    certificate = certify(net, x)
    fills_a_cut = not nx.has_path(with_room, net.source, net.sink)
    demand(fills_a_cut, f"no cut is full: {certificate.reason}.")
    demand(not certificate, "this flow fills a cut, but it is maximal.")
    return f"A cut is full, and yet {certificate.reason}."


def _pair(answer: Any, of: str) -> tuple[Any, Any]:
    is_pair = isinstance(answer, Sized) and not isinstance(answer, str) and len(answer) == 2
    demand(is_pair, f"give {of}.")
    first, second = answer
    return first, second
