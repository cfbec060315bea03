"""Two roads to the optimum."""

import math

from ..analysis.results import best_jam, descent, weights
from ..figures.flow import flow_figure
from ..model.network import Network
from ..programs.penalty import penalty_curve
from ..stage.scene import Scene
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import short
from .common.controls import MOST_ARCS_FOR_P, Choice, epsilon_slider, networks, picker, slider
from .common.phrases import hint, outcome, penalty_sentence


def both(
    *nets: Network, net: Choice = None, epsilon: float | None = None, t: float | None = None
) -> Explorer:
    """The descent with step ε, and the penalty with weight t. It opens on `net` with those."""
    menu = picker(networks(nets, net, MOST_ARCS_FOR_P), net)
    penalty_curve(menu.opening({}))  # so that a failure is raised here
    controls = [
        menu,
        epsilon_slider([menu.opening({})], epsilon),
        slider("t", "t", lambda state: weights(state["net"], 0.05), "0.3", t, (0, math.inf)),
    ]
    advice = hint("make both reach the optimum.", "ε errs by too much flow, t by too little.")
    return Explorer(View(_scene, controls, advice))


def _scene(net: Network, epsilon: float, t: float) -> Scene:
    trace = descent(net, epsilon)
    curve = penalty_curve(net)
    line = curve.line_at(t)
    figures = [
        flow_figure(net, trace.x, f"The descent: value {short(trace.value)}"),
        flow_figure(net, line.x, f"The penalty: value {short(line.value)}, r = {short(line.r)}"),
    ]
    return Scene(figures, [outcome(trace, best_jam(net)), penalty_sentence(curve, t)])
