"""A branch-and-bound tree, growing from left to right. Each subproblem is a box with its bound."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ..analysis.tree import Tree
from ..model import Node
from ..text import count, number, printable, short
from . import theme
from .figure import Figure, canvas, safe
from .network.lettering import made_distinct, text_width
from .touch import Move, Spot

FONT_SIZE = 14
HEIGHT = 330
TOP = 30  # for the title
ROW_GAPS = (19, 70)  # the least and the most pixels from one leaf to the next
LEAST_WIDTH = 470
WIDEST_COLUMN = 150
MARGIN = 10
STUB = 4  # of the line on each side of a fork
HALF_BOX_HEIGHTS = (8, 13)  # the least and the most
RING_GAP = 5  # for the ring round an open box
FIRST_LETTERS, LAST_LETTERS = 3, 5  # the letters that a long name keeps at each end
DROP = 1  # pixels. Plotly centres small letters, which leaves digits too high

Point = tuple[float, float]


class Words(NamedTuple):
    """What stands beside a box, and what it says when pointed at. `long` is for a small tree."""

    brief: str
    long: str
    tip: str


WORDS = {
    "split": Words("", "", "bound {bound}, already split"),
    "open": Words("open", "open", "bound {bound}, open"),
    "next": Words("<b>next</b>", "<b>open, and next</b>", "bound {bound}, next to be split"),
    "incumbent": Words("incumbent", "a jam: the incumbent", "the incumbent, of value {bound}"),
    "jam": Words("a jam", "a jam, but no better", "a jam of value {bound}"),
    "beaten": Words("pruned", "pruned: cannot beat {best}", "bound {bound}, so it is pruned"),
    "empty": Words("infeasible", "pruned: infeasible", "no flow saturates any such cut"),
}
# The fill and the edge of the boxes in each group of states.
BOX_STYLES = {
    ("split",): (theme.PAPER, theme.MUTED),
    ("open",): (theme.PAPER, theme.FLOW),
    ("next",): (theme.WASH, theme.FLOW),
    ("incumbent", "jam"): (theme.FULL, theme.FULL),
    ("beaten", "empty"): (theme.FAINT, theme.FAINT),
}


class Grid(NamedTuple):
    """Where the boxes stand. `has_space` says that the longer labels fit."""

    size: tuple[int, int]
    centres: list[Point]
    half_box: Point
    label_width: float
    has_space: bool


def bound_text(bound: float) -> str:
    """A bound rounded up to tenths, so it is above an integer exactly when the bound is."""
    return number(math.ceil(round(10 * bound, 4)) / 10) if bound < math.inf else "none"


def tree_figure(tree: Tree, moves: Mapping[int, Move]) -> Figure:
    """A box for each subproblem, and beside each leaf its state. `moves` are the open ones'."""
    names = made_distinct(map(_short_name, tree.net.nodes))
    grid = _grid(tree, names)
    width, height = grid.size
    solved = count(len(tree.branches), "program")
    title = f"Lower bounds on a jam's value: {solved}, {len(tree.open)} open"
    figure = canvas(width, height, f"{title}.", title)
    _draw_forks(figure, tree, grid, names)
    frame = _box((width / 2, (height - TOP) / 2), (width / 2 - 1, (height - TOP) / 2 - 1))
    figure.lines([[*frame, frame[0]]], theme.FAINT, 1.5)
    states = [_state(tree, i) for i in range(len(tree.branches))]
    _draw_boxes(figure, tree, grid, states)

    size = grid.half_box[0] + 2, grid.half_box[1] + 2
    leaves = []
    for i, branch in enumerate(tree.branches):
        sides = ", ".join(f"u({node}) = {side}" for node, side in branch.fixed.items())
        says = WORDS[states[i]].tip.format(bound=bound_text(branch.bound))
        tip = f"{sides or 'All cuts'}: {says}"
        at, move = [grid.centres[i]], moves.get(i)
        spot = Spot(f"branch {i}", tip, at, "box", size, move, invites=i in moves, crowded=True)
        figure.touch.append(spot)
        if i not in tree.halves:
            leaves.append(f"[{tip}]")
    figure.describe_each("Its leaves", leaves)
    return figure


