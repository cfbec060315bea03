"""Explorers of why the problem is hard."""

from collections.abc import Callable

import cvxpy as cp

from .. import examples
from ..analysis.growth import brute_force, by_model, by_solve, race
from ..figures.hardness import board_figure, growth_figure
from ..model.network import Network
from ..solver import max_flow
from .common import best, hint, short, slider
from .scene import Scene, View
from .widget import Explorer


def dominoes(largest: int = 7) -> Explorer:
    """The most dominoes that fit on a board, and the fewest that leave no room for another."""
    boards = {size: examples.dominoes(size) for size in range(2, max(2, largest) + 1)}
    jams = {size: best(net) for size, net in boards.items()}

    def scene(size: int) -> Scene:
        net, jam = boards[size], jams[size]
        most, fewest = max_flow(net), "Fewest that jam" if jam.optimal else "Fewest found"
        figures = [
            board_figure(size, net, most.x, f"Most that fit: {short(most.value)}"),
            board_figure(size, net, jam.x, f"{fewest}: {short(jam.value)}"),
        ]
        return Scene(figures, [f"{net!r}.", f"<b>{jam!r}</b>"])

    advice = hint("grow the board.", "in a jam, no two empty squares share a side.")
    return Explorer(View(scene, [slider("size", "Size", lambda _: boards, "4")], advice))


def growth(cut_model: Callable[[Network], cp.Problem], seconds: float = 1) -> Explorer:
    """Race brute force, the given model and `solve` on growing boards, with `seconds` for each."""
    methods = {"brute force": brute_force, "cut model": by_model(cut_model), "solve": by_solve}
    races = {name: race(method, seconds) for name, method in methods.items()}
    reached = "; ".join(f"{name}, {timings[-1].size - 1}" for name, timings in races.items())
    caption = [
        f"<b>The largest board proven within {short(seconds)} s:</b> {reached}.",
        "A hollow marker is a run that was stopped.",
    ]
    return Explorer(View(lambda: Scene([growth_figure(races, seconds)], caption)))
