"""Exercises on faces and corners: lesson 2b."""

from typing import Any

import numpy as np

from ...analysis.faces import flow_plane
from ...examples import example_4_1, two_paths
from ...model.network import Network
from ...text import listing, vector
from .answers import point_in
from .judging import a_flow, a_number, about, demand, exercise


@exercise("2b.1")
def _narrower_first_arc(answer: Any) -> str:
    _, *others = two_paths().arcs
    polygon = flow_plane(Network.from_arcs([("s", "a", 4), *others])).polygon
    nudge = "Sketch the rectangle, and the line on which the two amounts add up to 4."
    a_number(answer, len(polygon.corners), nudge)
    return "The line now passes through a corner of the rectangle, so the top side is gone."


@exercise("2b.2")
def _corner_with_room(answer: Any) -> str:
    plane = flow_plane(two_paths())
    point = plane.polygon.check(point_in(answer))
    here, tight = vector(point, 4), plane.tight(point)
    demand(len(plane.face(point)) == 1, f"{here} is no corner.")
    demand(point.any(), f"{here} is a corner, but no arc is full there.")
    demand(not plane.net.is_maximal(plane.flow(point)), f"{here} is a corner, but it is a jam.")
    return f"At {here} we have {listing(tight)}, and yet a path has room."


@exercise("2b.3")
def _midpoint_of_two(answer: Any) -> str:
    net = example_4_1()
    x = np.array([3, 2, 0.5, 2.5, 2.5])
    with about("your flow"):
        first = a_flow(net, answer)
    demand(not np.allclose(first, x), "this is x itself. Push some flow round a cycle.")
    with about(f"the opposite change, {vector(2 * x - first, 4)}"):
        second = a_flow(net, (2 * x - first).round(12))
    return f"x is the midpoint of this flow and {vector(second, 4)}, so it is no corner."
