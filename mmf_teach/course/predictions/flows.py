"""Predictions on flows and cuts: lessons 0, 1 and 1b."""

from itertools import combinations

import numpy as np

from ...analysis.cuts import cut_around
from ...analysis.results import worst_jam
from ...analysis.routes import open_routes
from ...examples import example_4_1, example_4_2, zigzag
from ...model.certificate import certify, faults, route, saturated
from ...model.network import Network
from ...solver import max_flow
from ...stage.question import Question
from ...text import listing, short
from .asking import LARGER, a_number, an_arc, plain, prediction, yes_or_no


@prediction("short paths")
def _short_paths() -> Question:
    net = example_4_1()
    most = max_flow(net).value
    only_short = Network.from_arcs(arc for arc in net.arcs if str(arc) != "a→b")
    return yes_or_no(
        f"Example 4.1 can carry {short(most)}. Suppose that drivers take only its two short paths, "
        "s→a→t and s→b→t. Can they jam it with less?",
        worst_jam(only_short).value < most,
        "Those two paths share no arc, so neither takes room from the other.",
        f"A jam must fill both, and then they carry {short(most)}. The harm is done by the long "
        "path, s→a→b→t: each unit on it adds one to the total, and shuts out two.",
        plain(net),
    )


@prediction("balance")
def _balance() -> Question:
    net = example_4_1()
    x = np.array([3, 2, 1, 2, 3])
    raised = x + np.array([0, 0, 1, 0, 0])
    broken = faults(net, raised)
    return a_number(
        "Each label is flow/capacity. Nodes a and b balance: each sends just what it receives. "
        "Now put one more unit on a→b alone. How many nodes go out of balance?",
        len(broken),
        {0: "The arc has room, but that is only one of the rules.", 1: "An arc has two ends."},
        f"Then {' and '.join(map(str, broken))}.",
        plain(net, x),
    )


@prediction("stuck")
def _stuck() -> Question:
    net = example_4_1()
    x = [4, 4, 0, 4, 4]
    certificate = certify(net, x)
    return yes_or_no(
        "This flow fills two arcs, and has the same value as the worst jam. Is it maximal?",
        certificate,
        "Neither full arc lies on s→b→t.",
        f"{certificate.reason}. What counts is where the full arcs are, not how many.",
        plain(net, x),
    )


@prediction("half")
def _half() -> Question:
    net = zigzag(3)
    most, jam = max_flow(net).value, worst_jam(net).value
    return yes_or_no(
        "In every network, is the worst jam at least half of the maximum flow?",
        jam >= most / 2,
        "In Example 4.1 a unit shuts out only two others, but a longer path can shut out more.",
        f"The network that follows can carry {short(most)}, and jams at {short(jam)}.",
    )


@prediction("blockers")
def _blockers() -> Question:
    net = example_4_2()
    x = np.array([5, 3, 4, 2, 1, 1, 8, 2, 2, 8])
    full = np.flatnonzero(saturated(net, x)).tolist()
    verdicts = {}
    for arc in full:
        others = {*full} - {arc}
        freed = [path for path in open_routes(net, 0 * x) if others.isdisjoint(path)]
        reply = f"No other full arc lies on {route(net, freed[0])}." if freed else ""
        verdicts[arc] = not freed, reply
    certificate = certify(net, x)
    cut = listing(net.arcs[arc] for arc in certificate.cut)
    return an_arc(
        "This flow fills five arcs. Four of them are enough to block every path from s to t. "
        "Click the label of the one that is not needed.",
        net,
        x,
        verdicts,
        f"Every path must leave {{{listing(certificate.source_side)}}}, and these arcs are the "
        f"only ways out: {cut}.",
        size=LARGER,
    )


@prediction("cheapest cut")
def _cheapest_cut() -> Question:
    net = example_4_2()
    sides = (s for k in range(len(net.nodes)) for s in combinations(net.inner_nodes, k))
    cuts = [cut_around(net, [net.source, *side]) for side in sides]
    values = {cut: net.value(cut.x) for cut in cuts if cut.x is not None}
    narrowest = min(values, key=lambda cut: cut.capacity)
    cheapest = min(values, key=values.__getitem__)
    return yes_or_no(
        "We want to fill some cut with a flow of the least value. "
        "Should we choose the cut of least capacity?",
        values[narrowest] == values[cheapest],
        "That would be so if each unit crossed a cut only once.",
        f"In {net.name} the least capacity is {short(narrowest.capacity)}, and filling that cut "
        f"takes the value {short(values[narrowest])}. A cut of capacity {short(cheapest.capacity)} "
        f"takes only {short(values[cheapest])}, because flow can come back across it and leave "
        "again. Can you find that cut?",
    )
