"""Lesson 1g. Modelling with flows."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ... import Network, authoring, max_flow
from ...analysis.modelling import matching_network, renamed, selection_network, split
from ...analysis.walks import peels
from ...authoring import Frame, Question, demand, demand_number, network_picture
from ...figures.figure import Figure, Size
from ...figures.modelling import bipartite_figure, link_name, projects_figure, supplies_figure
from ...figures.residual import SIZE, flow_with_cut
from ...methods.augmenting import Flow, exact_flow, leaving, maximum_flow, reached
from ...model import Node, route
from ...model.lettered import lettered
from ...text import listing, short
from ..common.maximum_flows import (
    capacity_of,
    demand_minimum_cut,
    drawn_later,
)

TWO_BY_TWO = ["   a     u   ", "s     m     t", "   b     v   "]
WELLS = lettered("Wells", "sa6 sb3 au2 am4 bm2 bv2 mu1 mv5 ut4 vt5", TWO_BY_TWO)
FARMS = lettered("Farms", "sa3 sb8 au4 am2 bm3 bv2 mu4 mv3 ut7 vt4", TWO_BY_TWO)
PUMP = lettered("Pump", "sa5 sb3 ab2 at4 bt4", ["   a   ", "s     t", "   b   "])
STATION = lettered("Station", "sa6 sb5 am4 bm4 at2 mt7 bt1", ["  a  ", "s m t", "  b  "])
CABLES = lettered(
    "Cables",
    "sa1 sb1 sc1 ab1 cb1 cf1 be1 et1 ed1 ef1 dt1 ft1",
    ["  a d  ", "s b e t", "  c f  "],
)
RAILS = lettered(
    "Rails",
    "sa1 sb1 sc1 ab1 cb1 ad1 db1 be1 ed1 ef1 et1 dt1 ft1",
    ["  a d  ", "s b e t", "  c f  "],
)
SKILLS = [
    *[("Ann", "cook"), ("Bo", "cook"), ("Bo", "drive"), ("Cy", "drive")],
    *[("Di", "drive"), ("Di", "paint"), ("Di", "sew")],
]
OTHER_SKILLS = [
    *[("Ann", "cook"), ("Ann", "drive"), ("Ann", "paint"), ("Bo", "drive")],
    *[("Cy", "drive"), ("Cy", "paint"), ("Cy", "sew"), ("Di", "drive")],
]
TRIANGLE = ["      m      ", "s           t", "   a     v   "]
MUST_CARRY = lettered("Lower bound", "sa5 am4 av5 mv3 vt5", TRIANGLE)  # m→v carries at least 2
SENT_FIRST = lettered("Sent first", "sa5 am4 av5 mv1 mt2 vt3", TRIANGLE)
WOODWORK = [("bed", "axe"), ("desk", "axe"), ("desk", "drill"), ("gate", "drill"), ("gate", "file")]
WOODWORK_AMOUNTS: dict[Node, float] = {"bed": 6, "desk": 5, "gate": 3}
WOODWORK_AMOUNTS |= {"axe": 7, "drill": 2, "file": 5}
KITCHEN = [
    *[("bread", "oven"), ("cake", "oven"), ("cake", "mixer")],
    *[("juice", "press"), ("soup", "mixer"), ("soup", "press")],
]
KITCHEN_AMOUNTS: dict[Node, float] = {"bread": 8, "cake": 7, "juice": 4, "soup": 3}
KITCHEN_AMOUNTS |= {"mixer": 3, "oven": 9, "press": 8}
BESIDE_A_FORM = (400, 240)


@authoring.declare_prediction("wells and towns")
def _wells_and_towns() -> Question:
    supply = capacity_of(WELLS, ["s"])
    into_u = sum(arc.capacity for arc in WELLS.arcs if arc.head == "u")
    return authoring.ask_number(
        "Two wells, node a and node b, supply two towns, node u and node v. Each pipe shows its "
        "capacity. What is the most water that the two towns can receive together?",
        max_flow(WELLS).value,
        {supply: "The wells have that much, and the towns would take it. Can it all get there?"},
        f"The pipes into node u carry only {short(into_u)}, and node v can get all that it takes. "
        "This is a maximum flow problem, as we now show.",
        supplies_figure(WELLS, "Two wells and two towns", (520, 250)),
    )


def _solved(net: Network) -> tuple[Flow, list[Node]]:
    """A maximum flow, and the source's side of a minimum cut."""
    x = maximum_flow(net, exact_flow(net))
    return x, reached(net, x)


def _maximum_figure(
    net: Network, side: Collection[Node] = (), marked: Sequence[int] = (), size: Size = SIZE
) -> Figure:
    title = f"A maximum flow: value {short(max_flow(net).value)}"
    return flow_with_cut(net, _solved(net)[0], title, side, marked, size=size)


