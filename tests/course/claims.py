"""What the course says of Examples 4.1 to 4.3: lesson → place → quotation → fact.

A place is a notebook's "text" with its code, an "exercise" with its hint and solution, the replies
of that exercise's "check", or a "prediction". A fact takes the examples that its parameters name:
`ex1`, `ex2`, `ex3`, or all three `examples`. It returns whether the quotation is true.

In a quotation, … stands for numbers, nodes, arcs or paths. The fact then returns those, as a set if
their order is free, and they are compared with what the course says there. The fact of a stepped
proof is that the flow on which it is shown suits it.
"""

from functools import cache
from itertools import combinations, product

import cvxpy as cp
import numpy as np

import mmf_teach as mmf
from mmf_teach.analysis.tree import Tree, smallest_closed_tree
from mmf_teach.programs import blackboard

from .example_facts import dimension, least_by

PUBLISHED_SIZES = [(4, 5), (6, 10), (8, 14)]  # nodes and arcs

# Flows that the course types, in a cell, a solution, a prediction or an exercise's picture.
BALANCED = [3, 2, 1, 2, 3]  # Example 4.1
NOT_STUCK = [4, 4, 0, 4, 4]
STUCK = [4, 4, 2, 2, 6]
ONE_LONG = np.array([1, 0, 1, 0, 1])
FRACTIONAL = np.array([3, 2, 0.5, 2.5, 2.5])
BLOCKED = [5, 3, 4, 2, 1, 1, 8, 2, 2, 8]  # Example 4.2
TWO_ALONG_SABDT = np.array([0, 2, 0, 2, 0, 0, 2, 0, 0, 2])
NEARLY_WORST = {"sabdt": 2, "sacdt": 4, "scdt": 2}
FILLS_FT = {"saceft": 4, "sacet": 2, "sbet": 2, "sbcdet": 2}  # Example 4.3
FILLS_DF = {"sacet": 6, "sbet": 2, "sbcdet": 2, "sabcdft": 3}
HALVES = np.array([6, 4, 4, 1.5, 3.5, 4, 2, 6, 2, 0.5, 2, 0, 6, 4])

LONG = "s→a→b→t"

ON_ANY_NETWORK = None  # in place of a fact: these words stay true, whatever the example


def fit_the_paper(examples):
    sizes = [(len(ex.net.nodes), len(ex.arcs)) for ex in examples]
    values = [mmf.examples.PUBLISHED[ex.net.name][1] for ex in examples]
    return (
        sizes == PUBLISHED_SIZES
        and values == [ex.least for ex in examples]
        and all(ex.is_worst(ex.published) for ex in examples)
        and len(examples[2].worst_jams) > 1
    )


def arcs_and_capacities(ex):
    return list(zip(ex.arcs, ex.net.c, strict=True))


def shut_out(ex):
    """How many other units each unit on the long path shuts out."""
    units = range(int(ex.room(ex.zero, LONG)) + 1)
    others = [ex.most_above(ex.along(sabt=amount)) - amount for amount in units]
    return set(-np.diff(others))


def long_path_meets_both_short_ones(ex):
    shared = [ex.arcs_of(path) & ex.arcs_of(LONG) for path in ex.short_paths]
    return len(shared) == 2 and all(shared)


def value_with_short_paths_filled(ex, on_the_long_path):
    x = ex.along(sabt=on_the_long_path)
    return on_the_long_path + sum(ex.room(x, path) for path in ex.short_paths)


def is_tightest(ex, x, arc, path):
    return ex.room(x, arc) == ex.room(x, path)


def unit_copy(ex):
    return ex.with_capacities(dict.fromkeys(ex.arcs, 1))


def closed(ex):
    return ex.with_capacities({"a→b": 0})


def widened(ex, arc):
    return ex.with_capacities({arc: ex.capacity(arc) + 2})


def hint_of_0_3_works(ex):
    flows = ex.filling("d→t", "a→b")
    return any(map(ex.is_worst, least_by(flows, ex.on(flows, "b→t"))))


def cheapest_filling_sa_and_bt(ex):
    flows = ex.filling("s→a", "b→t")
    return least_by(flows, flows @ ex.net.d)


def jams_with_ft_full_and_df_empty(ex):
    jams = ex.jams[ex.on(ex.jams, "f→t") == ex.capacity("f→t")]
    return jams[ex.on(jams, "d→f") == 0]


def spare_arcs(ex, x):
    return [arc for arc in ex.full(x) if ex.is_blocked_by(ex.full(x) - {arc})]


def sides_of_worst_jams(ex):
    return {side for x in ex.worst_jams for side in ex.sides_filled_by(x)}


def brought_back(ex, x, side):
    return {arc for arc in ex.entering(side) if ex.on(x, arc) > 0}


def has_an_overwide_arc(ex, side):
    inner = (arc for arc in ex.leaving(side) if arc[0] != "s")
    return any(ex.capacity(arc) > ex.total_capacity(ex.entering(arc[0])) for arc in inner)


def most_cuts_cannot_be_filled(ex):
    return len(ex.fillable_sides) < len(ex.sides) / 2


def adds_along_the_short_paths(ex):
    z = ex.best_addition(ONE_LONG)
    return np.array_equal(z, ex.along(sat=z[0], sbt=z[1]))


def the_worst_loser_has_room(ex):
    x = ex.along(sacdt=4, scbt=2)
    gains = ex.gains(**ex.best_prices(x))
    return gains.min() < 0 < (ex.net.c - x)[gains.argmin()]


def prices_that_blame(ex, arc):
    pairs = product(range(-3, 4), repeat=2)
    return [[a, b] for a, b in pairs if ex.arcs_with_a_gap(ONE_LONG, a=a, b=b) == {arc}]


def arcs_with_room(ex, x):
    return set(ex.arcs) - ex.full(x)


def can_arch_to_a_worst_jam(ex):
    return not ex.are_jams((ex.jams + mmf.solve(ex.net).x) / 2).all()


def hint_of_2_2_works(ex):
    others = [full for full in ex.fullnesses if "d→f" in full and "f→t" not in full]
    firsts = map(ex.full, jams_with_ft_full_and_df_empty(ex))
    return any(not ex.is_blocked_by(first & other) for first in firsts for other in others)


def fractional_arcs(ex, x):
    return ex.arcs_where(ex.net.check(x) % 1)


