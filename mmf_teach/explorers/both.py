"""An upper bound on the optimum from the descent, and a lower bound from the penalty problem."""

import math
from collections.abc import Mapping

from ..analysis.interval import jam_values
from ..analysis.results import descent, weights
from ..figures.convergence import draw_hops, failed_hop_spot, first_hop_handle
from ..figures.figure import Figure
from ..figures.flow import flow_figure
from ..figures.sandwich import TRACK, bounds_line, draw_lower_bound, draw_upper_bound
from ..figures.touch import Handle
from ..methods.trace import Trace
from ..model import Network
from ..programs.penalty import penalty_curve
from ..stage import Explorer, Scene, View
from ..text import short, signed
from .common.controls import MOST_ARCS_FOR_P, Choice, epsilon_slider, networks, picker, slider
from .common.phrases import hint

NETWORK = (480, 200)  # two of these stand above each other


def both(
    *nets: Network, net: Choice = None, epsilon: float | None = None, t: float | None = None
) -> Explorer:
    """Compare the descent with decrement ε and the penalty problem with weight t.

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 30 arcs each. By default, the three worked examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.
    epsilon : float, optional
        The decrement ε to open with, above 0. By default, 1 if the slider has that stop.
    t : float, optional
        The penalty weight to open with, 0 or more. By default, 0.3 if the slider has that stop.

    Returns
    -------
    Explorer
        A widget to display, with each method's flow, and their two bounds on a number line.

    Raises
    ------
    InputError
        If a network is too large or is not in the menu, or `epsilon` or `t` is out of range.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.both(epsilon=1, t=2).figures[0].layout.title.text
    'The descent with ε = 1 ends at the value 8'
    """
    menu = picker(networks(nets, net, MOST_ARCS_FOR_P), net)
    penalty_curve(menu.opening({}))  # so that a failure is raised here
    decrement = epsilon_slider([menu.opening({})], epsilon)
    weight = slider(
        "t", "t", lambda state: weights(state["net"], 0.05), t, usual="0.3", between=(0, math.inf)
    )

    def scene(net: Network, epsilon: float, t: float) -> Scene:
        trace = descent(net, epsilon)
        best = penalty_curve(net).line_at(t)
        upper, lower = signed(trace.value), signed(best(t))
        descended = f"The descent with ε = {short(epsilon)} ends at the value {upper}"
        cost = f"{signed(best.value)} + {short(t)} × {short(best.r)}"
        penalised = f"P({short(t)}) = value + t × r = {cost} = {lower}"
        widest = max(decrement.options({"net": net}).values())
        flows = [
            flow_figure(net, trace.x, descended, NETWORK),
            flow_figure(net, best.x, penalised, NETWORK),
        ]
        bounds = _bounds_figure(net, trace, widest, t, weight.options({"net": net}))
        caption = [
            f"<b>ε = {short(epsilon)} gives {upper}</b> as an upper bound.",
            f"<b>P({short(t)}) = {lower}</b> is a lower bound: it is the value",
            f"{signed(best.value)} plus the penalty {short(t)} × {short(best.r)}.",
            f"The bounds meet, which proves that MMF = {upper}."
            if upper == lower
            else f"Together they prove that {lower} ≤ MMF ≤ {upper}.",
        ]
        return Scene([flows, bounds], caption)

    advice = hint(
        "drag one ring to change ε, and the other to change t.", "neither bound ever crosses MMF."
    )
    return Explorer(View(scene, [menu, decrement, weight], advice))


def _bounds_figure(
    net: Network, trace: Trace, widest: float, t: float, stops: Mapping[str, float]
) -> Figure:
    """`widest` is the greatest ε on its slider, and `stops` holds each t by its label."""
    curve, jams = penalty_curve(net), jam_values(net)
    title = "Drag the rings until the bounds meet."
    line = bounds_line(jams, [curve(0), jams.least - widest], 2 * NETWORK[1], title)
    draw_upper_bound(line, trace.value)
    draw_hops(line, trace, trace.rounds)
    line.write([((line.x + 2, line.under(trace.steps[0].value or 0, -13)), "hops of ε")])
    line.figure.touch.append(failed_hop_spot(line, trace))
    draw_lower_bound(line, t, curve(t), curve(0))
    x = line.x + TRACK
    heights = [((x, curve(each)), label) for label, each in stops.items()]
    line.figure.touch.append(first_hop_handle(line, trace, anywhere=False))
    line.figure.touch.append(Handle("t", "t", (x, curve(t)), stops=heights))
    return line.figure
