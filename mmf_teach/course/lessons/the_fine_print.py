"""Lesson 6b. The fine print."""

from ... import Q, authoring, descend, flow_along, max_flow, optimum
from ...analysis.results import jam_at, worst_jam
from ...authoring import Question, demand, demand_flow, demand_number, same
from ...examples import example_4_1, long_detour, no_way_through, tie_in_step_0
from ...model import Vector
from ...programs.linear import first_maximal
from ...text import short
from ..common.checks import error_of_descent


@authoring.declare_prediction("no path")
def _no_path() -> Question:
    net = no_way_through()
    accepted = net.is_maximal(Q(net, -1).x)
    return authoring.ask_choice(
        "Here the empty flow is the only flow. As printed, each round takes the flow q of least "
        "value among those of value α or more, and goes on from q if it is a jam. "
        "Round 1 has α = −1. When does the run end?",
        {
            "first": ("In round 1", "No flow has the value −1, but the empty flow has −1 or more."),
            "second": ("In round 2", "Round 2 starts from the value 0, just as round 1 did."),
            "never": ("Never", ""),
        },
        "never" if accepted else "first",
        "Each round returns the empty flow. Nothing can be added to it, so it is accepted again.",
        authoring.network_picture(net, 0 * net.c),
    )


@authoring.declare_prediction("step 0")
def _step_0() -> Question:
    net = long_detour()
    y, most = first_maximal(net), max_flow(net)
    return authoring.ask_yes_or_no(
        "Step 0 takes the best flow in r(0): the one with the greatest total over all arcs. "
        "Is that a maximum flow here?",
        net.value(y) == most.value,
        "The total counts a unit once for each of its arcs, and the value counts it once.",
        f"The long path adds up to {short(y.sum())}, and the two short ones to only "
        f"{short(most.x.sum())}.",
        net,
    )


@authoring.declare_prediction("halves")
def _halves() -> Question:
    net = tie_in_step_0()
    start = flow_along(net, {"s a t": 0.5, "s b t": 0.5, "s a c b t": 0.5})
    optimum, value = worst_jam(net).value, net.value(start)
    return authoring.ask_number(
        f"This jam is a best flow in r(0). The capacities are whole, and MMF = {short(optimum)}. "
        "Start from it with ε = 1. What value does the run end with?",
        descend(net, 1, start=start).value,
        {
            optimum: "Steps of 1 from this start pass over that value.",
            value - 1: "Round 1 aims there, but no jam is below MMF.",
        },
        f"The start has the value {short(value)}, and round 1 finds no jam at "
        f"{short(value - 1)}. So the run stops where it began.",
        authoring.network_picture(net, start),
    )


@authoring.declare_exercise("6b.1", authoring.NumberAnswer(), picture=example_4_1())
def _from_a_fractional_start(answer: float) -> str:
    net = example_4_1()
    right = descend(net, 1, start=jam_at(net, 9.25)).value
    demand_number(answer, right, "The run visits only levels a whole number below its start.")
    return "The fraction in the start stays to the end."


@authoring.declare_exercise("6b.2", authoring.NumberAnswer(), picture=tie_in_step_0())
def _a_step_that_mends_it(answer: float) -> str:
    gap = 1.5 - optimum(tie_in_step_0()).value
    demand_number(answer, gap, "Of the steps that divide the gap, which is the largest?")
    return "One step then covers the gap. Any ε that divides it would reach the optimum too."


@authoring.declare_exercise(
    "6b.3", authoring.FlowAnswer(example_4_1(), start={"s a t": 4, "s b t": 6})
)
def _a_start_that_mends_it(start: Vector) -> str:
    net = example_4_1()
    value = (net.d * demand_flow(net, start, maximal=True)).sum()
    least = worst_jam(net).value
    demand(not same(value, least), "that is the worst jam itself. Start higher.")
    end = least + error_of_descent(value - least, 1.5)
    demand(same(end, least), f"from the value {value:g}, the run ends at {end:g}.")
    return "One step of 1.5 lands on the optimum."
