"""Lesson 7. Worked examples."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ... import Network, authoring, certify, descend, max_flow, optimum, penalty_curve
from ...analysis.cuts import cut_around
from ...analysis.results import descent, worst_jam
from ...authoring import Frame, Question, demand, demand_number, same
from ...examples import PUBLISHED, example_4_1, example_4_2, example_4_3, worked_examples
from ...explorers.common.phrases import name_of
from ...figures.flow import flow_figure
from ...figures.proofs import scale_figure
from ...model import Vector
from ...text import listing, number, short
from ..common.checks import demand_network, demand_optimum
from ..common.sizes import LARGER, NETWORK

POOR_T = 0.3
POOR_EPSILON = 1.5
HALVES = (6, 4, 4, 1.5, 3.5, 4, 2, 6, 2, 0.5, 2, 0, 6, 4)  # an optimum of Example 4.3


@authoring.declare_prediction("less than it carries")
def _less_than_it_carries() -> Question:
    net = example_4_3()
    x, value = PUBLISHED[net.name]
    cut = cut_around(net, certify(net, x).source_side)
    outside = (i for i, arc in enumerate(net.arcs) if arc.tail not in cut.side)
    verdicts = dict.fromkeys(outside, (False, "That arc stays on the sink's side."))
    verdicts |= dict.fromkeys(cut.leaving, (False, "That arc is in the cut."))
    verdicts |= dict.fromkeys(cut.entering, (True, ""))
    return authoring.ask_arc(
        "This is the paper's optimum, on our reconstruction of its network. The arcs that leave "
        f"the shaded nodes carry {short(cut.capacity)}, and yet the value is only {value}. "
        "Click the ringed label of the arc that explains it.",
        net,
        {net.arcs[i]: verdict for i, verdict in verdicts.items()},
        f"It takes {short(cut.capacity - value)} back across the cut, and that flow leaves twice.",
        size=LARGER,
        x=x,
        nodes=cut.side,
    )


@authoring.declare_prediction("the same flow")
def _the_same_flow() -> Question:
    same = [tuple(descent(net, 1).x) == PUBLISHED[net.name][0] for net in worked_examples()]
    return authoring.ask_yes_or_no(
        "The values agree. Must our flows then be the paper's, arc by arc?",
        all(same),
        "Equal values say only that both are optimal.",
        "Once a cut is full, flow may still shift among the other arcs, and keep its value.",
    )


@authoring.declare_prediction("who needs step 5")
def _who_needs_step_5() -> Question:
    options, needless = {}, []
    for place, net in enumerate(worked_examples(), 1):
        found = [short(step.value or 0) for step in descent(net, 1).accepted if step.step == 7]
        reply = f"There they can miss: our run needs step 5 at the values {listing(found)}."
        options[f"4.{place}"] = net.name, reply if found else ""
        if not found:
            needless.append(f"4.{place}")
    return authoring.ask_choice(
        "With ε = 1, in which example are the shortcuts of steps 2 and 4 sure to find every jam "
        "on the way, however ties are broken?",
        options,
        needless[0],
        "Its jams lie on one edge of X, and each is the one heaviest flow of its value. "
        "Even there, only step 5 can prove that the last level is empty.",
    )


@authoring.declare_prediction("which side")
def _which_side() -> Question:
    net = example_4_2()
    optimum = worst_jam(net).value
    high, low = descent(net, 2).value, penalty_curve(net)(0.2)
    return authoring.ask_choice(
        "With too large an ε and too small a t, both roads miss. Where do their numbers land?",
        {
            "high": ("Both too high", "A worst jam competes in P(t), so the winner costs no more."),
            "low": ("Both too low", "The descent ends on a jam, and no jam is below the optimum."),
            "opposite": ("On opposite sides", ""),
        },
        "low" if same(high, optimum) else "high" if same(low, optimum) else "opposite",
        f"In {net.name} the optimum is {short(optimum)}. With ε = 2 the descent gives "
        f"{short(high)}, and P(0.2) = {short(low)}.",
    )


@authoring.declare_proof(
    "sandwich claim",
    ["A worst jam competes in P.", "So P(t) ≤ MMF.", "The descent holds a jam."],
    net=example_4_1(),
)
def _from_both_sides(net: Network) -> Iterator[Frame]:
    jam, trace = worst_jam(net), descent(net, POOR_EPSILON)
    line = penalty_curve(net).line_at(POOR_T)
    low = short(line(POOR_T))
    jams = jam.value, max_flow(net).value
    marks: dict[str, float] = {}

    def frame(number: int, name: str, value: float, x: Vector, caption: str) -> Frame:
        tied = [other for other in marks if short(marks[other]) == short(value)]
        marks[" = ".join([*tied, name])] = value
        for other in tied:
            del marks[other]
        scale = scale_figure(jams, (line(POOR_T), jams[1]), marks)
        return Frame(number, [scale, flow_figure(net, x, name_of(net), NETWORK)], caption)

    competes = (
        f"A worst jam has r = 0, so in P({POOR_T}) it costs just its value, {short(jam.value)}."
    )
    yield frame(1, "MMF", jam.value, jam.x, competes)
    wins = f"It costs {short(line.value)} + {POOR_T} × {short(line.r)} = {low}."
    yield frame(2, f"P({POOR_T})", line(POOR_T), line.x, f"The winner can cost no more. {wins}")
    ends = f"With ε = {POOR_EPSILON} the descent ends on this jam, of value {short(trace.value)}."
    yield frame(3, "descent", trace.value, trace.x, f"{ends} No jam is below MMF.")


@authoring.declare_exercise("7.1", authoring.NumberAnswer(), picture=example_4_1())
def _ten_times(answer: float) -> str:
    net = Network.from_arcs((tail, head, 10 * c) for tail, head, c in example_4_1().arcs)
    right = descend(net).rounds
    demand_number(answer, right, "Count the levels between the two values, and the last try.")
    return "The work grows with the capacities, not only with the size of the network."


@authoring.declare_exercise("7.2", authoring.FlowAnswer(example_4_3(), start=HALVES))
def _fractional_optimum(x: Vector) -> str:
    x = demand_optimum(example_4_3(), x)
    demand(sum(2 * x % 1) > 0, "this is an optimum, but all its entries are whole or halves.")
    return "The optima fill a whole face of X."


@authoring.declare_exercise("7.3", picture=example_4_1())
def _wider_is_worse(answer: Any) -> str:
    old = example_4_1()
    net = demand_network(answer)
    widths = {arc[:2]: arc.capacity for arc in net.arcs}
    same_arcs = len(net.arcs) == len(old.arcs) and {*widths} == {arc[:2] for arc in old.arcs}
    demand(same_arcs and (net.source, net.sink) == ("s", "t"), "keep the arcs of Example 4.1.")
    raised = [widths[arc[:2]] - arc.capacity for arc in old.arcs]
    demand(min(raised) == 0 and np.count_nonzero(raised) == 1, "raise exactly one capacity.")
    before, after = optimum(old).value, optimum(net).value
    demand(after < before, f"the worst jam was {number(before)} and is now {number(after)}.")
    return f"A wider road made the worst jam fall from {number(before)} to {number(after)}."