def is_one_cycle(ex, arcs):
    """With directions ignored, and the source and the sink as one node."""
    places = [ex.index(arc) for arc in arcs]
    ends = np.abs(ex.net.A[:, places]).sum(axis=1)
    return set(ends) <= {0, 2} and np.linalg.matrix_rank(ex.net.A[:, places]) == len(arcs) - 1


def the_papers_t_leaves_room(ex):
    t = (ex.most + 1) / ex.line_at(0.05).r
    return ex.line_at(t).r > 0


def middle_line_is_lowest(ex, t):
    return len(ex.lines) == 3 and ex.line_at(t) is ex.lines[1]


@cache
def a_maximal_y_falls_short(ex):
    net, t = ex.net, 0.15
    X, X_E = blackboard.flows(net.A, net.c), blackboard.maximal_flows(net.A, net.c)
    x, y = cp.Variable(len(net.arcs)), cp.Variable(len(net.arcs))
    attempt = cp.Problem(cp.Minimize(net.d @ x + t * cp.sum(y - x)), [*X(x), *X_E(y), y >= x])
    return attempt.solve(solver=cp.HIGHS) < ex.P(t) - 1e-6


def jam_and_other_at(ex, value):
    flows = ex.flows_at(value)
    return ex.jams_at(value)[0], flows[~ex.are_jams(flows)][0]


def has_jam_and_other_at(ex, value):
    return 0 < len(ex.jams_at(value)) < len(ex.flows_at(value))


def shortcuts_can_miss(ex):
    return any(
        not ex.are_jams(ex.lightest(level)).all() and not ex.are_jams(ex.heaviest(level)).all()
        for level in ex.levels
    )


def accepting_steps(ex):
    return {step.step for step in ex.descent().accepted[1:]}


def arcs_that_give_a_flat_side(ex):
    return {arc for arc in ex.arcs if dimension(ex.filling(arc)) == dimension(ex.flows) - 1}


def jams_are_an_edge(ex):
    return dimension(ex.jams) == 1 and len(ex.face_around(ex.jams)) == len(ex.jams)


def jams_trade_one_long_for_two_short(ex):
    trade = ex.along(sabt=1) - ex.along(sat=1) - ex.along(sbt=1)
    in_order = ex.jams[np.argsort(ex.on(ex.jams, "a→b"))]
    return len(in_order) > 1 and (np.diff(in_order, axis=0) == trade).all()


def both_roads_miss(ex):
    return ex.P(0.2) < ex.least < ex.descent(2).value


def jam_at_a_half(ex, value):
    return next(step.x for step in ex.descent(0.5).accepted if step.value == value)


def cut_of_the_published(ex):
    return "".join(mmf.certify(ex.net, ex.published).source_side)


def bound_with_b_outside(ex):
    *_, outside = Tree.grown(ex.net, [(0, ex.net.nodes.index("b"))]).branches
    return outside.bound


def never_with_the_source(ex):
    return set(ex.net.inner_nodes) - set("".join(ex.fillable_sides))


def closes_by_splitting(ex, nodes):
    trees = [Tree.grown(ex.net)]
    for node in map(ex.net.nodes.index, nodes):
        trees = [tree.split(branch, node) for tree in trees for branch in tree.open]
    return any(not tree.open for tree in trees)


@cache
def programs_by_the_rule(ex):
    return mmf.methods.branch_and_bound(ex.net).work


def fewest_programs(ex):
    return len(smallest_closed_tree(ex.net).branches)


def search_ends_at(ex, start=None, t=2):
    return mmf.methods.local_search(ex.net, start, t=t).value


def filled_paths(ex):
    return [ex.along(**{path: ex.room(ex.zero, path)}) for path in ex.paths]


def just_below_a_worst_jam(ex):
    below = (x - ex.along(**{path: 1}) for x in ex.worst_jams for path in sorted(ex.paths))
    return filter(ex.is_flow, below)


@cache
def last_outer_shape(ex):
    return mmf.methods.outer_approximation(ex.net).steps[-1].corners


