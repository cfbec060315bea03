"""Theorem 5: why the first empty level is the end."""

from ..analysis.grids import grid, round_step
from ..analysis.results import best_jam, jam_at
from ..figures.descent import interval_figure
from ..figures.flow import WIDE, flow_figure, pointable
from ..model.network import Network
from ..solver import max_flow
from ..stage.scene import Scene
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import short
from .common.controls import Choice, networks, picker, slider
from .common.phrases import hint, reason


def levels(*nets: Network, net: Choice = None, level: float | None = None) -> Explorer:
    """Step 5 at every level: those that hold a maximal flow form one interval.

    It opens on `net`, at the value `level`.
    """
    chosen = networks(nets, net)
    values = {each: _values(each) for each in chosen}
    height = slider("level", "Value", lambda state: values[state["net"]], -4, level)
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
