"""Proofs about the descent: Theorems 4 and 5, the interval lemma, and the plane."""

from collections.abc import Collection, Iterator

import numpy as np

from ...analysis.results import descent, worst_jam
from ...analysis.routes import send
from ...analysis.sections import Segment, ties
from ...examples import example_4_1, figure_1
from ...figures.figure import Figure
from ...figures.flow import flow_figure, pointable, with_touch
from ...figures.polygon import above_figure
from ...figures.programs import shadow_figure
from ...figures.proofs import scale_figure, slide_figure
from ...model.certificate import certify, route
from ...model.network import Network
from ...model.polygon import Polygon
from ...model.region import Vector
from ...programs.linear import fullest_at, r
from ...solver import max_flow
from ...text import count, listing, number, short, vector
from ..common.phrases import name_of
from .frames import NETWORK, Frame, Proof

HEIGHT_OF_ALPHA = 0.3  # as a share of the way from MMF to the maximum flow
STEP_IN_GAPS = 0.35  # an ε that does not divide the gap
SLIDE = (1 / 3, 2 / 3, 1)


def _put_the_floor_under_it(net: Network) -> Iterator[Frame]:
    jam, most = worst_jam(net), max_flow(net)
    slices = [
        ties(net, alpha) for alpha in range(round(most.value) + 1)[:: 1 + int(most.value // 30)]
    ]
    slices.append(ties(net, most.value))

    def pictures(x: Vector, alpha: float, name: str) -> list[Figure]:
        tied = ties(net, alpha) if alpha else Segment(net, x, x)
        shadow = shadow_figure(slices, alpha, (0, most.value), (tied, x))
        return [with_touch(shadow), flow_figure(net, x, f"{name_of(net)}: {name}", NETWORK)]

    value = short(jam.value)
    yield Frame(
        1,
        pictures(jam.x, 0, "x*"),
        f"The marker is a worst jam x*, of value {value}. So far α = 0.",
    )
    floor = f"With α = {value}, x* is in the shaded X(α), and nothing there is to its left."
    yield Frame(2, pictures(jam.x, jam.value, "x*"), floor)
    half = "The same holds for half of x*, which is not even maximal."
    yield Frame(3, pictures(jam.x / 2, jam.value / 2, "half of x*"), half)


def _cut_the_polygon() -> Iterator[Frame]:
    def frame(line: int, polygon: Polygon, level: float, share: float, caption: str) -> Frame:
        boundary = np.array([*polygon.corners, polygon.corners[0]])
        crossings = polygon.crossings(level, boundary)
        q, w = min(crossings, key=sum), max(crossings, key=sum)
        x = q + share * (w - q)
        figure = above_figure(polygon, x, r(polygon, x), (480, 330), segment={"q": q, "w": w})
        return Frame(line, [with_touch(figure)], caption.format(q=vector(q, 3), w=vector(w, 3)))

    polygon = figure_1()
    level = polygon.optimum
    ends = "A level meets X in a segment, from q = {q} to w = {w}. Our x starts at q."
    yield frame(1, polygon, level, 0, ends)
    inside = "A point x between them is inside X. It has room above it, so it is not maximal."
    yield frame(2, polygon, level, 0.5, inside)
    start, end = polygon.frontier[-2:]
    turned = Polygon(polygon.corners, (end[1] - start[1], start[0] - end[0]))
    side = f"With d = {vector(turned.d)}, a level runs along a side. Now x is maximal, but so is q."
    yield frame(3, turned, turned.value(start), 0.5, side)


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


THEOREM_4 = Proof(
    ["Take x*.", "Set α to its value.", "Any flow would do."],
    _put_the_floor_under_it,
    (example_4_1(),),
)
PLANE_CLAIM = Proof(
    [
        "q and w are the level's two ends.",
        "Between them, nothing is maximal,",
        "unless all of it is.",
    ],
    _cut_the_polygon,
)
INTERVAL_LEMMA = Proof(
    [
        "x* has the most on its cut.",
        "Take a flow x of value α.",
        "If a path has room, add it.",
        "Slide back to the value α.",
        "So the best x has no room.",
    ],
    _slide_back,
    (example_4_1(),),
)
THEOREM_5 = Proof(
    [
        "Start a gap g above MMF.",
        "While kε ≤ g, a jam is there.",
        "The next level has none.",
        "Less than ε is left.",
    ],
    _count_the_rounds,
    (example_4_1(),),
)
