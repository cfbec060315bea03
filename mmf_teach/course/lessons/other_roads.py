"""Lesson 8b. Other roads."""

from typing import Any

from ... import authoring
from ...analysis.results import worst_jam
from ...analysis.tree import Tree, smallest_closed_tree
from ...authoring import Question, demand, demand_flow, demand_number, same
from ...examples import example_4_2, example_4_3
from ...figures.tree import bound_text
from ...methods.cited.every_cut import every_cut
from ...methods.cited.local_search import T, local_search
from ...model import Node, Vector
from ...text import listing, number, short
from ..common.sizes import LARGER


@authoring.declare_prediction("cuts that fill")
def _cuts_that_fill() -> Question:
    net = example_4_3()
    cuts = every_cut(net).steps
    filled = sum(cut.x is not None for cut in cuts)
    shares = {"most": 0.9, "half": 0.5, "tenth": 0.1}
    too_many = "The other arcs must feed a full cut and drain it. Most cuts are too wide for that."
    return authoring.ask_choice(
        f"Each of the {len(net.inner_nodes)} inner nodes can be on either side, so this network "
        f"has {len(cuts)} cuts. How many of them can some flow fill?",
        {
            "most": ("Nearly all", too_many),
            "half": ("About half", too_many),
            "tenth": ("About a tenth", ""),
        },
        min(shares, key=lambda option: abs(shares[option] - filled / len(cuts))),
        f"Just {filled} can be filled. To try all {len(cuts)} is mostly wasted work.",
        authoring.network_picture(net, size=LARGER),
    )


@authoring.declare_prediction("downhill")
def _downhill() -> Question:
    net = example_4_3()
    end, worst = local_search(net).steps[-1], worst_jam(net).value
    options = {
        "room": (
            "At a flow with room",
            "Filling that room would lower the cost, and the prices show it.",
        ),
        "jam": ("At a jam, but not the worst", ""),
        "worst": (
            "At the worst jam",
            "That has the least cost. But the prices describe r only near x.",
        ),
    }
    return authoring.ask_choice(
        f"Start from the zero flow of Example 4.3, with t = {T}, and move for as long as the cost "
        "falls. Where does the search stop?",
        options,
        "room" if end.r else "jam" if end.value > worst else "worst",
        f"It stops at {short(end.value)}, and the worst jam is {short(worst)}.",
    )


@authoring.declare_prediction("just below")
def _just_below() -> Question:
    net = example_4_3()
    best = worst_jam(net).value
    _, _, branch = Tree.grown(net, [(0, net.nodes.index("b"))]).branches
    return authoring.ask_yes_or_no(
        "In Example 4.3, the branch with b on the sink's side has a bound of "
        f"{bound_text(branch.bound)}, rounded up to a tenth. We hold a jam of {short(best)}. "
        "Must we split the branch?",
        branch.may_beat(best),
        f"The bound is below {short(best)}, but think of the values that a worst jam can have.",
        f"The optimum is whole, so a better jam would mean one of {short(best - 1)} or less. "
        "The bound rules that out.",
    )


@authoring.declare_exercise("8b.1", authoring.NumberAnswer())
def _branches_still_open(answer: float) -> str:
    best, bounds = 12, (9.3, 10.9, 11, 11.2, 12)
    nudge = "A branch stays open if it could hold a jam of whole value below 12."
    demand_number(answer, sum(bound <= best - 1 for bound in bounds), nudge)
    return "A bound of exactly 11 still allows a jam of 11."


@authoring.declare_exercise(
    "8b.2", authoring.ChoiceAnswer(example_4_3().inner_nodes), picture=example_4_3()
)
def _never_with_the_source(node: Node) -> str:
    filled = [cut.side for cut in every_cut(example_4_3()).steps if cut.x is not None]
    for side in filled:
        demand(node not in side, f"the cut out of {{{listing(side)}}} can be filled.")
    return f"So one split on {node} disposes of half of all the cuts."


def _programs_in_tree(answer: Any) -> Any:
    """The explorer `tree` is an answer too, once every branch is closed."""
    if "splits" not in getattr(answer, "state", {}):
        return answer
    net = example_4_2()
    demand(
        answer.state["net"] == net, f"choose {net.name} in the explorer's menu, or give a number."
    )
    tree = Tree.grown(net, answer.state["splits"])
    demand(not tree.open, "close every branch in the explorer first, or give a number.")
    return len(tree.branches)


@authoring.declare_exercise(
    "8b.3", authoring.NumberAnswer(), picture=example_4_2(), read=_programs_in_tree
)
def _smallest_tree(answer: float) -> str:
    fewest = len(smallest_closed_tree(example_4_2()).branches)
    demand_number(answer, fewest, "Count every box, and try each node for the first split.")
    return "The rule needs several times as many. Good solvers take great care over this choice."


@authoring.declare_exercise("8b.4", authoring.FlowAnswer(example_4_2()))
def _a_lucky_start(start: Vector) -> str:
    net = example_4_2()
    start = demand_flow(net, start)
    demand(not net.is_maximal(start), "this is a jam already. Start from a flow with room.")
    end, worst = local_search(net, start).value, worst_jam(net).value
    demand(same(end, worst), f"from there it stops at {number(end)}, not at {number(worst)}.")
    return "A good start is as hard to find as a good jam, so people try many."
