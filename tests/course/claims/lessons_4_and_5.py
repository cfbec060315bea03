"""What lessons 4 and 5 say of the examples."""

import numpy as np

from ..example_facts import dimension
from .common import accepting_steps, jams_are_an_edge


def jam_and_other_at(ex, value):
    flows = ex.flows_at(value)
    return ex.jams_at(value)[0], flows[~ex.are_jams(flows)][0]


def has_jam_and_other_at(ex, value):
    return 0 < len(ex.jams_at(value)) < len(ex.flows_at(value))


def arcs_that_give_a_facet(ex):
    return {arc for arc in ex.arcs if dimension(ex.filling(arc)) == dimension(ex.flows) - 1}


def is_bounded_by(ex, arc, other):
    return (ex.on(ex.flows, arc) <= ex.on(ex.flows, other)).all()


def jams_trade_one_long_for_two_short(ex):
    trade = ex.along(sabt=1) - ex.along(sat=1) - ex.along(sbt=1)
    in_order = ex.jams[np.argsort(ex.on(ex.jams, "a→b"))]
    return len(in_order) > 1 and (np.diff(in_order, axis=0) == trade).all()


CLAIMS = {
    "04-theorem-4-and-the-algorithm": {
        "prediction one lower": {
            "Some are jams, and some are not": lambda ex1: has_jam_and_other_at(ex1, ex1.start - 1),
            "has that value, and is a jam": lambda ex1: ex1.are_jams(
                ex1.heaviest(ex1.start - 1)
            ).all(),
        },
        "text": {
            # Below every value, integer, fractional, and above every value.
            "for alpha in (-1, 3, 7.25, 11)": lambda ex1: 7.25 <= ex1.most < 11,
            "Example 4.1 has … paths, so": lambda ex1: len(ex1.paths),
            "so … amounts describe a flow": lambda ex1: dimension(ex1.flows),
            "have too many paths for $X$ to be drawn as a solid": lambda ex2, ex3: (
                min(dimension(ex2.flows), dimension(ex3.flows)) > 3
            ),
        },
        "prediction shortcuts": {
            "saturates many arcs, but they need not make up a cut": lambda ex3: (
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
            "$Q(11)$: first one that is maximal, then one that is not": lambda ex2: (
                has_jam_and_other_at(ex2, 11)
            ),
            "the cut that consists of s→a, c→b and d→t": lambda ex2: (
                ex2.leaving("scd") == {"s→a", "c→b", "d→t"}
                and any("scd" in ex2.sides_filled_by(jam) for jam in ex2.jams_at(11))
            ),
            "a flow of greatest total flow is maximal": lambda ex2: ex2.are_jams(
                ex2.heaviest(11)
            ).all(),
            "a flow of least total flow is not": lambda ex2: (
                not ex2.are_jams(ex2.lightest(11)).any()
            ),
        },
        "exercise 4.3": {
            "w = step_3(example, 9).x": lambda ex1: len(ex1.heaviest(9)) > 0,
        },
        "check 4.2": {
            "the rule for ties decides whether step 2 succeeds": lambda ex2: has_jam_and_other_at(
                ex2, 11
            ),
        },
    },
    "05-figure-1": {
        "text": {
            "The smallest true picture needs … dimensions": lambda ex1: dimension(ex1.flows),
            "Example 4.1 has … paths": lambda ex1: len(ex1.paths),
            "a flow is given by the amount on each path": lambda ex1: (
                dimension(ex1.flows) == len(ex1.paths)
            ),
            "The capacities of … each give the solid a facet": lambda ex1: arcs_that_give_a_facet(
                ex1
            ),
            "The other … capacities give none": lambda ex1: (
                len(ex1.arcs) - len(arcs_that_give_a_facet(ex1))
            ),
            "on a→t has come through s→a, whose capacity is no larger": lambda ex1: (
                is_bounded_by(ex1, "a→t", "s→a") and ex1.capacity("a→t") >= ex1.capacity("s→a")
            ),
            "all the flow on s→b must go on through b→t": lambda ex1: (
                is_bounded_by(ex1, "s→b", "b→t") and ex1.capacity("s→b") >= ex1.capacity("b→t")
            ),
            "$X_E$ is the edge on which s→a and b→t are both saturated": lambda ex1: (
                jams_are_an_edge(ex1) and np.array_equal(ex1.jams, ex1.filling("s→a", "b→t"))
            ),
            "displaces one unit from each short path, and the value falls by one": lambda ex1: (
                jams_trade_one_long_for_two_short(ex1)
            ),
            "a→b is saturated too, and that extreme point is the worst jam": lambda ex1: (
                len(ex1.worst_jams) == 1 and "a→b" in ex1.full(ex1.worst_jams[0])
            ),
        },
        "prediction the solid": {
            "A maximum flow saturates both": lambda ex1: (
                ex1.full_in_all(ex1.flows_at(ex1.most)) >= {"s→a", "s→b", "a→t", "b→t"}
            ),
            "Every jam here saturates both s→a and b→t": lambda ex1: (
                ex1.full_in_all(ex1.jams) >= {"s→a", "b→t"}
            ),
            "two equations in three amounts, and such equations leave a line": lambda ex1: (
                len(ex1.paths) == 3 and jams_are_an_edge(ex1)
            ),
        },
    },
}

RIGHT_ANSWERS = {
    "4.2": lambda ex2: jam_and_other_at(ex2, 11),
}

ON_OTHER_NETWORKS = set()