@authoring.declare_proof(
    "several sources", ["Add one source s and one sink t.", "Find a maximum flow."]
)
def _several_sources() -> Iterator[Frame]:
    net = WELLS
    problem = supplies_figure(net, "Two wells and two towns", SIZE)
    new = [arc[:2] for arc in net.arcs if {"s", "t"} & {*arc[:2]}]
    model = network_picture(net, title="One source and one sink", arcs=new, size=SIZE)
    added = "The arcs with a band are new. Their capacities are the supplies and the demands."
    yield Frame(1, [problem, model], added)
    wanted = sum(arc.capacity for arc in net.arcs if arc.head == net.sink)
    served = (
        f"The towns can get {short(max_flow(net).value)} of the {short(wanted)} that they take."
    )
    yield Frame(2, [problem, _maximum_figure(net)], served)


def _limited_figure(net: Network, node: Node, limit: float, size: Size) -> Figure:
    named = renamed(net, {node: f"{node} ≤ {limit}"})
    return network_picture(named, title=f"At most {limit} may pass node {node}", size=size)


@authoring.declare_proof("node capacities", ["Split the node in two.", "Find a maximum flow."])
def _node_capacities() -> Iterator[Frame]:
    problem = _limited_figure(PUMP, "a", 3, SIZE)
    net = split(PUMP, "a", 3)
    model = network_picture(net, title="Node a, split in two", arcs=[net.arcs[-1][:2]], size=SIZE)
    yield Frame(1, [problem, model], "All that passes node a must now use the arc with the band.")
    without = (
        f"Without the limit on node a, the maximum flow would be {short(max_flow(PUMP).value)}."
    )
    yield Frame(2, [problem, _maximum_figure(net)], without)


@authoring.declare_proof(
    "lower bounds", ["Send the lower bound first.", "Add s and t, and find a maximum flow."]
)
def _lower_bounds() -> Iterator[Frame]:
    problem = supplies_figure(MUST_CARRY, "m→v must carry at least 2", SIZE, ["4", "5", "2 to 3"])
    rest = supplies_figure(SENT_FIRST, "After sending 2 on m→v", SIZE)
    sent = "Node m has sent 2, so it must now receive 2. Node v needs 2 less than before."
    yield Frame(1, [problem, rest], sent)
    solved = "Every arc at s and t is saturated. Add the 2 on m→v again, and the problem is solved."
    yield Frame(2, [rest, _maximum_figure(SENT_FIRST)], solved)


@authoring.declare_proof(
    "menger",
    [
        "Give each arc the capacity 1.",
        "Split an integral maximum flow into paths.",
        "Take a minimum cut.",
    ],
)
def _disjoint_paths() -> Iterator[Frame]:
    net = CABLES
    x, side = _solved(net)
    wide = (560, 300)
    unit = "Three arcs leave s, and three enter t. How many paths can avoid sharing an arc?"
    yield Frame(1, [network_picture(net, size=wide)], unit)
    for k, peel in enumerate(peels(net, np.array(x, float)), 1):
        found = f"Path {k} is {route(net, peel.path)}. It saturates its arcs, so it shares none."
        yield Frame(2, [_maximum_figure(net, marked=peel.path, size=wide)], found)
    cut = listing(net.arcs[arc] for arc in leaving(net, side))
    removed = f"Removing {cut} leaves no path. Each path needs one of these arcs for itself."
    yield Frame(3, [_maximum_figure(net, side, size=wide)], removed)


@authoring.declare_proof(
    "konig",
    [
        "Add s and t.",
        "An integral maximum flow is a largest matching.",
        "A minimum cut is a smallest vertex cover.",
    ],
)
def _matching_and_cover() -> Iterator[Frame]:
    narrow, wide = (270, 340), (540, 340)
    net = matching_network(SKILLS)
    x, side = _solved(net)
    model = network_picture(net, title="The network", size=wide)
    built = "The arcs of capacity 1 allow each worker one job, and each job one worker."
    yield Frame(1, [bipartite_figure(SKILLS, "Who can do which job", narrow), model], built)

    matched = [link for link, amount in zip(SKILLS, x, strict=False) if amount]
    pairs = bipartite_figure(SKILLS, f"A matching of {len(matched)} links", narrow, matched)
    carried = f"The links that carry flow are {listing(map(link_name, matched))}."
    yield Frame(2, [pairs, _maximum_figure(net, size=wide)], carried)

    cut = [net.arcs[arc] for arc in leaving(net, side)]
    cover = [head if tail == net.source else tail for tail, head, _ in cut]
    covered = bipartite_figure(
        SKILLS, f"A vertex cover of {len(cover)} nodes", narrow, matched, cover
    )
    touched = f"The cut is {listing(cut)}. Every link touches one of {listing(cover)}."
    yield Frame(3, [covered, _maximum_figure(net, side, size=wide)], touched)


