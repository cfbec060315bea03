"""Lesson 1e. Rerouting."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

import numpy as np

from ... import Network, authoring, flow_along, max_flow, optimum
from ...authoring import (
    Frame,
    Question,
    demand,
    demand_number,
    network_picture,
    route_with_room,
    same,
)
from ...examples import example_4_1
from ...figures.figure import Figure
from ...figures.residual import flow_with_cut, level_graph_figure, residual_figure
from ...methods import augmenting
from ...methods.augmenting import Flow, Path, ResidualArc, bottleneck, exact_flow, path_name
from ...methods.cited.every_cut import source_sides
from ...model import Node, Vector
from ...model.lettered import lettered
from ...text import count, listing, short
from ..common.maximum_flows import (
    DIAMOND,
    LADDER,
    capacity_of,
    demand_minimum_cut,
    drawn_later,
)

NARROW_BRIDGE = lettered("Narrow bridge", "sa100 sb100 ab1 at100 bt100", DIAMOND)
RIVER = lettered("River", "sa3 sc6 ab2 ac2 bc2 cd4 db1 bt4 dt5", LADDER)
CROSSING = lettered("Crossing", "sa4 sc3 ad4 ab3 ac1 cd3 dt5 bt3", LADDER)
QUARRY = lettered("Quarry", "sa6 sc9 ab7 ad4 cd9 bt8 dt7", LADDER)
DOCKS = lettered("Docks", "sa7 sc5 ab5 ac3 ad2 cd7 db1 bt6 dt7", LADDER)
HILLS = lettered("Hills", "sa9 sc3 ab6 ac2 cd7 db2 bt4 dt8", LADDER)
FORK = lettered("Fork", "sa4 ab1 ac1 at1 bt5 ct1", ["     b  ", "s  a    t", "     c  "])
MILL = lettered("Mill", "sa4 sc3 ab3 ad3 ac2 cd3 db2 bt4 dt4", LADDER)
IN_THE_QUARRY = {"s a d t": 3, "s a b t": 3, "s c d t": 4}
IN_THE_DOCKS = {"s a c d t": 3, "s a d t": 2, "s a b t": 2, "s c d t": 2}


def _value(net: Network, x: Flow) -> str:
    return short(net.value(np.array(x, float)))


@authoring.declare_prediction("take some back")
def _take_some_back() -> Question:
    net = example_4_1()
    jam, best = optimum(net), max_flow(net)
    verdicts = {}
    for arc, now, then in zip(net.arcs, jam.x, best.x, strict=True):
        reply = f"{arc} carries {short(now)} now, and {short(then)} in the maximum flow."
        verdicts[arc] = then < now, reply
    return authoring.ask_arc(
        f"This jam has value {short(jam.value)}, and the maximum flow has value "
        f"{short(best.value)}. To get there, one arc must carry less. Click its label.",
        net,
        verdicts,
        "Each unit on a→b uses both s→a and b→t. Without it, each of those two arcs can serve a "
        "unit of its own.",
        x=jam.x,
    )


def _over_the_bridge(net: Network, arcs: Sequence[ResidualArc]) -> Path:
    """The unlucky choice: cross the narrowest arc, in whichever direction is open."""
    narrowest = min(arcs, key=lambda arc: net.c[arc.arc])
    detour = [(net.source, narrowest.tail), narrowest[:2], (narrowest.head, net.sink)]
    path = tuple(arc for ends in detour for arc in arcs if arc[:2] == ends)
    return path if len(path) == len(detour) else augmenting.shortest_path(net, arcs)


@authoring.declare_prediction("unlucky paths")
def _unlucky_paths() -> Question:
    net = NARROW_BRIDGE
    most = len(list(augmenting.ford_fulkerson(net, exact_flow(net), _over_the_bridge)))
    fewest = len(list(augmenting.ford_fulkerson(net, exact_flow(net))))
    return authoring.ask_number(
        "Ford–Fulkerson starts from the zero flow, and always chooses its path as badly as "
        "possible. How many augmentations does it make here?",
        most,
        {
            fewest: "That is the best case, in which no path uses a→b.",
            fewest + 1: "After a→b is saturated, a path can cross it backwards. That frees it.",
            most / 2: "Each augmentation adds 1. What is the value of the maximum flow?",
        },
        "It can take s→a→b→t and s→b→a→t in turn. Each crosses the arc of capacity 1, so each adds "
        f"only 1, until the value is {short(max_flow(net).value)}.",
        net,
    )


@authoring.declare_prediction("every cut too large")
def _every_cut_too_large() -> Question:
    most = max_flow(RIVER).value
    least = min(source_sides(RIVER), key=lambda side: capacity_of(RIVER, side))
    return authoring.ask_yes_or_no(
        "No flow's value exceeds the capacity of any cut. Could you choose the capacities here so "
        "that even the smallest cut is larger than the maximum flow?",
        capacity_of(RIVER, least) > most,
        "Look at how the explorer ended each time: with a cut whose capacity was the value.",
        f"With these capacities both are {short(most)}. We now prove that the two are equal in "
        "every network.",
        RIVER,
    )


@authoring.declare_proof(
    "max-flow min-cut",
    [
        "Augment until no path is left.",
        "Let S be what s reaches.",
        "Arcs out of S are saturated.",
        "Arcs into S are empty.",
        "So value = capacity.",
    ],
    net=RIVER,
    x={"s a b c d t": 2, "s a c d t": 1, "s c d t": 1},
)
def _find_the_cut(net: Network, start: Vector) -> Iterator[Frame]:
    x = exact_flow(net, start)

    def pictures(
        side: Collection[Node] = (), path: Path = (), arcs: Collection[int] = (), cut: bool = False
    ) -> list[Figure]:
        marked = [*arcs, *(arc.arc for arc in path)]
        flow = flow_with_cut(net, x, f"A flow of value {_value(net, x)}", side, marked, cut)
        return [flow, residual_figure(net, x, "Its residual network", side, path)]

    for path, after in augmenting.ford_fulkerson(net, x):
        found = f"{path_name(path)} is an augmenting path"
        yield Frame(
            1, pictures(path=path), f"{found}, with bottleneck {short(float(bottleneck(path)))}."
        )
        x = after
    yield Frame(1, pictures(), f"No augmenting path is left. The value is {_value(net, x)}.")

    side: list[Node] = []
    for node, path in augmenting.shortest_paths(net, augmenting.residual_network(net, x)).items():
        side.append(node)
        joins = "The shaded nodes are S. At first it holds only the source."
        if path:
            kind = "backward" if path[-1].backward else "forward"
            joins = f"The {kind} arc {path[-1]} leads on to node {node}, which joins S."
        yield Frame(2, pictures(side, path[-1:]), joins)

    out = augmenting.leaving(net, side)
    back = augmenting.leaving(net, {*net.nodes} - {*side})
    out_names, back_names = (listing(net.arcs[i] for i in arcs) or "none" for arcs in (out, back))
    yield Frame(
        3,
        pictures(side, cut=True),
        f"No residual arc leaves S. So each arc out of S is saturated ({out_names}). Otherwise its "
        "forward arc would leave S.",
    )
    yield Frame(
        4,
        pictures(side, arcs=back),
        f"Each arc into S is empty ({back_names}). Otherwise its backward arc would leave S.",
    )
    capacity = short(capacity_of(net, side))
    yield Frame(
        5,
        pictures(side, cut=True),
        f"The value is what leaves S less what enters it: {capacity} − 0. That is the capacity of "
        "the cut, so the flow is maximum and the cut is minimum.",
    )


@authoring.declare_prediction("shortest paths only")
def _shortest_paths_only() -> Question:
    net = CROSSING
    first, *later = (path for path, _ in augmenting.ford_fulkerson(net, exact_flow(net)))
    undoing = [path for path in later if any(arc.backward for arc in path)]
    return authoring.ask_yes_or_no(
        "Edmonds–Karp always takes a path with the fewest arcs. Here it starts with "
        f"{path_name(first)}. Will it later have to take some of that flow back?",
        bool(undoing),
        "A shortest path can be in the way too. This one leaves no flow for a→b.",
        f"Its last path is {path_name(later[-1])}, which takes flow back from a→d.",
        network_picture(net, path=[net.source, *(arc.head for arc in first)]),
    )


@authoring.declare_proof(
    "dinic",
    [
        "Find each node's distance.",
        "Keep the level graph.",
        "Find a blocking flow in it.",
        "Add it to the flow.",
        "Stop if t is out of reach.",
    ],
    net=CROSSING,
)
def _phases(net: Network) -> Iterator[Frame]:
    def flow(x: Flow) -> Figure:
        return flow_with_cut(net, x, f"The flow: value {_value(net, x)}")

    x = exact_flow(net)
    for k, phase in enumerate(augmenting.dinic(net, x), 1):
        residual = residual_figure(net, x, "The residual network")
        columns = level_graph_figure(net, phase.distance, "The nodes, by their distance from s")
        away = count(phase.distance[net.sink], "arc")
        measured = f"Phase {k}. In the residual network, the sink is {away} away from the source."
        yield Frame(1, [residual, columns], measured)

        banded = residual_figure(net, x, "The residual network", marked=phase.level_graph)
        levels = level_graph_figure(net, phase.distance, "The level graph", phase.level_graph)
        kept = "The arcs with a band lead from one column to the next. They form the level graph."
        yield Frame(2, [banded, levels], kept)

        x = phase.after
        gained = short(net.value(np.array(x, float) - np.array(phase.before, float)))
        title = f"A blocking flow of value {gained}"
        jam = level_graph_figure(net, phase.distance, title, phase.level_graph, phase.blocking)
        jammed = "Every path of the level graph now has a saturated arc. This is a jam in it."
        yield Frame(3, [banded, jam], jammed)

        fell = listing(
            arc for arc, old, new in zip(net.arcs, phase.before, x, strict=True) if new < old
        )
        added = f"Adding the blocking flow raises the value to {_value(net, x)}."
        yield Frame(
            4, [flow(x), jam], f"{added} It takes flow back from {fell}." if fell else added
        )
    side = augmenting.reached(net, x)
    ended = f"The source reaches only the shaded nodes, so {_value(net, x)} is the maximum."
    yield Frame(5, [flow(x), residual_figure(net, x, "Its residual network", side)], ended)


@authoring.declare_exercise(
    "1e.1",
    authoring.NumberAnswer(),
    picture=QUARRY,
    explorer=drawn_later(lambda: network_picture(QUARRY, IN_THE_QUARRY)),
)
def _bottleneck_by_hand(answer: float) -> str:
    net = QUARRY
    x = flow_along(net, IN_THE_QUARRY)
    residual = {arc[:2]: arc for arc in augmenting.residual_network(net, exact_flow(net, x))}
    path = tuple(residual[ends] for ends in pairwise("scdabt"))
    (back,) = (arc for arc in path if arc.backward)
    rule = f"The backward arc {back} can take back only what {net.arcs[back.arc]} carries."
    forward = tuple(arc for arc in path if not arc.backward)
    typical = {
        float(
            (net.c - x)[back.arc]
        ): f"that is how much more {net.arcs[back.arc]} can take. {rule}",
        float(bottleneck(forward)): f"the forward arcs allow that much. {rule}",
    }
    nudge = "Find the residual capacity of each of the five arcs, and take the least."
    demand_number(answer, float(bottleneck(path)), nudge, mistakes=typical)
    return rule


@authoring.declare_exercise("1e.2", authoring.FlowAnswer(DOCKS, start=IN_THE_DOCKS))
def _augment_to_the_end(x: Vector) -> str:
    most, value = max_flow(DOCKS).value, DOCKS.d @ x
    if not same(value, most):
        unsaturated = route_with_room(DOCKS, x)
        demand(not unsaturated, f"this flow has value {value:.6g}, and {unsaturated}.")
        demand(False, f"this is a jam of value {value:.6g}. Look for a path with a backward arc.")
    return (
        f"Its value is {short(most)}. It saturates every arc out of the source, so it is maximum."
    )


@authoring.declare_exercise("1e.3", authoring.CutAnswer(HILLS))
def _minimum_cut_by_hand(side: list[Node]) -> str:
    arcs = demand_minimum_cut(HILLS, side)
    return f"The cut is {arcs}. Its capacity is the maximum flow, {short(max_flow(HILLS).value)}."


STATEMENTS = {
    "only one": "There is only one minimum cut.",
    "add": "If 1 is added to every capacity, a minimum cut stays minimum.",
    "double": "If every capacity is doubled, a minimum cut stays minimum.",
    "widen": "Widening any one arc of a minimum cut raises the maximum flow.",
}


def _changed(net: Network, capacities: Vector) -> Network:
    arcs = [(*arc[:2], capacity) for arc, capacity in zip(net.arcs, capacities, strict=True)]
    return Network.from_arcs(arcs, nodes=net.nodes)


def _minimum_cuts(net: Network) -> list[tuple[Node, ...]]:
    most = max_flow(net).value
    return [tuple(side) for side in source_sides(net) if capacity_of(net, side) == most]


@authoring.declare_exercise("1e.4", authoring.ChoiceAnswer(STATEMENTS), picture=FORK)
def _true_of_every_network(statement: str) -> str:
    net = FORK
    first, *others = _minimum_cuts(net)
    cut = f"the cut out of {{{listing(first)}}}"
    if statement == "only one":
        rivals = " and ".join(f"{{{listing(side)}}}" for side in others)
        demand(not others, f"here {cut} is minimum, and so is the cut out of {rivals}.")
    elif statement == "widen":
        for arc in augmenting.leaving(net, first):
            wider = _changed(net, net.c + np.eye(len(net.arcs))[arc])
            demand(
                max_flow(wider).value > max_flow(net).value,
                f"here widening {net.arcs[arc]} adds nothing, as another minimum cut avoids it.",
            )
    else:
        after = _changed(net, net.c + 1 if statement == "add" else 2 * net.c)
        demand(
            first in _minimum_cuts(after),
            f"here {cut} is minimum, but it has many arcs. Its capacity would become "
            f"{short(capacity_of(after, first))}, and the least is {short(max_flow(after).value)}.",
        )
    return "Doubling every arc doubles the capacity of every cut, so their order is the same."


@authoring.declare_exercise("1e.5", authoring.NumberAnswer(), picture=MILL)
def _worst_first_phase(answer: float) -> str:
    first = next(augmenting.dinic(MILL, exact_flow(MILL)))
    levels = Network.from_arcs([MILL.arcs[arc.arc] for arc in first.level_graph])
    most, least = max_flow(levels).value, optimum(levels).value
    typical = {most: "that is the maximum flow of the level graph. A blocking flow may be smaller."}
    nudge = "Leave out each arc between two nodes at the same distance. Then play the jam game."
    demand_number(answer, least, nudge, mistakes=typical)
    return (
        f"This is the worst jam of the level graph. A lucky first phase would send {short(most)}."
    )
