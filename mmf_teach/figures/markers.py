"""The markers that every picture of a program shares."""

from collections.abc import Sequence

from . import theme
from .figure import Figure
from .touch import Point


def mark(
    figure: Figure, points: Sequence[tuple[Point, bool]], symbol: str = "circle", size: float = 15
) -> None:
    """Draw points, each given with whether it is maximal: solid if so, and hollow if not."""
    figure.dots((point for point, maximal in points if maximal), theme.FULL, size, symbol)
    others = (point for point, maximal in points if not maximal)
    figure.dots(others, theme.FLOW, size, symbol, hollow=True)
