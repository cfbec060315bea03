"""Predictions on Q and the descent: lessons 4 to 7."""

import numpy as np

from ...analysis.cuts import cut_around
from ...analysis.grids import grid
from ...analysis.polytope import polytope
from ...analysis.results import descent, jam_at, worst_jam
from ...analysis.sections import ties
from ...examples import PUBLISHED, example_4_1, example_4_2, example_4_3, figure_1, worked_examples
from ...figures import theme
from ...figures.polygon import outline_figure, round_figure
from ...figures.touch import Spot
from ...model.certificate import certify
from ...model.polygon import Polygon
from ...programs.linear import first_maximal, r
from ...programs.penalty import penalty_curve
from ...solver import max_flow
from ...stage.question import Guess, Question
from ...text import listing, short, vector
from .asking import LARGER, a_click, an_arc, choice, plain, prediction, yes_or_no

PLANE = (400, 260)


@prediction("one lower")
def _one_lower() -> Question:
    net = example_4_1()
    y = first_maximal(net)
    level = net.value(y) - 1
    tied = ties(net, level)
    jams = {net.is_maximal(x) for x in (tied.start, tied.end)}
    return choice(
        f"This jam has value {short(net.value(y))}. Ask a linear program for a flow of least "
        f"value, among those of value {short(level)} or more. Is its answer a jam?",
        {
            "Always": "Nothing in that program asks for a jam.",
            "Never": f"{vector(tied.end)} has that value, and is a jam.",
            "It depends on the solver": "",
        },
        "It depends on the solver" if len(jams) == 2 else "Always" if True in jams else "Never",
        f"Every flow of value {short(level)} is a right answer. Some are jams, and some are not.",
        plain(net, y),
    )


@prediction("shortcuts")
def _shortcuts() -> Question:
    net = example_4_3()
    found = descent(net, 1).accepted[1:]
    by_shortcut = [step.step != 7 for step in found]
    levels = listing(short(step.value or 0) for step in found)
    return yes_or_no(
        "Steps 2 and 4 try the lightest and the heaviest flow of a level. "
        "If the level holds a jam at all, will one of those two be a jam?",
        all(by_shortcut),
        "A heavy flow fills many arcs, but they need not make up a cut.",
        f"In {net.name}, the levels {levels} each hold a jam, and the "
        f"shortcuts find {sum(by_shortcut) or 'none'} of them. Step through it next.",
    )


@prediction("nothing above")
def _nothing_above() -> Question:
    polygon = figure_1()
    targets = {}
    for point in ((0.5, 7), (3.5, 6.5), (8, 1.5), (4, 3.5)):
        room = r(polygon, point)
        reply = f"From there you can still go to {vector(room.x)}." if room.value else ""
        targets[Guess(vector(point), not room.value, reply)] = Spot("", vector(point), [point])
    picture = outline_figure(polygon, "A polygon X", PLANE)
    picture.dots([spot.points[0] for spot in targets.values()], theme.INK, 7)
    return a_click(
        "You may move right, up or both, but never leave the polygon. "
        "Click the ringed point from which you cannot move at all.",
        targets,
        "A horizontal side lets you move right, and an upright one lets you move up. "
        "A side that faces up and right stops both.",
        picture,
    )


@prediction("off the edge")
def _off_the_edge() -> Question:
    trace = descent(figure_1(), 1)
    rescue = next(step for step in trace.accepted if step.step == 4)
    last_q = trace.accepted[trace.accepted.index(rescue) - 1]
    now = [step for step in trace.steps if step.alpha == last_q.alpha]
    assert rescue.x is not None
    return yes_or_no(
        "Round by round, q has slid to the very end of the bold edge. "
        "The next one will be off it. Is the q on show the minimum maximal point?",
        last_q.value == trace.value,
        "It is the best point near here, but the bold edge has another end.",
        f"The next level touches the far end, {vector(rescue.x)}, and that point is its w.",
        round_figure(trace, now, f"Round {last_q.k}: α = {short(last_q.alpha or 0)}", PLANE),
    )


@prediction("turning d")
def _turning_d() -> Question:
    polygon = figure_1()
    turned = Polygon(polygon.corners, (1, 3))
    same_edge = np.array_equal(polygon.frontier, turned.frontier)
    return choice(
        "Turn d, the direction in which the value grows. What can change?",
        {
            "The bold edge": "Its definition speaks of right and up, and never of d.",
            "Only the best point on it": "",
            "Neither": "The value of each point changes, and so may their order.",
        },
        "Only the best point on it" if same_edge else "The bold edge",
        "The shape alone decides which points are maximal. Then d ranks them.",
    )


