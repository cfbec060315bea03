"""A race on growing boards."""

from collections.abc import Callable

import cvxpy as cp

from ..analysis.growth import brute_force, by_model, by_solve, time_on_boards
from ..errors import InputError
from ..figures.growth import growth_figure
from ..model import Network
from ..progress_line import ProgressLine
from ..stage import Explorer, Scene, View
from ..text import short
from .common.controls import in_range


def growth(cut_model: Callable[[Network], cp.Problem], seconds: float = 1) -> Explorer:
    """Time brute force, your own model and `solve` on larger and larger domino boards.

    Parameters
    ----------
    cut_model : callable
        A function from a Network to a cvxpy Problem whose value is the minimum maximal flow.
    seconds : float, default 1
        The time that a method has for each board. It stops at the first that takes longer.

    Returns
    -------
    Explorer
        A widget to display, with a chart of the times.

    Raises
    ------
    InputError
        If `cut_model` is not a function, or `seconds` is not a number of 0 or more.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> import cvxpy as cp
    >>> from mmf_teach.programs import blackboard
    >>> def cut_model(net):
    ...     x = cp.Variable(len(net.arcs))
    ...     return cp.Problem(cp.Minimize(net.d @ x), blackboard.maximal_flows(net.A, net.c)(x))
    >>> len(explore.growth(cut_model, seconds=0.01).figures)
    1
    """
    if not callable(cut_model):
        raise InputError("cut_model must be a function from a Network to a cvxpy Problem.")
    seconds = in_range(seconds, "seconds", 0)
    methods = {"brute force": brute_force, "cut model": by_model(cut_model), "solve": by_solve}
    with ProgressLine("racing"):
        races = {name: time_on_boards(method, seconds) for name, method in methods.items()}
    largest = {name: timings[-1].size - 1 for name, timings in races.items()}
    reached = "; ".join(f"{name}, {side} × {side}" for name, side in largest.items())
    caption = [
        f"<b>The largest board solved within {short(seconds)} s:</b> {reached}.",
        "Point at a dot to read its time.",
    ]
    return Explorer(View(lambda: Scene([growth_figure(races, seconds)], caption)))
