"""Theorem 3: the penalty problem P(t)."""

import math
from functools import cache

from ..analysis.results import weights
from ..analysis.sections import sample
from ..figures.flow import flow_figure
from ..figures.programs import candidates_figure, penalty_figure
from ..model.network import Network
from ..programs.penalty import Line, penalty_curve
from ..stage.scene import Scene
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import short
from .common.controls import MOST_ARCS_FOR_P, Choice, networks, picker, slider
from .common.phrases import hint, penalty_sentence


def penalty(*nets: Network, net: Choice = None, t: float | None = None) -> Explorer:
    """P(t): its curve, the flows that compete, and the one that wins. It opens on `net` at `t`."""
    menu = picker(networks(nets, net, MOST_ARCS_FOR_P), net)
    penalty_curve(menu.opening({}))  # so that a failure is raised here
    weight = slider("t", "t", lambda state: weights(state["net"], 0.01), "0.1", t, (0, math.inf))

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
