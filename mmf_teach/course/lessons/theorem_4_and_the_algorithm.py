"""Lesson 4. Theorem 4 and the algorithm."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ... import Network, Q, authoring
from ...analysis.results import descent, worst_jam
from ...analysis.sections import Segment, ties
from ...authoring import Frame, Question, about, demand, demand_flow, demand_number
from ...examples import example_4_1, example_4_2, example_4_3
from ...explorers.common.phrases import name_of
from ...figures.figure import Figure
from ...figures.flow import flow_figure, with_touch
from ...figures.polytope import BESIDE
from ...figures.slices import level_figure
from ...model import Vector
from ...programs.linear import first_maximal
from ...text import listing, short, vector
from ..common.models import (
    MODEL_NETWORKS,
    RightModel,
    Rule,
    demand_model,
    demand_no_fixed_bound,
    demand_problem,
    flow_rules,
    levels_of,
)
from ..own_descent import judge_descent


@authoring.declare_prediction("one lower")
def _one_lower() -> Question:
    net = example_4_1()
    y = first_maximal(net)
    level = net.value(y) - 1
    tied = ties(net, level)
    jams = {net.is_maximal(x) for x in (tied.start, tied.end)}
    return authoring.ask_choice(
        f"This jam has the value {short(net.value(y))}, and we want a jam of smaller value. So we "
        f"ask a linear program: among all flows of value {short(level)} or more, find one of least "
        "value. Will the flow that it returns be a jam?",
        {
            "always": ("Always", "No constraint of that program asks for a jam."),
            "never": ("Never", f"The flow {vector(tied.end)} has that value, and is a jam."),
            "depends": ("It depends on the solver", ""),
        },
        "depends" if len(jams) == 2 else "always" if True in jams else "never",
        f"Every flow of value {short(level)} is an optimal solution, so the solver may return any "
        "of them. Some are jams, and some are not.",
        authoring.network_picture(net, y),
    )


@authoring.declare_proof(
    "theorem 4",
    ["Take a worst jam x*.", "Raise α to the value of x*.", "The same holds for any flow."],
    net=example_4_1(),
)
def _put_the_floor_under_it(net: Network) -> Iterator[Frame]:
    def pictures(x: Vector, alpha: float, name: str) -> list[Figure]:
        share = ties(net, net.value(x)).share_with_total(x.sum())
        marked = level_figure(net, alpha, (Segment(net, x, x), share))
        return [with_touch(marked), flow_figure(net, x, f"{name_of(net)}: {name}", BESIDE)]

    jam = worst_jam(net)
    value, half = short(jam.value), short(jam.value / 2)
    yield Frame(
        1,
        pictures(jam.x, 0, "x*"),
        f"The large marker is a worst jam x*, of value {value}. With α = 0, X(α) is all of X.",
    )
    yield Frame(
        2,
        pictures(jam.x, jam.value, "x*"),
        f"With α = {value}, x* is still in the set X(α), and no flow in that set has a "
        f"smaller value. So x* is a minimiser of Q({value}).",
    )
    yield Frame(
        3,
        pictures(jam.x / 2, jam.value / 2, "half of x*"),
        f"For the same reason, half of x* is a minimiser of Q({half}), "
        "although it is not even maximal.",
    )


@authoring.declare_prediction("shortcuts")
def _shortcuts() -> Question:
    net = example_4_3()
    found = descent(net, 1).accepted[1:]
    by_shortcut = [step.step != 7 for step in found]
    levels = listing(short(step.value or 0) for step in found)
    return authoring.ask_yes_or_no(
        "Steps 2 and 4 test two flows of a slice: q, with the least total flow, and w, with the "
        "greatest. Suppose that the slice holds a jam. Is q or w then sure to be a jam?",
        all(by_shortcut),
        "A flow of great total flow saturates many arcs, but they need not make up a cut.",
        f"In {net.name}, the levels {levels} each hold a jam, and steps 2 and 4 find "
        f"{sum(by_shortcut) or 'none'} of them. You can follow that run next.",
    )


@authoring.declare_exercise("4.1", authoring.NumberAnswer(), picture=example_4_1())
def _Q_by_hand(answer: float) -> str:
    net = example_4_1()
    demand(
        answer != worst_jam(net).value,
        "that is the value of the worst jam. But Q looks at all flows, maximal or not.",
    )
    demand(answer >= 7.5, "X(7.5) holds only flows whose value is at least 7.5.")
    demand_number(answer, Q(net, 7.5).value, "A flow's value need not be an integer.")
    return "Some flow has exactly this value, and Q does not ask whether that flow is maximal."


@authoring.declare_exercise("4.2", authoring.FlowAnswer(example_4_2(), pair=True))
def _ties_differ(flows: tuple[Vector, Vector]) -> str:
    net = example_4_2()
    with about("the first flow"):
        demand_flow(net, flows[0], maximal=True, value=11)
    with about("the second flow"):
        second = demand_flow(net, flows[1], value=11)
    demand(
        authoring.route_with_room(net, second),
        "the second flow is maximal too. It must leave some path from s to t unsaturated.",
    )
    return "Both solve Q(11), so the rule for ties decides whether step 2 succeeds."


def _level_rules(net: Network, level: float) -> list[Rule]:
    def broken(z: Vector) -> str:
        return f"its value is {short(net.value(z))}"

    return [Rule(net.d, level, broken), Rule(-net.d, -level, broken)]


@authoring.declare_exercise("4.3")
def _step_3(answer: Any) -> str:
    models = []
    for net in MODEL_NETWORKS:
        for level in levels_of(net):
            rules = [*flow_rules(net), *_level_rules(net, level)]
            right = RightModel("w", len(net.c), rules, np.sum, True, 2 * net.c.max())
            problem = demand_problem(answer, net, level)
            place = demand_model(problem, net, f"on {net.name} at level {level}", right)
            models.append((right, place, net, level))
    demand_no_fixed_bound(answer, *models[1])  # the high level of the first network
    return "It allows the flows of that value and no others, and maximises the total flow."


@authoring.declare_exercise("4.4")
def _the_descent(answer: Any) -> str:
    return judge_descent(answer)
