"""Dominoes on a board, and the network that they stand for."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import product

from ..analysis.boards import Square, flow_of, places
from ..model import Network, Node, cache_by_appearance
from . import theme
from .figure import Figure, canvas
from .network import Diagram, Layout, diagram_figure, pinned_layout
from .network.outlines import pairs
from .touch import Spot

HEIGHT = 360
MARGIN = 14
NUMBERS = 22  # beside and under the board, for the numbers of its rows and columns
TOP = 30
FOOT = 24
NETWORK_SIZE = (440, HEIGHT)
COLUMN_XS = (26, 140, 300, 414)
DOMINO_INSET = 0.14


def board_figure(
    net: Network,
    laid: Sequence[int],
    title: str,
    held: Square | None = None,
    clicks: Mapping[Square, Spot] | None = None,
    sheet: int = HEIGHT,
    banded: Collection[Square] = (),
) -> Figure:
    """A board with the dominoes `laid`, given as arcs. Each of `clicks` is put on its square."""
    rows, columns = _size(net)
    step = (sheet - TOP - NUMBERS) / columns
    height = round(TOP + rows * step + NUMBERS)
    figure = canvas(sheet - TOP + MARGIN, height, f"A {rows} × {columns} board. {title}.", title)

    def at(row: float, column: float) -> tuple[float, float]:
        return round(NUMBERS + step * column, 1), round(height - TOP - step * row, 1)

    def box(*squares: Square, inset: float = 0) -> list[tuple[float, float]]:
        down, across = zip(*squares, strict=True)
        top, foot = min(down) + inset, max(down) + 1 - inset
        left, right = min(across) + inset, max(across) + 1 - inset
        return [at(top, left), at(top, right), at(foot, right), at(foot, left)]

    border = box((0, 0), (rows - 1, columns - 1), inset=-1 / step)
    figure.areas([border], theme.PAPER, theme.MUTED, 2)
    figure.areas(map(box, _squares(net, 0)), theme.FAINT, width=0)
    outside = NUMBERS / 2 / step
    numbered = [at(row + 0.5, -outside) for row in range(rows)]
    numbered += [at(rows + outside, column + 0.5) for column in range(columns)]
    figure.labels(numbered, list(map(str, [*range(rows), *range(columns)])), theme.MUTED, size=15)
    figure.areas([box(*banded, inset=DOMINO_INSET)] if banded else [], theme.HALO, theme.ROOM)
    squares_under = places(net)
    dominoes = [box(*squares_under[arc], inset=DOMINO_INSET) for arc in laid]
    figure.areas(dominoes, theme.FULL, theme.INK, 2)
    figure.areas([box(held, inset=DOMINO_INSET)] if held else [], theme.FLOW, theme.INK, 2)
    covered = (" with ".join(map(str, squares_under[arc])) for arc in laid)
    figure.describe_each("Dominoes, by row and column", covered)
    figure.describe_each("Highlighted squares", banded)
    figure.describe_each("The chosen square", [held] if held else [])
    for (row, column), spot in (clicks or {}).items():
        middle = [at(row + 0.5, column + 0.5)]
        half = round(step / 2, 1)
        figure.touch.append(replace(spot, points=middle, shape="box", size=(half, half)))
    return figure


def board_network_figure(
    net: Network,
    laid: Sequence[int],
    marked: Collection[int],
    clicks: Mapping[Square, Spot] | None = None,
) -> Figure:
    """The source, the dark squares, the light squares and the sink, with the dominoes as a flow."""
    layout = _columns(net)
    title = f"Each domino is a path: a flow of value {len(laid)}"
    figure = diagram_figure(Diagram.of(net), layout, flow_of(net, laid), title=title, marked=marked)
    names = ["source", "dark squares", "light squares", "sink"]
    figure.labels(((x, FOOT / 2) for x in COLUMN_XS), names, size=15)
    reach = min(12, round((HEIGHT - TOP - FOOT) / len(net.inner_nodes), 1))
    for node, at in zip(net.nodes, pairs(layout.nodes), strict=True):
        if clicks and isinstance(node, tuple):
            figure.touch.append(replace(clicks[node], points=[at], size=(12, reach)))
    return figure


@cache_by_appearance(maxsize=16)
def _columns(net: Network) -> Layout:
    groups: list[Sequence[Node]] = [[net.source], _squares(net, 0), _squares(net, 1), [net.sink]]
    points = {
        node: complex(x, HEIGHT - TOP - (HEIGHT - TOP - FOOT) * (i + 0.5) / len(group))
        for x, group in zip(COLUMN_XS, groups, strict=True)
        for i, node in enumerate(group)
    }
    in_order = [points[node] for node in net.nodes]
    return pinned_layout(Diagram.of(net), in_order, NETWORK_SIZE, font=0)


def _squares(net: Network, parity: int) -> list[Square]:
    """The dark squares for 0, and the light ones for 1."""
    return [(i, j) for i, j in product(*map(range, _size(net))) if (i + j) % 2 == parity]


def _size(net: Network) -> tuple[int, int]:
    """The numbers of rows and of columns."""
    last_row, last_column = max(node for node in net.nodes if isinstance(node, tuple))
    return last_row + 1, last_column + 1
