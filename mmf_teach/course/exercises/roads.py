"""Exercises on the methods that the paper cites: lessons 8b and 8c."""

from typing import Any

import numpy as np

from ...analysis.race import counted_descent
from ...analysis.tree import smallest_closed_tree
from ...errors import InputError
from ...examples import example_4_2, example_4_3
from ...methods.cited.every_cut import every_cut
from ...methods.cited.local_search import local_search
from ...methods.cited.scope import LARGEST_IF_FRACTIONAL
from ...methods.cited.work import WorkLimitError
from ...model.shape import Shape
from ...solver import optimum
from ...text import count, listing, number
from .answers import inner_node_in, number_in, programs_in
from .judging import a_flow, a_network, a_number, demand, exercise, same

FEW_ARCS = 5
MANY_PROGRAMS = 100


@exercise("8b.1")
def _branches_still_open(answer: Any) -> str:
    best, bounds = 12, (9.3, 10.9, 11, 11.2, 12)
    nudge = "A branch stays open if it could hold a jam of whole value below 12."
    a_number(answer, sum(bound <= best - 1 for bound in bounds), nudge)
    return "A bound of exactly 11 still allows a jam of 11."


@exercise("8b.2")
def _never_with_the_source(answer: Any) -> str:
    net = example_4_3()
    node = inner_node_in(net, answer)
    filled = [cut.side for cut in every_cut(net).steps if cut.x is not None]
    for side in filled:
        demand(node not in side, f"the cut out of {{{listing(side)}}} can be filled.")
    return f"So one split on {node} disposes of half of all the cuts."


@exercise("8b.3")
def _smallest_tree(answer: Any) -> str:
    net = example_4_2()
    fewest = len(smallest_closed_tree(net).branches)
    a_number(
        programs_in(net, answer), fewest, "Count every box, and try each node for the first split."
    )
    return "The rule needs several times as many. Good solvers take great care over this choice."


@exercise("8b.4")
def _a_lucky_start(answer: Any) -> str:
    net = example_4_2()
    start = a_flow(net, answer)
    demand(not net.is_maximal(start), "this is a jam already. Start from a flow with room.")
    end, worst = local_search(net, start).value, optimum(net).value
    demand(same(end, worst), f"from there it stops at {number(end)}, not at {number(worst)}.")
    return "A good start is as hard to find as a good jam, so people try many."


def _corners_left(corners: int, lost: int) -> int:
    """Of a simplex, after a wall has cut some off."""
    simplex = Shape.simplex(np.eye(corners), slack=0)
    return len(simplex.cut((np.arange(corners) < lost).astype(float), 0.5).corners)


@exercise("8c.1")
def _cut_a_tetrahedron(answer: Any) -> str:
    a_number(answer, _corners_left(4, 2), "Count the edges that the wall passes through.")
    return "Cutting corners off has left more of them."


@exercise("8c.2")
def _few_arcs_and_much_work(answer: Any) -> str:
    net = a_network(answer, FEW_ARCS)
    if broken := net.broken_assumptions():
        raise InputError(f"use whole capacities of 1 or more. Here {broken[0]}.")
    demand(
        net.c.max() <= LARGEST_IF_FRACTIONAL,
        f"use capacities of at most {LARGEST_IF_FRACTIONAL:,.0f}. Far smaller ones will do.",
    )
    try:
        work = counted_descent(net, MANY_PROGRAMS).work
    except WorkLimitError:
        return "So the descent's work grows with the capacities, even when the arcs stay few."
    raise InputError(f"the descent needs only {count(work, 'program')} on this network.")


@exercise("8c.3")
def _cut_a_simplex(answer: Any) -> str:
    demand(callable(answer), "give a function, with no quotes round it: lambda k, j: …")
    for corners in range(3, 10):
        for lost in range(1, corners):
            right = _corners_left(corners, lost)
            given = number_in(answer(corners, lost), "What your formula gives")
            case = f"with k = {corners} and j = {lost} there are {right} corners"
            demand(same(given, right), f"{case}, not {number(given, 4)}.")
    return "Now compare your proof with the solution."
