"""Running a check, and the demands that many checks make."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import cvxpy as cp
import numpy as np

from ...errors import InputError, finite_number
from ...model.certificate import certify
from ...model.network import Network
from ...model.region import Vector
from ...solver import solve
from ...text import html_text, number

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


def a_number(answer: Any, right: float, nudge: str) -> None:
    given = finite_number(answer, "The answer")
    demand(
        same(given, right), f"{number(given)} is too {'low' if given < right else 'high'}. {nudge}"
    )


def a_pair(answer: Any, of: str) -> tuple[Any, Any]:
    demand(isinstance(answer, tuple | list | np.ndarray) and len(answer) == 2, f"give {of}.")
    return answer[0], answer[1]


def a_flow(net: Network, answer: Any, value: float | None = None) -> Vector:
    """Rounded only if it must be: a solver's flow comes with noise in its last digits."""
    if isinstance(answer, np.ndarray) and answer.ndim == 1 and net.name:  # as a game gives it
        demand(
            len(answer) == len(net.arcs),
            f"this flow has {len(answer)} arcs, but the exercise is on {net.name}, which has "
            f"{len(net.arcs)}. If the flow is from an explorer, choose {net.name} in its menu.",
        )
    x = net.as_vector(answer)
    x = np.where(np.abs(x - x.round(4)) < 1e-6, x.round(4), x) + 0.0
    x = net.check(x)
    if value is not None:
        found = net.value(x)
        demand(
            same(found, value),
            f"this is a flow, but its value is {number(found)}, not {number(value)}.",
        )
    return x


def a_jam(net: Network, answer: Any, value: float | None = None) -> Vector:
    x = a_flow(net, answer)
    certificate = certify(net, x)
    demand(certificate, f"this is a flow, but {certificate.reason}.")
    return a_flow(net, x, value)


def an_optimum(net: Network, answer: Any) -> Vector:
    x = a_jam(net, answer)
    value = net.value(x)
    demand(
        same(value, solve(net).value),
        f"this is a jam of value {number(value)}, but a smaller one exists.",
    )
    return x


def a_network(answer: Any, most_arcs: int = MOST_ARCS, as_in_paper: bool = True) -> Network:
    demand(isinstance(answer, Network), "give a network, as from mmf.Network.from_arcs([...]).")
    demand(
        len(answer.arcs) <= most_arcs, f"it has {len(answer.arcs)} arcs; use at most {most_arcs}."
    )
    if as_in_paper and (broken := answer.broken_assumptions()):
        raise InputError(f"keep to the paper's assumptions. Here {broken[0]}.")
    return answer


def a_model(answer: Any, cases: Iterable[tuple[tuple[Any, ...], float]]) -> None:
    """A function from each case's arguments to a cvxpy problem with the case's optimal value."""
    demand(callable(answer), "give the function itself, without calling it.")
    for arguments, right in cases:
        problem = answer(*arguments)
        demand(isinstance(problem, cp.Problem), "the function must return a cp.Problem.")
        problem.solve(solver=cp.HIGHS)
        where = f"on {arguments[0].name}"
        demand(
            problem.status == cp.OPTIMAL,
            f"{where} your problem is {problem.status}. Check its constraints.",
        )
        found = number(problem.value, 6)
        demand(
            same(problem.value, right),
            f"{where} your problem gives {found}, not {number(right, 6)}.",
        )
