"""Proofs about P: how large t must be, and that P never passes the optimum."""

from collections.abc import Iterator

from ...analysis.results import descent, worst_jam
from ...analysis.routes import send
from ...analysis.walks import peels
from ...examples import example_4_1, example_4_2
from ...figures.flow import flow_figure, pointable
from ...figures.proofs import costs_figure, scale_figure
from ...model.certificate import route
from ...model.network import Network
from ...model.region import Vector
from ...programs.linear import r
from ...programs.penalty import Line, penalty_curve
from ...solver import max_flow
from ...text import count, short
from ..common.phrases import name_of
from .frames import NETWORK, Frame, Proof, sending

POOR_T = 0.3
POOR_EPSILON = 1.5


def _add_the_paths(net: Network, x: Vector) -> Iterator[Frame]:
    best = r(net, x)
    now = first = Line(net.value(x), best.value, x)
    bound = 1 / net.L
    z = best.x - x
    figure = pointable(net, x, f"{name_of(net)}: x, with y − x", NETWORK, added=z)
    start = f"x has value {short(first.value)} and r = {short(first.r)}, so it costs {first}."
    yield Frame(1, [costs_figure(first, now, "", bound), figure], f"{start} Here L = {net.L}.")
    if not best.value:
        return
    for _, path, amount, rest in peels(net, z):
        now = Line(now.value + amount, float(rest.sum()), send(net, now.x, path, amount))
        figure = pointable(net, now.x, f"{name_of(net)}: the flow now", NETWORK, marked=path)
        sent = f"Add {short(amount)} along {route(net, path)}, of {count(len(path), 'arc')}."
        effect = f"The value rises by {short(amount)}, and r falls by {short(amount * len(path))}."
        yield Frame(2, [costs_figure(first, now, "now", bound), figure], f"{sent} {effect}")
    delta = now.value - first.value
    figure = flow_figure(net, best.x, f"{name_of(net)}: y", NETWORK)
    totals = (
        f"In all δ = {short(delta)}, and r(x) = {short(first.r)} ≥ Lδ = {short(net.L * delta)}."
    )
    ending = "So to the right of 1/L, y costs less than x."
    yield Frame(3, [costs_figure(first, now, "y", bound), figure], f"{totals} {ending}")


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


THEOREM_3 = Proof(
    ["Take x, and its best y.", "Add y − x, path by path.", "If t > 1/L, y is cheaper."],
    _add_the_paths,
    sending(example_4_2(), {"s a b d t": 2}),
    lambda _, jam: jam / 2,
)
SANDWICH_CLAIM = Proof(
    ["A worst jam competes in P.", "So P(t) ≤ MMF.", "The descent holds a jam."],
    _from_both_sides,
    (example_4_1(),),
)