def _grid(tree: Tree, names: list[str]) -> Grid:
    """The figure is wide enough for the deepest tree, and a shallow one spreads out in it."""
    net = tree.net
    half_box = _width("none", f"={net.c @ net.d:.1f}") / 2 + 2
    brief_label = _width(*(f"{name}=1" for name in names)) + RING_GAP + 2
    long_label = _width(*(f"u({name}) = 1" for name in names)) + RING_GAP + 6
    between = 2 * (half_box + STUB)
    edges = 2 * (MARGIN + half_box) + RING_GAP + 2
    deepest = edges + len(net.inner_nodes) * (between + brief_label) + _width("incumbent")
    width = math.ceil(max(LEAST_WIDTH, deepest))

    depth = max(1, *(len(branch.fixed) for branch in tree.branches))
    long_words = _width(WORDS["beaten"].long.format(best=short(float(net.c @ net.d))))
    has_space = edges + depth * (between + long_label) + long_words <= width
    words = long_words if has_space else _width("incumbent")
    column = min(WIDEST_COLUMN, (width - edges - words) / depth)

    rows = _rows(tree)
    leaves = len(tree.branches) - len(tree.halves)
    height = max(HEIGHT, TOP + MARGIN + leaves * ROW_GAPS[0])
    spacing = min(ROW_GAPS[1], (height - TOP - MARGIN) / leaves)
    centres = [
        (
            round(MARGIN + half_box + column * len(branch.fixed), 1),
            round((height - TOP) / 2 - spacing * (rows[i] - (leaves - 1) / 2), 1),
        )
        for i, branch in enumerate(tree.branches)
    ]
    half_height = max(HALF_BOX_HEIGHTS[0], min(HALF_BOX_HEIGHTS[1], int(spacing / 2) - 3))
    label = long_label if has_space else brief_label
    return Grid((width, height), centres, (half_box, half_height), label, has_space)


def _draw_forks(figure: Figure, tree: Tree, grid: Grid, names: list[str]) -> None:
    """Each line says what it fixes. Before the first split, a dotted fork shows what will come."""
    half_width, half_height = grid.half_box
    forks, labels = [], {}
    for parent, node in tree.splits:
        name = safe(names[node])
        for half, side in zip(tree.halves[parent], (1, 0), strict=True):
            x, y = grid.centres[half]
            left = x - half_width - grid.label_width
            forks.append(_fork(grid.centres[parent], half_width, (left, y)))
            centre = left + (grid.label_width - RING_GAP) / 2 + 1, y - DROP
            labels[centre] = f"u({name}) = {side}" if grid.has_space else f"{name}={side}"
    figure.lines(forks, theme.MUTED, 1.5)
    figure.labels(labels, list(labels.values()), theme.INK, size=FONT_SIZE)

    x, y = root = grid.centres[0]
    ends = [(x + 3 * half_width, y + way * ROW_GAPS[1] / 1.5) for way in (1, -1)]
    if tree.splits or not tree.open:
        ends = []
    figure.lines((_fork(root, half_width, end) for end in ends), theme.MUTED, 1.5, "dot")
    coming = ["u = 1: your node on the source's side", "u = 0: your node on the sink's side"]
    figure.labels(ends, coming[: len(ends)], theme.MUTED, "middle right", FONT_SIZE)
    above = x, y + half_height + RING_GAP + 1.2 * FONT_SIZE
    figure.labels([above], ["all<br>cuts"], size=FONT_SIZE)


def _draw_boxes(figure: Figure, tree: Tree, grid: Grid, states: list[str]) -> None:
    for group, (fill, edge) in BOX_STYLES.items():
        centres = (at for at, state in zip(grid.centres, states, strict=True) if state in group)
        figure.areas((_box(at, grid.half_box) for at in centres), fill, edge, 1.5)

    jams, others, notes = {}, {}, {}
    for (x, y), branch, state in zip(grid.centres, tree.branches, states, strict=True):
        bound = bound_text(branch.bound)
        if branch.is_jam:
            jams[x, y - DROP] = f"<b>{bound}</b>"
        else:
            others[x, y - DROP] = bound if branch.x is None else f"≥{bound}"
        if words := WORDS[state].long if grid.has_space else WORDS[state].brief:
            notes[x + grid.half_box[0] + 1, y - DROP] = words.format(best=bound_text(tree.best))
    figure.labels(jams, list(jams.values()), theme.PAPER, size=FONT_SIZE)
    figure.labels(others, list(others.values()), size=FONT_SIZE)
    figure.labels(notes, list(notes.values()), position="middle right", size=FONT_SIZE)


def _width(*texts: str) -> float:
    """In pixels, of the widest."""
    return FONT_SIZE * max(map(text_width, texts))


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
        return "incumbent" if branch is tree.incumbent else "jam"
    return "empty" if branch.x is None else "beaten"


def _rows(tree: Tree) -> dict[int, float]:
    """Leaves take one row each, and a subproblem that is split stands midway between its halves."""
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


def _fork(centre: Point, half_width: float, end: Point) -> list[Point]:
    """A line from the right side of a box, up or down, and on to `end`."""
    x, y = centre
    bend = x + half_width + STUB
    return [(x + half_width, y), (bend, y), (bend, end[1]), end]


def _box(centre: Point, half: Point) -> list[Point]:
    corners = (-1, -1), (1, -1), (1, 1), (-1, 1)
    return [(round(centre[0] + i * half[0], 1), centre[1] + j * half[1]) for i, j in corners]
