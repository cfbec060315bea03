"""The flows of a network with three paths, as a solid in which the value points up."""

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np

from ..analysis.polytope import Polytope
from ..analysis.sections import Segment
from ..model import Pair, Vector
from ..text import number, short, vector
from . import theme
from .figure import Figure, Size, canvas, safe
from .markers import mark
from .network.lettering import text_width
from .projection import TILT, Projection, projection_of
from .tint import tint
from .touch import SMALL_SPOT, Handle, Spot

SIZE: Size = (540, 390)
BESIDE: Size = (380, 330)  # of a network that stands beside the solid
# In pixels.
RAIL = 80  # from the left, to the upright axis of the value
NAMES = 112  # from the right, to the names of the marked points
BELOW, ABOVE = 32, 60  # the solid
FONT = 14
TONES = (0.1, 0.2, 0.32)  # of the facets
LIGHT = np.array([-0.5, 0.6, 0.6])
NUDGES = sorted(product(range(-36, 37, 12), repeat=2), key=np.linalg.norm)  # of a facet's name
USUAL_TURN = 15  # degrees


def polytope_figure(shape: Polytope, level: float, turn: float, jams: Vector) -> Figure:
    """X with its facets named, cut by the plane of value `level`, which holds these `jams`."""
    title = "All flows X: drag the plane up and down"
    told = f"The polytope of flows, with the value pointing up, cut at the value {number(level)}."
    solid = _Solid(shape, (0, shape.values.max()), turn, title, told)
    solid.plane(level, "level", "Value", number(level, 4))
    solid.facets(0)
    solid.slice_at(level)
    solid.edges()
    solid.jams()
    solid.name_facets()
    mark(solid.figure, [(point, True) for point in solid.project(jams)])
    solid.turning_rail(turn)
    return solid.figure


def cut_polytope_figure(
    shape: Polytope, alpha: float, alphas: Pair, chosen: tuple[Segment, float] | None
) -> Figure:
    """X with X(α) shaded. `chosen` is a segment of the minimisers of Q(α), and a share of it."""
    title = "X(α): the flows on or above the plane"
    told = f"The polytope of flows, shaded where the value is at least α = {number(alpha)}."
    solid = _Solid(shape, alphas, USUAL_TURN, title, told)
    figure = solid.figure
    figure.areas((solid.corners[face] for face in solid.front), theme.WASH, theme.WASH, 0)
    solid.plane(alpha, "alpha", "α", f"α = {number(alpha, 4)}")
    solid.facets(alpha, 0.14)
    solid.slice_at(alpha)
    solid.edges()
    solid.jams()
    solid.name_kept_part(alpha)

    flows = [chosen[0].at(share) for share in (0, 1, chosen[1])] if chosen else []
    points = [solid.project(shape.point_of(x)) for x in flows]
    figure.lines([points[:2]], theme.INK, 2, "dot")
    mark(figure, [(points[2].tolist(), chosen[0].net.is_maximal(flows[2]))] if chosen else [])
    if chosen and (points[0] != points[1]).any():
        along = points[0].tolist(), (points[1] - points[0]).tolist()
        figure.touch.append(Handle("tie", "Tie", points[2].tolist(), along))
    return figure


