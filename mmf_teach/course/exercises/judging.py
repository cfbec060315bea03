"""Running a check, and the demands that many checks make."""

import math
from collections.abc import Callable, Iterator, Set
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError
from ...model.certificate import certify
from ...model.network import Network
from ...model.region import Vector
from ...solver import optimum
from ...text import html_text, number
from ...typed_numbers import leeway
from .answers import flow_in, network_in, number_in, unrounded

Check = Callable[[Any], str]
CHECKS: dict[str, Check] = {}
MOST_ARCS = 60


@dataclass(frozen=True, repr=False)
class Feedback:
    """`correct` is None while the exercise is untouched."""

    correct: bool | None
    message: str

    def __repr__(self) -> str:
        verdict = {True: "✓ Right. ", False: "✗ Not yet: ", None: ""}[self.correct]
        return verdict + self.message

    def _repr_html_(self) -> str:
        colour = {True: "#009e73", False: "#d55e00", None: "#8a929b"}[self.correct]
        return f'<p style="border-left: 4px solid {colour}; padding: 0 8px">{html_text(self)}</p>'


def check(name: str, answer: Any) -> Feedback:
    """Judge the answer to an exercise. A wrong answer gives feedback, never an exception."""
    if name not in CHECKS:
        raise InputError(f"There is no exercise {name!r}.")
    if answer is ... or answer is None:
        return Feedback(None, "Put your answer in place of the dots, and run this cell.")
    try:
        return Feedback(True, CHECKS[name](answer))
    except InputError as error:
        return Feedback(False, str(error))
    except Exception as error:  # the answer may be the student's own code
        return Feedback(False, f"trying your answer raised {type(error).__name__}: {error}")


def exercise(name: str) -> Callable[[Check], Check]:
    """Register a check. It returns a remark on a right answer, and `demand`s the rest."""
    return lambda function: CHECKS.setdefault(name, function)


def demand(condition: object, otherwise: str) -> None:
    if not condition:
        raise InputError(otherwise)


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, abs_tol=1e-5)


class NumberWanted:
    """In place of an answer, this learns what a check wants, for a page that has no Python."""

    right: float
    nudge: str


def a_number(answer: Any, right: float, nudge: str) -> None:
    if isinstance(answer, NumberWanted):
        answer.right, answer.nudge = float(right), nudge
        return
    given = number_in(answer)
    demand(
        same(given, right) or abs(given - right) <= leeway(given),
        f"{number(given)} is too {'low' if given < right else 'high'}. {nudge}",
    )


def a_pair(answer: Any, of: str) -> tuple[Any, Any]:
    is_collection = isinstance(answer, tuple | list | Set | np.ndarray)
    demand(is_collection and len(answer) == 2, f"give {of}.")
    first, second = answer
    return first, second


@contextmanager
def about(part: str) -> Iterator[None]:
    """Say which part of an answer a fault is in."""
    try:
        yield
    except InputError as fault:
        said = str(fault)
        raise InputError(f"look at {part}. {said[:1].upper()}{said[1:]}") from None


def _as_meant(net: Network, answer: Any, value: float | None) -> Vector:
    return net.check(unrounded(net, flow_in(net, answer), value), called="this")


def a_flow(net: Network, answer: Any, value: float | None = None) -> Vector:
    x = _as_meant(net, answer, value)
    if value is not None:
        found = net.value(x)
        demand(
            same(found, value),
            f"this is a flow, but its value is {number(found)}, not {number(value)}.",
        )
    return x


def a_jam(net: Network, answer: Any, value: float | None = None) -> Vector:
    x = _as_meant(net, answer, value)
    certificate = certify(net, x)
    demand(certificate, f"this is a flow, but {certificate.reason}.")
    return a_flow(net, x, value)


def an_optimum(net: Network, answer: Any) -> Vector:
    least = optimum(net).value
    x = a_jam(net, unrounded(net, flow_in(net, answer), least))
    value = net.value(x)
    demand(same(value, least), f"this is a jam of value {number(value)}, but a smaller one exists.")
    return x


def a_network(answer: Any, most_arcs: int = MOST_ARCS, as_in_paper: bool = True) -> Network:
    """`as_in_paper` asks for the paper's shape. No exercise needs its whole capacities."""
    net = network_in(answer)
    demand(len(net.arcs) <= most_arcs, f"it has {len(net.arcs)} arcs; use at most {most_arcs}.")
    shape = Network.from_arcs([(*arc[:2], 1) for arc in net.arcs], net.source, net.sink)
    if as_in_paper and (broken := shape.broken_assumptions()):
        raise InputError(f"keep to the paper's assumptions. Here {broken[0]}.")
    return net
