"""Small pictures, written straight as SVG. A hundred of them take a few milliseconds.

A point is x + yj, in pixels, with y upwards from the bottom left corner.
"""

from collections.abc import Iterable
from html import escape
from typing import NamedTuple

from ...figures import theme

WIDTH = 260
HEIGHT = 140
FONT = 13
LETTER_WIDTH = 7
HEAD = 9  # the length of an arrowhead


class Picture(NamedTuple):
    """`caption` is plain text that says what the picture shows."""

    svg: str
    caption: str


class Sketch:
    """Shapes are painted in the order in which they are added."""

    def __init__(self) -> None:
        self._shapes: list[str] = []

    def line(
        self, points: Iterable[complex], colour: str = theme.INK, width: float = 2, dash: int = 0
    ) -> None:
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        style = f'fill="none" stroke="{colour}" stroke-width="{width}"{dashes}'
        self._shapes.append(f'<path d="{_path(points)}" {style}/>')

    def band(self, points: Iterable[complex]) -> None:
        """What the picture is about."""
        points = list(points)
        self.line(points, theme.BAND_EDGES[theme.HALO], 15)
        self.line(points, theme.HALO, 13)

    def area(self, points: Iterable[complex], fill: str = theme.WASH, edge: str = "none") -> None:
        self._shapes.append(f'<path d="{_path(points)}Z" fill="{fill}" stroke="{edge}"/>')

    def box(self, centre: complex, size: complex, fill: str, edge: str = "none") -> None:
        half = size / 2
        corners = [half, half.conjugate(), -half, -half.conjugate()]
        self.area((centre + corner for corner in corners), fill, edge)

    def circle(self, centre: complex, radius: float, fill: str, edge: str = "none") -> None:
        place = f'cx="{centre.real:.0f}" cy="{HEIGHT - centre.imag:.0f}" r="{radius}"'
        self._shapes.append(f'<circle {place} fill="{fill}" stroke="{edge}" stroke-width="1.5"/>')

    def marker(self, centre: complex, is_jam: bool = False) -> None:
        """As in the lessons, only a jam is solid."""
        fill, edge = (theme.FULL, theme.FULL) if is_jam else (theme.PAPER, theme.FLOW)
        self.circle(centre, 4.5, fill, edge)

    def arrow(self, points: list[complex], colour: str = theme.INK, width: float = 2) -> None:
        tip = points[-1]
        back = (points[-2] - tip) / abs(points[-2] - tip) * (HEAD + width / 2)
        self.line([*points[:-1], tip + back * 0.8], colour, width)
        self.area([tip, tip + back * (1 + 0.45j), tip + back * (1 - 0.45j)], colour)

    def text(self, centre: complex, words: str, colour: str = theme.INK) -> None:
        place = f'x="{centre.real:.0f}" y="{HEIGHT - centre.imag + FONT * 0.35:.0f}"'
        self._shapes.append(f'<text {place} fill="{colour}">{escape(words)}</text>')

    def label(
        self, centre: complex, words: str, colour: str = theme.MUTED, is_solid: bool = False
    ) -> None:
        """Text in a box."""
        size = complex(LETTER_WIDTH * len(words) + 6, FONT + 3)
        self.box(centre, size, colour if is_solid else theme.PAPER, colour)
        self.text(centre, words, theme.PAPER if is_solid else theme.INK)

    def captioned(self, caption: str) -> Picture:
        """The finished picture. A screen reader reads the caption in its place."""
        shapes = f'<g font-size="{FONT}" text-anchor="middle">{"".join(self._shapes)}</g>'
        svg = f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" aria-hidden="true">{shapes}</svg>'
        return Picture(svg, caption)


def signed(number: float) -> str:
    """With a true minus sign."""
    return f"{number:g}".replace("-", "−")


def _path(points: Iterable[complex]) -> str:
    return "M" + " ".join(f"{point.real:.0f} {HEIGHT - point.imag:.0f}" for point in points)
