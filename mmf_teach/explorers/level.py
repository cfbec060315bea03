"""Theorem 4: the program Q(α)."""

from ..analysis.grids import grid, round_step
from ..analysis.sections import Segment, ties
from ..figures.flow import HALF, flow_figure, pointable
from ..figures.programs import shadow_figure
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

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 60 arcs each. By default, the three worked examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.
    alpha : float, optional
        The level α to open at. By default, 9 if the slider has that stop.
    tie : float, optional
        Which minimiser to open on: from 0, with the least total on its arcs, to 1, with the most.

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
    floor = slider("alpha", "α", lambda state: _alphas(state["net"]), alpha, usual="9")
    alphas = {each: list(floor.options({"net": each}).values()) for each in chosen}
    slices = {each: _slices(each, alphas[each]) for each in chosen}

    def scene(net: Network, alpha: float, tie: float) -> Scene:
        least, most = value_range(net)
        span = alphas[net][0], alphas[net][-1]
        if alpha > most:
            figures = [
                shadow_figure(slices[net], alpha, span, None),
                pointable(net, None, "No flow is left", HALF),
            ]
            empty = f"<b>X(α) is empty:</b> α is above the maximum flow, {short(most)}."
            return Scene(figures, [empty])
        x = ties(net, alpha).at(tie)
        figures = [
            shadow_figure(slices[net], alpha, span, (ties(net, alpha), x)),
            flow_figure(net, x, f"A minimiser of Q({short(alpha)})"),
        ]
        caption = [f"<b>Q({short(alpha)}) = {short(net.value(x))}.</b>"]
        if alpha < least:
            caption.append("α is below every flow's value, so it cuts nothing off.")
        return Scene(figures, [*caption, reason(net, x)])

    among_ties = slider("tie", "Tie", grid(0, 1, 0.25), tie, between=(0, 1))
    advice = hint(
        "drag α, then move along the ties.", "flows that tie may differ in being maximal."
    )
    return Explorer(View(scene, [picker(chosen, net), floor, among_ties], advice))


def _alphas(net: Network) -> list[float]:
    least, most = value_range(net)
    step = round_step(most - least, 28)
    return [*grid(least - 2 * step, most + 2 * step, step), least, most]


def _slices(net: Network, alphas: list[float]) -> list[Segment]:
    least, most = value_range(net)
    return [ties(net, alpha) for alpha in alphas if least <= alpha <= most]
