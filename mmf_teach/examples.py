"""Named networks and polygons.

Our copy of the paper lacks Figure 2, which held the arcs and capacities of its three examples.
The networks here are reconstructions that agree with all that the text says of them (size,
optimal flow and value), in the paper's order of arcs. They are not the authors' drawings.
"""

from itertools import product
from numbers import Integral

from .errors import InputError
from .model import Network, Polygon
from .model.lettered import lettered

# What the paper prints for each example: its optimal flow x* and the value of x*.
PUBLISHED = {
    "Example 4.1": ((4, 4, 2, 2, 6), 8),
    "Example 4.2": ((6, 3, 4, 2, 0, 0, 7, 1, 2, 8), 9),
    "Example 4.3": ((6, 4, 4, 2, 3, 5, 3, 6, 2, 0, 2, 0, 6, 4), 10),
}


def example_4_1() -> Network:
    """The paper's Example 4.1, as we reconstructed it.

    Returns
    -------
    Network
        Its minimum maximal flow is 8, and its maximum flow is 10.

    Examples
    --------
    >>> example_4_1()
    Example 4.1: 4 nodes, 5 arcs, from s to t
    """
    return lettered("Example 4.1", "sa4 sb6 ab2 at4 bt6", [" a ", "s t", " b "])


def example_4_2() -> Network:
    """The paper's Example 4.2, as we reconstructed it.

    Returns
    -------
    Network
        Its minimum maximal flow is 9, and its maximum flow is 12.

    Examples
    --------
    >>> example_4_2()
    Example 4.2: 6 nodes, 10 arcs, from s to t
    """
    arcs = "cd7 ab3 ac4 bd2 cb2 ad4 sa10 bt4 sc2 dt8"
    return lettered("Example 4.2", arcs, ["  a   b  ", "s       t", "  c   d  "])


def example_4_3() -> Network:
    """The paper's Example 4.3, as we reconstructed it.

    Returns
    -------
    Network
        Its minimum maximal flow is 10, and its maximum flow is 13.

    Examples
    --------
    >>> example_4_3()
    Example 4.3: 8 nodes, 14 arcs, from s to t
    """
    arcs = "sa10 sb5 ef7 cd5 ac7 bc9 ab7 ce6 de2 ad1 be2 df3 et10 ft4"
    return lettered("Example 4.3", arcs, [" a d f ", "s c   t", " b e   "])


def worked_examples() -> list[Network]:
    """The paper's three examples, as we reconstructed them.

    Returns
    -------
    list of Network
        Examples 4.1, 4.2 and 4.3.

    Examples
    --------
    >>> [net.name for net in worked_examples()]
    ['Example 4.1', 'Example 4.2', 'Example 4.3']
    """
    return [example_4_1(), example_4_2(), example_4_3()]


def long_detour() -> Network:
    """A network on which y¹ is not a maximum flow.

    Returns
    -------
    Network
        Step 0 prefers its one long path to its two short ones.

    Examples
    --------
    >>> long_detour()
    Long detour: 6 nodes, 7 arcs, from s to t
    """
    picture = [" a        t", "", "   c   d", "", "s        b"]
    return lettered("Long detour", "sa1 sb1 at1 bt1 ac1 cd1 db1", picture)


def tie_in_step_0() -> Network:
    """A network on which step 0 may give a flow of fractional value.

    Returns
    -------
    Network
        One long path uses as many arcs as the two short ones, so step 0 may take half of each.

    Examples
    --------
    >>> tie_in_step_0()
    A tie in step 0: 5 nodes, 6 arcs, from s to t
    """
    return lettered("A tie in step 0", "sa1 sb1 ac1 cb1 at1 bt1", ["  a  ", "s c t", "  b  "])


def two_paths() -> Network:
    """A network whose flows X form a pentagon.

    Returns
    -------
    Network
        A short path and a long one that share their first arc.

    Examples
    --------
    >>> two_paths()
    Two paths: 4 nodes, 4 arcs, from s to t
    """
    return lettered("Two paths", "sa5 at3 ab4 bt6", ["   b ", "s a t"])


def two_way_street() -> Network:
    """A network with a cycle, which the paper does not allow.

    Returns
    -------
    Network
        One road, whose middle runs both ways.

    Examples
    --------
    >>> two_way_street()
    Two-way street: 4 nodes, 4 arcs, from s to t
    """
    return lettered("Two-way street", "sa1 ab1 ba1 bt1", ["s a b t"])


