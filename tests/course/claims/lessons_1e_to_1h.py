"""What lessons 1e to 1h say. Most of it is about their own networks and linear programs.

Those facts come from networkx, scipy and brute force, and not from the code that the lessons use.
"""

from itertools import combinations

import networkx as nx
import numpy as np
from scipy.optimize import linprog

from mmf_teach import Network, flow_along, r
from mmf_teach.analysis.modelling import selection_network
from mmf_teach.course.lessons import modelling_with_flows as modelling
from mmf_teach.course.lessons import rerouting
from mmf_teach.course.lessons import review_of_part_1 as review

WORKSHOP = {"c": [-3, -4], "A_ub": [[1, 2], [1, 1], [1, 0]]}
BAKERY = {"c": [-5, -4], "A_ub": [[2, 1], [1, 2], [0, 1]]}
FREE, POSITIVE, NEGATIVE = (None, None), (0, None), (None, 0)
INFEASIBLE = 2  # the status of linprog
NARROW_START = Network.from_arcs([("s", "a", 3), ("a", "t", 2), ("a", "b", 4), ("b", "t", 5)])


def workshop(labour=6):
    return linprog(**WORKSHOP, b_ub=[10, labour, 5])


def bakery(flour=10):
    return linprog(**BAKERY, b_ub=[flour, 8, 3])


def range_of_labour(price):
    hours = np.arange(0, 12, 0.5)
    slopes = -np.diff([workshop(each).fun for each in hours]) / 0.5
    holds = hours[:-1][np.isclose(slopes, price)]
    return holds[0], holds[-1] + 0.5


def example_with_every_sign_has_no_gap():
    primal = linprog([-4, -1], [[-1, -1], [1, 3]], [-2, 9], [[2, -1]], [6], [FREE, POSITIVE])
    dual = linprog([2, 6, 9], [[-1, 1, -3]], [-1], [[1, 2, 1]], [4], [NEGATIVE, FREE, POSITIVE])
    return np.isclose(-primal.fun, dual.fun)


def mixed_signs_have_no_gap():
    primal = linprog([-2, -3], [[1, 2], [-1, 1]], [8, -1], [[1, 1]], [5], [POSITIVE, FREE])
    dual = linprog([8, 1, 5], [[-1, -1, -1]], [-2], [[2, -1, 1]], [3], [POSITIVE, NEGATIVE, FREE])
    return np.isclose(-primal.fun, dual.fun)


def both_are_infeasible():
    rows = np.array([[1, -1], [-1, 1]])
    return {linprog([0, 0], each, [-1, -1]).status for each in (rows, -rows.T)} == {INFEASIBLE}


def two_arcs(first):
    return -linprog([-1], [[1], [1]], [first, 1]).fun


def kitchen():
    return selection_network(modelling.KITCHEN, modelling.KITCHEN_AMOUNTS)


def most(net):
    return nx.maximum_flow_value(net.to_networkx(), "s", "t")


def cut(net, side):
    return {str(arc): arc.capacity for arc in net.arcs if arc.tail in side and arc.head not in side}


def capacity(net, side, added=0):
    return sum(each + added for each in cut(net, side).values())


def minimum_sides(net):
    sizes = range(len(net.inner_nodes) + 1)
    sides = ("s" + "".join(some) for k in sizes for some in combinations(net.inner_nodes, k))
    return [side for side in sides if capacity(net, side) == most(net)]


def carried(net, paths):
    return dict(zip(map(str, net.arcs), flow_along(net, paths), strict=True))


def residual_capacities(net, paths, *arcs):
    left = dict(zip(map(str, net.arcs), net.c - flow_along(net, paths), strict=True))
    return [left[arc] for arc in arcs]


def off_the_level_graph(net):
    distance = nx.shortest_path_length(net.to_networkx(), "s")
    return {str(arc) for arc in net.arcs if distance[arc.head] != distance[arc.tail] + 1}


def largest_matching(links):
    return len(nx.max_weight_matching(nx.Graph(links)))


def is_smallest_cover(links, *nodes):
    return all({*link} & {*nodes} for link in links) and len(nodes) == largest_matching(links)


def is_optimal_addition(net, x, paths):
    x, z = flow_along(net, x), flow_along(net, paths)
    return net.check(x + z).sum() - x.sum() == r(net, x).value