CLAIMS = {
    "00-start-here": {
        "text": {
            "show both for Example 4.1": lambda ex1: ex1.least < ex1.most,
            "they agree with all that its text says": fit_the_paper,
        },
        "prediction short paths": {
            "its two short paths, …. Can": lambda ex1: ex1.short_paths,
            "Those two paths share no arc": lambda ex1: ex1.are_disjoint(["s→a→t", "s→b→t"]),
            "A jam must fill both, and then they carry ….": lambda ex1: closed(ex1).least,
            "The harm is done by the long path, …:": lambda ex1: ex1.paths - ex1.short_paths,
            "adds one to the total, and shuts out ….": lambda ex1: shut_out(ex1),
        },
        "exercise 0.1": {
            "you send 2 along s→a→b→t": lambda ex1: ex1.room(ex1.zero, LONG) >= 2,
            "Only … paths can still have room": lambda ex1: len(ex1.open_paths(ex1.along(sabt=2))),
            "The arc a→b is full": lambda ex1: "a→b" in ex1.full(ex1.along(sabt=2)),
            "s→a→t is limited by the 4 − 2 left on s→a": lambda ex1: (
                ex1.capacity("s→a") == 4 and is_tightest(ex1, ex1.along(sabt=2), "s→a", "s→a→t")
            ),
            "s→b→t by the 6 − 2 left on b→t": lambda ex1: (
                ex1.capacity("b→t") == 6 and is_tightest(ex1, ex1.along(sabt=2), "b→t", "s→b→t")
            ),
        },
        "check 0.1": {
            "See what is left on s→a and on b→t": lambda ex1: (
                ex1.most_above(ex1.along(sabt=2)) - 2
                == ex1.room(ex1.along(sabt=2), "s→a") + ex1.room(ex1.along(sabt=2), "b→t")
            ),
            "took room from both short ones": lambda ex1: shut_out(ex1) == {2},
        },
        "exercise 0.2": {
            "Jam Example 4.1 with a total of exactly 9": lambda ex1: len(ex1.jams_at(9)) > 0,
            "costs the two short paths a unit each": lambda ex1: shut_out(ex1) == {2},
            "Send 1 along the long path, and then fill the short ones": lambda ex1: (
                value_with_short_paths_filled(ex1, 1) == 9
            ),
        },
        "check 0.2": {
            "more sizes than the best and the worst": lambda ex1: ex1.least < 9 < ex1.most,
        },
        "exercise 0.3": {
            "Find the worst jam of Example 4.2": ON_ANY_NETWORK,
            "fill d→t and a→b, while as little as possible uses b→t": lambda ex2: hint_of_0_3_works(
                ex2
            ),
            "Once a→b and d→t are full, b→t can get more only through …. So": lambda ex2: (
                ex2.entering("b") - {"a→b"}
            ),
            "So fill a→c and s→c too, with flow that goes on to d": lambda ex2: any(
                ex2.full(x) >= {"a→b", "d→t", "a→c", "s→c"}
                and ex2.on(x, "c→d") == ex2.total_capacity(["a→c", "s→c"])
                for x in ex2.worst_jams
            ),
        },
    },
    "01-flows": {
        "prediction balance": {
            "Nodes a and b balance": lambda ex1: ex1.is_flow(BALANCED),
            "one more unit on … alone": lambda ex1: ex1.arcs[2],
            "The arc has room": lambda ex1: ex1.room(BALANCED, "a→b") >= 1,
        },
        "text": {
            # The flow of the prediction, with that one more unit.
            "edit_flow(net, [3, 2, 2, 2, 3])": lambda ex1: (
                ex1.room(BALANCED, "a→b") >= 1 and ex1.arcs[2] == "a→b"
            ),
            "flow = [3, 2, 1, 2, 3]": lambda ex1: ex1.is_flow(BALANCED),
            "a flow that fills both s→a and b→t": lambda ex1: len(ex1.filling("s→a", "b→t")) > 0,
            "s→a is `x[…]` and b→t is `x[…]`": lambda ex1: (ex1.index("s→a"), ex1.index("b→t")),
            "both_full = [x[…] == net.c[…], x[…] == net.c[…]]": lambda ex1: (
                2 * [ex1.index("s→a")] + 2 * [ex1.index("b→t")]
            ),
            "The band marks a path on which no arc is full": lambda ex1: not ex1.is_jam(NOT_STUCK),
            "draw(net, [4, 4, 0, 4, 4])": lambda ex1: ex1.is_flow(NOT_STUCK),
            "The flow that our model found has the same value": lambda ex1: (
                ex1.value(cheapest_filling_sa_and_bt(ex1)[0]) == ex1.value(NOT_STUCK)
            ),
            "and every path meets a full arc": lambda ex1: ex1.is_jam(STUCK),
            "draw(net, [4, 4, 2, 2, 6])": lambda ex1: (
                cheapest_filling_sa_and_bt(ex1).tolist() == [STUCK]
            ),
        },
        "prediction stuck": {
            "This flow fills … arcs": lambda ex1: len(ex1.full(NOT_STUCK)),
            "has the same value as the worst jam": lambda ex1: ex1.value(NOT_STUCK) == ex1.least,
            "Neither full arc lies on s→b→t": lambda ex1: ex1.room(NOT_STUCK, "s→b→t") > 0,
        },
        "prediction half": {
            "In Example 4.1 a unit shuts out only … others": lambda ex1: max(shut_out(ex1)),
        },
        "exercise 1.1": {
            "the arcs are …, in that order": lambda ex1: ex1.arcs,
            "makes (3, 2, ?, 1, 4) a flow": lambda ex1: any(
                np.delete(x, 2).tolist() == [3, 2, 1, 4] for x in ex1.flows
            ),
            "Balance node a": lambda ex1: "a" in ex1.arcs[2],
            "Node a receives … and sends … to the sink, so the rest goes to ….": lambda ex1: (
                [ex1.on([3, 2, 0, 1, 4], arc) for arc in (*ex1.entering("a"), "a→t")],
                {arc[-1] for arc in ex1.leaving("a") - {"a→t"}},
            ),
        },
        "check 1.1": {
            "Node … and node … both balance": lambda ex1: set(ex1.net.inner_nodes),
        },
        "exercise 1.2": {
            "Example 4.3 that is maximal but not maximum": lambda ex3: ex3.least < ex3.most,
            "along e→f, so that f→t fills while d→f stays empty": lambda ex3: any(
                ex3.on(x, "e→f") > 0 and ex3.value(x) < ex3.most
                for x in jams_with_ft_full_and_df_empty(ex3)
            ),
            "These paths fill b→e, c→e, d→e and f→t": lambda ex3: (
                ex3.full(ex3.along(**FILLS_FT)) >= {"b→e", "c→e", "d→e", "f→t"}
            ),
            "Every path from s to t needs one of those arcs": lambda ex3: ex3.is_blocked_by(
                ["b→e", "c→e", "d→e", "f→t"]
            ),
        },
        "exercise 1.3": {
            "Keep the shape of Example 4.1": lambda ex1: (
                len(ex1.arcs) <= 5 and unit_copy(ex1).most >= 2 * unit_copy(ex1).least
            ),
            "a single unit along s→a→b→t blocks both short paths": lambda ex1: (
                long_path_meets_both_short_ones(ex1)
            ),
        },
    },
    "01b-cuts": {
        "prediction blockers": {
            "This flow fills … arcs": lambda ex2: len(ex2.full(BLOCKED)),
            "… of them are enough to block every path": lambda ex2: (
                len(ex2.full(BLOCKED)) - bool(spare_arcs(ex2, BLOCKED))
            ),
            "the one that is not needed": lambda ex2: len(spare_arcs(ex2, BLOCKED)) == 1,
        },
        "prediction cheapest cut": {
            "because flow can come back across it and leave again": lambda ex2: (
                ex2.least < ex2.most
            ),
        },
        "text": {
            "Choose a set in our reconstruction of Example 4.2": ON_ANY_NETWORK,
            'proof("path lemma")': lambda ex2: ex2.is_flow(ex2.along(sabt=1, sacdt=3, scbt=2)),
            'proof("cut lemma")': lambda ex2: ex2.is_jam(
                ex2.along(sabdt=2, sabt=1, scbt=2, sadt=3, sacdt=3)
            ),
            "for x in ([4, 4, 2, 2, 6], [4, 4, 0, 4, 4])": lambda ex1: (
                ex1.is_jam(STUCK) and not ex1.is_jam(NOT_STUCK)
            ),
        },
        "exercise 1b.1": {
            "the cut out of {s, c}": lambda ex2: "sc" in ex2.sides,
            "… arcs leave that set, and … enters it": lambda ex2: (
                len(ex2.leaving("sc")),
                len(ex2.entering("sc")),
            ),
            "The arcs that leave are ….": lambda ex2: ex2.leaving("sc"),
        },
        "check 1b.1": {
            "The arc … enters the set": lambda ex2: ex2.entering("sc"),
        },
        "exercise 1b.2": {
            "a cut of Example 4.2 that no flow can fill": lambda ex2: (
                ex2.fillable_sides != ex2.sides
            ),
            "an arc that is wider than all the arcs that feed it": lambda ex2: any(
                has_an_overwide_arc(ex2, side) for side in ex2.sides
            ),
            "Only … + … can reach c": lambda ex2: [
                ex2.capacity(arc) for arc in sorted(ex2.entering("c"))
            ],
            "c→b and c→d cannot both be full": lambda ex2: len(ex2.filling("c→b", "c→d")) == 0,
        },
        "exercise 1b.3": {
            "a cut of Example 4.3 that a worst jam fills": ON_ANY_NETWORK,
            "Most cuts cannot be filled at all": lambda ex3: most_cuts_cannot_be_filled(ex3),
            "take out one, so that an arc comes back": lambda ex3: any(
                len(side) == len(ex3.net.inner_nodes) and ex3.entering(side)
                for side in sides_of_worst_jams(ex3)
            ),
            "With only e and t outside": lambda ex3: "sabcdf" in sides_of_worst_jams(ex3),
            "outside, … brings flow back across the cut": lambda ex3: brought_back(
                ex3, ex3.worst_jams[0], "sabcdf"
            ),
        },
    },
    "01c-room-and-prices": {
        "prediction room": {
            "Add all that you can to this flow": lambda ex1: not ex1.is_jam(ONE_LONG),
            "a unit along s→a→t counts ….": lambda ex1: ex1.along(sat=1).sum(),
            "along s→b→t. But how can we be sure": lambda ex1: adds_along_the_short_paths(ex1),
            "but a and b must still balance": lambda ex1: (
                ex1.net.inner_nodes == ("a", "b") and ex1.r(ONE_LONG) < sum(ex1.net.c - ONE_LONG)
            ),
            "A unit on the long path counts …, and shuts out ….": lambda ex1: (
                ex1.along(sabt=1).sum(),
                ex1.r(ONE_LONG) - ex1.r(ex1.along(sabt=2)),
            ),
        },
        "text": {
            "x = np.array([1, 0, 1, 0, 1])": lambda ex1: ex1.is_flow(ONE_LONG),
            "Node a balances: $z_{sa} - z_{ab} - z_{at} = 0$": lambda ex1: (
                ex1.entering("a") == {"s→a"} and ex1.leaving("a") == {"a→b", "a→t"}
            ),
            "and yet … arcs drop out": lambda ex1: sum(ex1.gains(a=1, b=0) == 0),
            "z_{sa} + z_{sb} + z_{ab} + z_{at} + z_{bt} = 2z_{sa} + z_{sb} + z_{bt}": lambda ex1: (
                dict(zip(ex1.arcs, ex1.gains(a=1, b=0), strict=True))
                == {"s→a": 2, "s→b": 1, "a→b": 0, "a→t": 0, "b→t": 1}
            ),
            "for weights in ([1, 1, 1, 1, 1], […])": lambda ex1: ex1.gains(a=1, b=0).clip(0),
            "and the multipliers … were": lambda ex1: ex1.gains(a=1, b=0).clip(0),
        },
        "prediction best prices": {
            "It stays higher": lambda ex1: ex1.r(ONE_LONG) < sum(ex1.net.c - ONE_LONG),
        },
        "exercise 1c.1": {
            "the arcs … have the room ….": lambda ex1: (ex1.arcs, ex1.net.c),
            "Work out the … gains. … of them are losses": lambda ex1: (
                len(ex1.arcs),
                sum(ex1.gains(a=2, b=0) < 0),
            ),
            "The gains are ….": lambda ex1: ex1.gains(a=2, b=0),
        },
        "exercise 1c.3": {
            "This flow in Example 4.2 is a jam": lambda ex2: ex2.is_jam(ex2.published),
            "the price must fall by at least 1 along it": ON_ANY_NETWORK,
            "falls along s→a→d, and along c→b→t. Then it falls along c→d too": lambda ex2: (
                arcs_with_room(ex2, ex2.published)
                == ex2.arcs_of("s→a→d") | ex2.arcs_of("c→b→t") | {"c→d"}
            ),
        },
    },
    "01d-best-prices": {
        "prediction an arc that loses": {
            "but it loses": lambda ex2: the_worst_loser_has_room(ex2),
        },
        "text": {
            "prices(net, [1, 0, 1, 0, 1], pi=[2, 0]": lambda ex1: (
                len(ex1.arcs_with_a_gap(ONE_LONG, a=2, b=0)) > 0
            ),
            "In our example, … are such arcs": lambda ex1: ex1.partly_used(ONE_LONG),
            r"That gives $\pi_a = …$ and $\pi_b = …$": lambda ex1: [
                ex1.best_prices(ONE_LONG)[node] for node in "ab"
            ],
            'proof("price lemma")': lambda ex1: ex1.is_flow(ex1.along(sat=2, sbt=2, sabt=2)),
        },
        "exercise 1d.2": {
            "this flow in Example 4.2": lambda ex2: np.array_equal(
                ex2.along(sabdt=2), TWO_ALONG_SABDT
            ),
            "The best $z$ uses … without filling them": lambda ex2: ex2.partly_used(
                ex2.along(sabdt=2)
            ),
            "That fixes …, then …, then …, and ….": lambda ex2: set(ex2.net.inner_nodes),
        },
        "exercise 1d.3": {
            "$x$ sends 1 along s→a→b→t": lambda ex1: np.array_equal(ex1.along(sabt=1), ONE_LONG),
            "the whole gap comes from a→t": lambda ex1: len(prices_that_blame(ex1, "a→t")) > 0,
            "Then move one of them": lambda ex1: any(
                a == ex1.best_prices(ONE_LONG)["a"] or b == ex1.best_prices(ONE_LONG)["b"]
                for a, b in prices_that_blame(ex1, "a→t")
            ),
            r"Keep $\pi_b = …$": lambda ex1: ex1.best_prices(ONE_LONG)["b"],
            r"With $\pi_a = 0$, a→t gains and is not filled": lambda ex1: (
                "a→t" in ex1.arcs_with_a_gap(ONE_LONG, a=0, b=-1)
            ),
        },
        "check 1d.3": {
            "The best z uses a→t without filling it": lambda ex1: (
                "a→t" in ex1.partly_used(ONE_LONG)
            ),
        },
    },
    "02-theorems-1-and-2": {
        "prediction room that is left": {
            "Nothing can be added": lambda ex3: ex3.is_jam(ex3.published),
            "That much could leave s, but it cannot get through to t": lambda ex3: (
                ex3.is_jam(ex3.published) and not ex3.leaving("s") <= ex3.full(ex3.published)
            ),
        },
        "prediction between two jams": {
            "Two jams may fill different cuts": lambda ex2: can_arch_to_a_worst_jam(ex2),
        },
        "text": {
            'proof("theorem 2")': lambda ex2: not ex2.is_jam(ex2.along(sabdt=2, sacdt=4)),
            'room(first, second, way="another jam"': lambda ex2: can_arch_to_a_worst_jam(ex2),
        },
        "exercise 2.1": {
            "Example 4.1 has the capacities …. A flow": lambda ex1: arcs_and_capacities(ex1),
            "sends 4 along s→a→t": lambda ex1: ex1.room(ex1.zero, "s→a→t") >= 4,
            "Only … has room": lambda ex1: ex1.open_paths(ex1.along(sat=4)),
            "It takes …, on each of two arcs": lambda ex1: ex1.room(ex1.along(sat=4), "s→b→t"),
        },
        "check 2.1": {
            "… path has room": lambda ex1: len(ex1.open_paths(ex1.along(sat=4))),
        },
        "exercise 2.2": {
            "flows of Example 4.3 whose midpoint is not maximal": lambda ex3: any(
                not ex3.is_blocked_by(one & other) for one, other in combinations(ex3.fullnesses, 2)
            ),
            "fill f→t and leave d→f empty. Let the other fill d→f, and leave room": lambda ex3: (
                hint_of_2_2_works(ex3)
            ),
            "fills the cut of b→e, c→e, d→e and f→t": lambda ex3: (
                {"b→e", "c→e", "d→e", "f→t"}
                in map(ex3.leaving, ex3.sides_filled_by(ex3.along(**FILLS_FT)))
            ),
            "and leaves d→f empty": lambda ex3: ex3.on(ex3.along(**FILLS_FT), "d→f") == 0,
            "The second fills d→f but not f→t": lambda ex3: (
                ex3.full(ex3.along(**FILLS_DF)) & {"d→f", "f→t"} == {"d→f"}
            ),
            "They share no full cut": lambda ex3: (
                not ex3.is_jam((ex3.along(**FILLS_FT) + ex3.along(**FILLS_DF)) / 2)
            ),
        },
    },
    "02b-the-shape-of-x": {
        "text": {
            'proof("corner lemma")': lambda ex2: ex2.is_flow(
                ex2.along(sabdt=1.5, sacdt=2.5, scbt=1)
            ),
        },
        "exercise 2b.3": {
            "This flow $x$ in Example 4.1 is fractional": lambda ex1: ex1.is_flow(FRACTIONAL),
            "The three fractional arcs form a cycle": lambda ex1: is_one_cycle(
                ex1, fractional_arcs(ex1, FRACTIONAL)
            ),
            "a half round the cycle: more on a→b and b→t, and less on a→t": lambda ex1: all(
                ex1.is_flow(FRACTIONAL + way * (ex1.along(sabt=0.5) - ex1.along(sat=0.5)))
                for way in (1, -1)
            ),
        },
    },
    "03-theorem-3": {
        "prediction fine": {
            "Its last rival sends … along s→a→b→t": lambda ex1: min(
                ex1.on(ex1.lines[-2].x, arc) for arc in ex1.arcs_of(LONG)
            ),
            "it beats the empty flow, but not yet all others": lambda ex1: (
                ex1.least / ex1.r(ex1.zero) < ex1.breakpoints[-1]
            ),
            "That is enough, but less will do": lambda ex1: ex1.breakpoints[-1] < 1,
        },
        "prediction the bound": {
            "In all three examples, t* is exactly 1/L": lambda examples: all(
                ex.breakpoints[-1] * ex.net.L == 1 for ex in examples
            ),
        },
        "text": {
            'proof("theorem 3")': lambda ex2: not ex2.is_jam(ex2.along(sabdt=2)),
            "the new one may have room too": lambda ex3: the_papers_t_leaves_room(ex3),
            "t = 0.05": lambda ex3: ex3.line_at(0.05).r > 0,
        },
        "exercise 3.1": {
            "curve are $…t$, $… + …t$ and ….": lambda ex1: [
                part for line in ex1.lines for part in (line.value, line.r) if part
            ],
            "Which two breakpoints is 0.3 between": lambda ex1: (
                ex1.breakpoints[0] < 0.3 < ex1.breakpoints[-1]
            ),
            "It lies between …, where": lambda ex1: ex1.breakpoints,
            "the middle line is lowest": lambda ex1: middle_line_is_lowest(ex1, 0.3),
        },
        "check 3.1": {
            "The middle line is lowest there": lambda ex1: middle_line_is_lowest(ex1, 0.3),
        },
        "exercise 3.2": {
            "in Example 4.3 has the value 7": lambda ex3: 7 in [line.value for line in ex3.lines],
            "the breakpoints at the ends of that line": lambda ex3: (
                7 in [line.value for line in ex3.lines[1:-1]]
            ),
        },
    },
    "03b-a-model-for-p": {
        "prediction both at once": {
            "and then leaves the network empty": lambda ex1: (
                (ex1.flows @ ex1.net.d).min() == 0 < ex1.least
            ),
        },
        "prediction a maximal y": {
            "the solver picks the nearest": lambda ex3: a_maximal_y_falls_short(ex3),
        },
        "text": {
            "both attempts, on our reconstruction of Example 4.3": lambda ex3: (
                a_maximal_y_falls_short(ex3)
            ),
            "example_4_3(), 0.15": lambda ex3: a_maximal_y_falls_short(ex3),
        },
        "exercise 3b.1": {
            "Example 4.1 has the arcs …. With": lambda ex1: ex1.arcs,
            "and s and t have the price 0": ON_ANY_NETWORK,
            "The gains are ….": lambda ex1: ex1.gains(a=-1, b=1),
        },
        "check 3b.1": {
            "Work out the … gains": lambda ex1: len(ex1.arcs),
        },
        "exercise 3b.2": {
            "In Example 4.1, $r(0) = …$": lambda ex1: ex1.r(ex1.zero),
            "amounts on the … arcs": lambda ex1: len(ex1.arcs),
            "add up to less": lambda ex1: ex1.jams.sum(axis=1).min() < ex1.r(ex1.zero),
            "the long path counts …, and shuts out … that count … each": lambda ex1: (
                ex1.along(sabt=1).sum(),
                shut_out(ex1),
                ex1.net.L,
            ),
            "The worst jam adds up to only ….": lambda ex1: set(ex1.worst_jams.sum(axis=1)),
        },
    },
    "04-theorem-4-and-the-algorithm": {
        "prediction one lower": {
            "Some are jams, and some are not": lambda ex1: has_jam_and_other_at(ex1, ex1.start - 1),
            "has that value, and is a jam": lambda ex1: ex1.are_jams(
                ex1.heaviest(ex1.start - 1)
            ).all(),
        },
        "text": {
            # Below every value, whole, fractional, and above every value.
            "for alpha in (-1, 3, 7.25, 11)": lambda ex1: 7.25 <= ex1.most < 11,
        },
        "prediction shortcuts": {
            "A heavy flow fills many arcs, but they need not make up a cut": lambda ex3: (
                7 in accepting_steps(ex3)
            ),
            "each hold a jam": lambda ex3: len(ex3.levels) > 1,
        },
        "exercise 4.1": {
            "What is $Q(7.5)$ in Example 4.1": lambda ex1: ex1.most >= 7.5,
            "Some flow has exactly this value, though no maximal one has": lambda ex1: (
                ex1.least > 7.5
            ),
        },
        "exercise 4.2": {
            "both solve $Q(11)$: first one that is maximal, then one that is not": lambda ex2: (
                has_jam_and_other_at(ex2, 11)
            ),
            "the heaviest and the lightest flow of value 11": lambda ex2: (
                ex2.are_jams(ex2.heaviest(11)).any() and not ex2.are_jams(ex2.lightest(11)).all()
            ),
            "The heaviest flow of that value is maximal": lambda ex2: ex2.are_jams(
                ex2.heaviest(11)
            ).all(),
            "and the lightest is not": lambda ex2: not ex2.are_jams(ex2.lightest(11)).any(),
        },
        "check 4.2": {
            "the rule for ties decides whether step 2 succeeds": lambda ex2: has_jam_and_other_at(
                ex2, 11
            ),
        },
    },
    "05-figure-1": {
        "text": {
            "The smallest true picture takes ….": lambda ex1: dimension(ex1.flows),
            "Example 4.1 has … paths": lambda ex1: len(ex1.paths),
            "a flow is just the amount on each": lambda ex1: dimension(ex1.flows) == len(ex1.paths),
            "The capacities of … each give the solid a flat side": lambda ex1: (
                arcs_that_give_a_flat_side(ex1)
            ),
            "The other … then hold of themselves": lambda ex1: (
                len(ex1.arcs) - len(arcs_that_give_a_flat_side(ex1))
            ),
            "$X_E$ is the bold edge, where s→a and b→t are both full": lambda ex1: (
                jams_are_an_edge(ex1) and np.array_equal(ex1.jams, ex1.filling("s→a", "b→t"))
            ),
            "displaces one from each short path, so the value falls by one": lambda ex1: (
                jams_trade_one_long_for_two_short(ex1)
            ),
            "The edge ends when a→b is full, and that corner is the worst jam": lambda ex1: (
                len(ex1.worst_jams) == 1 and "a→b" in ex1.full(ex1.worst_jams[0])
            ),
        },
        "prediction the solid": {
            "We have met jams of more than one value": lambda ex1: ex1.least < ex1.most,
            "no one arc is a cut": lambda ex1: not any(ex1.is_blocked_by([a]) for a in ex1.arcs),
            "Every jam here fills both s→a and b→t": lambda ex1: (
                ex1.full_in_all(ex1.jams) >= {"s→a", "b→t"}
            ),
            "two equations in three amounts leave a line": lambda ex1: (
                len(ex1.paths) == 3 and jams_are_an_edge(ex1)
            ),
        },
    },
    "06-theorem-5": {
        "prediction smaller step": {
            "Smaller steps sound safer, but what counts is where they land": lambda ex1: (
                ex1.gap % 2 < ex1.gap % 1.5
            ),
        },
        "prediction a missing value": {
            "Is there a value between them": lambda ex3: ex3.least < ex3.most,
        },
        "text": {
            'levels(net="Example 4.3", level=11.4)': lambda ex3: ex3.least < 11.4 < ex3.most,
            # Some of these divide the gap, and some do not.
            "for epsilon in (1, 2, 0.5, 0.3, 1.5, 3)": lambda ex1: any(
                10 * ex1.gap % tenths for tenths in (20, 5, 3, 15, 30)
            ),
            "A run can land on the optimum without proving that it has": lambda ex2: (
                ex2.gap % 3 == 0 and not ex2.descent(3).optimal
            ),
            "descend(second, 3).guarantee": lambda ex2: ex2.gap % 3 == 0,
        },
        "exercise 6.1": {
            r"$\varepsilon = 0.8$ give on Example 4.1": ON_ANY_NETWORK,
            "The gap is …, so": lambda ex1: ex1.gap,
            "two steps of 0.8 fit and a third does not": lambda ex1: ex1.gap // 0.8 == 2,
        },
        "exercise 6.2": {
            # The best pair is the gap itself, and a step a little over half of it.
            "the *smaller* gives an answer worse by at least 1": lambda ex2: ex2.gap > 2,
            "one from the top of a tooth of the error": lambda ex2: ex2.gap > 2,
            "The gap is ….": lambda ex2: ex2.gap,
            "A step of 3 is exact": lambda ex2: ex2.gap % 3 == 0,
            "a step of 2 leaves ….": lambda ex2: ex2.gap % 2,
        },
    },
    "06b-the-fine-print": {
        "text": {
            "that flow may have been rejected, and another accepted in its place": lambda ex1: (
                ex1.gap >= 1 and ex1.descent().accepted[-1].step != 2
            ),
            "mmf.certify(net, each_q[-2])": lambda ex1: ex1.descent().rounds >= 2,
        },
        "exercise 6b.1": {
            "The worst jam of Example 4.1 has the value ….": lambda ex1: ex1.least,
            "Start from a jam of value 9.25": lambda ex1: ex1.least <= 9.25 <= ex1.most,
            "It finds a jam at 8.25, and none at 7.25": lambda ex1: (
                7.25 < ex1.least <= 8.25 <= ex1.most
            ),
        },
        "exercise 6b.3": {
            "Find a jam of Example 4.1": lambda ex1: ex1.is_flow([4, 6, 0, 4, 6]),  # its picture
            r"from which $\varepsilon = 1.5$ reaches the optimum": lambda ex1: (
                ex1.least + 1.5 <= ex1.most
            ),
            "Each unit moved onto a→b lowers the value by one": lambda ex1: shut_out(ex1) == {2},
            "The value must be 8 + 1.5": lambda ex1: ex1.least == 8 and 9.5 <= ex1.most < 11,
            "Put a half on the long path, and fill the short ones": lambda ex1: (
                value_with_short_paths_filled(ex1, 0.5) == ex1.least + 1.5
            ),
        },
        "check 6b.3": {
            "One step of 1.5 lands on the optimum": lambda ex1: ex1.most < ex1.least + 3,
        },
    },
    "07-worked-examples": {
        "prediction less than it carries": {
            "This is the paper's optimum": lambda ex3: ex3.is_worst(ex3.published),
            "the arc that explains it": lambda ex3: (
                len(brought_back(ex3, ex3.published, cut_of_the_published(ex3))) == 1
            ),
        },
        "text": {
            "They agree with all of that": fit_the_paper,
            "We built these networks to fit the published answers": fit_the_paper,
            "Example 4.3 has many optima": lambda ex3: len(ex3.worst_jams) > 1,
            "Here is one such optimum": lambda ex3: ex3.is_worst(HALVES),
            "halves = [6, 4, 4, 1.5, 3.5, 4, 2, 6, 2, 0.5, 2, 0, 6, 4]": lambda ex3: ex3.is_worst(
                HALVES
            ),
            'net="Example 4.2", epsilon=2, t=0.2)': lambda ex2: both_roads_miss(ex2),
        },
        "prediction the same flow": {
            "The values agree": lambda examples: all(
                ex.least == mmf.examples.PUBLISHED[ex.net.name][1] for ex in examples
            ),
            "flow may still shift among the other arcs": lambda examples: any(
                len(ex.worst_jams) > 1 for ex in examples
            ),
        },
        "prediction who needs step 5": {
            "Its jams lie on one edge of X": lambda ex1: jams_are_an_edge(ex1),
            "each is the one heaviest flow of its value": lambda ex1: all(
                np.array_equal(ex1.heaviest(ex1.value(x)), [x]) for x in ex1.jams
            ),
            "in which example are the shortcuts of steps 2 and 4 sure": lambda examples: (
                [shortcuts_can_miss(ex) for ex in examples] == [False, True, True]
            ),
        },
        "prediction which side": {
            "too large an ε and too small a t, both roads miss": lambda ex2: both_roads_miss(ex2),
        },
        "exercise 7.1": {
            "Multiply every capacity of Example 4.1 by ten": ON_ANY_NETWORK,
            "The gap becomes ….": lambda ex1: 10 * ex1.gap,
        },
        "exercise 7.2": {
            "Example 4.3 with an entry that is neither whole nor a half": lambda ex3: any(
                ex3.is_jam((one + other) / 2) for one, other in combinations(ex3.worst_jams, 2)
            ),
            "The fractional arcs form a cycle": lambda ex3: is_one_cycle(
                ex3, fractional_arcs(ex3, HALVES)
            ),
            "fills it too, and here both have the same value": lambda ex3: (
                ex3.is_worst(HALVES) and ex3.is_worst((ex3.published + HALVES) / 2)
            ),
        },
        "check 7.2": {
            "The optima fill a whole face of X": lambda ex3: np.array_equal(
                ex3.face_around(ex3.worst_jams), ex3.worst_jams
            ),
        },
        "exercise 7.3": {
            "Widen one arc of Example 4.1 so that its worst jam gets *worse*": lambda ex1: any(
                widened(ex1, arc).least < ex1.least for arc in ex1.arcs
            ),
            "[" + ", ".join(5 * ['("…", "…", …)']) + "]": lambda ex1: ex1.net.arcs,
            "Which arc limits the path that does the harm": lambda ex1: (
                sum(is_tightest(ex1, ex1.zero, arc, LONG) for arc in ex1.arcs_of(LONG)) == 1
            ),
            "A wider a→b lets more flow take the long path": lambda ex1: (
                widened(ex1, "a→b").least < ex1.least
            ),
            "which blocks both short ones": lambda ex1: long_path_meets_both_short_ones(ex1),
        },
    },
    "08-why-it-is-hard": {
        "text": {
            "on Example 4.3, they did not succeed even once": lambda ex3: (
                accepting_steps(ex3) == {7}
            ),
        },
    },
    "08b-other-roads": {
        "prediction cuts that fill": {
            "Most cuts are too wide for that": lambda ex3: most_cuts_cannot_be_filled(ex3),
        },
        "prediction downhill": {
            "But the prices describe r only near x": lambda ex3: search_ends_at(ex3) > ex3.least,
        },
        "text": {
            "With $t = 2/L$, the zero flow of Example 4.3 leads to the worst jam": lambda ex3: (
                search_ends_at(ex3, t=2 / ex3.net.L) == ex3.least
            ),
            "with fewer programs than it needs": lambda ex2: (
                fewest_programs(ex2) < programs_by_the_rule(ex2)
            ),
            "Example 4.2, the rule can cost more than trying every cut": lambda ex2: (
                programs_by_the_rule(ex2) > len(ex2.sides)
            ),
            "pay on larger ones, as it does here on Example 4.3": lambda ex3: (
                programs_by_the_rule(ex3) < len(ex3.sides)
            ),
        },
        "prediction just below": {
            "The bound is below": lambda ex3: bound_with_b_outside(ex3) < ex3.least,
            "The bound rules that out": lambda ex3: bound_with_b_outside(ex3) > ex3.least - 1,
        },
        "exercise 8b.2": {
            "… inner node of Example 4.3 is never on the source's side": lambda ex3: len(
                never_with_the_source(ex3)
            ),
            "a node that cannot receive all that it would have to send": lambda ex3: any(
                ex3.total_capacity(ex3.entering(node)) < ex3.total_capacity(ex3.leaving(node))
                for node in never_with_the_source(ex3)
            ),
            "e→t is full, and takes all 10 that e can receive": lambda ex3: (
                ex3.capacity("e→t") == ex3.total_capacity(ex3.entering("e")) == 10
            ),
            "So e→f is empty, which puts f on the source's side too": lambda ex3: (
                ex3.on(ex3.filling("e→t"), "e→f").max() == 0
            ),
            "Then f→t must carry …, but … brings at most ….": lambda ex3: (
                ex3.capacity("f→t"),
                ex3.entering("f") - {"e→f"},
                ex3.capacity("d→f"),
            ),
        },
        "exercise 8b.3": {
            "Close every branch of Example 4.2 with as few programs": ON_ANY_NETWORK,
            "a bound above …. Once you hold a jam of …,": lambda ex2: (ex2.least - 1, ex2.least),
            "Split on a, then d, then b": lambda ex2: (
                closes_by_splitting(ex2, "adb") and fewest_programs(ex2) == 7
            ),
        },
        "check 8b.3": {
            "The rule needs several times as many": lambda ex2: (
                programs_by_the_rule(ex2) >= 3 * fewest_programs(ex2)
            ),
        },
        "exercise 8b.4": {
            "a start that is no jam, and from which local search reaches": lambda ex2: any(
                search_ends_at(ex2, x) == ex2.least for x in just_below_a_worst_jam(ex2)
            ),
            "One filled path is not enough": lambda ex2: all(
                search_ends_at(ex2, x) > ex2.least for x in filled_paths(ex2)
            ),
            "Take the worst jam of exercise 0.3": lambda ex2: ex2.is_worst(
                ex2.along(**NEARLY_WORST, sabt=1)
            ),
            "That path is then the only one with room": lambda ex2: (
                ex2.open_paths(ex2.along(**NEARLY_WORST)) == {"s→a→b→t"}
            ),
            "so the first move does as well": lambda ex2: (
                mmf.methods.local_search(ex2.net, ex2.along(**NEARLY_WORST)).steps[1].cost
                == ex2.least
            ),
        },
    },
    "08c-the-race": {
        "prediction corners of X": {
            "Not so in more dimensions": lambda ex3: len(ex3.corners) >= 100,
            "Not yet, but a few more arcs will do it": lambda ex3: len(ex3.corners) < 1000,
            "Even a cube in": lambda ex3: 2 ** dimension(ex3.corners) < len(ex3.corners),
        },
        "text": {
            "examples have … dimensions": lambda examples: [
                dimension(ex.corners) for ex in examples
            ],
            "On Example 4.3 the method stops before the shape becomes $X$": lambda ex3: (
                not all(ex3.is_flow(corner.round(6)) for corner in last_outer_shape(ex3))
            ),
            "its last count of corners is not that of $X$": lambda ex3: (
                len(last_outer_shape(ex3)) != len(ex3.corners)
            ),
        },
        "exercise 8c.2": {
            "Multiply the capacities of Example 4.1 by 100": lambda ex1: (
                len(ex1.arcs) <= 5 and ex1.gap >= 1
            ),
            "The gap is then …,": lambda ex1: 100 * ex1.gap,
            "Trying every cut still takes … programs": lambda ex1: len(ex1.sides),
        },
    },
    "09-your-own-network": {
        "exercise 9.1": {
            "Example 4.1 has …. Close": lambda ex1: arcs_and_capacities(ex1),
            "Close the arc a→b": lambda ex1: "a→b" in ex1.arcs,
            "… separate paths remain": lambda ex1: len(closed(ex1).paths),
            "and a jam must fill both": lambda ex1: ex1.are_disjoint(closed(ex1).paths),
        },
        "check 9.1": {
            "Without a→b": lambda ex1: "a→b" in ex1.arcs,
            "Closing a road made the worst jam better": lambda ex1: closed(ex1).least > ex1.least,
        },
    },
    "departures": {
        "text": {
            "we found networks that fit all three of its answers": fit_the_paper,
            "reconstructions that fit the published sizes, flows and values": fit_the_paper,
            "The paper assumes positive whole capacities, no cycles": lambda examples: (
                not any(ex.net.broken_assumptions() for ex in examples)
            ),
        },
    },
}

