"""Lesson 6. Theorem 5."""

from collections.abc import Collection, Iterator
from typing import Any

from ... import Network, Q, authoring, certify, descend, optimum
from ...analysis.grids import grid
from ...analysis.interval import flow_of_value, jam_values
from ...analysis.results import descent, epsilons, jam_at, worst_jam
from ...analysis.routes import send
from ...analysis.sections import Segment
from ...authoring import Explorer, Frame, Question, Scene, View, demand, demand_number, same
from ...examples import example_4_1, example_4_2, example_4_3, worked_examples
from ...explorers.common.phrases import name_of, outcome
from ...figures.convergence import draw_error, draw_hops, error_figure, name_hops
from ...figures.figure import Figure
from ...figures.flow import flow_figure, pointable
from ...figures.interval_lemma import value_and_h_figure
from ...figures.number_line import NumberLine
from ...model import Pair, Vector, route
from ...programs.linear import first_maximal
from ...text import count, listing, number, short
from ..common.checks import error_of_descent
from ..common.formulas import formula_in
from ..common.sizes import LARGER, NETWORK

HEIGHT_OF_ALPHA = 0.25  # as a share of the way from MMF to the maximum flow
DECREMENT_IN_G = 0.35  # an ε that does not divide the initial error g
RUN = (440, 300)
SMALL_NETWORK = (360, 225)


@authoring.declare_prediction("a missing value")
def _a_missing_value() -> Question:
    net = example_4_3()
    low, high, _ = jam_values(net)
    return authoring.ask_yes_or_no(
        f"This is a jam of value {short(low)}. The same network also has a jam of value "
        f"{short(high)}. Is every number between them, even {short(low + 0.37)}, the value of "
        "some jam? Remember that the average of two jams need not be a jam.",
        all(jam_at(net, value) is not None for value in [low + 0.37, *grid(low, high, 0.5)]),
        "An average of two jams may fail, but then another flow of the same value is a jam.",
        "No value is missing. The next picture shows a jam for each value that you choose, and "
        "then we prove that this is no accident.",
        flow_figure(net, worst_jam(net).x, f"{net.name}: a jam of value {short(low)}", LARGER),
    )


@authoring.declare_proof(
    "interval lemma",
    [
        "No flow puts more on the cut than x*.",
        "Take a flow x of value α.",
        "If x is no jam, add flow to it.",
        "Move towards x*, back to α.",
        "So the best x is a jam.",
    ],
    net=example_4_1(),
)
def _slide_back(net: Network) -> Iterator[Frame]:
    jam = worst_jam(net)
    cut, side = list(jam.certificate.cut), jam.certificate.source_side
    rise = HEIGHT_OF_ALPHA * (jam_values(net).greatest - jam.value)
    alpha = round(jam.value + rise, 9)
    x, best = Q(net, alpha).x, flow_of_value(net, alpha)
    assert best is not None
    certificate = certify(net, x)
    # If x′ is as far above α as x* is below it, then z is their average, and has round numbers.
    added = 0 if certificate else min(certificate.room, rise)
    larger = send(net, x, certificate.walk, added) if added else x

    def place(flow: Vector) -> Pair:
        return net.value(flow), float(flow[cut].sum())

    def h(flow: Vector) -> str:
        return number(place(flow)[1], 4)

    named: dict[str, Vector] = {}
    way: list[Pair] = []

    def pictures(flow: Vector, name: str, marked: Collection[int] = ()) -> list[Figure]:
        named[name] = flow
        points = {key: (place(each), net.is_maximal(each)) for key, each in named.items()}
        extent = [place(each) for each in (jam.x, x, larger, best)]
        title = f"{name_of(net)}: {name}, of value {short(net.value(flow))}"
        network = pointable(net, flow, title, NETWORK, side=side, marked=marked)
        return [value_and_h_figure(extent, alpha, points, way), network]

    arcs = listing(net.arcs[arc] for arc in cut)
    yield Frame(
        1,
        pictures(jam.x, "x*"),
        f"The worst jam x* saturates the cut {arcs}, which leaves the shaded nodes. Let h be the "
        f"flow on those arcs, added up. Then h(x*) = {h(jam.x)}, and no flow has a larger h.",
    )
    yield Frame(
        2,
        pictures(x, "x"),
        f"We want a jam of value α = {short(alpha)}. This flow x has that value, and h(x) = {h(x)}."
        f" It is {'a jam already' if certificate else 'not a jam, so its marker is hollow'}.",
    )
    if added:
        way += place(x), place(larger)
        yield Frame(
            3,
            pictures(larger, "x′", certificate.walk),
            f"The path {route(net, certificate.walk)} was unsaturated, so we send {short(added)} "
            f"more along it. The path crosses the cut, so h rises to {h(larger)}. But the value of "
            "the new flow x′ is above α.",
        )
        way.append(place(jam.x))
        z = Segment(net, larger, jam.x).at(added / (added + rise))
        yield Frame(
            4,
            pictures(z, "z"),
            "On the segment from x′ to x*, the value falls and h does not. At z we are back at the "
            f"value α, with h(z) = {h(z)}. So x did not have the largest h among the flows of "
            "value α.",
        )
    yield Frame(
        5,
        pictures(best, "best"),
        "Every flow that is not a jam can be improved in this way. So the flow of value α with "
        f"the largest h, {h(best)}, must be a jam.",
    )


