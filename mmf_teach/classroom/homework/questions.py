"""The questions. Each part has its words, its marks, its right answer and its judge."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ...analysis.cuts import cut_around
from ...errors import InputError
from ...model.certificate import certify, faults, reach, route, saturated
from ...model.network import Network, Node
from ...text import listing, number, vector
from . import typed
from .task import Task

FOR_FEASIBLE = 0.25  # the share of the marks for any flow, or any cut
FOR_MAXIMAL = 0.5
Answers = Mapping[str, str]  # a student's cells, by column


class Verdict(NamedTuple):
    share: float  # of the marks
    remark: str = ""


class Part(NamedTuple):
    """`judge` raises InputError if it cannot read the answer."""

    column: str
    marks: int
    asks: Callable[[Task], str]
    key: Callable[[Task], str]
    judge: Callable[[Task, str, Answers], Verdict]


RIGHT = Verdict(1)


def _maximum_flow(task: Task, text: str, _: Answers) -> Verdict:
    x = typed.flow(task.net, text)
    if broken := faults(task.net, x):
        return Verdict(0, f"This is no flow: {broken[0]}.")
    if _same(task.net.value(x), task.most.value):
        return RIGHT
    return Verdict(FOR_FEASIBLE, f"This flow has the value {number(task.net.value(x))}.")


def _minimum_cut(task: Task, text: str, _: Answers) -> Verdict:
    cuts = [cut_around(task.net, side) for side in typed.sides(task.net, text)]
    if not cuts:
        return Verdict(0, "This does not part s from t.")
    if _same(cuts[0].capacity, task.most.value):
        return RIGHT
    return Verdict(FOR_FEASIBLE, f"This cut has the capacity {number(cuts[0].capacity)}.")


def _open_path(task: Task, text: str, _: Answers) -> Verdict:
    nodes = typed.path(task.net, text)
    is_open = "→".join(nodes) in (route(task.net, path) for path in task.paths)
    return RIGHT if is_open else Verdict(0, "This is no path from s to t with room on every arc.")


def _worst_jam(task: Task, text: str, _: Answers) -> Verdict:
    x = typed.flow(task.net, text)
    if broken := faults(task.net, x):
        return Verdict(0, f"This is no flow: {broken[0]}.")
    if not (certificate := certify(task.net, x)):
        return Verdict(FOR_FEASIBLE, f"This is a flow, but {certificate.reason}.")
    if _same(task.net.value(x), task.jam.value):
        return RIGHT
    return Verdict(FOR_MAXIMAL, f"This is maximal, but its value is {number(task.net.value(x))}.")


def _full_cut(task: Task, text: str, answers: Answers) -> Verdict:
    """Right if their own flow fills it. If that is no jam, then right if a worst jam does."""
    net = task.net
    cuts = [cut_around(net, side) for side in typed.sides(net, text)]
    if not cuts:
        return Verdict(0, "This does not part s from t.")
    cut = cuts[0]
    try:
        x = net.check(typed.flow(net, answers.get("q3_flow", "")))
        if saturated(net, x)[cut.leaving].all():
            return RIGHT
    except InputError:
        pass  # that is the other part's to report
    if cut.x is not None and _same(net.value(cut.x), task.jam.value):
        return RIGHT
    return Verdict(FOR_FEASIBLE, "This is a cut, but neither your flow nor a worst jam fills it.")


def _numeric(
    column: str, marks: int, asks: Callable[[Task], str], right: Callable[[Task], float]
) -> Part:
    def judge(task: Task, text: str, _: Answers) -> Verdict:
        given, leeway = typed.amount(text)
        return RIGHT if abs(given - right(task)) <= leeway + 1e-9 else Verdict(0)

    return Part(column, marks, asks, lambda task: number(round(right(task), 4)), judge)


def _same(a: float, b: float) -> bool:
    return abs(a - b) < 1e-6


def _side(net: Network, nodes: set[Node]) -> str:
    return "{" + listing(node for node in net.nodes if node in nodes) + "}"


def _minimum_side(task: Task) -> str:
    """What the source reaches by adding to arcs with room, or by taking flow back."""
    net, x = task.net, task.most.x
    back = [(head, tail, flow) for (tail, head, _), flow in zip(net.arcs, x, strict=True)]
    onward = [(*arc[:2], arc.capacity - flow) for arc, flow in zip(net.arcs, x, strict=True)]
    residual = Network.from_arcs([*onward, *back])
    return _side(net, reach(residual, residual.c > 0))


QUESTIONS: list[list[Part]] = [
    [
        Part(
            "q1_flow",
            2,
            lambda _: "Find a maximum flow.",
            lambda task: vector(task.most.x),
            _maximum_flow,
        ),
        Part(
            "q1_cut",
            2,
            lambda _: "Prove it, by a cut whose capacity equals its value.",
            _minimum_side,
            _minimum_cut,
        ),
    ],
    [
        Part(
            "q2_path",
            1,
            lambda task: f"Let x = {vector(task.x)}. Name a path that shows x is not maximal.",
            lambda task: route(task.net, task.paths[0]),
            _open_path,
        ),
        _numeric("q2_r", 2, lambda _: "Find r(x).", lambda task: task.room.value),
    ],
    [
        Part(
            "q3_flow",
            4,
            lambda _: "Find a maximal flow of the least value.",
            lambda task: vector(task.jam.x),
            _worst_jam,
        ),
        Part(
            "q3_cut",
            2,
            lambda _: "Prove that it is maximal, by a cut that it fills.",
            lambda task: _side(task.net, set(task.jam.certificate.source_side)),
            _full_cut,
        ),
    ],
    [
        _numeric(
            "q4_value",
            2,
            lambda task: (
                f"The descent starts from a maximum flow here. With ε = {task.epsilon}, what "
                "value does it return?"
            ),
            lambda task: task.most.value - task.steps * task.epsilon,
        ),
        _numeric(
            "q4_rounds",
            1,
            lambda _: "How many rounds does it take, counting the last?",
            lambda task: task.steps + 1,
        ),
    ],
    [
        _numeric(
            "q5_cost",
            2,
            lambda task: (
                f"Let z = {vector(task.z)}, for which r(z) = {number(task.line.r)}. What does z "
                f"cost in P({task.t})?"
            ),
            lambda task: task.line(task.t),
        ),
        _numeric(
            "q5_t",
            2,
            lambda _: "At which penalty t does z cost as much as a worst jam? Give three decimals.",
            lambda task: task.crossing,
        ),
    ],
]
PARTS = [part for question in QUESTIONS for part in question]
FULL_MARKS = sum(part.marks for part in PARTS)
