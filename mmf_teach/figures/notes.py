"""Labels that stand beside what they name. One that finds no free place is left out."""

import re
from collections.abc import Iterable, Sequence
from html import unescape
from typing import NamedTuple

import numpy as np

from . import theme
from .figure import Figure
from .network.lettering import LINE_HEIGHT, text_width
from .touch import Point

FONT = 15
BOLD = 1.06  # how much wider bold letters are
OFFSET = 8.5  # pixels from a point to its label, as `Figure.labels` leaves them
SIDES = {"left": -1, "center": 0, "right": 1, "bottom": -1, "middle": 0, "top": 1}


class Note(NamedTuple):
    """`positions` are plotly's, such as "top left". The first that is free is taken."""

    at: Point
    markup: str
    positions: Sequence[str] = ("middle center",)


class Box(NamedTuple):
    """In pixels, from the figure's lower left corner."""

    left: float
    right: float
    bottom: float
    top: float

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


class Notes:
    """Writes on one figure, and remembers which places are taken."""

    def __init__(self, figure: Figure) -> None:
        self.figure = figure
        self.taken: list[Box] = []

    def write(self, notes: Iterable[Note], colour: str = theme.INK) -> None:
        """Add one trace, with those notes that fit. Earlier notes have the first choice."""
        points, texts, positions = [], [], []
        for note in notes:
            for position in note.positions:
                box = self._box(note, position)
                is_inside = box.left >= 0 and box.right <= self.figure.layout["width"]
                if is_inside and not any(map(box.meets, self.taken)):
                    self.taken.append(box)
                    points.append(note.at)
                    texts.append(note.markup)
                    positions.append(position)
                    break
        self.figure.labels(points, texts, colour, positions, FONT)

    def upright(self, x: float, bottom: float, top: float) -> list[list[Point]]:
        """The pieces of an upright line that pass clear of every note written so far."""
        (across, start), (_, end) = self._in_pixels((x, bottom)), self._in_pixels((x, top))
        line = Box(across, across, start, end)
        ends = [start]
        for box in sorted(filter(line.meets, self.taken), key=lambda box: box.bottom):
            ends += [box.bottom, box.top]
        heights = np.interp([*ends, end], (start, end), (bottom, top)).reshape(-1, 2)
        return [[(x, low), (x, high)] for low, high in heights if low < high]

    def _box(self, note: Note, position: str) -> Box:
        up, across = (SIDES[word] for word in position.split())
        half_width = width_of(note.markup) / 2 + 2
        half_height = (note.markup.count("<br>") + 1) * LINE_HEIGHT * FONT / 2
        x, y = self._in_pixels(note.at)
        x += across * (OFFSET + half_width - 2)
        y += up * (OFFSET + half_height - 2)
        return Box(x - half_width, x + half_width, y - half_height, y + half_height)

    def _in_pixels(self, point: Point) -> tuple[float, float]:
        layout, margin = self.figure.layout, self.figure.layout["margin"]
        (left, right), (bottom, top) = layout["xaxis"]["range"], layout["yaxis"]["range"]
        wide = layout["width"] - margin["l"] - margin["r"]
        high = layout["height"] - margin["b"] - margin["t"]
        x = margin["l"] + wide * (point[0] - left) / (right - left)
        return x, margin["b"] + high * (point[1] - bottom) / (top - bottom)


def width_of(markup: str) -> float:
    """The width of a note in pixels."""
    lines = (unescape(re.sub("<.*?>", "", line)) for line in markup.split("<br>"))
    return max(map(text_width, lines)) * FONT * (BOLD if "<b>" in markup else 1)