def cheapest_flow_and_its_dual(net, costs, value, has_capacities):
    """The two optima. The dual's variables are π of the inner nodes, π of the source, and μ."""
    rows, arcs = np.vstack([net.A, net.d]), len(net.arcs)
    sides = np.append(np.zeros(len(net.A)), value)
    bounds = [(0, each) for each in net.c] if has_capacities else POSITIVE
    primal = linprog(costs, A_eq=rows, b_eq=sides, bounds=bounds)
    signs = [FREE] * len(rows) + [POSITIVE if has_capacities else (0, 0)] * arcs
    dual = linprog(np.r_[-sides, net.c], np.c_[rows.T, -np.eye(arcs)], costs, bounds=signs)
    return primal.fun, -dual.fun


def shortest_path_is_the_optimum_of_both(net):
    lengths = np.random.default_rng(0).integers(1, 9, len(net.arcs))
    graph = nx.DiGraph()
    graph.add_weighted_edges_from((*arc[:2], w) for arc, w in zip(net.arcs, lengths, strict=True))
    shortest = nx.dijkstra_path_length(graph, "s", "t")
    return np.allclose(cheapest_flow_and_its_dual(net, lengths, 1, False), shortest)


def only_the_cheapest_have_no_negative_cycle(ex):
    net, costs = ex.net, np.array([1, 4, 1, 5, 1])

    def has_one(x):
        graph = nx.DiGraph()
        for (tail, head, capacity), amount, cost in zip(net.arcs, x, costs, strict=True):
            graph.add_weighted_edges_from([(tail, head, cost)] * int(amount < capacity))
            graph.add_weighted_edges_from([(head, tail, -cost)] * int(amount > 0))
        return nx.negative_edge_cycle(graph)

    least = {k: cheapest_flow_and_its_dual(net, costs, k, True)[0] for k in set(ex.flows @ net.d)}
    return all(has_one(x) == (costs @ x > least[net.d @ x] + 1e-6) for x in ex.flows)


