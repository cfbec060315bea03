"""Theorem 3: the penalty problem P(t)."""

import math
from functools import cache

from ..analysis.results import weights
from ..analysis.sections import sample
from ..figures.flow import flow_figure
from ..figures.programs import candidates_figure, penalty_figure
from ..model import Network
from ..programs.penalty import Line, penalty_curve
from ..stage import Explorer, Scene, View
from ..text import short
from .common.controls import MOST_ARCS_FOR_P, Choice, networks, picker, slider
from .common.phrases import hint, penalty_sentence


def penalty(*nets: Network, net: Choice = None, t: float | None = None) -> Explorer:
    """Show the penalty problem P(t): its curve, the flows that compete, and the winner (Theorem 3).

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 30 arcs each. By default, the three worked examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.
    t : float, optional
        The penalty weight to open with, 0 or more. By default, 0.1 if the slider has that stop.

    Returns
    -------
    Explorer
        A widget to display.

    Raises
    ------
    InputError
        If a network is too large or is not in the menu, or `t` is out of range.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.penalty(t=2).figures[-1].layout.title.text
    'A minimiser: value 8, r = 0'
    """
    menu = picker(networks(nets, net, MOST_ARCS_FOR_P), net)
    penalty_curve(menu.opening({}))  # so that a failure is raised here
    weight = slider(
        "t", "t", lambda state: weights(state["net"], 0.01), t, usual="0.1", between=(0, math.inf)
    )

    @cache
    def rivals(net: Network) -> list[Line]:
        return [Line(value, room, x) for x, value, room in sample(net)]

    def scene(net: Network, t: float) -> Scene:
        curve = penalty_curve(net)
        line = curve.line_at(t)
        widest = max(weight.options({"net": net}).values())
        charts = [
            penalty_figure(net, curve, t, widest),
            candidates_figure(net, curve, rivals(net), t),
        ]
        title = f"A minimiser: value {short(line.value)}, r = {short(line.r)}"
        return Scene([charts, flow_figure(net, line.x, title)], [penalty_sentence(curve, t)])

    advice = hint(
        "drag t along the curve, and point at a line.", "the minimiser jumps at each breakpoint."
    )
    return Explorer(View(scene, [menu, weight], advice))
