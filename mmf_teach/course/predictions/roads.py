"""Predictions on the methods that the paper cites: lessons 8b and 8c."""

from ...analysis.race import DESCENT, board, heat, winners
from ...analysis.results import worst_jam
from ...analysis.tree import Tree
from ...examples import example_4_3
from ...figures.tree import bound_text
from ...methods.cited.enclosure import enclose
from ...methods.cited.every_cut import every_cut
from ...methods.cited.local_search import T, local_search
from ...stage.question import Question
from ...text import short
from .asking import LARGER, choice, plain, prediction, yes_or_no


@prediction("cuts that fill")
def _cuts_that_fill() -> Question:
    net = example_4_3()
    cuts = every_cut(net).steps
    filled = sum(cut.x is not None for cut in cuts)
    shares = {"Nearly all": 0.9, "About half": 0.5, "About a tenth": 0.1}
    too_many = "The other arcs must feed a full cut and drain it. Most cuts are too wide for that."
    return choice(
        f"Each of the {len(net.inner_nodes)} inner nodes can be on either side, so this network "
        f"has {len(cuts)} cuts. How many of them can some flow fill?",
        dict.fromkeys(shares, too_many) | {"About a tenth": ""},
        min(shares, key=lambda label: abs(shares[label] - filled / len(cuts))),
        f"Just {filled} can be filled. To try all {len(cuts)} is mostly wasted work.",
        plain(net, size=LARGER),
    )


@prediction("downhill")
def _downhill() -> Question:
    net = example_4_3()
    end, worst = local_search(net).steps[-1], worst_jam(net).value
    options = {
        "At a flow with room": "Filling that room would lower the cost, and the prices show it.",
        "At a jam, but not the worst": "",
        "At the worst jam": "That has the least cost. But the prices describe r only near x.",
    }
    with_room, stuck, at_the_worst = options
    return choice(
        f"Start from the zero flow of Example 4.3, with t = {T}, and move for as long as the cost "
        "falls. Where does the search stop?",
        options,
        with_room if end.r else stuck if end.value > worst else at_the_worst,
        f"It stops at {short(end.value)}, and the worst jam is {short(worst)}.",
    )


@prediction("just below")
def _just_below() -> Question:
    net = example_4_3()
    best = worst_jam(net).value
    _, _, branch = Tree.grown(net, [(0, net.nodes.index("b"))]).branches
    return yes_or_no(
        "In Example 4.3, the branch with b on the sink's side has a bound of "
        f"{bound_text(branch.bound)}, rounded up to a tenth. We hold a jam of {short(best)}. "
        "Must we split the branch?",
        branch.may_beat(best),
        f"The bound is below {short(best)}, but think of the values that a worst jam can have.",
        f"The optimum is whole, so a better jam would mean one of {short(best - 1)} or less. "
        "The bound rules that out.",
    )


@prediction("corners of X")
def _corners_of_x() -> Question:
    net = example_4_3()
    X = enclose(net)
    shape = X.simplex
    for normal, limit in zip(X.G, X.h, strict=True):
        shape = shape.cut(normal, limit)
    corners = len(shape.corners)
    return choice(
        f"The flows of this network form a polytope X, with {shape.dimension} dimensions and at "
        f"most {len(X.h)} walls. How many corners has it?",
        {
            "Tens": "In the plane, walls and corners are equally many. Not so in more dimensions.",
            "Hundreds": "",
            "Many thousands": "Not yet, but a few more arcs will do it.",
        },
        "Tens" if corners < 100 else "Hundreds" if corners < 1000 else "Many thousands",
        f"It has {corners}. Even a cube in {shape.dimension} dimensions, with only "
        f"{2 * shape.dimension} walls, has {2**shape.dimension}.",
        plain(net, size=LARGER),
    )


@prediction("the winner")
def _the_winner() -> Question:
    net = board(4, 5)
    finishes = heat(net)
    replies = {
        "every cut": f"There are {2 ** len(net.inner_nodes):,} cuts.",
        "outer approximation": "Each corner costs a program, and there are far too many.",
        "branch and bound": "",
        DESCENT: "It is second. Its step 5 is a branch and bound too, begun afresh at each level.",
    }
    first = winners(finishes)[0]
    works = (f"{name} needs {each.work}" for name, each in finishes.items() if each and each.proves)
    return choice(
        "On a 4 × 5 board of dominoes, which method proves the optimum with the fewest programs?",
        {name.capitalize(): reply for name, reply in replies.items()},
        first.capitalize(),
        f"{', and '.join(works).capitalize()}. The others give up.",
    )