CLAIMS = {
    "01e-rerouting": {
        "text": {
            "s→a, a→t, a→b and b→t, with the capacities …": lambda: NARROW_START.c,
            "The only minimum cut is the arc …, so a maximum flow has the value …": lambda: [
                *(arc for side in minimum_sides(NARROW_START) for arc in cut(NARROW_START, side)),
                most(NARROW_START),
            ],
        },
        "prediction take some back": {
            "one arc must carry less": lambda ex1: bool(
                (ex1.published > ex1.flows[(ex1.flows @ ex1.net.d).argmax()]).sum() == 1
            ),
            "Each unit on a→b uses both …": lambda ex1: (
                set.intersection(*(ex1.arcs_of(path) for path in ex1.paths if "a→b" in path))
                - {"a→b"}
            ),
        },
        "exercise 1e.1": {
            "s→c, c→d, a→b and b→t have the residual capacities …": lambda: residual_capacities(
                rerouting.QUARRY, rerouting.IN_THE_QUARRY, "s→c", "c→d", "a→b", "b→t"
            ),
            "The backward arc d→a has …,": lambda: carried(
                rerouting.QUARRY, rerouting.IN_THE_QUARRY
            )["a→d"],
        },
        "exercise 1e.2": {
            "Augment by … along s→c→a→b→t": lambda: min(
                *residual_capacities(rerouting.DOCKS, rerouting.IN_THE_DOCKS, "s→c", "a→b", "b→t"),
                carried(rerouting.DOCKS, rerouting.IN_THE_DOCKS)["a→c"],
            ),
            "both arcs out of the source are saturated": lambda: (
                most(rerouting.DOCKS) == capacity(rerouting.DOCKS, "s")
            ),
        },
        "exercise 1e.3": {
            "The cut has the capacity …,": lambda: most(rerouting.HILLS),
            "reaches only node a and node b": lambda: minimum_sides(rerouting.HILLS) == ["sab"],
        },
        "exercise 1e.4": {
            "The cuts out of {s, a} and {s, a, c} are both minimum": lambda: (
                minimum_sides(rerouting.FORK) == ["sa", "sac"]
            ),
            "raises both to …, but the cut out of {s} rises only to …": lambda: [
                *{capacity(rerouting.FORK, side, 1) for side in ("sa", "sac")},
                capacity(rerouting.FORK, "s", 1),
            ],
        },
        "exercise 1e.5": {
            "The level graph leaves out …": lambda: off_the_level_graph(rerouting.MILL),
        },
    },
    "01f-duality-in-general": {
        "text": {
            r"Its optimal solution is $\mu = (…)$, with the bound …": lambda: [
                -workshop().ineqlin.marginals,
                -workshop().fun,
            ],
            "an example with every kind of constraint": example_with_every_sign_has_no_gap,
            "Both programs can be infeasible": both_are_infeasible,
            "narrowing it lowers the optimum at the rate …": lambda: two_arcs(1) - two_arcs(0),
            "widening one arc adds nothing": lambda: two_arcs(2) == two_arcs(1),
            "For labour it is 2 from … hours to … hours": lambda: range_of_labour(2),
            r"needs $h \ge …$": lambda: range_of_labour(2)[0],
            r"for metal, needs $h \le …$": lambda: range_of_labour(2)[1],
            r"k\,\pi_{\text{source}} - \langle c, \mu\rangle": lambda ex2: bool(
                np.isclose(*cheapest_flow_and_its_dual(ex2.net, np.arange(10), 9, True))
            ),
            "the best bound is the shortest length": lambda ex3: (
                shortest_path_is_the_optimum_of_both(ex3.net)
            ),
            "its residual network has no cycle whose costs": lambda ex1: (
                only_the_cheapest_have_no_negative_cycle(ex1)
            ),
        },
        "exercise 1f.1": {"The plan (…) earns …": lambda: [bakery().x, -bakery().fun]},
        "exercise 1f.2": {r"The dual minimises $8\mu_1": mixed_signs_have_no_gap},
        "exercise 1f.3": {
            "No point obeys all these constraints": lambda: (
                linprog([0, 0], [[1, 1], [-1, -2]], [2, -6]).status == INFEASIBLE
            ),
        },
        "exercise 1f.5": {
            "at most the plan (…), which uses … of flour": lambda: [
                bakery(18).x,
                18 - bakery(18).slack[0],
            ],
            "the shadow price … holds": lambda: -bakery().ineqlin.marginals[0],
        },
        "exercise 1f.7": {
            r"gives $0 \le …$": lambda: np.dot([2, 1, 5], [4, 6, -4]),
        },
    },
    "01g-modelling-with-flows": {
        "text": {
            "Ann, Bo and Cy have only … jobs": lambda: len(
                {job for worker, job in modelling.SKILLS if worker in ("Ann", "Bo", "Cy")}
            ),
        },
        "exercise 1g.3": {"Only … leave this set": lambda: set(cut(modelling.RAILS, "sabc"))},
        "exercise 1g.4": {
            'Ann, Cy and the job "drive" touch every link': lambda: is_smallest_cover(
                modelling.OTHER_SKILLS, "Ann", "Cy", "drive"
            ),
        },
        "exercise 1g.5": {
            "add up to …, and a minimum cut has the capacity …": lambda: [
                capacity(kitchen(), ["s"]),
                most(kitchen()),
            ],
            "holds bread, cake, the mixer and the oven": lambda: (
                capacity(kitchen(), ["s", "bread", "cake", "mixer", "oven"]) == most(kitchen())
            ),
        },
    },
    "01h-review-of-part-1": {
        "exercise 1h.1": {
            "Only … leave this set": lambda: set(cut(review.TUNNEL, "scd")),
            "add up to …": lambda: most(review.TUNNEL),
        },
        "exercise 1h.3": {
            "The cuts out of {s} and {s, b} both": lambda: (
                minimum_sides(review.BYPASS) == ["s", "sb"]
            ),
            "Only … lies in both": lambda: (
                set(cut(review.BYPASS, "s")) & set(cut(review.BYPASS, "sb"))
            ),
        },
        "exercise 1h.4": {"saturates …, which form": lambda: set(cut(review.MARKET, "sb"))},
        "exercise 1h.5": {
            "No link can be added": lambda: nx.is_maximal_matching(
                nx.Graph(review.SKILLS), set(review.HIRED)
            ),
            'Ann, Ed, "cook" and "drive" touch every link': lambda: is_smallest_cover(
                review.SKILLS, "Ann", "Ed", "cook", "drive"
            ),
        },
        "exercise 1h.6": {
            "sends 3 along s→a→t, 1 along s→b→a→t and 1 along s→b→t": lambda: is_optimal_addition(
                review.FERRY, review.ON_THE_FERRY, {"sat": 3, "sbat": 1, "sbt": 1}
            ),
        },
    },
}

RIGHT_ANSWERS = {}

ON_OTHER_NETWORKS = {
    *(("01e-rerouting", f"exercise 1e.{i}") for i in range(1, 6)),
    ("01f-duality-in-general", "exercise 1f.6"),
    *(("01g-modelling-with-flows", f"exercise 1g.{i}") for i in range(1, 4)),
    *(("01h-review-of-part-1", f"exercise 1h.{i}") for i in (1, 2, 3, 4, 6)),
    ("01e-rerouting", "text"),
    ("01e-rerouting", "prediction unlucky paths"),
    ("01e-rerouting", "prediction shortest paths only"),
    ("01h-review-of-part-1", "prediction what kind of flow"),
}
