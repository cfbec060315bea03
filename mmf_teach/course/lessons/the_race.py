"""Lesson 8c. The race."""

from typing import Any

import numpy as np

from ... import InputError, authoring
from ...analysis.boards import board
from ...analysis.race import DESCENT, counted_descent, heat, winners
from ...authoring import Question, demand, demand_number, same
from ...examples import example_4_3
from ...figures.board import board_figure
from ...figures.simplex import tetrahedron_figure
from ...methods.cited.enclosure import enclose
from ...methods.cited.scope import LARGEST_IF_FRACTIONAL
from ...methods.cited.work import WorkLimitError
from ...model.shape import Shape
from ...text import count, number
from ..common.checks import demand_network
from ..common.formulas import formula_in
from ..common.sizes import LARGER

FEW_ARCS = 5
MANY_PROGRAMS = 100


@authoring.declare_prediction("corners of X")
def _corners_of_x() -> Question:
    net = example_4_3()
    X = enclose(net)
    shape = X.simplex
    for normal, limit in zip(X.G, X.h, strict=True):
        shape = shape.cut(normal, limit)
    corners = len(shape.corners)
    return authoring.ask_choice(
        f"The flows of this network form a polytope X, with {shape.dimension} dimensions. It "
        f"is bounded by {len(X.h)} inequalities, two for each arc. How many extreme points has it?",
        {
            "tens": (
                "Tens",
                "A polygon has as many extreme points as sides. Not so in more dimensions.",
            ),
            "hundreds": ("Hundreds", ""),
            "thousands": ("Many thousands", "Not yet, but a few more arcs will do it."),
        },
        "tens" if corners < 100 else "hundreds" if corners < 1000 else "thousands",
        f"It has {corners}. Even a cube in {shape.dimension} dimensions, with only "
        f"{2 * shape.dimension} facets, has {2**shape.dimension}.",
        authoring.network_picture(net, size=LARGER),
    )


@authoring.declare_prediction("the winner")
def _the_winner() -> Question:
    net = board(4, 5)
    finishes = heat(net)
    replies = {
        "every cut": f"There are {2 ** len(net.inner_nodes):,} cuts.",
        "outer approximation": "Each extreme point costs a program, and there are far too many.",
        "branch and bound": "",
        DESCENT: "It is second. Its step 5 is a branch and bound too, restarted at each level.",
    }
    first = winners(finishes)[0]
    works = (f"{name} needs {each.work}" for name, each in finishes.items() if each and each.proves)
    return authoring.ask_choice(
        "On a 4 × 5 board of dominoes, which method proves the optimum with the fewest programs?",
        {name: (name.capitalize(), reply) for name, reply in replies.items()},
        first,
        f"{', and '.join(works).capitalize()}. The others give up.",
        board_figure(net, [], net.name, sheet=250),
    )


def _corners_left(corners: int, lost: int) -> int:
    """The number of extreme points of a simplex, after a cutting plane has removed some."""
    simplex = Shape.simplex(np.eye(corners), slack=0)
    return len(simplex.cut((np.arange(corners) < lost).astype(float), 0.5).corners)


@authoring.declare_exercise("8c.1", authoring.NumberAnswer(), picture=tetrahedron_figure())
def _cut_a_tetrahedron(answer: float) -> str:
    nudge = "Count the points that are kept, and a new one on each edge that the plane crosses."
    demand_number(answer, _corners_left(4, 2), nudge)
    return "Removing extreme points has left more of them than there were before."


@authoring.declare_exercise("8c.2")
def _few_arcs_and_much_work(answer: Any) -> str:
    net = demand_network(answer, FEW_ARCS)
    if broken := net.broken_assumptions():
        raise InputError(f"use integer capacities of 1 or more. Here {broken[0]}.")
    demand(
        net.c.max() <= LARGEST_IF_FRACTIONAL,
        f"use capacities of at most {LARGEST_IF_FRACTIONAL:,.0f}. Far smaller ones will do.",
    )
    try:
        work = counted_descent(net, MANY_PROGRAMS).work
    except WorkLimitError:
        return "So the descent's work grows with the capacities, even when the arcs stay few."
    raise InputError(
        f"the descent needs only {count(work, 'program')} on this network. "
        "For many rounds, its first jam must be far above the worst jam."
    )


@authoring.declare_exercise("8c.3")
def _cut_a_simplex(answer: Any) -> str:
    formula = formula_in(answer, ["k"], ["j"])
    for corners in range(3, 10):
        for lost in range(1, corners):
            right = _corners_left(corners, lost)
            given = formula(corners, lost)
            case = f"with k = {corners} and j = {lost} there are {right} extreme points"
            demand(same(given, right), f"{case}, not {number(given, 4)}.")
    return "Now compare your proof with the solution."
