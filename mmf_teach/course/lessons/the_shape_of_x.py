"""Lesson 2b. The shape of X."""

from collections.abc import Collection, Iterator
from itertools import combinations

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
from ..common.checks import amounts_in
from ..common.sizes import NETWORK_ALONE

START = (1.5, 1.5)
PLANE = (420, 300)
WEIGHT = 0.4  # of r, in the concave function on show
FRACTIONAL = np.array([3, 2, 0.5, 2.5, 2.5])  # a flow of Example 4.1
MATRICES = {
    "first": [(1, -1, 0), (0, 1, -1)],
    "second": [(1, 1, 0), (0, 1, 1)],
    "third": [(1, 1, 0), (0, 1, 1), (1, 0, 1)],
    "fourth": [(1, 0, -1), (-1, 1, 0), (0, -1, 1)],
}


@authoring.declare_prediction("corners")
def _corners() -> Question:
    net = two_paths()
    plane = flow_plane(net)
    short_path, long_path = plane.paths
    wide, high = np.max(plane.polygon.corners, axis=0)
    return authoring.ask_number(
        f"A flow here is two numbers: the amounts on {short_path} and on {long_path}. "
        "Draw all the flows as points in the plane. How many corners does the shape have?",
        len(plane.polygon.corners),
        {
            3: "s→a alone would make a triangle, but each path has a limit of its own too.",
            4: "The paths' own limits make a rectangle, but they also share s→a.",
        },
        f"The paths take up to {short(wide)} and {short(high)}, and s→a limits their sum to "
        f"{short(net.c[0])}. That cuts a corner off the rectangle, and leaves two in its place.",
        net,
    )


@authoring.declare_prediction("lowest point")
def _lowest_point() -> Question:
    return authoring.ask_choice(
        "A concave function is never below a chord. We want its minimum on our polygon. "
        "Which is the smallest part of the polygon that it is always enough to search?",
        {
            "inside": (
                "The entire polygon",
                "A bowl may be lowest inside. But a concave function is like a dome.",
            ),
            "boundary": (
                "The edges",
                "That is enough, but less will do. Along an edge, it is lowest at an end.",
            ),
            "corners": ("The extreme points", ""),
        },
        "corners",
        "Along any line through a point, one of the two ends is no higher than the point.",
    )


