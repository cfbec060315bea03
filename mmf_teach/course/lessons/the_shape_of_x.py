"""Lesson 2b. The shape of X."""

from collections.abc import Collection, Iterator

import numpy as np

from ... import Network, authoring, r
from ...analysis.faces import flow_plane
from ...analysis.grids import grid
from ...analysis.routes import send
from ...analysis.sections import Segment
from ...analysis.walks import fractional_arcs, fractional_trail, peels
from ...authoring import Frame, Question, about, demand, demand_flow, demand_number, same
from ...examples import example_4_1, example_4_2, two_paths
from ...explorers.common.phrases import name_of
from ...explorers.faces import faces
from ...figures.faces import plane_figure
from ...figures.figure import Figure, padded
from ...figures.flow import pointable
from ...figures.proofs import chord_figure
from ...model import Pair, Vector
from ...text import listing, short, vector
from ..common.checks import point_in
from ..common.sizes import NETWORK_ALONE

START = (1.5, 1.5)
PLANE = (370, 300)
WEIGHT = 0.4  # of r, in the concave function on show
FRACTIONAL = np.array([3, 2, 0.5, 2.5, 2.5])  # a flow of Example 4.1


@authoring.declare_prediction("corners")
def _corners() -> Question:
    net = two_paths()
    plane = flow_plane(net)
    short_path, long_path = plane.paths
    wide, high = np.max(plane.polygon.corners, axis=0)
    return authoring.ask_number(
        f"A flow here is two numbers: the amounts on {short_path} and on {long_path}. "
        "Draw all the flows as points in the plane. How many corners has the shape?",
        len(plane.polygon.corners),
        {
            3: "s→a alone would make a triangle, but each path has a limit of its own too.",
            4: "The paths' own limits make a rectangle, but they also share s→a.",
        },
        f"The paths take up to {short(wide)} and {short(high)}, and s→a holds their sum to "
        f"{short(net.c[0])}. That cuts a corner off the rectangle, and leaves two in its place.",
        net,
    )


@authoring.declare_prediction("lowest point")
def _lowest_point() -> Question:
    return authoring.ask_choice(
        "A concave function is never below a chord. "
        "To find its least value on our polygon, where is it enough to look?",
        {
            "corners": ("At the corners", ""),
            "boundary": (
                "Only the whole boundary will do",
                "Along a side, too, it is lowest at an end.",
            ),
            "inside": (
                "It may be anywhere inside",
                "So it is for a bowl. A concave function is a dome.",
            ),
        },
        "corners",
        "Along any line through a point, one of the two ends is no higher than the point.",
    )


@authoring.declare_proof(
    "concave lemma", ["Draw a line through x.", "Move to its lower end.", "Repeat, to a corner."]
)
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


@authoring.declare_prediction("fractions")
def _fractions() -> Question:
    return authoring.ask_yes_or_no(
        "In a network of any size with whole capacities, can a corner of X carry 1.5 on an arc?",
        False,
        "In other linear programs it can: x₁ + x₂ = 3 and x₁ = x₂ meet at (1.5, 1.5).",
        "A node that balances cannot touch just one fractional arc. So such arcs join up, "
        "and flow can be pushed round them either way.",
    )


def _less_a_half(net: Network, jam: Vector) -> Vector:
    return send(net, jam, next(peels(net, jam)).path, -0.5)


@authoring.declare_proof(
    "corner lemma",
    [
        "Mark the fractional arcs.",
        "Walk on them, until a cycle closes.",
        "Push round it, either way.",
        "x lies between the two.",
    ],
    net=example_4_2(),
    x={"s a b d t": 1.5, "s a c d t": 2.5, "s c b t": 1},
    flow_from=_less_a_half,
)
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


@authoring.declare_exercise("2b.1", authoring.NumberAnswer(), picture=two_paths())
def _narrower_first_arc(answer: float) -> str:
    _, *others = two_paths().arcs
    polygon = flow_plane(Network.from_arcs([("s", "a", 4), *others])).polygon
    nudge = "Sketch the rectangle, and the line on which the two amounts add up to 4."
    demand_number(answer, len(polygon.corners), nudge)
    return "The line now passes through a corner of the rectangle, so the top side is gone."


@authoring.declare_exercise(
    "2b.2",
    authoring.NumbersAnswer(["along s→a→t", "along s→a→b→t"], grid(0, 6, 0.5)),
    picture=two_paths(),
    explorer=faces,
    follows=["point"],
    read=point_in,
)
def _corner_with_room(amounts: Pair) -> str:
    plane = flow_plane(two_paths())
    point = plane.polygon.check(amounts)
    here, tight = vector(point, 4), plane.tight(point)
    demand(len(plane.face(point)) == 1, f"{here} is no corner.")
    demand(point.any(), f"{here} is a corner, but no arc is full there.")
    demand(not plane.net.is_maximal(plane.flow(point)), f"{here} is a corner, but it is a jam.")
    return f"At {here} we have {listing(tight)}, and yet a path has room."


@authoring.declare_exercise("2b.3", authoring.FlowAnswer(example_4_1(), start=FRACTIONAL))
def _midpoint_of_two(changed: Vector) -> str:
    net = example_4_1()
    changed = demand_flow(net, changed)
    distance = abs(changed - FRACTIONAL).sum()
    demand(not same(distance, 0), "this is x itself. Push some flow round a cycle.")
    opposite = 2 * FRACTIONAL - changed
    written = ", ".join(f"{amount:.4g}" for amount in opposite)
    with about(f"the opposite change, ({written})"):
        demand_flow(net, opposite)
    return f"x is the midpoint of this flow and ({written}), so it is no corner."
