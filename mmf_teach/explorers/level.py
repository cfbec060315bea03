"""Theorem 4: the program Q(α)."""

from ..analysis.grids import grid
from ..analysis.sections import ties
from ..figures.flow import flow_figure, pointable
from ..figures.polytope import BESIDE
from ..figures.slices import level_figure, levels_of
from ..model import Network
from ..programs.linear import value_range
from ..stage import Explorer, Scene, View
from ..text import short
from .common.controls import Choice, networks, picker, slider
from .common.phrases import hint, reason


def level(
    *nets: Network, net: Choice = None, alpha: float | None = None, tie: float | None = None
) -> Explorer:
    """Show Q(α), the least value of a flow that is at least α, and the flows that tie (Theorem 4).

    A network with three paths is drawn as the solid of `polytope`. Any other is drawn by one line
    across each of its slices, with a worst jam marked.

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 60 arcs each. By default, the three worked examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.
    alpha : float, optional
        The level α to open at. By default, 6 if the slider has that stop.
    tie : float, optional
        Which minimiser to open on: from 0, with the least total flow, to 1, with the greatest.

    Returns
    -------
    Explorer
        A widget to display.

    Raises
    ------
    InputError
        If a network is too large or is not in the menu, `alpha` is not a number, or `tie` is out of
        range.

    Examples
    --------
    >>> from mmf_teach import examples, explore
    >>> explore.level(examples.example_4_1(), alpha=7.25).scene.caption[0]
    '<b>Q(7.25) = 7.25.</b>'
    """
    chosen = networks(nets, net)
    for each in chosen:  # solve for every slice now, so that neither the menu nor α will wait
        level_figure(each, 0, None)
        for stop in levels_of(each):
            if stop <= value_range(each)[1]:
                ties(each, stop)
    floor = slider("alpha", "Level α", lambda state: levels_of(state["net"]), alpha, usual="6")
    among_ties = slider("tie", "Tie", grid(0, 1, 0.25), tie, between=(0, 1))
    advice = hint(
        "raise α, then drag the marked flow.",
        "which of the tied flows are jams.",
    )
    return Explorer(View(_scene, [picker(chosen, net), floor, among_ties], advice))


def _scene(net: Network, alpha: float, tie: float) -> Scene:
    least, most = value_range(net)
    if alpha > most:
        empty = f"<b>X(α) is empty:</b> α is above the value of a maximum flow, {short(most)}."
        network = pointable(net, None, "No flow is left", BESIDE)
        return Scene([level_figure(net, alpha, None), network], [empty])
    x = ties(net, alpha).at(tie)
    picture = level_figure(net, alpha, (ties(net, alpha), tie))
    title = f"The marked flow: value {short(net.value(x))}, total flow {short(x.sum())}"
    flow = flow_figure(net, x, title, BESIDE)
    caption = [f"<b>Q({short(alpha)}) = {short(net.value(x))}.</b>"]
    if alpha < least:
        caption.append("α is below every flow's value, so it cuts nothing off.")
    return Scene([picture, flow], [*caption, reason(net, x)])
