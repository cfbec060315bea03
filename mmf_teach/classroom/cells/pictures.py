"""The network that an exercise is about, for a reader who cannot scroll back to it."""

from collections.abc import Callable
from functools import cache

from ... import examples
from ...figures.board import board_figure
from ...figures.network import network_figure
from ...figures.polygon import corners_figure
from ...figures.svg import to_svg
from ...model.network import Network

SIZE = (400, 280)
ON_THE_BOARD = "8.2"
NETWORKS: list[tuple[Callable[[], Network], str]] = [
    (examples.example_4_1, "0.1 0.2 1.1 1c.1 1d.3 2.1 2b.3 3.1 3b.1 3b.2 4.1 6.1 6b.1 6b.3"),
    (examples.example_4_1, "7.1 7.3 9.1"),
    (examples.example_4_2, "0.3 1b.1 1b.2 1c.3 1d.2 4.2 6.2 8b.3 8b.4"),
    (examples.example_4_3, "1.2 1b.3 2.2 3.2 7.2 8b.2"),
    (examples.two_paths, "1c.2 2b.1 2b.2"),
    (examples.tie_in_step_0, "6b.2"),
]


def exercise_network(number: str) -> Network | None:
    return next((make() for make, numbers in NETWORKS if number in numbers.split()), None)


def exercise_picture(number: str) -> str:
    """As SVG, or nothing if the exercise has no one network."""
    if number.startswith("5."):
        return _polygon()
    if number == ON_THE_BOARD:
        return to_svg(board_figure(examples.dominoes(4), [], "The 4 × 4 board"))
    net = exercise_network(number)
    return _drawing(net, net.name) if net else ""


@cache
def _drawing(net: Network, name: str) -> str:
    return to_svg(network_figure(net, title=name, size=SIZE))


@cache
def _polygon() -> str:
    return to_svg(corners_figure(examples.figure_1(), SIZE))