@authoring.declare_proof(
    "concave lemma",
    ["Draw a line through x.", "Move to its lower end.", "Repeat, to an extreme point."],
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
        return [polygon, chord_figure(graph, (share, f(point)), plane.is_jam(point), heights)]

    point = np.array(START)
    told = f"Here f = value + {WEIGHT}·r, which is concave. "
    while len(face := plane.face(point)) > 1:
        ends = face if len(face) == 2 else plane.chord(point, np.array([1.0, 0.0]))
        told += f"At {vector(point)}, f is {short(f(point))}. The bold line runs through x."
        first, second = (short(f(end)) for end in ends)
        yield Frame(1, pictures(point, ends), f"{told} At its ends, f is {first} and {second}.")
        point = min(ends, key=f)
        moved = (
            f"Move to the lower end, {vector(point)}. Tight there: {listing(plane.tight(point))}."
        )
        yield Frame(2, pictures(point, ends), moved)
        told = ""
    notes = [f"f = {short(f(corner))}" for corner in corners]
    least = min(corners, key=f)
    ending = (
        "Every start leads to an extreme point at which f is no higher. "
        f"So the lowest extreme point, {vector(least)}, is lowest in all of X."
    )
    yield Frame(3, pictures(point, ends, notes), ending)


@authoring.declare_prediction("fractions")
def _fractions() -> Question:
    return authoring.ask_yes_or_no(
        "Take any network with integer capacities. Can an extreme point of X carry 1.5 on an arc?",
        False,
        "It can in other linear programs: the lines x₁ + x₂ = 3 and x₁ = x₂ meet at (1.5, 1.5).",
        "By flow conservation, an inner node cannot touch exactly one fractional arc. So such arcs "
        "form a cycle, and flow can be pushed round it either way.",
    )


def _less_a_half(net: Network, jam: Vector) -> Vector:
    return send(net, jam, next(peels(net, jam)).path, -0.5)


@authoring.declare_proof(
    "corner lemma",
    [
        "Mark the fractional arcs.",
        "Walk on them, until a cycle closes.",
        "Push round it, either way.",
        "x is the midpoint of the two.",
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
        why = "By flow conservation, another fractional arc touches the node that we reach."
        if {net.source, net.sink} & {*net.arcs[arc][:2]}:
            why = "Treat the source and the sink as one node, which conserves flow too."
        why = "The walk has closed a cycle." if i == len(trail) else why
        yield Frame(2, picture(x, "x", trail[:i]), f"Add {net.arcs[arc]} to the walk. {why}")
    cycle = np.flatnonzero(push).tolist()
    amount = float(np.minimum(x % 1, -x % 1)[cycle].min())
    for sign, name, way in ((1, "x⁺", "one way"), (-1, "x⁻", "the other way")):
        changes = (f"{'more' if sign * push[i] > 0 else 'less'} on {net.arcs[i]}" for i in cycle)
        pushed = f"Push {short(amount)} {way}: {listing(changes)}. This is a flow too."
        yield Frame(3, picture(x + sign * amount * push, name, cycle), pushed)
    ending = "x is the midpoint of x⁺ and x⁻, so it is not an extreme point."
    yield Frame(4, picture(x, "x", cycle), ending)


@authoring.declare_exercise("2b.1", authoring.NumberAnswer(), picture=two_paths())
def _narrower_first_arc(answer: float) -> str:
    _, *others = two_paths().arcs
    polygon = flow_plane(Network.from_arcs([("s", "a", 4), *others])).polygon
    before = len(flow_plane(two_paths()).polygon.corners)
    demand(answer != before, "that was so with the capacity 5. Now two of those points are one.")
    nudge = "Sketch the rectangle, and the line on which the two amounts add up to 4."
    demand_number(answer, len(polygon.corners), nudge)
    return "The line now passes through a corner of the rectangle, so the top edge is gone."


@authoring.declare_exercise(
    "2b.2",
    authoring.NumbersAnswer(["along s→a→t", "along s→a→b→t"], grid(0, 6, 0.5)),
    picture=two_paths(),
    explorer=faces,
    follows=["point"],
    read=lambda answer: amounts_in(two_paths(), answer),
)
def _extreme_point_that_is_no_jam(amounts: Pair) -> str:
    plane = flow_plane(two_paths())
    point = plane.polygon.check(amounts)
    here, tight = vector(point, 4), plane.tight(point)
    demand(
        len(plane.face(point)) == 1,
        f"{here} is not an extreme point: it lies between two other flows.",
    )
    demand(point.any(), f"{here} is an extreme point, but no arc is saturated there.")
    demand(not plane.is_jam(point), f"{here} is an extreme point, but it is a jam.")
    return f"At {here} we have {listing(tight)}, and yet the other path is unsaturated."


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
    return f"x is the midpoint of this flow and ({written}), so it is not an extreme point."


def _largest_determinant(rows: list[tuple[int, int, int]]) -> int:
    """Of all square submatrices, without its sign."""
    matrix = np.array(rows)
    return max(
        abs(round(np.linalg.det(matrix[np.ix_(kept_rows, kept_columns)])))
        for size in range(1, len(rows) + 1)
        for kept_rows in combinations(range(len(rows)), size)
        for kept_columns in combinations(range(matrix.shape[1]), size)
    )


@authoring.declare_exercise(
    "2b.4", authoring.ChoiceAnswer({name: f"The {name}" for name in MATRICES})
)
def _not_totally_unimodular(name: str) -> str:
    rows = MATRICES[name]
    largest = _largest_determinant(rows)
    is_incidence = all(
        column.count(1) <= 1 and column.count(-1) <= 1 for column in zip(*rows, strict=True)
    )
    demand(
        not is_incidence,
        "each of its columns has at most one 1 and one −1, as in an incidence matrix. "
        "So it is totally unimodular.",
    )
    demand(largest > 1, "a column has two 1s, but every square submatrix has determinant 0 or ±1.")
    return f"Its determinant is {largest}, although every entry is 0 or 1."
