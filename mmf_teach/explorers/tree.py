"""Branch and bound, with the reader choosing each split."""

import math
from dataclasses import replace
from functools import lru_cache

from ..analysis.tree import Split, Tree
from ..errors import InputError
from ..figures.figure import Figure
from ..figures.flow import HALF, flow_figure, node_spots, pointable
from ..figures.touch import Move
from ..figures.tree import bound_text, tree_figure
from ..methods.cited.branch_and_bound import branch_and_bound
from ..model import Network
from ..stage import Explorer, Scene, State, View
from ..text import count, html_text, number, short
from .common.controls import Choice, networks, picker
from .common.phrases import hint

MOST_INNER_NODES = 6  # so a tree has at most 64 leaves
MOST_TREES_ON_THE_SITE = 1000
UNDO, RESTART = "Undo", "Restart"


def tree(*nets: Network, net: Choice = None) -> Explorer:
    """Run branch and bound by hand: click a node, or an open branch, to split.

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 6 inner nodes and 60 arcs. By default, the three worked
        examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.

    Returns
    -------
    Explorer
        A widget to display.

    Raises
    ------
    InputError
        If a network is too large or is not in the menu, or if it breaks the paper's assumptions.

    Examples
    --------
    >>> from mmf_teach import examples, explore
    >>> explore.tree(examples.example_4_1()).scene.caption[0]
    '<b>No jam yet.</b> The lowest open bound is 5.'
    """
    chosen = networks(nets, net)
    for each in chosen:
        if len(each.inner_nodes) > MOST_INNER_NODES:
            raise InputError(
                f"This explorer takes up to {MOST_INNER_NODES} inner nodes, and the network has "
                f"{len(each.inner_nodes)}. methods.branch_and_bound() takes more."
            )
        Tree.grown(each)  # to refuse it here, if it breaks an assumption
    advice = hint(
        "click a node to split on it, or a ringed box to use the rule.", "what closes a branch."
    )
    view = View(
        _scene,
        [picker(chosen, net)],
        advice,
        {"splits": []},
        [UNDO, RESTART],
        site_hands=_trees_for_the_site,
        site_lacks="After the first few splits, this page has only the rule's choice. Any other",
    )
    return Explorer(view)


def _move(*splits: Split) -> Move:
    return {"splits": [list(split) for split in splits]}


def _scene(net: Network, splits: list[list[int]]) -> Scene:
    now = Tree.grown(net, splits)
    moves = {branch: _move(*now.splits, now.by_the_rule(branch)) for branch in now.open}
    buttons = {UNDO: _move(*now.splits[:-1]), RESTART: _move()} if splits else {}
    if now.open:
        figure, caption = _next_branch(now), _progress(now)
    else:
        figure, caption = _answer(now), _conclusion(now)
    return Scene([figure, tree_figure(now, moves)], caption, buttons)


def _next_branch(now: Tree) -> Figure:
    net, place = now.net, now.open[0]
    branch = now.branches[place]
    side = [net.source, *(node for node, fixed in branch.fixed.items() if fixed)]
    title = f"The next branch: bound {bound_text(branch.bound)}"
    figure = pointable(net, branch.x, title, HALF, side=side)
    for i, (node, spot) in enumerate(zip(net.nodes, node_spots(net, HALF), strict=True)):
        if i in now.free(place):
            tip = f"Split on {node}, whose u is {_side(branch.u[node])}"
            move = _move(*now.splits, (place, i))
            figure.touch.append(replace(spot, tip=tip, move=move, invites=True))
        else:
            figure.touch.append(replace(spot, tip=f"{node} is fixed at {_side(branch.u[node])}"))
    return figure


def _answer(now: Tree) -> Figure:
    jam = next(each for each in now.branches if each.is_jam and each.bound == now.best)
    assert jam.x is not None
    return flow_figure(now.net, jam.x, f"The worst jam: {short(now.best)}")


def _progress(now: Tree) -> list[str]:
    branch = now.branches[now.open[0]]
    free = (now.net.nodes[i] for i in now.free(now.open[0]))
    sides = ", ".join(f"u({html_text(node)})&nbsp;=&nbsp;{_side(branch.u[node])}" for node in free)
    least = bound_text(min(now.branches[i].bound for i in now.open))
    best = "No jam yet" if now.best == math.inf else f"Best jam so far: {short(now.best)}"
    return [f"<b>{best}.</b> The lowest open bound is {least}.", f"The next branch has {sides}."]


def _conclusion(now: Tree) -> list[str]:
    yours = count(len(now.branches), "program")
    return [
        f"<b>Every branch is closed, so {short(now.best)} is optimal.</b>",
        f"You used {yours}. The rule alone uses {_work_of_the_rule(now.net)}, "
        f"and trying every cut uses {2 ** len(now.net.inner_nodes)}.",
    ]


def _side(u: float) -> str:
    return number(round(u, 2))


@lru_cache(maxsize=32)
def _work_of_the_rule(net: Network) -> int:
    return branch_and_bound(net).work


def _trees_for_the_site(state: State) -> list[Move]:
    """Every choice for as many splits as fit, and from there the rule's way to the end."""
    level = [Tree.grown(state["net"])]
    chosen: list[Tree] = []
    kept = _finishing(level[0])
    while level := [each.split(*choice) for each in level for choice in each.choices()]:
        chosen += level
        wider = [*chosen, *(later for each in level for later in _finishing(each))]
        if len(wider) > MOST_TREES_ON_THE_SITE:
            break
        kept = wider
    return [_move(*each.splits) for each in kept]


def _finishing(now: Tree) -> list[Tree]:
    trees = []
    while now.open:
        now = now.split(*now.by_the_rule(now.open[0]))
        trees.append(now)
    return trees
