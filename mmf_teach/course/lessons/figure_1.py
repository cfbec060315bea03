"""Lesson 5. Figure 1."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ... import Polygon, authoring, descend, r
from ...analysis.grids import grid
from ...analysis.polytope import polytope_of
from ...analysis.results import descent
from ...authoring import Frame, Question, demand, rounding_of, same
from ...examples import example_4_1, figure_1
from ...explorers.above import above
from ...explorers.common.dragged import Dragged
from ...figures.flow import with_touch
from ...figures.polygon import above_figure, corners_figure, outline_figure, round_figure
from ...model import Pair
from ...programs.corners import slice_at
from ...text import number, short, vector
from ..common.checks import point_in

ROUND_SIZE = (400, 260)
POINT = authoring.NumbersAnswer(["x₁", "x₂"], grid(0, 9, 0.5))
CORNERS = corners_figure(figure_1(), (400, 280))


@authoring.declare_prediction("nothing above")
def _nothing_above() -> Question:
    polygon = figure_1()
    verdicts = {}
    for point in ((0.5, 7.0), (3.5, 6.5), (8.0, 1.5), (4.0, 3.5)):
        room = r(polygon, point)
        reply = f"From there you can still go to {vector(room.x)}." if room.value else ""
        verdicts[point] = not room.value, reply
    return authoring.ask_point(
        "You may move right, up or both, but never leave the polygon. "
        "Click the ringed point from which you cannot move at all.",
        outline_figure(polygon, "A polygon X", ROUND_SIZE),
        verdicts,
        "A horizontal side lets you move right, and an upright one lets you move up. "
        "A side that faces up and right stops both.",
    )


@authoring.declare_prediction("off the edge")
def _off_the_edge() -> Question:
    trace = descent(figure_1(), 1)
    rescue = next(step for step in trace.accepted if step.step == 4)
    last_q = trace.accepted[trace.accepted.index(rescue) - 1]
    now = [step for step in trace.steps if step.alpha == last_q.alpha]
    assert rescue.x is not None
    return authoring.ask_yes_or_no(
        "Round by round, q has slid to the very end of the bold edge. "
        "The next one will be off it. Is the q on show the minimum maximal point?",
        last_q.value == trace.value,
        "It is the best point near here, but the bold edge has another end.",
        f"The next level touches the far end, {vector(rescue.x)}, and that point is its w.",
        round_figure(trace, now, f"Round {last_q.k}: α = {short(last_q.alpha or 0)}", ROUND_SIZE),
    )


@authoring.declare_prediction("turning d")
def _turning_d() -> Question:
    polygon = figure_1()
    turned = Polygon(polygon.corners, (1, 3))
    same_edge = np.array_equal(polygon.frontier, turned.frontier)
    return authoring.ask_choice(
        "Turn d, the direction in which the value grows. What can change?",
        {
            "edge": ("The bold edge", "Its definition speaks of right and up, and never of d."),
            "point": ("Only the best point on it", ""),
            "neither": ("Neither", "The value of each point changes, and so may their order."),
        },
        "point" if same_edge else "edge",
        "The shape alone decides which points are maximal. Then d ranks them.",
    )


@authoring.declare_proof(
    "plane claim",
    [
        "q and w are the level's two ends.",
        "Between them, nothing is maximal,",
        "unless all of it is.",
    ],
)
def _cut_the_polygon() -> Iterator[Frame]:
    def frame(line: int, polygon: Polygon, level: float, share: float, caption: str) -> Frame:
        crossings = slice_at(polygon, level)
        q, w = min(crossings, key=sum), max(crossings, key=sum)
        x = q + share * (w - q)
        figure = above_figure(polygon, x, r(polygon, x), (480, 330), segment={"q": q, "w": w})
        return Frame(line, [with_touch(figure)], caption.format(q=vector(q, 3), w=vector(w, 3)))

    polygon = figure_1()
    level = polygon.optimum
    ends = "A level meets X in a segment, from q = {q} to w = {w}. Our x starts at q."
    yield frame(1, polygon, level, 0, ends)
    inside = "A point x between them is inside X. It has room above it, so it is not maximal."
    yield frame(2, polygon, level, 0.5, inside)
    start, end = polygon.frontier[-2:]
    turned = Polygon(polygon.corners, (end[1] - start[1], start[0] - end[0]))
    side = f"With d = {vector(turned.d)}, a level runs along a side. Now x is maximal, but so is q."
    yield frame(3, turned, turned.value(start), 0.5, side)


@authoring.declare_prediction("the solid")
def _the_solid() -> Question:
    shape = polytope_of(example_4_1())
    most_corners = max(map(len, shape.maximal))
    return authoring.ask_choice(
        "What part of this solid will the maximal flows make up?",
        {
            "corner": ("One corner", "We have met jams of more than one value."),
            "edge": ("An edge", ""),
            "side": (
                "A flat side",
                "On a flat side only one arc need be full, and no one arc is a cut.",
            ),
        },
        {1: "corner", 2: "edge"}.get(most_corners, "side"),
        "Every jam here fills both s→a and b→t, and two equations in three amounts leave a line.",
    )


@authoring.declare_exercise("5.1", POINT, picture=CORNERS, read=point_in)
def _other_direction(point: Pair) -> str:
    polygon = Polygon(figure_1().corners, (2, 1))
    demand(polygon.is_maximal(point), f"{vector(point)} is not on the bold edge.")
    value = polygon.value(point)
    is_least = same(value, polygon.optimum)
    demand(is_least, f"it is maximal with value {number(value)}, but not the least.")
    return "Turning d moved the optimum to the other end of X_E."


@authoring.declare_exercise("5.2", authoring.NumbersAnswer(["d₁", "d₂"]), picture=CORNERS)
def _two_optima(d: Pair) -> str:
    demand(min(d) > 0, "both parts of d must be positive.")
    ends = figure_1().frontier[[0, -1]]
    right, top = ends @ d
    rounding = abs(ends[0] - ends[1]) @ [rounding_of(part) for part in d]
    is_tie = same(right / top, 1) or abs(right - top) <= rounding
    demand(is_tie, f"the two ends have the values {right:.12g} and {top:.12g}.")
    return "Two optima, and every maximal point between them is worse."


@authoring.declare_exercise("5.3", picture=CORNERS)
def _unit_steps_miss(answer: Any) -> str:
    demand(isinstance(answer, Polygon), "give a polygon, as from mmf.Polygon([...], (1, 2)).")
    found, optimum = descend(answer).value, answer.optimum
    demand(not same(found, optimum), f"the descent reaches the optimum, {number(optimum)}.")
    return f"It stops at {number(found, 6)}, and the optimum is {number(optimum, 6)}."


def _point_to_drag() -> Dragged:
    """The explorer `above`, without the hint that sets another task."""
    return Dragged(replace(above(figure_1()).view, hint=""))


def _point_of_figure_1(answer: Any) -> Any:
    shown = getattr(answer, "state", {}).get("net", figure_1())
    demand(shown == figure_1(), f"your explorer shows {shown.name}. Choose Figure 1 in its menu.")
    return point_in(answer)


@authoring.declare_exercise(
    "5.4",
    POINT,
    picture=CORNERS,
    explorer=_point_to_drag,
    follows=["point"],
    read=_point_of_figure_1,
)
def _on_the_boundary(pair: Pair) -> str:
    polygon = figure_1()
    point = polygon.check(pair)
    on_a_side = (polygon.G @ point >= polygon.h - 1e-6).any()
    demand(on_a_side, f"{vector(point, 4)} is inside Figure 1, not on its boundary.")
    room = r(polygon, point).value
    demand(same(room, 2), f"at {vector(point, 4)}, r is {number(room, 4)}.")
    return "It is on the boundary, and yet there is room above it."
