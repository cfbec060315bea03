"""Predictions on where the algorithm as printed needs repair: lesson 6b."""

from ...analysis.results import worst_jam
from ...analysis.spelling import flow_along
from ...examples import long_detour, no_way_through, tie_in_step_0
from ...methods.descent import descend
from ...programs.linear import Q, first_maximal
from ...solver import max_flow
from ...stage.question import Question
from ...text import short
from .asking import a_number, choice, plain, prediction, yes_or_no


@prediction("no path")
def _no_path() -> Question:
    net = no_way_through()
    accepted = net.is_maximal(Q(net, -1).x)
    return choice(
        "Here the empty flow is the only flow. As printed, each round takes the flow q of least "
        "value among those of value α or more, and goes on from q if it is a jam. "
        "Round 1 has α = −1. When does the run end?",
        {
            "In round 1": "No flow has the value −1, but the empty flow has −1 or more.",
            "In round 2": "Round 2 starts from the value 0, just as round 1 did.",
            "Never": "",
        },
        "Never" if accepted else "In round 1",
        "Each round returns the empty flow. Nothing can be added to it, so it is accepted again.",
        plain(net, 0 * net.c),
    )


@prediction("step 0")
def _step_0() -> Question:
    net = long_detour()
    y, most = first_maximal(net), max_flow(net)
    return yes_or_no(
        "Step 0 takes the best flow in r(0): the one with the greatest total over all arcs. "
        "Is that a maximum flow here?",
        net.value(y) == most.value,
        "The total counts a unit once for each of its arcs, and the value counts it once.",
        f"The long path adds up to {short(y.sum())}, and the two short ones to only "
        f"{short(most.x.sum())}.",
        plain(net),
    )


@prediction("halves")
def _halves() -> Question:
    net = tie_in_step_0()
    start = flow_along(net, {"s a t": 0.5, "s b t": 0.5, "s a c b t": 0.5})
    optimum, value = worst_jam(net).value, net.value(start)
    return a_number(
        f"This jam is a best flow in r(0). The capacities are whole, and MMF = {short(optimum)}. "
        "Start from it with ε = 1. What value does the run end with?",
        descend(net, 1, start=start).value,
        {
            optimum: "Steps of 1 from this start pass over that value.",
            value - 1: "Round 1 aims there, but no jam is below MMF.",
        },
        f"The start has the value {short(value)}, and round 1 finds no jam at "
        f"{short(value - 1)}. So the run stops where it began.",
        plain(net, start),
    )
