"""Lesson 6. Theorem 5."""

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from ... import Network, authoring, certify, descend, max_flow, optimum
from ...analysis.grids import grid
from ...analysis.results import descent, jam_at, worst_jam
from ...analysis.routes import send
from ...analysis.sections import Segment
from ...authoring import Frame, Question, demand, demand_number, same
from ...examples import example_4_1, example_4_2, example_4_3, worked_examples
from ...explorers.common.phrases import name_of
from ...figures.figure import Figure
from ...figures.flow import flow_figure, pointable
from ...figures.proofs import scale_figure, slide_figure
from ...model import Pair, Vector, route
from ...programs.linear import first_maximal, fullest_at
from ...text import count, listing, number, short
from ...typed_numbers import read_number
from ..common.checks import error_of_descent
from ..common.sizes import NETWORK

SLIDE = (1 / 3, 2 / 3, 1)
HEIGHT_OF_ALPHA = 0.3  # as a share of the way from MMF to the maximum flow
STEP_IN_GAPS = 0.35  # an ε that does not divide the gap


@authoring.declare_prediction("smaller step")
def _smaller_step() -> Question:
    net = example_4_1()
    start = first_maximal(net)
    small, large = descent(net, 1.5), descent(net, 2)
    labels = f"ε = {small.epsilon:g}", f"ε = {large.epsilon:g}"
    return authoring.ask_choice(
        f"The algorithm starts from this jam, of value {short(net.value(start))}. It goes down in "
        "steps of ε, for as long as it finds a jam. Which step ends on the smaller jam?",
        {
            "small": (labels[0], "Smaller steps sound safer, but what counts is where they land."),
            "large": (labels[1], ""),
            "tie": ("They tie", "A run can stop only on the levels that it visits."),
        },
        "large" if large.value < small.value else "small",
        f"{labels[0]} reaches {short(small.value)}, and then aims below every jam. "
        f"{labels[1]} lands on {short(large.value)}.",
        authoring.network_picture(net, start),
    )


@authoring.declare_prediction("a missing value")
def _a_missing_value() -> Question:
    net = example_4_3()
    low, high = worst_jam(net).value, max_flow(net).value
    return authoring.ask_yes_or_no(
        f"{net.name} has jams of value {short(low)} and of value {short(high)}. "
        "Is there a value between them, whole or not, that no jam has?",
        any(jam_at(net, value) is None for value in grid(low, high, 0.5)),
        "A mix of two jams need not be a jam, but some other flow of its value is.",
        "Look for one next, and then see why no network has one.",
    )


@authoring.declare_proof(
    "interval lemma",
    [
        "x* has the most on its cut.",
        "Take a flow x of value α.",
        "If a path has room, add it.",
        "Slide back to the value α.",
        "So the best x has no room.",
    ],
    net=example_4_1(),
)
def _slide_back(net: Network) -> Iterator[Frame]:
    jam, most = worst_jam(net), max_flow(net)
    cut, side = list(jam.certificate.cut), jam.certificate.source_side
    alpha = round(jam.value + HEIGHT_OF_ALPHA * (most.value - jam.value), 9)
    x = most.x * alpha / most.value
    top = fullest_at(net, cut, alpha)
    certificate = certify(net, x)
    larger = x if certificate else send(net, x, certificate.walk, certificate.room)

    def place(flow: Vector) -> tuple[float, float]:
        return net.value(flow), float(flow[cut].sum())

    def h(flow: Vector) -> str:
        return number(place(flow)[1], 4)

    named = {"x*": place(jam.x)}
    way: list[tuple[float, float]] = []

    def pictures(flow: Vector, name: str, marked: Collection[int] = ()) -> list[Figure]:
        frame = [place(each) for each in (jam.x, x, larger, top)]
        shown = {place(each): each for each in (jam.x, x, larger, flow)}
        jams = [at for at, each in shown.items() if net.is_maximal(each)]
        title = f"{name_of(net)}: {name}"
        network = pointable(net, flow, title, NETWORK, side=side, marked=marked)
        return [slide_figure(frame, alpha, named, way, place(flow), jams), network]

    arcs = listing(net.arcs[arc] for arc in cut)
    full = f"The worst jam x* fills the cut {arcs}. So h(x*) = {h(jam.x)}, and no flow has more."
    yield Frame(1, pictures(jam.x, "x*"), full)
    if not np.allclose(place(x), place(jam.x)):
        named["x"] = place(x)
    scaled = f"A maximum flow, scaled down, has the value α = {short(alpha)} and h = {h(x)}."
    yield Frame(2, pictures(x, "x"), scaled)
    if not certificate:
        named["x′"] = place(larger)
        way[:] = place(x), place(larger)
        added = f"{route(net, certificate.walk)} had room. Filling it raises h to {h(larger)},"
        yield Frame(3, pictures(larger, "x′", certificate.walk), f"{added} but the value passes α.")
        way[:] = place(larger), place(jam.x)
        arrival = (net.value(larger) - alpha) / (net.value(larger) - jam.value)
        for share in SLIDE:
            flow = Segment(net, larger, jam.x).at(share * arrival)
            told = (
                f"Slide towards x*. The value falls to {net.value(flow):.4g}, and h is {h(flow)}."
            )
            if share == 1:
                told = f"Back at the value α, with h = {h(flow)}. So x did not have the largest h."
            yield Frame(4, pictures(flow, "on the segment"), told)
    best = f"Of all flows of value α, this has the largest h, {h(top)}. So no path can have room."
    yield Frame(5, pictures(top, "a jam of value α"), best)


