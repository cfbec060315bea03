"""A race on growing boards."""

from collections.abc import Callable

import cvxpy as cp

from ..analysis.growth import brute_force, by_model, by_solve, time_on_boards
from ..errors import InputError
from ..figures.growth import growth_figure
from ..model.network import Network
from ..progress import ProgressLine
from ..stage.scene import Scene
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import short
from .common.controls import in_range


def growth(cut_model: Callable[[Network], cp.Problem], seconds: float = 1) -> Explorer:
    """Race brute force, the given model and `solve` on growing boards, with `seconds` for each."""
    if not callable(cut_model):
        raise InputError("cut_model must be a function from a Network to a cvxpy Problem.")
    seconds = in_range(seconds, "seconds", 0)
    methods = {"brute force": brute_force, "cut model": by_model(cut_model), "solve": by_solve}
    with ProgressLine("racing"):
        races = {name: time_on_boards(method, seconds) for name, method in methods.items()}
    reached = "; ".join(f"{name}, {timings[-1].size - 1}" for name, timings in races.items())
    caption = [
        f"<b>The largest board proven within {short(seconds)} s:</b> {reached}.",
        "A hollow marker is a run that was stopped.",
    ]
    return Explorer(View(lambda: Scene([growth_figure(races, seconds)], caption)))
