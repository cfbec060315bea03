"""Lesson 1h. Review of part I."""

from collections.abc import Sequence

import numpy as np

from ... import Network, authoring, flow_along, max_flow, optimum
from ...analysis.modelling import matching_network
from ...analysis.prices import Prices
from ...authoring import Question, demand, demand_flow, demand_number, network_picture, same
from ...figures.figure import Figure
from ...figures.modelling import bipartite_figure
from ...figures.network import Diagram, diagram_figure, layout_of
from ...methods.augmenting import exact_flow, leaving, reached
from ...model import Node, Vector
from ...model.lettered import lettered
from ...text import listing, short
from ..common.maximum_flows import DIAMOND, LADDER, demand_minimum_cut, drawn_later
from ..common.prices import demand_best_prices

HARBOUR = lettered("Harbour", "sa4 sc6 ab5 ad3 cd3 bt3 dt7", LADDER)
TUNNEL = lettered("Tunnel", "sa3 sc9 ab8 ad2 cd7 db2 bt9 dt3", LADDER)
ORCHARD = lettered("Orchard", "sa6 sc5 ab4 ac3 cd7 bd2 bt4 dt8", LADDER)
BYPASS = lettered("Bypass", "sa4 sb4 ab2 at5 bt4", DIAMOND)
MARKET = lettered("Market", "sa6 sb4 ac4 at3 cb3 ct2 bt5", ["  a  ", "s c t", "  b  "])
FERRY = lettered("Ferry", "sa3 sb3 ba2 at6 bt2", DIAMOND)
IN_THE_ORCHARD = {"s a b t": 2, "s a b d t": 1, "s a c d t": 2, "s c d t": 3}
SMUDGED = ["a→c", "b→d", "d→t"]
ON_THE_FERRY = {"s b a t": 1}
SKILLS = [
    *[("Ann", "cook"), ("Ann", "paint"), ("Ann", "sew"), ("Bo", "cook"), ("Cy", "cook")],
    *[("Cy", "drive"), ("Di", "drive"), ("Ed", "paint"), ("Ed", "sew"), ("Ed", "weld")],
]
HIRED = [("Ann", "cook"), ("Cy", "drive"), ("Ed", "paint")]
SIZE = (400, 260)


@authoring.declare_prediction("what kind of flow")
def _what_kind_of_flow() -> Question:
    net = HARBOUR
    x = flow_along(net, {"s a b t": 2, "s a d t": 2, "s c d t": 3})
    kind = "jam" if net.is_maximal(x) else "neither"
    if net.value(x) == max_flow(net).value:
        kind = "maximum"
    side = reached(net, exact_flow(net, x))
    cut = listing(net.arcs[arc] for arc in leaving(net, side))
    return authoring.ask_choice(
        "Only two arcs of this flow are saturated. What kind of flow is it?",
        {
            "maximum": ("A maximum flow", ""),
            "jam": ("A jam, but not maximum", "It is a jam, but no backward arc helps either."),
            "neither": ("Not even a jam", "Every path from s to t has a saturated arc."),
        },
        kind,
        f"It saturates the cut out of {{{listing(side)}}}, which is {cut}. That makes it a jam. "
        "Nothing comes back across that cut, and that makes it maximum.",
        network_picture(net, x),
    )


@authoring.declare_exercise("1h.1", authoring.CutAnswer(TUNNEL))
def _certificate_of_a_maximum(side: list[Node]) -> str:
    arcs = demand_minimum_cut(TUNNEL, side)
    return f"Every flow must cross {arcs}, so no value exceeds {short(max_flow(TUNNEL).value)}."


def _smudged_figure() -> Figure:
    x = flow_along(ORCHARD, IN_THE_ORCHARD)
    notes = [
        f"{'?' if str(arc) in SMUDGED else short(amount)}/{short(arc.capacity)}"
        for arc, amount in zip(ORCHARD.arcs, x, strict=True)
    ]
    layout = layout_of(ORCHARD, SIZE)
    return diagram_figure(Diagram.of(ORCHARD), layout, title=ORCHARD.name, notes=notes)


@authoring.declare_exercise(
    "1h.2", authoring.NumbersAnswer(SMUDGED), explorer=drawn_later(_smudged_figure)
)
def _missing_amounts(amounts: Sequence[float]) -> str:
    known = flow_along(ORCHARD, IN_THE_ORCHARD)
    given = dict(zip(SMUDGED, amounts, strict=True))
    x = [given.get(str(arc), amount) for arc, amount in zip(ORCHARD.arcs, known, strict=True)]
    demand_flow(ORCHARD, x)
    return f"Every inner node now conserves flow, and the value is {short(ORCHARD.value(known))}."


@authoring.declare_exercise(
    "1h.3", authoring.ChoiceAnswer(list(map(str, BYPASS.arcs))), picture=BYPASS
)
def _worth_widening(chosen: str) -> str:
    wider = Network.from_arcs(
        [(arc.tail, arc.head, arc.capacity + (str(arc) == chosen)) for arc in BYPASS.arcs]
    )
    before, after = max_flow(BYPASS), max_flow(wider)
    cut = listing(
        wider.arcs[arc] for arc in leaving(wider, reached(wider, exact_flow(wider, after.x)))
    )
    demand(
        after.value > before.value,
        f"the cut {cut} avoids {chosen}, so its capacity stays {short(before.value)}.",
    )
    return f"{chosen} lies in every minimum cut. The maximum flow rises to {short(after.value)}."


@authoring.declare_exercise("1h.4", authoring.FlowAnswer(MARKET))
def _worst_jam_by_hand(x: Vector) -> str:
    demand_flow(MARKET, x, maximal=True)
    least, value = optimum(MARKET).value, MARKET.d @ x
    demand(
        same(value, least),
        f"this is a jam of value {value:.6g}, but a smaller one exists. Let more flow come back "
        "across the saturated cut.",
    )
    return (
        f"Its value is {short(least)}. Rerouting would raise it to {short(max_flow(MARKET).value)}."
    )


@authoring.declare_exercise(
    "1h.5",
    authoring.NumberAnswer(),
    explorer=drawn_later(lambda: bipartite_figure(SKILLS, "Thick links: a matching", SIZE, HIRED)),
)
def _cover_beside_a_jam(answer: float) -> str:
    typical: dict[float, str] = {
        len(HIRED): "that is the size of this matching. It is a jam, but is it a largest matching?",
        2 * len(HIRED): "both ends of the thick links do cover every link, but fewer nodes can.",
    }
    most = max_flow(matching_network(SKILLS)).value
    demand_number(
        answer, most, "Find a largest matching, and use König's theorem.", mistakes=typical
    )
    return (
        f"A largest matching has {short(most)} links, so a smallest vertex cover has as many nodes."
    )


@authoring.declare_exercise(
    "1h.6",
    authoring.NumbersAnswer(["π(a)", "π(b)"]),
    picture=FERRY,
    explorer=drawn_later(lambda: network_picture(FERRY, ON_THE_FERRY)),
)
def _potentials_by_hand(pi: Sequence[float]) -> str:
    return demand_best_prices(Prices(FERRY, flow_along(FERRY, ON_THE_FERRY), np.array(pi)))
