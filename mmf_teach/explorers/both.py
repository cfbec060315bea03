"""Two roads to the optimum."""

import math

from ..analysis.results import best_jam, descent, weights
from ..figures.flow import flow_figure
from ..model import Network
from ..programs.penalty import penalty_curve
from ..stage import Explorer, Scene, View
from ..text import short
from .common.controls import MOST_ARCS_FOR_P, Choice, epsilon_slider, networks, picker, slider
from .common.phrases import hint, outcome, penalty_sentence


def both(
    *nets: Network, net: Choice = None, epsilon: float | None = None, t: float | None = None
) -> Explorer:
    """Compare the descent with step ε and the penalty problem with weight t.

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 30 arcs each. By default, the three worked examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.
    epsilon : float, optional
        The step ε to open with, above 0. By default, 1 if the slider has that stop.
    t : float, optional
        The penalty weight to open with, 0 or more. By default, 0.3 if the slider has that stop.

    Returns
    -------
    Explorer
        A widget to display, with each method's flow.

    Raises
    ------
    InputError
        If a network is too large or is not in the menu, or `epsilon` or `t` is out of range.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.both(epsilon=1, t=2).figures[0].layout.title.text
    'The descent: value 8'
    """
    menu = picker(networks(nets, net, MOST_ARCS_FOR_P), net)
    penalty_curve(menu.opening({}))  # so that a failure is raised here
    step_size = epsilon_slider([menu.opening({})], epsilon)
    weight = slider(
        "t", "t", lambda state: weights(state["net"], 0.05), t, usual="0.3", between=(0, math.inf)
    )
    advice = hint("make both reach the optimum.", "ε errs by too much flow, t by too little.")
    return Explorer(View(_scene, [menu, step_size, weight], advice))


def _scene(net: Network, epsilon: float, t: float) -> Scene:
    trace = descent(net, epsilon)
    curve = penalty_curve(net)
    line = curve.line_at(t)
    figures = [
        flow_figure(net, trace.x, f"The descent: value {short(trace.value)}"),
        flow_figure(net, line.x, f"The penalty: value {short(line.value)}, r = {short(line.r)}"),
    ]
    return Scene(figures, [outcome(trace, best_jam(net)), penalty_sentence(curve, t)])
