"""Lesson 3c. Review of part II."""

import numpy as np

from ... import Network, authoring, penalty_curve, r
from ...analysis.faces import flow_plane
from ...analysis.grids import grid
from ...analysis.results import worst_jam
from ...authoring import Question, demand, demand_flow, demand_number, same
from ...model import Pair, Vector
from ...programs.linear import value_range
from ...text import short, vector
from ..common.checks import amounts_in

LADDER = Network.from_arcs(
    [
        ("s", "a", 2),
        ("a", "b", 2),
        ("b", "t", 2),
        ("s", "c", 3),
        ("c", "d", 3),
        ("d", "t", 3),
        ("a", "d", 1),
    ],
    positions={
        "s": (0, 0),
        "a": (1, 1),
        "b": (2.5, 1),
        "c": (1, -1),
        "d": (2.5, -1),
        "t": (3.5, 0),
    },
    name="Ladder",
)
MERGE = Network.from_arcs(
    [("s", "a", 3), ("a", "b", 6), ("s", "b", 4), ("b", "t", 5)],
    positions={"s": (0, 0), "a": (1, 1), "b": (2, 0), "t": (3.5, 0)},
    name="Merge",
)
ACROSS_THE_LADDER = np.array([1, 0, 0, 0, 0, 1, 1])  # 1 along s→a→d→t


@authoring.declare_prediction("ten times the capacity")
def _ten_times_the_capacity() -> Question:
    wider = Network.from_arcs([(tail, head, 10 * c) for tail, head, c in LADDER.arcs])
    ratio = penalty_curve(wider).threshold / penalty_curve(LADDER).threshold
    return authoring.ask_choice(
        "A flow x costs its value plus t·r(x), and above the threshold t* a jam wins. "
        "Multiply every capacity of this network by 10. What happens to t*?",
        {
            "10": ("It is multiplied by 10", "The values grow tenfold, but so does every r."),
            "1": ("It stays the same", ""),
            "1/10": ("It is divided by 10", "Every r grows tenfold, but so do the values."),
        },
        str(ratio),
        "Every extreme point is multiplied by 10, and so are its value and its r. "
        "All the lines of P are stretched upwards alike, so they cross at the same t.",
        LADDER,
    )


@authoring.declare_exercise("3c.1", authoring.NumberAnswer(), picture=LADDER)
def _equal_costs(t: float) -> str:
    x = ACROSS_THE_LADDER
    best, jam = r(LADDER, x), worst_jam(LADDER).value
    value = LADDER.value(x)
    rise = LADDER.value(best.x) - value
    demand(not same(t, (jam - value) / rise), "r counts each added unit on every arc of its path.")
    forgot_the_value = abs(t - jam / best.value) < 0.005
    demand(not forgot_the_value, "x pays its own value too, and not only the penalty.")
    demand_number(
        t, (jam - value) / best.value, "Find r(x), and set value + t·r(x) equal to the jam's cost."
    )
    return f"x has r = {short(best.value)}, so it costs {short(value)} + {short(best.value)}t."


@authoring.declare_exercise(
    "3c.2",
    authoring.NumbersAnswer(["along s→b→t", "along s→a→b→t"], grid(0, 6, 0.5)),
    picture=MERGE,
    read=lambda answer: amounts_in(MERGE, answer),
)
def _integral_but_not_extreme(amounts: Pair) -> str:
    plane = flow_plane(MERGE)
    here = vector(amounts, 4)
    demand(min(amounts) >= 0, "an amount cannot be negative.")
    x = demand_flow(MERGE, plane.flow(amounts), maximal=True)
    demand(not (x % 1).any(), f"{here} is a jam, but it is not integral.")
    face = plane.face(amounts)
    demand(len(face) > 1, f"{here} is an integral jam, but it is an extreme point.")
    first, second = map(vector, face)
    return (
        f"It lies between {first} and {second}. So an integral flow need not be an extreme point."
    )


@authoring.declare_exercise("3c.3", authoring.NumberAnswer(), picture=MERGE)
def _bound_from_the_chord(answer: float) -> str:
    ends = r(MERGE, 0 * MERGE.c).value, r(MERGE, worst_jam(MERGE).x).value
    half_the_value = value_range(MERGE)[1] / 2
    demand(answer != half_the_value, "r counts each added unit on every arc of its path.")
    demand(answer != ends[1], "that is r at the jam. Concavity promises more at the midpoint.")
    demand(answer != ends[0], "that is r at the empty flow. The chord falls from there to the jam.")
    demand_number(
        answer, sum(ends) / 2, "Find r at both ends, and take the height of the chord halfway."
    )
    return f"The chord falls from {short(ends[0])} to 0, and r(x) is never below it."


@authoring.declare_exercise("3c.4", authoring.FlowAnswer(LADDER))
def _minimiser_above_the_bound(x: Vector) -> str:
    x = demand_flow(LADDER, x)
    reason = authoring.route_with_room(LADDER, x)
    demand(not reason, f"{reason}. But t > 1/L, so by Theorem 3 every minimiser is a jam.")
    value, least = LADDER.d @ x, worst_jam(LADDER).value
    demand(same(value, least), f"this jam costs its value, {value:g}. Another jam costs less.")
    return "The penalty is exact at this t, so the minimisers are the worst jams."


@authoring.declare_exercise("3c.5", authoring.NumberAnswer(), picture=MERGE)
def _smallest_big_m(big_m: float) -> str:
    # All that crosses a→b takes the one path through it.
    most = value_range(Network.from_arcs(arc for arc in MERGE.arcs if arc[:2] != ("s", "b")))[1]
    demand(
        big_m >= most, f"with u = 1, this M would forbid a flow that sends {short(most)} over a→b."
    )
    demand(
        same(big_m, most),
        "this M forbids no flow, but a smaller one will do. How much can reach node a?",
    )
    return "No flow can put more on a→b, whatever the capacity of that arc."


@authoring.declare_exercise(
    "3c.6",
    authoring.ChoiceAnswer(
        {
            "upper": "s→b carries at most 2",
            "equal": "s→a and s→b carry the same amount",
            "lower": "s→a carries at least 1",
        }
    ),
    picture=MERGE,
)
def _integrality_lost(rule: str) -> str:
    demand(
        rule != "upper",
        "that is only a smaller integer capacity, so the integrality theorem holds.",
    )
    demand(
        rule != "lower",
        "an integer lower bound does no harm: a fractional arc is still strictly between "
        "its bounds, so we can push round a cycle.",
    )
    half = value_range(MERGE)[1] / 2
    return f"The only maximum flow then sends {short(half)} along each path."
