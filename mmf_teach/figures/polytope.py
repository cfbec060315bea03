"""The flows of a network with three paths, as a solid in which the value points up."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import product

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

SIZE: Size = (450, 370)  # narrow enough for its labels to be legible on a phone
BESIDE: Size = (380, 330)  # of a network that stands beside the solid
# In pixels.
RAIL = 62  # from the left, to the upright axis of the value
NAMES = 86  # from the right, to the names of the marked points
BELOW, ABOVE = 32, 66  # the solid
FONT = 16
TONES = (0.1, 0.2, 0.32)  # of the facets
LIGHT = np.array([-0.5, 0.6, 0.6])
NUDGES = sorted(product(range(-36, 37, 12), repeat=2), key=np.linalg.norm)  # of a facet's name
USUAL_TURN = 10  # degrees. Each facet round the jams of Example 4.1 then has space for its name


def polytope_figure(shape: Polytope, level: float, turn: float, jams: Vector) -> Figure:
    """X with its facets named, cut by the plane of value `level`, which holds these `jams`."""
    title = "All flows X: drag the plane up and down"
    told = f"The polytope of flows, with the value pointing up, cut at the value {number(level)}."
    figure = canvas(*SIZE, told, title)
    solid = _solid(shape, (0, shape.values.max()), turn)
    solid.plane(figure, level, "level", "Value", number(level, 4))
    solid.facets(figure)
    solid.slice(figure, shape.slice_at(level))
    for layer in (solid.frame, solid.facet_names):
        figure.data.extend(layer.data)
        figure.touch.extend(layer.touch)
    figure.dots(solid.project(jams), theme.FULL, 15)
    _turning_rail(figure, turn)
    figure.describe(f"It is turned by {number(turn)}°.")
    figure.describe_each("The marked jams", (vector(jam, 4) for jam in jams))
    return figure


def cut_polytope_figure(
    shape: Polytope, alpha: float, alphas: Pair, chosen: tuple[Segment, float] | None
) -> Figure:
    """X with X(α) shaded. `chosen` is a segment of the minimisers of Q(α), and a share of it."""
    title = "X(α): the flows on or above the plane. Drag α"
    told = f"The polytope of flows, shaded where the value is at least α = {number(alpha)}."
    figure = canvas(*SIZE, told, title)
    solid, outline = _solid(shape, alphas, USUAL_TURN), shape.slice_at(alpha)
    figure.areas((solid.corners[face] for face in solid.front), theme.WASH, theme.WASH, 0)
    solid.plane(figure, alpha, "alpha", "α", f"α =<br>{number(alpha, 4)}")
    # One tone, and no tips at the extreme points: all this is sent and drawn anew for each α.
    tint(figure, (solid.part_above(face, alpha) for face in solid.front), theme.FLOW, 0.32)
    solid.slice(figure, outline)
    figure.data.extend(solid.frame.data)
    solid.name_kept_part(figure, np.r_[shape.corners[shape.values >= alpha], outline])

    flows = [chosen[0].at(share) for share in (0, 1, chosen[1])] if chosen else []
    points = [solid.project(shape.point_of(x)) for x in flows]
    figure.lines([points[:2]], theme.INK, 2, "dot")
    mark(figure, [(points[2].tolist(), chosen[0].net.is_maximal(flows[2]))] if chosen else [])
    figure.describe_each("The marked flow", (vector(x, 4) for x in flows[2:]))
    if chosen and (points[0] != points[1]).any():
        along = points[0].tolist(), (points[1] - points[0]).tolist()
        figure.touch.append(Handle("tie", "Tie", points[2].tolist(), along))
    return figure


def _turning_rail(figure: Figure, turn: float) -> None:
    reach = 54
    middle = SIZE[0] - reach - 22
    figure.lines([[(middle - reach, 18), (middle + reach, 18)]], theme.MUTED)
    figure.labels([(middle, 42)], ["turn the solid"], size=FONT)
    sideways = (middle, 18), (reach / 180, 0)
    figure.touch.append(Handle("turn", "Turn", (middle + turn * reach / 180, 18), sideways))


@lru_cache(maxsize=64)
def _solid(shape: Polytope, values: Pair, turn: float) -> "_Solid":
    return _Solid(shape, values, turn)


class _Solid:
    """A solid as it is seen from one side. What does not move with the plane is drawn only once."""

    def __init__(self, shape: Polytope, values: Pair, turn: float) -> None:
        width, height = SIZE
        self.shape = shape
        self.right, self.top = width - NAMES, height - ABOVE
        self.rise = (self.top - BELOW) / (values[1] - values[0])
        self.zero = BELOW - self.rise * values[0]
        self.middle, self.radius = (RAIL + self.right) / 2 + 6, (self.right - RAIL) / 2 - 6
        self.project: Projection = projection_of(
            shape, turn, (self.middle, self.zero), self.radius, self.rise
        )
        self.corners = self.project(shape.corners)
        self.front = [face for face in shape.faces if self.project.is_in_front(face)]
        self.named_jams = self._named_jams()

    def plane(self, figure: Figure, level: float, control: str, name: str, reading: str) -> None:
        """The level plane, whose handle slides along the value's axis."""
        height = round(self.zero + self.rise * level, 1)
        depth = round(TILT * self.radius)
        far = [(x + 26, height + depth) for x in (RAIL, self.right - 20)]
        near = [(x - 26, height - depth) for x in (self.right - 20, RAIL)]
        tint(figure, [[*far, *near]], theme.MUTED, 0.13)
        beside = RAIL - 7, height
        figure.labels([beside], [f"<b>{reading}</b>"], position="middle left", size=FONT)
        upwards = (RAIL, self.zero), (0, self.rise)
        figure.touch.append(Handle(control, name, (RAIL, height), upwards, anywhere=True))

    def part_above(self, face: list[int], lowest: float) -> list[Pair]:
        return list(self.project(self.shape.part_above(face, lowest)).tolist())

    def slice(self, figure: Figure, outline: Vector) -> None:
        points = self.project(outline).tolist()
        tint(figure, [points], theme.FLOW, 0.3)
        figure.lines([points + points[:1]], theme.FLOW, 2.5)

    def facets(self, figure: Figure) -> None:
        """Shade each facet in front by the light on it."""
        for place, tone in enumerate(TONES):
            faces = [face for face in self._by_light[place :: len(TONES)] if face in self.front]
            tint(figure, (self.corners[face] for face in faces), theme.FLOW, tone)

    def name_kept_part(self, figure: Figure, corners: Vector) -> None:
        """Name X(α), which has these extreme points, from the upper left, with a line to it."""
        flat = self.project(corners)
        # Left of the middle, or the line would seem to point at the jams.
        inside = [(2 * flat.mean(axis=0) + flat[flat[:, 0].argmin()]) / 3] if len(flat) else []
        place = RAIL + 62, self.top - 6
        figure.lines(([place, point.round(1)] for point in inside), theme.FLOW, 1)
        figure.labels([place] * len(inside), ["<b>X(α)</b>"], theme.FLOW, "top center")

    @cached_property
    def frame(self) -> Figure:
        """A layer with the value's axis, the edges and the jams."""
        layer, shape = canvas(*SIZE, ""), self.shape
        tip = self.top + 16
        axis = [(RAIL, BELOW), (RAIL, tip)], [(RAIL - 5, tip - 9), (RAIL, tip), (RAIL + 5, tip - 9)]
        seen = [edge for edge in shape.edges if any({*edge} <= {*face} for face in self.front)]
        hidden = [edge for edge in shape.edges if edge not in seen]
        layer.lines((self.corners[edge] for edge in hidden), theme.MUTED, 1, "dot")
        layer.lines([*axis, *(self.corners[edge] for edge in seen)], theme.MUTED, 1.5)
        across, height = self.corners[0]
        places = (RAIL, tip + 11), (across, max(height - 16, FONT / 2))
        layer.labels(places, ["value", "empty flow: <b>0</b>"], size=FONT)

        parts = [self.corners[part] for part in shape.maximal]
        if facets := [part for part in parts if len(part) > 2]:
            tint(layer, facets, theme.FULL, 0.45)
        layer.lines([part for part in parts if len(part) == 2], theme.FULL, 6)
        layer.dots(self.corners[list(shape.ends_of_the_jams)], theme.FULL, 10)
        points, names = zip(*self.named_jams, strict=True)
        margin = self._in_the_margin([point[1] for point in points])
        layer.lines(zip(points, margin, strict=True), theme.FULL, 1)
        layer.labels(margin, names, theme.FULL, "middle right", FONT)
        return layer

    @cached_property
    def facet_names(self) -> Figure:
        """A layer that says what holds on each facet in front, and at each extreme point."""
        layer = canvas(*SIZE, "")
        for i, amounts in enumerate(self.shape.corners):
            flow = vector(self.shape.to_flow @ amounts, 4)
            tip = f"Value {short(amounts.sum())}: the flow {flow}"
            at = [self.corners[i].tolist()]
            layer.touch.append(Spot(f"corner {i}", tip, at, size=SMALL_SPOT))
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
            layer.touch.append(Spot(name, tip, [outline.mean(axis=0).tolist()]))
        layer.labels(places, names, size=FONT)
        return layer

    def _named_jams(self) -> list[tuple[Vector, str]]:
        """The points of X_E that are named beside the solid, from the top down."""
        worst, best = self.shape.ends_of_the_jams
        least, most = (f"<b>{number(self.shape.values[end], 4)}</b>" for end in (worst, best))
        if least == most:
            return [(self.corners[best], f"every<br>jam: {most}")]
        return [
            (self.corners[best], f"maximum<br>flow: {most}"),
            (self.corners[[worst, best]].mean(axis=0), "the jams"),
            (self.corners[worst], f"worst<br>jam: {least}"),
        ]

    def _is_clear(self, centre: Vector, half: Vector) -> bool:
        """Whether no line from a jam to its name runs through this box."""
        return not any(
            centre[0] + half[0] > start[0] and abs(centre[1] - start[1]) < half[1] + 6
            for start, _ in self.named_jams
        )

    @cached_property
    def _by_light(self) -> list[list[int]]:
        """The facets, brightest first. The light turns with the solid, so each keeps its tone."""
        corners = self.shape.corners
        return sorted(self.shape.faces, key=lambda face: -corners[face].mean(axis=0) @ LIGHT)

    def _in_the_margin(self, heights: Sequence[float]) -> list[Pair]:
        """Places near these heights, from the top down, and far enough apart for two lines."""
        places: list[Pair] = []
        for height in heights:
            ceiling = places[-1][1] - 2.4 * FONT if places else self.top + 16
            places.append((self.right, min(height, ceiling)))
        return places


def _fits(centre: Vector, half: Vector, outline: Vector) -> bool:
    """Whether a box of this half width and half height lies inside a convex outline."""
    along = np.roll(outline, -1, axis=0) - outline
    normals = along[:, ::-1] * (1, -1)
    distances = ((centre - outline) * normals).sum(axis=1)
    distances *= np.sign(distances.sum())  # the outline may run either way round
    return bool((distances >= 0.6 * np.abs(normals) @ half).all())