@prediction("the solid")
def _the_solid() -> Question:
    shape = polytope(example_4_1())
    most_corners = max(map(len, shape.maximal))
    return choice(
        "What part of this solid will the maximal flows make up?",
        {
            "One corner": "We have met jams of more than one value.",
            "An edge": "",
            "A flat side": "On a flat side only one arc need be full, and no one arc is a cut.",
        },
        {1: "One corner", 2: "An edge"}.get(most_corners, "A flat side"),
        "Every jam here fills both s→a and b→t, and two equations in three amounts leave a line.",
    )


@prediction("smaller step")
def _smaller_step() -> Question:
    net = example_4_1()
    start = first_maximal(net)
    small, large = descent(net, 1.5), descent(net, 2)
    labels = f"ε = {small.epsilon:g}", f"ε = {large.epsilon:g}"
    return choice(
        f"The algorithm starts from this jam, of value {short(net.value(start))}. It goes down in "
        "steps of ε, for as long as it finds a jam. Which step ends on the smaller jam?",
        {
            labels[0]: "Smaller steps sound safer, but what counts is where they land.",
            labels[1]: "",
            "They tie": "A run can stop only on the levels that it visits.",
        },
        labels[large.value < small.value],
        f"{labels[0]} reaches {short(small.value)}, and then aims below every jam. "
        f"{labels[1]} lands on {short(large.value)}.",
        plain(net, start),
    )


@prediction("a missing value")
def _a_missing_value() -> Question:
    net = example_4_3()
    low, high = worst_jam(net).value, max_flow(net).value
    return yes_or_no(
        f"{net.name} has jams of value {short(low)} and of value {short(high)}. "
        "Is there a value between them, whole or not, that no jam has?",
        any(jam_at(net, value) is None for value in grid(low, high, 0.5)),
        "A mix of two jams need not be a jam, but some other flow of its value is.",
        "Look for one next, and then see why no network has one.",
    )


@prediction("less than it carries")
def _less_than_it_carries() -> Question:
    net = example_4_3()
    x, value = PUBLISHED[net.name]
    cut = cut_around(net, certify(net, x).source_side)
    outside = (i for i, arc in enumerate(net.arcs) if arc.tail not in cut.side)
    verdicts = dict.fromkeys(outside, (False, "That arc stays on the sink's side."))
    verdicts |= dict.fromkeys(cut.leaving, (False, "That arc is in the cut."))
    verdicts |= dict.fromkeys(cut.entering, (True, ""))
    return an_arc(
        "This is the paper's optimum, on our reconstruction of its network. The arcs that leave "
        f"the shaded nodes carry {short(cut.capacity)}, and yet the value is only {value}. "
        "Click the ringed label of the arc that explains it.",
        net,
        x,
        verdicts,
        f"It takes {short(cut.capacity - value)} back across the cut, and that flow leaves twice.",
        size=LARGER,
        side=cut.side,
    )


@prediction("the same flow")
def _the_same_flow() -> Question:
    same = [tuple(descent(net, 1).x) == PUBLISHED[net.name][0] for net in worked_examples()]
    return yes_or_no(
        "The values agree. Must our flows then be the paper's, arc by arc?",
        all(same),
        "Equal values say only that both are optimal.",
        "Once a cut is full, flow may still shift among the other arcs, and keep its value.",
    )


@prediction("who needs step 5")
def _who_needs_step_5() -> Question:
    replies, needless = {}, []
    for net in worked_examples():
        found = [short(step.value or 0) for step in descent(net, 1).accepted if step.step == 7]
        replies[net.name] = (
            f"There they can miss: our run needs step 5 at the values {listing(found)}."
        )
        if not found:
            replies[net.name] = ""
            needless.append(net.name)
    return choice(
        "With ε = 1, in which example are the shortcuts of steps 2 and 4 sure to find every jam "
        "on the way, however ties are broken?",
        replies,
        needless[0],
        "Its jams lie on one edge of X, and each is the one heaviest flow of its value. "
        "Even there, only step 5 can prove that the last level is empty.",
    )


@prediction("which side")
def _which_side() -> Question:
    net = example_4_2()
    optimum = worst_jam(net).value
    high, low = descent(net, 2).value, penalty_curve(net)(0.2)
    return choice(
        "With too large an ε and too small a t, both roads miss. Where do their numbers land?",
        {
            "Both too high": "A worst jam competes in P(t), so the winner costs no more.",
            "Both too low": "The descent ends on a jam, and no jam is below the optimum.",
            "On opposite sides": "",
        },
        "On opposite sides" if low < optimum < high else "",
        f"In {net.name} the optimum is {short(optimum)}. With ε = 2 the descent gives "
        f"{short(high)}, and P(0.2) = {short(low)}.",
    )
