"""What a check demands of an answer. Each of these works on the site too, by `tracing`."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..analysis.routes import MOST_ROUTES, open_routes
from ..errors import InputError
from ..model import Network, Vector, certify, route
from ..model.tolerances import SATURATION
from .spellings import MOST_LEEWAYS, flow_in, unrounded
from .tracing import Formula, Untraceable, rounding_of

SAME = 1e-5  # above a solver's error, and below any difference that a student means


def demand(condition: object, otherwise: str) -> None:
    """In a check, refuse the answer unless a condition holds.

    Parameters
    ----------
    condition : bool
        What must be true of a right answer.
    otherwise : str
        The reply if it is false, as plain text. It follows "✗ Not yet:".

    Raises
    ------
    InputError
        With that reply. The student sees it as feedback, and not as an error.

    Examples
    --------
    >>> demand(3 > 5, "give a number above 5.")
    Traceback (most recent call last):
    mmf_teach.errors.InputError: give a number above 5.
    """
    if not isinstance(otherwise, str):
        raise TypeError("demand takes a condition, and then the reply as text")
    if not condition:
        raise InputError(otherwise)


def same(a: Any, b: Any) -> bool:
    """Whether two numbers are equal, apart from the errors of floating point and solvers.

    Parameters
    ----------
    a, b : float
        The two numbers.

    Returns
    -------
    bool
        Whether they differ by at most 0.00001.

    Raises
    ------
    TypeError
        If one is no number.

    Examples
    --------
    >>> same(0.1 + 0.2, 0.3)
    True
    """
    return abs(a - b) <= SAME


def demand_number(
    answer: Any, right: float, nudge: str = "", *, mistakes: Mapping[float, str] | None = None
) -> None:
    """In a check, demand one number. It may be rounded to two or more decimals.

    Parameters
    ----------
    answer : float
        The student's number.
    right : float
        The right number.
    nudge : str, optional
        Advice, which follows "… is too low." or "… is too high."
    mistakes : dict, optional
        The numbers that usual mistakes give, each with a reply of its own.

    Raises
    ------
    InputError
        If the answer is wrong, as `demand` does.

    Examples
    --------
    >>> demand_number(0.33, 1 / 3)
    >>> demand_number(4, 5, "Count the last arc too.")
    Traceback (most recent call last):
    mmf_teach.errors.InputError: 4 is too low. Count the last arc too.
    """
    for wrong, reply in (mistakes or {}).items():
        demand(same(wrong, right) or not same(answer, wrong), reply)
    # As a number, 2.50 is 2.5, which does not look rounded.
    if not isinstance(right, Formula) and abs(right) >= 0.1 and answer == round(float(right), 2):
        return
    if not same(answer, right) and abs(answer - right) > rounding_of(answer):
        direction = "low" if answer < right else "high"
        raise InputError(f"{answer:.12g} is too {direction}. {nudge}".strip())


def demand_flow(
    net: Network, x: Any, *, maximal: bool = False, value: float | None = None
) -> Vector:
    """In a check, demand a flow. Its entries may be rounded to two or more decimals.

    Parameters
    ----------
    net : Network
        The network.
    x : array_like or dict
        The amount on each arc, or along each path.
    maximal : bool, optional
        Whether it must be maximal.
    value : float, optional
        The value that it must have.

    Returns
    -------
    numpy.ndarray
        The flow, with any rounding undone.

    Raises
    ------
    InputError
        If it is not such a flow, as `demand` does. The reply names the arc, node or path at fault.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> demand_flow(example_4_1(), {"s a t": 4}, value=5)
    Traceback (most recent call last):
    mmf_teach.errors.InputError: this is a flow, but its value is 4, not 5.
    """
    slack: Any = 0
    if _is_traced(x):
        x = np.array(x, object)
        leeways = MOST_LEEWAYS * np.array([rounding_of(amount) for amount in x])
        _demand_nearly_a_flow(net, x, leeways)
        slack = abs(net.d) @ leeways
    else:
        x = net.check(unrounded(net, flow_in(net, x), value), called="this")
    if maximal and (reason := route_with_room(net, x)):
        raise InputError(f"this is a flow, but {reason}.")
    if value is not None and abs((found := net.d @ x) - value) > SAME + slack:
        raise InputError(f"this is a flow, but its value is {found:.10g}, not {value:.10g}.")
    return x


def route_with_room(net: Network, x: Any) -> str:
    """In a check, the reason that a flow is not maximal.

    Parameters
    ----------
    net : Network
        The network.
    x : array_like
        A flow, as `demand_flow` returns it.

    Returns
    -------
    str
        Words that name an unsaturated path or cycle. Empty if the flow is maximal.

    Raises
    ------
    InputError
        If x is no flow.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> route_with_room(example_4_1(), [4, 0, 0, 4, 0])
    's→b→t is still unsaturated, and can take 6 more'
    """
    if not _is_traced(x):
        certificate = certify(net, x)
        return "" if certificate else certificate.reason
    if len(routes := open_routes(net, 0 * net.c)) == MOST_ROUTES:
        raise Untraceable
    is_open = [capacity - x[i] > SATURATION * capacity for i, capacity in enumerate(net.c.tolist())]
    for walk in routes:
        if sum(is_open[arc] for arc in walk) == len(walk):  # one decision, where `all` makes many
            return f"{route(net, walk)} is still unsaturated"
    return ""


@contextmanager
def about(part: str) -> Iterator[None]:
    """In a check, say which part of an answer the demands in a `with` block are about.

    Parameters
    ----------
    part : str
        Its name, such as "the first flow".

    Returns
    -------
    context manager
        For a `with` statement.

    Raises
    ------
    InputError
        If a demand in the block fails. Its reply then starts with "look at", and the name.

    Examples
    --------
    >>> with about("the second number"):
    ...     demand(False, "it must be even.")
    Traceback (most recent call last):
    mmf_teach.errors.InputError: look at the second number. It must be even.
    """
    try:
        yield
    except InputError as fault:
        said = str(fault)
        raise InputError(f"look at {part}. {said[:1].upper()}{said[1:]}") from None


def _is_traced(x: ArrayLike) -> bool:
    return isinstance(x, list | tuple | np.ndarray) and any(isinstance(e, Formula) for e in x)


def _demand_nearly_a_flow(net: Network, x: Any, leeways: Any) -> None:
    """A page cannot undo rounding, so it lets flow conservation fail by that much."""
    for arc, amount in zip(net.arcs, x, strict=True):
        carries = f"this is not a flow: arc {arc} carries {amount:.10g}"
        demand(amount >= -SATURATION * arc.capacity, f"{carries}, below 0.")
        above = f"{carries}, above its capacity {arc.capacity:.10g}."
        demand(amount <= (1 + SATURATION) * arc.capacity, above)
    for node, row in zip(net.inner_nodes, net.A, strict=True):
        sent, received = x[row > 0].sum(), x[row < 0].sum()
        fault = f"this is not a flow: node {node} receives {received:.10g} but sends {sent:.10g}."
        demand(abs(sent - received) <= SAME + leeways[row != 0].sum(), fault)
