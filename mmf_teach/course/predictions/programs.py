"""Predictions on r, its prices, corners and P: lessons 1c to 3b."""

from itertools import product

import cvxpy as cp
import numpy as np

from ...analysis.faces import flow_plane
from ...analysis.prices import Prices
from ...analysis.results import worst_jam
from ...analysis.sections import most_bent
from ...analysis.spelling import flow_along
from ...examples import PUBLISHED, example_4_1, example_4_2, example_4_3, long_detour, two_paths
from ...figures.flow import with_touch
from ...figures.prices import prices_figure
from ...model.certificate import certify
from ...programs import blackboard
from ...programs.linear import r
from ...programs.penalty import P, penalty_curve
from ...stage.question import Question
from ...text import short
from .asking import LARGER, a_number, choice, plain, prediction, yes_or_no

ONE_ON_THE_LONG_PATH = np.array([1.0, 0, 1, 0, 1])  # of Example 4.1


@prediction("room")
def _room() -> Question:
    net, x = example_4_1(), ONE_ON_THE_LONG_PATH
    best = r(net, x)
    z = best.x - x
    long_first = ONE_ON_THE_LONG_PATH.sum() + r(net, x + ONE_ON_THE_LONG_PATH).value
    return a_number(
        "Add all that you can to this flow, and count what you add on every arc: "
        "a unit along s→a→t counts 2. What is the highest count that you can reach?",
        best.value,
        {
            net.value(z): "That is the rise in value. Count each unit once on each of its arcs.",
            float((net.c - x).sum()): "That is all the room, but a and b must still balance.",
            long_first: "A unit on the long path counts 3, and shuts out 4.",
        },
        f"Add {short(z[0])} along s→a→t and {short(z[1])} along s→b→t. But how can we be sure that "
        "nothing does better? That is this lesson's question.",
        plain(net, x),
    )


@prediction("best prices")
def _best_prices() -> Question:
    net, x = example_4_1(), ONE_ON_THE_LONG_PATH
    room = r(net, x).value
    tried = (Prices(net, x, np.array(pi)) for pi in product(range(-2, 3), repeat=2))
    lowest = min(prices.bound for prices in tried)
    below, level, above = f"Below {short(room)}", f"Just to {short(room)}", "It stays higher"
    return choice(
        f"For our x in {net.name}, with all prices 0 the bound is {short((net.c - x).sum())}, "
        f"and r(x) is {short(room)}. With the best prices, how low does the bound go?",
        {
            below: f"A true bound cannot be less than the {short(room)} that we can really add.",
            level: "",
            above: "A fair guess, since the bound treats each arc by itself.",
        },
        level if lowest == room else above,
        "Well chosen prices do all the work of the rule of balance. Find them next.",
    )


@prediction("an arc that loses")
def _an_arc_that_loses() -> Question:
    net = example_4_2()
    x = flow_along(net, {"s a c d t": 4, "s c b t": 2})
    best = r(net, x)
    assert best.pi is not None
    prices = Prices(net, x, best.pi)
    arc = int(prices.gain.argmin())
    return choice(
        "Each node shows its price, and each arc its gain. For a certain flow x these prices are "
        f"best: their bound, {short(prices.bound)}, is r(x). The arc {net.arcs[arc]} has room for "
        f"{short(prices.room[arc])}, but it loses. How much of that room can a best addition use?",
        {
            "None": "",
            "Some of it": "Any amount there would bear a loss that the bound does not count.",
            "All of it": "Each unit there would bear a loss that the bound does not count.",
        },
        "None" if best.x[arc] == x[arc] else "Some of it",
        "A best addition earns the whole bound, so it can bear no loss and miss no gain.",
        with_touch(prices_figure(prices, net.name, LARGER, gains=True, marked=())),
    )


@prediction("awkward amounts")
def _awkward_amounts() -> Question:
    return yes_or_no(
        "Let x carry awkward amounts, such as 0.37. Might the best prices have to be fractions?",
        False,
        "x decides the room on each arc, but the gains depend on the prices alone.",
        "Best prices can be slid until enough arcs have the gain 0, and along such an arc the "
        "price falls by exactly 1.",
    )


@prediction("room that is left")
def _room_that_is_left() -> Question:
    net = example_4_3()
    x, _ = PUBLISHED[net.name]
    left = net.c - x
    return a_number(
        "Recall that r(x) is the most that can be added to a flow x, summed over all arcs. "
        f"Here {np.count_nonzero(left)} arcs are not full. What is r(x)?",
        r(net, x).value,
        {
            left.sum(): "That is the room on all the arcs, but what is added must balance.",
            net.value(left): "That much could leave s, but it cannot get through to t.",
        },
        f"Nothing can be added, because {certify(net, x).reason}.",
        plain(net, x, LARGER),
    )


