"""Proofs about corners: a concave function is least at one, and they are whole."""

from collections.abc import Collection, Iterator

import numpy as np

from ...analysis.faces import flow_plane
from ...analysis.routes import send
from ...analysis.sections import Segment
from ...analysis.walks import fractional_arcs, fractional_trail, peels
from ...examples import example_4_2, two_paths
from ...figures.faces import plane_figure
from ...figures.figure import Figure, padded
from ...figures.flow import pointable
from ...figures.proofs import chord_figure
from ...model.network import Network
from ...model.region import Vector
from ...programs.linear import r
from ...text import listing, short, vector
from ..common.phrases import name_of
from .frames import NETWORK_ALONE, Frame, Proof, sending

WEIGHT = 0.4  # of r, in the concave function on show
START = (1.5, 1.5)
PLANE = (370, 300)


def _walk_to_a_corner() -> Iterator[Frame]:
    net = two_paths()
    plane = flow_plane(net)

    def f(point: Vector) -> float:
        x = plane.flow(point)
        return net.value(x) + WEIGHT * r(net, x).value

    corners = np.array(plane.polygon.corners)
    heights = padded(map(f, corners), 0.15, 0.3)

    def pictures(point: Vector, ends: Vector, notes: list[str] | None = None) -> list[Figure]:
        along = ends[1] - ends[0]
        kinks = Segment(net, *map(plane.flow, ends)).corners()
        graph = [(share, f(ends[0] + share * along)) for share, _ in kinks]
        share = float((point - ends[0]) @ along / (along @ along))
        title = f"{net.name}: f = {short(f(point))}"
        polygon = plane_figure(plane, point, ends, title, PLANE, notes or ())
        return [polygon, chord_figure(graph, (share, f(point)), heights)]

    point = np.array(START)
    told = f"Here f = value + {WEIGHT}·r, which is concave. "
    while len(face := plane.face(point)) > 1:
        ends = face if len(face) == 2 else plane.chord(point, np.array([1.0, 0.0]))
        told += f"At {vector(point)}, f is {short(f(point))}. A line in its face runs through it."
        first, second = (short(f(end)) for end in ends)
        yield Frame(1, pictures(point, ends), f"{told} At its ends, f is {first} and {second}.")
        point = min(ends, key=f)
        moved = (
            f"Move to the lower end, {vector(point)}. There we have {listing(plane.tight(point))}."
        )
        yield Frame(2, pictures(point, ends), moved)
        told = ""
    notes = [short(f(corner)) for corner in corners]
    least = min(corners, key=f)
    ending = (
        f"Every start leads to a corner that is no higher. So the lowest corner, {vector(least)},"
    )
    yield Frame(3, pictures(point, ends, notes), f"{ending} is lowest in all of X.")


def _push_round(net: Network, x: Vector) -> Iterator[Frame]:
    def picture(flow: Vector, name: str, marked: Collection[int]) -> list[Figure]:
        return [pointable(net, flow, f"{name_of(net)}: {name}", NETWORK_ALONE, marked=marked)]

    fractional = fractional_arcs(x)
    names = listing(net.arcs[arc] for arc in fractional) or "no arc, so there is nothing to prove"
    yield Frame(1, picture(x, "x", fractional), f"x is fractional on {names}.")
    if not fractional:
        return
    trail, push = fractional_trail(net, x)
    for i, arc in enumerate(trail, 1):
        why = "The node that we reach balances, so another fractional arc touches it."
        if {net.source, net.sink} & {*net.arcs[arc][:2]}:
            why = "Treat the source and the sink as one node, which balances too."
        why = "The walk has met itself." if i == len(trail) else why
        yield Frame(2, picture(x, "x", trail[:i]), f"Add {net.arcs[arc]} to the walk. {why}")
    cycle = np.flatnonzero(push).tolist()
    amount = float(np.minimum(x % 1, -x % 1)[cycle].min())
    for sign, name, way in ((1, "x⁺", "one way"), (-1, "x⁻", "the other way")):
        changes = (f"{'more' if sign * push[i] > 0 else 'less'} on {net.arcs[i]}" for i in cycle)
        pushed = f"Push {short(amount)} {way}: {listing(changes)}. This is a flow too."
        yield Frame(3, picture(x + sign * amount * push, name, cycle), pushed)
    yield Frame(4, picture(x, "x", cycle), "x is the midpoint of x⁺ and x⁻, so it is no corner.")


def _less_a_half(net: Network, jam: Vector) -> Vector:
    return send(net, jam, next(peels(net, jam)).path, -0.5)


CONCAVE_LEMMA = Proof(
    ["Draw a line through x.", "Move to its lower end.", "Repeat, to a corner."], _walk_to_a_corner
)
CORNER_LEMMA = Proof(
    [
        "Mark the fractional arcs.",
        "Walk on them, until a cycle closes.",
        "Push round it, either way.",
        "x lies between the two.",
    ],
    _push_round,
    sending(example_4_2(), {"s a b d t": 1.5, "s a c d t": 2.5, "s c b t": 1}),
    _less_a_half,
)
