"""Theorem 5: why the first empty level is the end."""

from ..analysis.grids import grid, round_step
from ..analysis.results import best_jam, jam_at
from ..figures.descent import interval_figure
from ..figures.flow import WIDE, flow_figure, pointable
from ..model import Network
from ..solver import max_flow
from ..stage import Explorer, Scene, View
from ..text import short
from .common.controls import Choice, networks, picker, slider
from .common.phrases import hint, reason


def levels(*nets: Network, net: Choice = None, level: float | None = None) -> Explorer:
    """Show that the values of the maximal flows form one interval (Theorem 5).

    Parameters
    ----------
    *nets : Network
        The networks in the menu, of up to 60 arcs each. By default, the three worked examples.
    net : Network or str, optional
        The network to open on, or its name in the menu.
    level : float, optional
        The value to open at. By default, one near the maximum flow.

    Returns
    -------
    Explorer
        A widget to display, with a maximal flow of the chosen value if there is one.

    Raises
    ------
    InputError
        If a network is too large or is not in the menu, or `level` is not a number.

    Examples
    --------
    >>> from mmf_teach import examples, explore
    >>> explore.levels(examples.example_4_1(), level=7).scene.caption[0]
    '<b>No maximal flow has the value 7.</b>'
    """
    chosen = networks(nets, net)
    values = {each: _values(each) for each in chosen}
    height = slider("level", "Value", lambda state: values[state["net"]], level, usual=-4)
    jams = {
        each: {value: jam_at(each, value) for value in height.options({"net": each}).values()}
        for each in chosen
    }

    def scene(net: Network, level: float) -> Scene:
        line = interval_figure(net, jams[net], level)
        if (x := jams[net][level]) is None:
            figure = pointable(net, None, "No such flow", WIDE)
            return Scene([line, figure], [f"<b>No maximal flow has the value {short(level)}.</b>"])
        figure = flow_figure(net, x, f"A maximal flow of value {short(level)}", WIDE)
        return Scene([line, figure], [f"<b>Value {short(level)}.</b>", reason(net, x)])

    advice = hint("drag down through the levels.", "the levels with a jam leave no gap.")
    return Explorer(View(scene, [picker(chosen, net), height], advice))


def _values(net: Network) -> list[float]:
    least = best_jam(net).value
    most = max_flow(net).value
    step = round_step(most - least or abs(most), 16)
    return sorted({least, most, *grid(least - 5 * step, most + step, step)})