@authoring.declare_proof(
    "project selection",
    ["Add s and t.", "Find a minimum cut.", "Choose the nodes on the source's side."],
)
def _project_selection() -> Iterator[Frame]:
    narrow, wide = (300, 320), (510, 320)
    net = selection_network(WOODWORK, WOODWORK_AMOUNTS)
    side = _solved(net)[1]
    problem = projects_figure(WOODWORK, WOODWORK_AMOUNTS, "Projects and their tools", narrow)
    model = network_picture(net, title="The network", size=wide)
    yield Frame(1, [problem, model], "No project pays for its tools alone. Which would you choose?")

    solved = _maximum_figure(net, side, size=wide)
    cut = listing(net.arcs[arc] for arc in leaving(net, side))
    least, incomes = capacity_of(net, side), capacity_of(net, [net.source])
    yield Frame(2, [problem, solved], f"The cut is {cut}, with the capacity {short(least)}.")

    chosen = [node for node in side if node != net.source]
    best = projects_figure(WOODWORK, WOODWORK_AMOUNTS, "The best choice", narrow, chosen)
    profit = f"{short(incomes)} − {short(least)} = {short(incomes - least)}"
    earned = f"Choose {listing(chosen)}. The profit is all incomes less the cut: {profit}."
    yield Frame(3, [best, solved], earned)


@authoring.declare_exercise(
    "1g.1",
    authoring.NumberAnswer(),
    picture=FARMS,
    explorer=drawn_later(lambda: supplies_figure(FARMS, "Two farms and two shops", SIZE)),
)
def _deliveries(answer: float) -> str:
    supply = capacity_of(FARMS, ["s"])
    typical = {supply: "that is the entire supply, but node b cannot send out all of its own."}
    nudge = "Add a source and a sink, and look for a minimum cut."
    demand_number(answer, max_flow(FARMS).value, nudge, mistakes=typical)
    cut = listing(FARMS.arcs[arc] for arc in leaving(FARMS, _solved(FARMS)[1]))
    return f"With a source s added, the minimum cut is {cut}."


@authoring.declare_exercise(
    "1g.2",
    authoring.NumberAnswer(),
    explorer=drawn_later(lambda: _limited_figure(STATION, "m", 5, BESIDE_A_FORM)),
)
def _through_the_station(answer: float) -> str:
    net = split(STATION, "m", 5)
    typical = {
        max_flow(STATION).value: "that is the maximum flow without the limit on node m.",
        net.c[-1]: "that much passes node m, but some paths avoid it.",
    }
    demand_number(
        answer, max_flow(net).value, "Split node m, and find a minimum cut.", mistakes=typical
    )
    return f"The minimum cut is {listing(net.arcs[arc] for arc in leaving(net, _solved(net)[1]))}."


@authoring.declare_exercise("1g.3", authoring.CutAnswer(RAILS))
def _fewest_arcs_to_remove(side: list[Node]) -> str:
    arcs = demand_minimum_cut(RAILS, side)
    paths = short(max_flow(RAILS).value)
    return f"Remove {arcs}. By Menger's theorem, at most {paths} paths are arc-disjoint."


COVERS = {
    "A": ["Ann", "Bo", "Cy", "Di"],
    "B": ["Ann", "drive", "paint"],
    "C": ["Cy", "drive"],
    "D": ["Ann", "Cy", "drive"],
}


@authoring.declare_exercise(
    "1g.4",
    authoring.ChoiceAnswer({id: f"{id}: {listing(nodes)}" for id, nodes in COVERS.items()}),
    explorer=drawn_later(
        lambda: bipartite_figure(OTHER_SKILLS, "Who can do which job", BESIDE_A_FORM)
    ),
)
def _smallest_cover(choice: str) -> str:
    nodes = COVERS[choice]
    for link in OTHER_SKILLS:
        demand({*link} & {*nodes}, f"the link {link_name(link)} touches none of these nodes.")
    most = max_flow(matching_network(OTHER_SKILLS)).value
    demand(len(nodes) == most, "these nodes touch every link, but fewer nodes can do so.")
    return f"A matching of {short(most)} links exists, so no vertex cover is smaller."


@authoring.declare_exercise(
    "1g.5",
    authoring.NumberAnswer(),
    explorer=drawn_later(
        lambda: projects_figure(KITCHEN, KITCHEN_AMOUNTS, "Projects and their tools", BESIDE_A_FORM)
    ),
)
def _best_projects(answer: float) -> str:
    net = selection_network(KITCHEN, KITCHEN_AMOUNTS)
    side = _solved(net)[1]
    least, incomes = capacity_of(net, side), capacity_of(net, [net.source])
    costs = capacity_of(net, [net.source, *net.inner_nodes])
    typical = {
        0: "no project pays alone, but projects can share a tool.",
        incomes - costs: "that is the profit of doing every project. Try giving some up.",
        least: "that is the capacity of a minimum cut. Subtract it from the sum of all incomes.",
    }
    demand_number(
        answer, incomes - least, "Build the network, and find a minimum cut.", mistakes=typical
    )
    return f"The best choice is {listing(node for node in side if node != net.source)}."