@prediction("between two jams")
def _between_two_jams() -> Question:
    net = example_4_2()
    middle = most_bent(net, worst_jam(net).x, maximal=True).at(0.5)
    room = r(net, middle).value
    return yes_or_no(
        "Take two jams of one network, and average them arc by arc. Must the result be a jam?",
        room == 0,
        "It is a flow, but an arc stays full only if it is full in both.",
        f"Two jams may fill different cuts. Halfway between the two that follow, in {net.name}, "
        f"r is {short(room)}.",
    )


@prediction("corners")
def _corners() -> Question:
    net = two_paths()
    plane = flow_plane(net)
    short_path, long_path = plane.paths
    wide, high = np.max(plane.polygon.corners, axis=0)
    return a_number(
        f"A flow here is two numbers: the amounts on {short_path} and on {long_path}. "
        "Draw all the flows as points in the plane. How many corners has the shape?",
        len(plane.polygon.corners),
        {
            3: "s→a alone would make a triangle, but each path has a limit of its own too.",
            4: "The paths' own limits make a rectangle, but they also share s→a.",
        },
        f"The paths take up to {short(wide)} and {short(high)}, and s→a holds their sum to "
        f"{short(net.c[0])}. That cuts a corner off the rectangle, and leaves two in its place.",
        plain(net),
    )


@prediction("lowest point")
def _lowest_point() -> Question:
    return choice(
        "A concave function is never below a chord. "
        "To find its least value on our polygon, where is it enough to look?",
        {
            "At the corners": "",
            "Only the whole boundary will do": "Along a side, too, it is lowest at an end.",
            "It may be anywhere inside": "So it is for a bowl. A concave function is a dome.",
        },
        "At the corners",
        "Along any line through a point, one of the two ends is no higher than the point.",
    )


@prediction("fractions")
def _fractions() -> Question:
    return yes_or_no(
        "In a network of any size with whole capacities, can a corner of X carry 1.5 on an arc?",
        False,
        "In other linear programs it can: x₁ + x₂ = 3 and x₁ = x₂ meet at (1.5, 1.5).",
        "A node that balances cannot touch just one fractional arc. So such arcs join up, "
        "and flow can be pushed round them either way.",
    )


@prediction("fine")
def _fine() -> Question:
    net = example_4_1()
    curve = penalty_curve(net)
    empty, rival, jam = curve.lines
    return a_number(
        "Let a flow cost its value, plus a fine for each unit of its room r. The paper calls that "
        "fine t, like the sink. The empty flow "
        f"has r = {short(empty.r)}, so it costs {empty}. A worst jam costs {jam}. "
        "Above which t is that jam the cheapest of all flows?",
        float(curve.threshold),
        {
            jam.value / empty.r: "From there it beats the empty flow, but not yet all others.",
            1: "That is enough, but less will do.",
            jam.value: "The fine need not be nearly so high.",
        },
        f"Its last rival sends {short(rival.value)} along s→a→b→t and costs {rival}.",
        plain(net),
    )


@prediction("the bound")
def _the_bound() -> Question:
    net = long_detour()
    curve = penalty_curve(net)
    return yes_or_no(
        "In all three examples, t* is exactly 1/L. Is that so in every network?",
        curve.threshold == curve.bound,
        "The proof says only that each added path has at least L arcs. They may all have more.",
        f"In the next network, {net.name}, L = {net.L} but t* = {curve.threshold}. "
        "The one path that blocks all others is long, so a small fine makes it worth filling.",
    )


def _joint_minimum(t: float, maximal: bool) -> tuple[float, float]:
    """Over x and y together on Example 4.1, or on 4.3 if y must be maximal. Then the true P(t)."""
    net = example_4_3() if maximal else example_4_1()
    X = blackboard.flows(net.A, net.c)
    Y = blackboard.maximal_flows(net.A, net.c) if maximal else X
    x, y = cp.Variable(len(net.arcs)), cp.Variable(len(net.arcs))
    cost = cp.Minimize(net.d @ x + t * cp.sum(y - x))
    return cp.Problem(cost, [*X(x), *Y(y), y >= x]).solve(solver=cp.HIGHS), P(net, t).value


@prediction("both at once")
def _both_at_once() -> Question:
    net = example_4_1()
    found, true = _joint_minimum(1, maximal=False)
    return a_number(
        f"With t = 1, the least of value + r(x) here is {short(true)}. Since r(x) is what a flow "
        "y ≥ x adds, let a solver minimise value + ⟨e, y − x⟩ over x and y together. "
        "What does it get?",
        found,
        {true: "It would, if y had to add as much as possible. But the solver chooses y too."},
        "It takes y = x, which pays no fine, and then leaves the network empty.",
        plain(net),
    )


@prediction("a maximal y")
def _a_maximal_y() -> Question:
    t = 0.15
    found, true = _joint_minimum(t, maximal=True)
    return yes_or_no(
        "The best y in r(x) is always maximal. So also require y to be maximal. "
        "Does that give P(t)?",
        np.isclose(found, true),
        "The best y is maximal, but not every maximal y is the best.",
        f"r asks for the farthest jam above x, and the solver picks the nearest. On Example 4.3 "
        f"it gets {short(found)}, where P({t}) = {short(true)}.",
    )
