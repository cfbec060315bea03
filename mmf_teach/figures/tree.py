"""A branch-and-bound tree, growing from left to right."""

import math
from collections.abc import Mapping

from ..analysis.tree import Tree
from ..model import Node
from ..text import count, number, printable
from . import theme
from .figure import Figure, canvas, safe
from .network.lettering import made_distinct, text_width
from .touch import Move, Spot

FONT_SIZE = 13
HEIGHT = 330
TOP = 34
ROW_GAPS = (19, 44)  # the least and the most pixels from one leaf to the next
LEAST_WIDTH = 340
MARGIN = 4
STUB = 4  # of the line on each side of a fork
HALF_BOX_HEIGHT = 8
RING_ROOM = 5  # room for the ring round an open box
FIRST_LETTERS, LAST_LETTERS = 3, 5  # the letters that a long name keeps at each end
DROP = 1  # pixels. Plotly centres small letters, which leaves digits too high
# The fill, edge and text of a box.
BOX_STYLES = {
    "split": (theme.PAPER, theme.MUTED, theme.INK),
    "open": (theme.PAPER, theme.FLOW, theme.INK),
    "next": (theme.INK, theme.INK, theme.PAPER),
    "jam": (theme.FULL, theme.FULL, theme.PAPER),
    "beaten": (theme.FAINT, theme.FAINT, theme.INK),
    "empty": (theme.FAINT, theme.FAINT, theme.INK),
}
TIPS = {
    "split": "bound {}, already split",
    "open": "bound {}, open",
    "next": "bound {}, next to be split",
    "jam": "a jam of value {}",
    "beaten": "bound {}, so it cannot beat the best jam",
    "empty": "no flow fills any such cut",
}


def bound_text(bound: float) -> str:
    """A bound rounded up to tenths, so it is above a whole number exactly when the bound is."""
    return number(math.ceil(round(10 * bound, 4)) / 10) if bound < math.inf else "none"


def tree_figure(tree: Tree, moves: Mapping[int, Move]) -> Figure:
    """A box for each branch, holding its bound. `moves` has the move of each open one."""
    net = tree.net
    names = made_distinct(map(_short_name, net.nodes))
    half_box = FONT_SIZE * max(text_width("none"), text_width(f"{net.c @ net.d:.1f}")) / 2 + 1.5
    label_width = FONT_SIZE * max(text_width(f"{name}=1") for name in names) + RING_ROOM
    narrowest = 2 * half_box + 2 * STUB + label_width
    depth = max(1, len(net.inner_nodes))
    edges = 2 * (MARGIN + half_box) + FONT_SIZE
    width = math.ceil(max(LEAST_WIDTH, edges + depth * narrowest))
    pitch = (width - edges) / depth

    rows = _rows(tree)
    leaves = len(tree.branches) - len(tree.halves)
    height = max(HEIGHT, TOP + leaves * ROW_GAPS[0])
    spacing = min(ROW_GAPS[1], (height - TOP) / leaves)
    middle = (height - TOP) / 2
    at = [
        (
            round(MARGIN + half_box + pitch * len(branch.fixed), 1),
            round(middle - spacing * (rows[i] - (leaves - 1) / 2), 1),
        )
        for i, branch in enumerate(tree.branches)
    ]
    states = [_state(tree, i) for i in range(len(at))]
    texts = [bound_text(branch.bound) for branch in tree.branches]

    title = f"{count(len(at), 'program')}, {count(len(tree.open), 'open branch', 'open branches')}"
    figure = canvas(width, height, f"The tree of branches: {title}.", title)
    forks, labels = [], {}
    for parent, node in tree.splits:
        x, y = at[parent]
        for half, side in zip(tree.halves[parent], (1, 0), strict=True):
            left, row = at[half][0] - half_box - label_width, at[half][1]
            fork = x + half_box + STUB
            forks.append([(x + half_box, y), (fork, y), (fork, row), (left, row)])
            centre = left + (label_width - RING_ROOM) / 2 + 1, row - DROP
            labels[centre] = f"{safe(names[node])}={side}"
    figure.lines(forks, theme.MUTED, 1.5)
    figure.labels(labels, list(labels.values()), theme.MUTED, size=FONT_SIZE)

    for state, (fill, edge, ink) in BOX_STYLES.items():
        places = [i for i, each in enumerate(states) if each == state]
        figure.areas((_box(*at[i], half_box) for i in places), fill, edge)
        centres = [(at[i][0], at[i][1] - DROP) for i in places]
        figure.labels(centres, [texts[i] for i in places], ink, size=FONT_SIZE)
    closed = (at[i] for i, state in enumerate(states) if state in ("beaten", "empty"))
    figure.dots(((x + half_box + FONT_SIZE / 2, y) for x, y in closed), theme.INK, 7, "x")

    size = half_box + 2, HALF_BOX_HEIGHT + 2
    for i, branch in enumerate(tree.branches):
        sides = ", ".join(f"u({node}) = {side}" for node, side in branch.fixed.items())
        tip = f"{sides or 'All cuts'}: {TIPS[states[i]].format(texts[i])}"
        figure.touch.append(
            Spot(f"branch {i}", tip, [at[i]], "box", size, moves.get(i), i in moves)
        )
    return figure


def _short_name(node: Node) -> str:
    """A node's name, without its middle if it is long."""
    name = printable(str(node))
    shortened = f"{name[:FIRST_LETTERS]}…{name[-LAST_LETTERS:]}"
    return min(name, shortened, key=len)


def _state(tree: Tree, i: int) -> str:
    branch = tree.branches[i]
    if i in tree.halves:
        return "split"
    if i in tree.open:
        return "next" if i == tree.open[0] else "open"
    if branch.is_jam:
        return "jam"
    return "empty" if branch.x is None else "beaten"


def _rows(tree: Tree) -> dict[int, float]:
    """Leaves take one row each, and a split branch stands midway between its halves."""
    rows: dict[int, float] = {}
    leaves: list[int] = []

    def place(branch: int) -> float:
        if branch in tree.halves:
            rows[branch] = sum(map(place, tree.halves[branch])) / 2
        else:
            rows[branch] = len(leaves)
            leaves.append(branch)
        return rows[branch]

    place(0)
    return rows


def _box(x: float, y: float, half_width: float) -> list[tuple[float, float]]:
    corners = (-1, -1), (1, -1), (1, 1), (-1, 1)
    return [(round(x + i * half_width, 1), y + j * HALF_BOX_HEIGHT) for i, j in corners]
