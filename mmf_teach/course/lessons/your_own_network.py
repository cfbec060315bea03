"""Lesson 9. Your own network."""

from typing import Any

from ... import Network, authoring, max_flow, optimum, random_network
from ...analysis.results import worst_jam
from ...authoring import Question, demand, demand_number
from ...examples import example_4_1, two_way_street
from ...explorers.editor.widget import Editor
from ...text import number, short
from ..common.checks import demand_network, maximum_and_worst


@authoring.declare_prediction("close a road")
def _close_a_road() -> Question:
    net = random_network(seed=7)
    before = worst_jam(net).value
    verdicts = {}
    for i in range(len(net.arcs)):
        after = worst_jam(Network.from_arcs([*net.arcs[:i], *net.arcs[i + 1 :]])).value
        verdicts[net.arcs[i]] = after > before, f"Without it, the worst jam is {short(after)}."
    return authoring.ask_arc(
        f"This network can carry {short(max_flow(net).value)}, but can jam at {short(before)}. "
        "Click the label of the arc that you would close, to make the worst jam carry more.",
        net,
        verdicts,
        "That arc lets flow cross from one route to another, and take room on both.",
    )


@authoring.declare_prediction("two-way street")
def _two_way_street() -> Question:
    net = two_way_street()
    most = max_flow(net).value
    return authoring.ask_number(
        "The street between a and b runs both ways. Keep to the definition: a flow is maximal "
        "if no other is as large on every arc. What is the least value of a maximal flow?",
        worst_jam(net).value,
        {most: "Drivers from s to t would get that. But a flow need not be drivers."},
        "A unit that circles a→b→a balances at both nodes, fills a→b, and delivers nothing.",
        net,
    )


@authoring.declare_exercise("9.1", authoring.NumberAnswer(), picture=example_4_1())
def _closing_a_road(answer: float) -> str:
    net = example_4_1()
    closed = Network.from_arcs(arc for arc in net.arcs if str(arc) != "a→b")
    right = optimum(closed).value
    demand_number(answer, right, "Without a→b, can one path take room from another?")
    return "Closing a road made the worst jam better."


@authoring.declare_exercise("9.2", explorer=Editor)
def _wide_gap(answer: Any) -> str:
    net = demand_network(answer)
    demand((net.c == 1).all(), "every capacity must be 1.")
    most, jam = maximum_and_worst(net)
    demand(most - jam >= 2, f"its maximum flow is {number(most)} and its worst jam {number(jam)}.")
    return f"{number(most)} against {number(jam)}."


@authoring.declare_exercise("9.3", explorer=Editor)
def _negative_jam(answer: Any) -> str:
    most, jam = maximum_and_worst(demand_network(answer, as_in_paper=False))
    demand(jam < 0 < most, f"its maximum flow is {number(most)} and its worst jam {number(jam)}.")
    return "More comes back to the source than leaves it."