@authoring.declare_proof(
    "theorem 5",
    [
        "Start a gap g above MMF.",
        "While kε ≤ g, a jam is there.",
        "The next level has none.",
        "Less than ε is left.",
    ],
    net=example_4_1(),
)
def _count_the_rounds(net: Network) -> Iterator[Frame]:
    jam, most = worst_jam(net), max_flow(net)
    gap = (descent(net, most.value).steps[0].value or 0) - jam.value
    trace = descent(net, round(STEP_IN_GAPS * (gap or 1), 9))
    alpha = trace.steps[-1].alpha or 0
    marks: dict[str, float] = {}

    def scale() -> Figure:
        return scale_figure((jam.value, most.value), (alpha, most.value), marks)

    for k, step in enumerate(trace.accepted):
        assert step.x is not None and step.value is not None
        marks[f"round {k}" if k else "start"] = step.value
        title = f"{name_of(net)}: y, of value {short(step.value)}"
        figure = flow_figure(net, step.x, title, NETWORK)
        told = f"Round {k} aims at {short(step.value)}. That is not below MMF, so a jam is found."
        if not k:
            told = f"The start is {short(gap)} above MMF, and ε = {short(trace.epsilon)}."
        yield Frame(2 if k else 1, [scale(), figure], told)
    marks[f"round {trace.rounds}: none"] = alpha
    stop = (
        f"Round {trace.rounds} aims at {short(alpha)}, below MMF. The run stops, with the last y."
    )
    yield Frame(3, [scale(), figure], stop)
    left = (
        f"{count(trace.rounds - 1, 'step')} fitted in the gap, and {short(trace.value - jam.value)}"
    )
    yield Frame(4, [scale(), figure], f"{left} is left over: less than ε.")


@authoring.declare_exercise("6.1", authoring.NumberAnswer(), picture=example_4_1())
def _answer_by_hand(answer: float) -> str:
    right = descend(example_4_1(), 0.8).value
    demand_number(answer, right, "Go down from y¹ in steps of ε, but never below the optimum.")
    return "One more step would pass the optimum."


@authoring.declare_exercise(
    "6.2", authoring.NumbersAnswer(["smaller ε", "larger ε"]), picture=example_4_2()
)
def _smaller_is_worse(steps: Pair) -> str:
    net = example_4_2()
    small, large = steps
    demand(small < large, "give the smaller ε first.")
    demand(small > 0, "ε must be greater than 0.")
    demand(small > 1, f"the error is always less than ε, so ε = {small:g} cannot miss by 1.")
    gap = net.value(first_maximal(net)) - worst_jam(net).value
    first, second = (error_of_descent(gap, epsilon) for epsilon in steps)
    errors = f"errors are ({first:.4g}, {second:.4g})"
    demand(first >= second + 1 - 1e-9, f"the {errors}, and the first must be larger by 1 or more.")
    return f"The {errors}."


@authoring.declare_exercise("6.3")
def _count_rounds(answer: Any) -> str:
    demand(callable(answer), "give a function of the gap and ε.")
    for net in worked_examples():
        for epsilon in (0.5, 0.7, 1, 2.5):
            trace = descend(net, epsilon)
            gap = (trace.steps[0].value or 0) - optimum(net).value
            case = f"with gap {number(gap)} and ε = {epsilon} there are {trace.rounds} rounds"
            given = read_number(answer(gap, epsilon), "What your formula gives")
            demand(same(given, trace.rounds), f"{case}, not {number(given, 4)}.")
    return "Now compare your proof with the solution."