class _Solid:
    """Draws one layer at each call, from the back to the front."""

    def __init__(
        self, shape: Polytope, values: Pair, turn: float, title: str, description: str
    ) -> None:
        width, height = SIZE
        self.shape, self.figure = shape, canvas(width, height, description, title)
        self.right, self.top = width - NAMES, height - ABOVE
        self.rise = (self.top - BELOW) / (values[1] - values[0])
        self.zero = BELOW - self.rise * values[0]
        self.middle, self.radius = (RAIL + self.right) / 2 + 6, (self.right - RAIL) / 2 - 12
        self.project: Projection = projection_of(
            shape, turn, (self.middle, self.zero), self.radius, self.rise
        )
        self.corners = self.project(shape.corners)
        self.leaders: list[list[Any]] = []  # from the jams to their names
        self.front = [face for face in shape.faces if self.project.is_in_front(face)]

    def plane(self, level: float, control: str, name: str, reading: str) -> None:
        """The value's axis, and the level plane whose handle slides along it."""
        figure, height = self.figure, self.zero + self.rise * level
        tip = self.top + 22
        figure.lines(
            [[(RAIL, BELOW), (RAIL, tip)], [(RAIL - 5, tip - 9), (RAIL, tip), (RAIL + 5, tip - 9)]],
            theme.MUTED,
        )
        depth = TILT * self.radius
        far = [(x + 26, height + depth) for x in (RAIL, self.right - 20)]
        near = [(x - 26, height - depth) for x in (self.right - 20, RAIL)]
        tint(figure, [[*far, *near]], theme.MUTED, 0.13)
        figure.labels([(RAIL, tip + 11)], ["value"], size=FONT + 1)
        figure.labels(
            [(RAIL - 9, height)], [f"<b>{reading}</b>"], position="middle left", size=FONT
        )
        upwards = (RAIL, self.zero), (0, self.rise)
        figure.touch.append(Handle(control, name, (RAIL, height), upwards, anywhere=True))

    def facets(self, lowest: float, darker: float = 0) -> None:
        """Shade what is in front and has at least this value, each facet by the light on it."""
        by_light = sorted(self.shape.faces, key=self._light, reverse=True)
        for place, tone in enumerate(TONES):
            faces = [face for face in by_light[place :: len(TONES)] if face in self.front]
            parts = [self.shape.part_above(face, lowest) for face in faces]
            tint(self.figure, map(self.project, parts), theme.FLOW, tone + darker)

    def slice_at(self, level: float) -> None:
        outline = self.project(self.shape.slice_at(level)).tolist()
        tint(self.figure, [outline], theme.FLOW, 0.3)
        self.figure.lines([outline + outline[:1]], theme.FLOW, 2.5)

    def edges(self) -> None:
        seen = [edge for edge in self.shape.edges if any({*edge} <= {*f} for f in self.front)]
        hidden = [edge for edge in self.shape.edges if edge not in seen]
        self.figure.lines((self.corners[edge] for edge in hidden), theme.MUTED, 1, "dot")
        self.figure.lines((self.corners[edge] for edge in seen), theme.MUTED, 1.5)
        for i, amounts in enumerate(self.shape.corners):
            tip = (
                f"Value {short(amounts.sum())}: the flow {vector(self.shape.to_flow @ amounts, 4)}"
            )
            at = [self.corners[i].tolist()]
            self.figure.touch.append(Spot(f"corner {i}", tip, at, size=SMALL_SPOT))

    def jams(self) -> None:
        """X_E, and beside the solid the values of its two ends and of the empty flow."""
        figure, shape = self.figure, self.shape
        worst, best = shape.ends_of_the_jams
        parts = [self.corners[part] for part in shape.maximal]
        tint(figure, [part for part in parts if len(part) > 2], theme.FULL, 0.45)
        figure.lines([part for part in parts if len(part) == 2], theme.FULL, 6)
        figure.dots(self.corners[[worst, best]], theme.FULL, 10)

        least, most = (f"<b>{number(shape.values[end], 4)}</b>" for end in (worst, best))
        named = [(self.corners[best], f"{most}: maximum<br>flow")]
        if least == most:
            named = [(self.corners[best], f"{most}: every jam")]
        else:
            named.append((self.corners[[worst, best]].mean(axis=0), "the jams"))
            named.append((self.corners[worst], f"{least}: worst jam"))
        places = self._in_the_margin([point[1] for point, _ in named])
        self.leaders = [[point, place] for (point, _), place in zip(named, places, strict=True)]
        figure.lines(self.leaders, theme.FULL, 1)
        figure.labels(places, [name for _, name in named], theme.FULL, "middle right", FONT)
        across, height = self.corners[0]
        figure.labels(
            [(across, max(height - 16, FONT / 2))], ["<b>0</b>: the empty flow"], size=FONT
        )

    def name_facets(self) -> None:
        """Write on each facet in front what holds there, if the words fit."""
        places, names = [], []
        for face, name in zip(self.shape.faces, self.shape.face_names, strict=True):
            if face not in self.front:
                continue
            outline = self.corners[face]
            arc, _, state = name.rpartition(" ")
            half = np.array([max(text_width(arc), text_width(state)) / 2, 1.1]) * FONT
            tried = (outline.mean(axis=0) + nudge for nudge in NUDGES)
            free = (at for at in tried if self._is_clear(at, half) and _fits(at, half, outline))
            if (place := next(free, None)) is not None:
                places.append(place)
                names.append(f"{safe(arc)}<br>{state}")
            tip = f"On this facet, every flow has {name}"
            self.figure.touch.append(Spot(name, tip, [outline.mean(axis=0).tolist()]))
        self.figure.labels(places, names, size=FONT)

    def name_kept_part(self, alpha: float) -> None:
        """Name X(α) from the upper left, with a line to it."""
        kept = self.shape.corners[self.shape.values >= alpha]
        inside = [np.r_[kept, self.shape.slice_at(alpha)].mean(axis=0)] if len(kept) else []
        place = RAIL + 70, self.top - 6
        self.figure.lines(([place, self.project(point)] for point in inside), theme.FLOW, 1)
        self.figure.labels([place] * len(inside), ["<b>X(α)</b>"], theme.FLOW, "top center")

    def turning_rail(self, turn: float) -> None:
        middle, reach = self.right + NAMES / 2 - 36, 72
        self.figure.lines([[(middle - reach, 22), (middle + reach, 22)]], theme.MUTED)
        self.figure.labels([(middle, 46)], ["turn the solid"], size=FONT)
        sideways = (middle, 22), (reach / 180, 0)
        self.figure.touch.append(
            Handle("turn", "Turn", (middle + turn * reach / 180, 22), sideways)
        )

    def _is_clear(self, centre: Vector, half: Vector) -> bool:
        """Whether no line from a jam to its name runs through this box."""
        return not any(
            centre[0] + half[0] > start[0] and abs(centre[1] - start[1]) < half[1] + 6
            for start, _ in self.leaders
        )

    def _light(self, face: list[int]) -> float:
        """It turns with the solid, so that each facet keeps its tone."""
        return float(self.shape.corners[face].mean(axis=0) @ LIGHT)

    def _in_the_margin(self, heights: Sequence[float]) -> list[Pair]:
        """Places near these heights, from the top down, and far enough apart for two lines."""
        places: list[Pair] = []
        for height in heights:
            ceiling = places[-1][1] - 2.2 * FONT if places else self.top + 22
            places.append((self.right, min(height, ceiling)))
        return places


def _fits(centre: Vector, half: Vector, outline: Vector) -> bool:
    """Whether a box of this half width and half height lies inside a convex outline."""
    along = np.roll(outline, -1, axis=0) - outline
    normals = along[:, ::-1] * (1, -1)
    distances = ((centre - outline) * normals).sum(axis=1)
    distances *= np.sign(distances.sum())  # the outline may run either way round
    return bool((distances >= 0.6 * np.abs(normals) @ half).all())
