"""The exercises that need no code, as forms that js/judges.js can judge.

Each rule's numbers are computed. A test holds every form to the verdicts of `mmf.check`.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from itertools import compress, product
from typing import Any

from numpy.typing import ArrayLike

from ... import examples
from ...analysis.spelling import flow_along
from ...course.exercises import check
from ...course.exercises.judging import CHECKS, NumberWanted
from ...figures.network.plan import plan_of
from ...model.network import Network
from ...programs.linear import r
from ...programs.penalty import penalty_curve
from ...solver import max_flow, optimum
from ...text import number
from ..cells.pictures import exercise_network

Form = dict[str, Any]
NUMERIC = "0.1 1b.1 1c.1 1d.1 2.1 2b.1 3.1 3b.1 4.1 6.1 6b.1 6b.2 7.1 8.1 8b.1 8b.3 8c.1 9.1"


def _number(name: str, _: Network) -> Form:
    remark = CHECKS[name](wanted := NumberWanted())
    return _between(wanted.right, wanted.right, wanted.nudge) | {"remark": remark}


def _between(low: float, high: float, nudge: str) -> Form:
    return {"kind": "number", "fields": [""], "low": low, "high": high, "nudge": nudge}


def _weight_for_seven(_: str, net: Network) -> Form:
    curve = penalty_curve(net)
    place = [line.value for line in curve.lines].index(7)
    low, high = map(float, curve.breakpoints[place - 1 : place + 1])
    return _between(low, high, "Look for the line that starts at 7.")


def _table(
    name: str,
    fields: Sequence[str],
    candidates: Iterable[Sequence[float]],
    step: float,
    as_answer: Callable[[Sequence[float]], object] = list,
) -> Form:
    """The real check's verdict on each candidate."""
    verdicts = {}
    for candidate in candidates:
        feedback = check(name, as_answer(candidate))
        verdicts[" ".join(map(number, candidate))] = [feedback.correct, feedback.message]
    return {"kind": "table", "fields": fields, "input": "text", "step": step, "verdicts": verdicts}


def _cut(name: str, net: Network) -> Form:
    def side(ticks: Sequence[float]) -> object:
        return [node for node, ticked in zip(net.inner_nodes, ticks, strict=True) if ticked]

    fields = [f"{node} with s" for node in net.inner_nodes]
    return _table(name, fields, product((0, 1), repeat=len(fields)), 1, side) | {
        "input": "checkbox"
    }


def _one_node(name: str, net: Network) -> Form:
    nodes = list(map(str, net.inner_nodes))

    def named(ticks: Sequence[float]) -> object:
        return list(compress(nodes, ticks))

    at_most_one = (ticks for ticks in product((0, 1), repeat=len(nodes)) if sum(ticks) <= 1)
    return _table(name, nodes, at_most_one, 1, named) | {"input": "radio"}


def _pair(fields: Sequence[str], first: int, last: int, name: str, _: Network) -> Form:
    halves = [i / 2 for i in range(2 * first, 2 * last + 1)]
    return _table(name, fields, product(halves, repeat=2), 0.5)


def _ratio(*_: object) -> Form:
    ends = examples.figure_1().frontier[[0, -1]].tolist()
    return {"kind": "ratio", "fields": ["d₁", "d₂"], "ends": ends}


def _steps(_: str, net: Network) -> Form:
    gap = max_flow(net).value - optimum(net).value
    return {"kind": "steps", "fields": ["smaller ε", "larger ε"], "gap": gap}


def _prices(net: Network, x: ArrayLike) -> Form:
    fields = [f"price at {node}" for node in net.inner_nodes]
    flow = {"x": net.check(x).tolist(), "r": r(net, x).value}
    return {"kind": "prices", "fields": fields, "plan": plan_of(net)} | flow


def _flows(net: Network, *rules: Form, apart: bool = False) -> Form:
    """If `apart`, the midpoint of the two flows must not be maximal."""
    fields = list(map(str, net.arcs))
    return {"kind": "flows", "fields": fields, "plan": plan_of(net), "flows": rules, "apart": apart}


def _jam(**rule: object) -> Form:
    return {"jam": True, **rule}


# Each takes the exercise's number and its network.
MAKERS: dict[str, Callable[[str, Any], Form]] = {
    **dict.fromkeys(NUMERIC.split(), _number),
    "1.1": lambda *_: _between(3 - 1, 3 - 1, "Node a must send what it receives."),
    "3b.3": lambda *_: _between(0, 0, "Which switch would that need, and what would it force?"),
    "3.2": _weight_for_seven,
    "1b.2": _cut,
    "1b.3": _cut,
    "8b.2": _one_node,
    "1d.3": partial(_pair, ["price at a", "price at b"], -4, 4),
    "2b.2": partial(_pair, ["along s→a→t", "along s→a→b→t"], 0, 6),
    "5.1": partial(_pair, ["x₁", "x₂"], 0, 9),
    "5.4": partial(_pair, ["x₁", "x₂"], 0, 9),
    "5.2": _ratio,
    "6.2": _steps,
    "1c.2": lambda _, net: _prices(net, 0 * net.c),
    "1c.3": lambda _, net: _prices(net, examples.PUBLISHED[net.name][0]),
    "1d.2": lambda _, net: _prices(net, flow_along(net, {"s a b d t": 2})),
    "0.2": lambda _, net: _flows(net, _jam(value=9)),
    "0.3": lambda _, net: _flows(net, _jam(value=optimum(net).value)),
    "1.2": lambda _, net: _flows(net, _jam(below=max_flow(net).value)),
    "2.2": lambda _, net: _flows(net, _jam(), _jam(), apart=True),
    "2b.3": lambda _, net: _flows(net, {"mirror": [3, 2, 0.5, 2.5, 2.5]}),
    "3b.2": lambda _, net: _flows(net, _jam(total_below=r(net, 0 * net.c).value)),
    "4.2": lambda _, net: _flows(net, _jam(value=11), {"jam": False, "value": 11}),
    "6b.3": lambda _, net: _flows(net, _jam(value=optimum(net).value + 1.5)),
    "7.2": lambda _, net: _flows(net, _jam(value=optimum(net).value, finer=True)),
}


@cache
def form_of(name: str) -> Form | None:
    return MAKERS[name](name, exercise_network(name)) if name in MAKERS else None