# A check makes its remark only on a right answer.
RIGHT_ANSWERS = {
    "0.1": lambda ex1: ex1.most_above(ex1.along(sabt=2)) - 2,
    "0.2": lambda ex1: ex1.jams_at(9)[0],
    "1.1": lambda ex1: next(x[2] for x in ex1.flows if np.delete(x, 2).tolist() == [3, 2, 1, 4]),
    "1b.1": lambda ex2: ex2.total_capacity(ex2.leaving("sc")),
    "1d.3": lambda ex1: prices_that_blame(ex1, "a→t")[0],
    "2.1": lambda ex1: ex1.r(ex1.along(sat=4)),
    "3.1": lambda ex1: ex1.P(0.3),
    "3b.1": lambda ex1: sum(ex1.gains(a=-1, b=1) > 0),
    "4.2": lambda ex2: jam_and_other_at(ex2, 11),
    "6b.3": lambda ex1: jam_at_a_half(ex1, ex1.least + 1.5),
    "7.2": lambda ex3: np.average(ex3.worst_jams[:2], axis=0, weights=(7, 1)),
    "8b.3": lambda ex2: fewest_programs(ex2),
    "9.1": lambda ex1: closed(ex1).least,
}

# Places whose arcs and typed numbers belong to no worked example.
ON_OTHER_NETWORKS = {
    ("01c-room-and-prices", "exercise 1c.2"),
    ("01d-best-prices", "exercise 1d.1"),
    ("02b-the-shape-of-x", "text"),
    ("02b-the-shape-of-x", "exercise 2b.1"),
    ("02b-the-shape-of-x", "exercise 2b.2"),
    ("02b-the-shape-of-x", "prediction corners"),
    ("08-why-it-is-hard", "text"),
    ("08c-the-race", "prediction the winner"),
    ("09-your-own-network", "prediction close a road"),
    ("09-your-own-network", "prediction two-way street"),
}
