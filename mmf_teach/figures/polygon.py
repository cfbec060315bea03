"""The plane, as in the paper's Figure 1."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..analysis.plane import points_in, spacing
from ..methods.trace import Step, Trace
from ..model import Optimum, Pair, Polygon, Vector
from ..programs.corners import clipped, region_above
from ..text import number, short, vector
from . import theme
from .figure import Figure, Size, canvas, chart, chart_margins
from .markers import mark
from .tint import tint
from .touch import Handle, Spot

LETTER_SYMBOLS = {"y": "star", "q": "circle", "w": "square", "v": "triangle-up"}
RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
REACH = 1.3  # how far the axes go beyond the polygon
ARROW_LENGTH = 0.2  # the length of d's arrow, as a share of the polygon's size
DRAG_REACH = 1.15
NAME_PLACE = np.array([1.04, 0.9])  # of X(α), as shares of the polygon's width and height
CORNER_MARGIN = 44  # pixels
CORNER_OFFSET = np.array([34, 20])


def above_figure(
    polygon: Polygon,
    x: Vector,
    room: Optimum,
    size: Size,
    segment: Mapping[str, Vector] | None = None,
) -> Figure:
    """A point x, the part of X above it, and the y there that adds the most.

    `segment` holds the two ends of a dashed line, by their names.
    """
    title = f"The most that can be added to x: r(x) = {number(room.value, 4)}"
    figure = _plane(polygon, f"x = {vector(x, 3)}. {title}.", title, size)
    figure.areas([polygon.corners], theme.WASH)
    figure.areas([region_above(polygon, x)], theme.HALO, theme.ROOM)
    _outline(figure, polygon)
    if segment:
        figure.lines([segment.values()], theme.INK, 2, "dash")
        figure.labels(segment.values(), list(segment), position="top right", size=17)
    gains = [room.x] if room.value else []
    figure.lines(([x, (y[0], x[1]), y] for y in gains), theme.ROOM, 3, "dot")
    figure.dots(gains, theme.FULL, 13, "star")
    figure.labels(gains, ["y"], position="top right", size=17)
    mark(figure, [(tuple(x), not room.value)])
    figure.labels([x], ["x  "], position="bottom left", size=17)
    _name_the_sets(figure, polygon, x, room, with_edge=not segment)
    stops = [(point, point) for point in points_in(polygon)]
    figure.touch.append(Handle("point", "The point x", x.tolist(), stops=stops))
    return figure


def _name_the_sets(
    figure: Figure, polygon: Polygon, x: Vector, room: Optimum, with_edge: bool
) -> None:
    """Name X, X_E and the points above x, each where it stands."""
    reach = np.max(polygon.corners, axis=0)
    figure.labels([_clear_place(polygon, x)], ["X"], size=20)
    edge = [(0.6, 1.17) * reach] if with_edge else []
    figure.labels(edge, ["the maximal points"], theme.FULL, size=15)
    is_roomy = (room.x - x > 0.24 * reach).all()
    figure.labels([x + 0.03 * reach] * int(is_roomy), ["above x"], position="top right", size=15)


def _clear_place(polygon: Polygon, x: Vector) -> Vector:
    """A place inside X, towards one of its two lowest extreme points, and away from x."""
    centre = np.mean(polygon.corners, axis=0)
    lowest = np.array(sorted(polygon.corners, key=sum)[:2])
    places = centre + 0.65 * (lowest - centre)
    is_taken = np.linalg.norm(places[0] - x) < 0.2 * np.max(polygon.corners)
    return places[int(is_taken)]


def outline_figure(polygon: Polygon, title: str, size: Size) -> Figure:
    """X alone, with its maximal points not marked."""
    figure = _plane(polygon, f"{title}. {polygon!r}.", title, size)
    figure.areas([polygon.corners], theme.WASH, theme.MUTED, 2)
    return figure


def corners_figure(polygon: Polygon, size: Size) -> Figure:
    """X with X_E in bold. Its extreme points are named in place of axes."""
    width, height = size
    figure = canvas(width, height, f"{polygon!r}.", polygon.name)
    corners = np.array(polygon.corners, float)
    scale = min((np.array(size) - 2 * CORNER_MARGIN) / corners.max(axis=0))
    origin = (np.array(size) - scale * corners.max(axis=0)) / 2
    points = origin + scale * corners
    figure.areas([points.tolist()], theme.WASH, theme.MUTED, 2)
    figure.lines([(origin + scale * polygon.frontier).tolist()], theme.FULL, 5)
    places = points + CORNER_OFFSET * outwards(points)
    figure.labels(places.tolist(), [vector(corner) for corner in corners], size=15)
    return figure


def outwards(ring: Vector) -> Vector:
    """At each extreme point of a convex polygon, the unit vector that points straight out."""
    sides = [ring - np.roll(ring, by, axis=0) for by in (1, -1)]
    away = sum(side / np.linalg.norm(side, axis=1, keepdims=True) for side in sides)
    return away / np.linalg.norm(away, axis=1, keepdims=True)


def round_figure(
    trace: Trace, now: Sequence[Step], title: str, size: Size, frame: Polygon | None = None
) -> Figure:
    """X, X_E in bold, X(α) and the points of the steps `now`, and what was accepted before.

    The axes are those that suit `frame`, so that they stand still while the polygon changes.
    """
    polygon = trace.region
    assert isinstance(polygon, Polygon)
    frame = frame or polygon
    alpha = now[0].alpha
    tested = [(step, step.x) for step in now if step.x is not None and step.step not in (1, 3, 5)]
    told = "; ".join(f"{step.letter} = {vector(x, 3)}" for step, x in tested)
    figure = _plane(frame, f"{title}. {told}.", title, size)

    corners = np.array(polygon.corners)
    kept = corners[:0] if alpha is None else clipped(corners, polygon.d, alpha)
    figure.describe_each("X has the extreme points", (vector(corner, 3) for corner in corners))
    figure.describe(f"d = {vector(polygon.d, 3)}.")
    figure.areas([corners], theme.WASH)
    tint(figure, [kept], theme.FLOW, 0.35)
    figure.lines([] if alpha is None else [_level_line(polygon, alpha)], theme.INK, 1.5, "dash")
    _outline(figure, polygon)
    earlier = trace.steps[: trace.steps.index(now[0])]
    figure.dots((step.x for step in earlier if step.accepts), theme.INK, 7)
    _arrow(figure, frame, polygon.d)
    named = [corners.mean(axis=0), _label_place(polygon, tested[0][1])] if alpha is None else []
    figure.labels(named, ["X", "X<sub>E</sub>"], position=["middle center", "top right"], size=20)
    place = NAME_PLACE * np.max(frame.corners, axis=0)
    inside = [kept.mean(axis=0)] if len(kept) else []
    figure.lines(([place, point] for point in inside), theme.FLOW, 1)
    figure.labels([place] * len(inside), ["<b>X(α)</b>"], theme.FLOW, "top center", 15)

    for letter, symbol in LETTER_SYMBOLS.items():
        points = [(tuple(x), step.r == 0) for step, x in tested if step.letter == letter]
        mark(figure, points, symbol)
    _name_points(figure, polygon, tested)
    return figure


def add_handles(
    figure: Figure,
    trace: Trace,
    frame: Polygon,
    pegs: Sequence[Pair],
    directions: Mapping[str, Pair],
    levels: Mapping[str, float],
    level: float,
) -> None:
    """Let extreme points, d and the level be dragged. `directions` and `levels` are by label."""
    d = trace.region.d
    wide, high = (DRAG_REACH * np.max(frame.corners, axis=0)).tolist()
    for i, peg in enumerate(pegs):
        lattice = spacing(frame), wide, high
        figure.touch.append(Handle(f"corner_{i}", f"Extreme point {i + 1}", peg, grid=lattice))
    tips = [(_arrow_ends(frame, to)[1].tolist(), label) for label, to in directions.items()]
    figure.touch.append(Handle("d", "d", _arrow_ends(frame, d)[1].tolist(), stops=tips))

    centre = np.mean(frame.corners, axis=0)

    def on_level(value: float) -> list[float]:
        """Straight along d from the centre, and then along the level if that is off the axes."""
        point = centre + d * (value - d @ centre) / (d @ d)
        other = point.argmax()
        if point.min() < 0 < d[other]:
            point = np.eye(2)[other] * value / d[other]
        return point.tolist()

    stops = [(on_level(value), label) for label, value in levels.items()]
    figure.touch.append(Handle("moment", "The level", on_level(level), stops=stops))


def _plane(frame: Polygon, description: str, title: str, size: Size) -> Figure:
    margins = chart_margins(REACH * np.max(frame.corners))
    wide = size[0] - margins["l"] - margins["r"]
    high = size[1] - margins["t"] - margins["b"]
    scale = (np.max(frame.corners, axis=0) * REACH / (wide, high)).max()  # the same on both axes
    left, foot = 36 * scale, 16 * scale
    x, y = ("x₁", (-left, wide * scale - left)), ("x₂", (-foot, high * scale - foot))
    return chart(size, description, title, x, y)


def _outline(figure: Figure, polygon: Polygon) -> None:
    figure.lines([[*polygon.corners, polygon.corners[0]]], theme.MUTED)
    figure.lines([polygon.frontier], theme.FULL, 6)
    figure.dots(polygon.frontier[[0, -1]], theme.FULL, 6)


def _level_line(polygon: Polygon, alpha: float) -> list[Vector]:
    foot = polygon.d * alpha / (polygon.d @ polygon.d)
    along = polygon.d[::-1] * (1, -1) / np.linalg.norm(polygon.d) * 4 * np.max(polygon.corners)
    return [foot - along, foot + along]


def _arrow_ends(frame: Polygon, d: Vector | Pair) -> tuple[Vector, Vector]:
    base = np.mean(frame.corners, axis=0) * 0.35
    return base, base + np.divide(d, np.linalg.norm(d)) * ARROW_LENGTH * np.max(frame.corners)


def _arrow(figure: Figure, frame: Polygon, d: Vector) -> None:
    base, tip = _arrow_ends(frame, d)
    back = 0.25 * (base - tip)
    aside = 0.4 * back[::-1] * (1, -1)
    figure.lines([[base, tip + back]], theme.INK)
    figure.areas([[tip, tip + back + aside, tip + back - aside]], theme.INK)
    figure.labels([base + 1.6 * back], ["d"])


def _label_place(polygon: Polygon, busy: Vector) -> Vector:
    """The middle of that edge of X_E which is farthest from a point."""
    chain = polygon.frontier
    middles = (chain[1:] + chain[:-1]) / 2 if len(chain) > 1 else chain * (0.85, 0.8)
    return middles[np.linalg.norm(middles - busy, axis=1).argmax()]


def _name_points(figure: Figure, polygon: Polygon, tested: Sequence[tuple[Step, Vector]]) -> None:
    steps_at: dict[tuple[float, ...], list[Step]] = {}
    for step, x in tested:
        steps_at.setdefault(tuple(x.round(9).tolist()), []).append(step)
    names, positions = [], []
    for point, steps in steps_at.items():
        names.append(" = ".join(_name(polygon, step) for step in steps))
        if steps[0].r == 0:
            positions.append("top right")
        else:
            on_the_right = point[0] > np.mean(polygon.corners, axis=0)[0]
            positions.append("bottom right" if on_the_right else "bottom left")
        numbers = f"value {short(steps[0].value or 0)}, r = {number(steps[0].r or 0, 4)}"
        tip = f"{names[-1]} = {vector(point, 3)}: {numbers}"
        figure.touch.append(Spot(names[-1], tip, [point]))
    figure.labels(steps_at, names, position=positions or "top right", size=17)


def _name(polygon: Polygon, step: Step) -> str:
    if step.step == 6:
        return "x*" if polygon.is_optimum(step.value or 0) else "y"
    return step.letter + str(step.k).translate(RAISED)