@authoring.declare_prediction("smaller step")
def _smaller_step() -> Question:
    net = example_4_1()
    start = first_maximal(net)
    small, large = descent(net, 1.5), descent(net, 2)
    labels = f"ε = {small.epsilon:g}", f"ε = {large.epsilon:g}"
    return authoring.ask_choice(
        f"The algorithm starts from this jam, of value {short(net.value(start))}. Each round "
        "lowers the value by the decrement ε, for as long as a jam has the lower value. "
        "Which decrement ends with the smaller value?",
        {
            "small": (labels[0], "Short hops sound safer, but what counts is where they land."),
            "large": (labels[1], ""),
            "tie": ("They tie", "A run can end only at a level that it visits, and these differ."),
        },
        "large" if large.value < small.value else "small",
        f"With {labels[0]} the run reaches {short(small.value)}, and its next level is below every "
        f"jam. With {labels[1]} it lands exactly on the optimum, {short(large.value)}.",
        authoring.network_picture(net, start),
    )


@authoring.declare_proof(
    "theorem 5",
    [
        "The start is g above MMF.",
        "While kε ≤ g, round k finds a jam.",
        "The next round finds none.",
        "The error is less than ε.",
    ],
    net=example_4_1(),
)
def _count_the_rounds(net: Network) -> Iterator[Frame]:
    jams = jam_values(net)
    g = net.value(first_maximal(net)) - jams.least
    trace = descent(net, round(DECREMENT_IN_G * (g or 1), 9))
    empty_level = trace.steps[-1].alpha or 0
    epsilon = short(trace.epsilon)

    def run_after(rounds: int) -> NumberLine:
        title = f"The run after {count(rounds, 'round')}"
        line = NumberLine(jams, [empty_level - trace.epsilon / 3], RUN, title, f"{title}.")
        draw_hops(line, trace, rounds)
        name_hops(line, trace, rounds)
        return line

    for k, step in enumerate(trace.accepted):
        assert step.x is not None and step.value is not None
        value = short(step.value)
        held = flow_figure(net, step.x, f"{name_of(net)}: the jam y, of value {value}", NETWORK)
        told = (
            f"Round {k} tries the level {value}. It lies in the orange band, so a jam has this "
            "value, and the round finds one."
            if k
            else f"The run starts at {value}, which is g = {short(g)} above MMF. Let ε = {epsilon}."
        )
        yield Frame(2 if k else 1, [run_after(k).figure, held], told)
    yield Frame(
        3,
        [run_after(trace.rounds).figure, held],
        f"Round {trace.rounds} tries the level {short(empty_level)}. It is below MMF, so no jam "
        "has this value. The run stops, and its answer is the last jam that it found.",
    )
    ending = run_after(trace.rounds)
    draw_error(ending, trace)
    yield Frame(
        4,
        [ending.figure, held],
        f"After {count(trace.rounds - 1, 'hop')} of {epsilon}, {short(trace.value - jams.least)} "
        "is left over from g. That is the error. If it were ε or more, another hop would fit.",
    )


@authoring.declare_exercise("6.1", authoring.NumberAnswer(), picture=example_4_1())
def _answer_by_hand(answer: float) -> str:
    net = example_4_1()
    run = descent(net, 0.8)
    least, empty_level = worst_jam(net).value, run.steps[-1].alpha
    demand(not same(answer, least), "that is the optimum, but no hop of 0.8 lands on it.")
    demand(not same(answer, empty_level), "the last round tries that level, but finds no jam.")
    demand(not same(answer, run.value - least), "that is the error. Give the value of the jam.")
    demand_number(answer, run.value, "Subtract 0.8 from the start for as long as a jam remains.")
    return "One more hop would pass the optimum, so the next round fails."


def _errors_of_example_4_2() -> Explorer:
    net = example_4_2()
    runs = [descent(net, epsilon) for epsilon in epsilons(net)]
    network = authoring.network_picture(net, size=SMALL_NETWORK)

    def scene(epsilon: float) -> Scene:
        run, jam = descent(net, epsilon), worst_jam(net)
        return Scene([network, error_figure(runs, run, jam.value)], [outcome(run, jam)])

    return Explorer(View(scene, [authoring.slider("epsilon", "ε", epsilons(net), 1)]))


@authoring.declare_exercise(
    "6.2", authoring.NumbersAnswer(["smaller ε", "larger ε"]), explorer=_errors_of_example_4_2
)
def _smaller_is_worse(decrements: Pair) -> str:
    net = example_4_2()
    small, large = decrements
    demand(small != large, "give two different decrements.")
    demand(small < large, "give the smaller ε first.")
    demand(small > 0, "ε must be greater than 0.")
    demand(
        small > 1, f"the error is always less than ε, so ε = {small:g} cannot have an error of 1."
    )
    g = net.value(first_maximal(net)) - worst_jam(net).value
    first, second = (error_of_descent(g, epsilon) for epsilon in decrements)
    errors = f"the smaller ε has the error {first:.4g}, and the larger has {second:.4g}"
    demand(first >= second + 1 - 1e-9, f"{errors}. The first must exceed the second by 1 or more.")
    return f"Here {errors}."


@authoring.declare_exercise("6.3")
def _count_rounds(answer: Any) -> str:
    formula = formula_in(answer, ["g"], ["epsilon", "ε", "eps", "e"])
    for net in worked_examples():
        for epsilon in (0.5, 0.7, 1, 2.5):
            trace = descend(net, epsilon)
            g = (trace.steps[0].value or 0) - optimum(net).value
            given = formula(g, epsilon)
            wrong = (
                f"with g = {number(g)} and ε = {epsilon} there are {trace.rounds} rounds, "
                f"not {number(given, 4)}."
            )
            demand(same(given, round(given)), f"{wrong} A number of rounds is an integer.")
            demand(same(given, trace.rounds), f"{wrong} Count those that succeed, then the last.")
    return "Now compare your proof with the solution."
