"""Theorem 5: what ε buys."""

from collections import Counter

from ..analysis.results import descent, most_rounds, worst_jam
from ..figures.descent import error_figure, rounds_figure, staircase_figure
from ..methods.trace import Trace
from ..model import Network
from ..stage import Explorer, Scene, View
from ..text import count
from .common.controls import Choice, epsilon_slider, networks, picker
from .common.phrases import hint, outcome


def convergence(*nets: Network, net: Choice = None, epsilon: float | None = None) -> Explorer:
    """Show how the step ε changes the descent's error and its number of rounds (Theorem 5).

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 60 arcs each. By default, the three worked examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.
    epsilon : float, optional
        The step ε to open with, above 0. By default, 1 if the slider has that stop.

    Returns
    -------
    Explorer
        A widget to display, with three charts: the run, the error and the rounds.

    Raises
    ------
    InputError
        If a network is too large or is not in the menu, or `epsilon` is out of range.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.convergence(epsilon=2).inputs["epsilon"].value
    '2'
    """
    menu = picker(networks(nets, net), net)
    step_size = epsilon_slider([menu.opening({})], epsilon)

    def scene(net: Network, epsilon: float) -> Scene:
        runs = [descent(net, each) for each in step_size.options({"net": net}).values()]
        now = descent(net, epsilon)
        jam = worst_jam(net)
        lowest = min(trace.steps[-1].alpha or 0 for trace in runs)
        figures = [
            staircase_figure(now, jam.value, lowest, (300, 330)),
            error_figure(runs, now, jam.value),
            rounds_figure(runs, now, [most_rounds(trace) for trace in runs]),
        ]
        return Scene(figures, [outcome(now, jam), _accepting_steps(now), now.guarantee])

    advice = hint("drag ε on a chart, to one with no error.", "a smaller ε is not always better.")
    return Explorer(View(scene, [menu, step_size], advice))


def _accepting_steps(trace: Trace) -> str:
    tally = sorted(Counter(step.step for step in trace.accepted[1:]).items())
    parts = ", ".join(f"step {step} accepted {count(times, 'flow')}" for step, times in tally)
    return f"{parts.capitalize()}." if parts else "No round found a maximal flow."
