"""Lesson 1. Flows."""

from typing import Any

import numpy as np

from ... import authoring, certify, max_flow
from ...analysis.results import worst_jam
from ...authoring import Question, demand, demand_flow, same
from ...examples import example_4_1, example_4_3, zigzag
from ...model import Vector, faults
from ...text import number, short
from ..common.checks import demand_network, maximum_and_worst
from ..common.models import (
    MODEL_NETWORKS,
    RightModel,
    demand_model,
    demand_no_fixed_bound,
    demand_problem,
    flow_rules,
)

GIVEN_ENTRIES = [3, 2, 1, 4]  # of exercise 1.1, which asks for the one in the middle


@authoring.declare_prediction("balance")
def _balance() -> Question:
    net = example_4_1()
    x = np.array([3, 2, 1, 2, 3])
    raised = x + np.array([0, 0, 1, 0, 0])
    broken = faults(net, raised)
    return authoring.ask_number(
        "Each label is flow/capacity. Nodes a and b each send exactly what they receive. Now put "
        "one more unit on a→b alone. At how many of them do the two amounts then differ?",
        len(broken),
        {
            0: "The unit fits on the arc, but it must also come from somewhere and go somewhere.",
            1: "An arc has two ends: one node sends the extra unit, and another receives it.",
        },
        f"Then {' and '.join(map(str, broken))}.",
        authoring.network_picture(net, x),
    )


@authoring.declare_prediction("stuck")
def _stuck() -> Question:
    net = example_4_1()
    x = [4, 4, 0, 4, 4]
    certificate = certify(net, x)
    return authoring.ask_yes_or_no(
        "This flow saturates two arcs, and has the same value as the worst jam. Is it maximal?",
        certificate,
        "Neither saturated arc lies on s→b→t.",
        f"{certificate.reason}. What counts is where the saturated arcs are, not how many.",
        authoring.network_picture(net, x),
    )


@authoring.declare_prediction("half")
def _half() -> Question:
    net = zigzag(3)
    most, jam = max_flow(net).value, worst_jam(net).value
    return authoring.ask_yes_or_no(
        "Is there a network whose worst jam has less than half the value of its maximum flow?",
        jam < most / 2,
        "In Example 4.1 a unit shuts out only two others, but a longer path can shut out more.",
        f"In the network that follows, a maximum flow has the value {short(most)}, and the worst "
        f"jam has the value {short(jam)}.",
    )


def _third_entry(answer: Any) -> Any:
    """The entire flow is an answer too."""
    if np.size(answer) != len(GIVEN_ENTRIES) + 1:
        return answer
    demand(np.delete(answer, 2).tolist() == GIVEN_ENTRIES, "keep the four entries that are given.")
    return answer[2]


@authoring.declare_exercise(
    "1.1", authoring.NumberAnswer(), picture=example_4_1(), read=_third_entry
)
def _missing_entry(answer: float) -> str:
    demand_flow(example_4_1(), [*GIVEN_ENTRIES[:2], answer, *GIVEN_ENTRIES[2:]])
    return "Flow is conserved at node a and at node b."


@authoring.declare_exercise("1.2", authoring.FlowAnswer(example_4_3()))
def _maximal_not_maximum(x: Vector) -> str:
    net = example_4_3()
    value = net.d @ demand_flow(net, x, maximal=True)
    most = max_flow(net).value
    demand(not same(value, most), "this flow is maximal, but it is a maximum flow too.")
    return f"It is a jam of value {value:g}, though a maximum flow has the value {most:g}."


@authoring.declare_exercise("1.3")
def _half_jammed(answer: Any) -> str:
    most, jam = maximum_and_worst(demand_network(answer, 5))
    demand(
        most >= 2 * jam > 0, f"its maximum flow is {number(most)} and its worst jam {number(jam)}."
    )
    return f"Its maximum flow has the value {number(most)}, and its worst jam only {number(jam)}."


@authoring.declare_exercise("1.4")
def _maximum_flow(answer: Any) -> str:
    models = []
    for net in MODEL_NETWORKS:
        right = RightModel("x", len(net.c), flow_rules(net), net.value, True, 2 * net.c.max())
        place = demand_model(demand_problem(answer, net), net, f"on {net.name}", right)
        models.append((right, place, net))
    demand_no_fixed_bound(answer, *models[0])
    return "On every network tried, its feasible set is X and it maximises the value."