def no_way_through() -> Network:
    """A network on which the algorithm, as printed, would never stop.

    Returns
    -------
    Network
        No path joins its source to its sink.

    Examples
    --------
    >>> no_way_through()
    No way through: 4 nodes, 2 arcs, from s to t
    """
    return lettered("No way through", "sa2 bt2", ["s a b t"])


def zigzag(lanes: int = 3) -> Network:
    """Parallel lanes of capacity 1, and one path that zigzags through and blocks them all.

    Parameters
    ----------
    lanes : int, default 3
        The number of lanes.

    Returns
    -------
    Network
        Its maximum flow is `lanes`, and its minimum maximal flow is 1.

    Raises
    ------
    InputError
        If `lanes` is not an integer, 1 or more.

    Examples
    --------
    >>> zigzag(4)
    Zigzag 4: 10 nodes, 15 arcs, from s to t
    """
    _check_size(lanes, "The number of lanes")
    arcs = []
    positions = {"s": (0.0, 0.0), "t": (4.0, 0.0)}
    inset = 1.1 if lanes < 5 else 1.4  # room for the arcs to fan out
    for i in range(1, lanes + 1):
        arcs += [("s", f"a{i}", 1), (f"a{i}", f"b{i}", 1), (f"b{i}", "t", 1)]
        height = (lanes + 1) / 2 - i
        positions |= {f"a{i}": (inset, height), f"b{i}": (4 - inset, height)}
    arcs += [(f"b{i}", f"a{i + 1}", 1) for i in range(1, lanes)]
    return Network.from_arcs(arcs, positions=positions, name=f"Zigzag {lanes}")


def dominoes(size: int) -> Network:
    """A square board, on which a unit of flow from a dark square to a light one is a domino.

    Parameters
    ----------
    size : int
        The number of squares along a side.

    Returns
    -------
    Network
        Its inner nodes are the squares (row, column). Its minimum maximal flow is the fewest
        dominoes that leave no room for another.

    Raises
    ------
    InputError
        If `size` is not an integer, 1 or more.

    Examples
    --------
    >>> dominoes(3)
    Board 3 × 3: 11 nodes, 21 arcs, from s to t
    """
    _check_size(size, "The size of the board")
    squares = list(product(range(size), repeat=2))
    arcs: list[tuple[object, object, int]] = []
    for row, column in squares:
        if (row + column) % 2:
            arcs.append(((row, column), "t", 1))
            continue
        arcs.append(("s", (row, column), 1))
        beside = [(row - 1, column), (row, column - 1), (row, column + 1), (row + 1, column)]
        arcs += [((row, column), to, 1) for to in beside if min(to) >= 0 and max(to) < size]
    return Network.from_arcs(arcs, nodes=["s", *squares, "t"], name=f"Board {size} × {size}")


def figure_1() -> Polygon:
    """A polygon on which the algorithm, with ε = 1, acts out the six panels of Figure 1.

    Returns
    -------
    Polygon
        Its direction is d = (1, 2), and its optimum is at (8, 3).

    Examples
    --------
    >>> figure_1().optimum
    14.0
    """
    return Polygon([(0, 0), (8, 0), (8, 3), (6, 6), (1, 7), (0, 7)], (1, 2), "Figure 1")


def polygons() -> list[Polygon]:
    """The polygons of the lessons.

    Returns
    -------
    list of Polygon
        Figure 1, then shapes whose X_E is a long curve, one side, and one point.

    Examples
    --------
    >>> [polygon.name for polygon in polygons()]
    ['Figure 1', 'Fan', 'Kite', 'Box']
    """
    fan = [(0, 0), (8, 0), (7.5, 2.5), (6.5, 4.5), (5, 6), (3, 7), (0, 7.5)]
    return [
        figure_1(),
        Polygon(fan, name="Fan"),
        Polygon([(0, 0), (6, 1), (8, 4), (4, 7), (1, 5)], name="Kite"),
        Polygon([(0, 0), (7, 0), (7, 6), (0, 6)], name="Box"),
    ]


def _check_size(size: object, what: str) -> None:
    if isinstance(size, bool) or not isinstance(size, Integral) or int(size) < 1:
        raise InputError(f"{what} must be an integer, 1 or more; got {size!r}.")
