"""A family in which the maximum flow grows and the worst jam does not."""

from .. import examples
from ..analysis.results import worst_jam
from ..figures.flow import HALF, pointable
from ..model.network import Network
from ..solver import max_flow
from ..stage.scene import Scene
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import short
from .common.controls import slider, whole
from .common.phrases import hint

MOST_LANES = 5


def zigzag(*, lanes: int = 3) -> Explorer:
    """Parallel lanes, and one path that blocks them all. It opens with so many `lanes`."""
    nets = {k: examples.zigzag(k) for k in range(1, MOST_LANES + 1)}
    scenes = {k: _scene(net) for k, net in nets.items()}
    start = str(whole(lanes, "lanes", 1, MOST_LANES))
    advice = hint("add lanes.", "one path can use a piece of every lane.")
    control = slider("lanes", "Lanes", lambda _: nets, start)
    return Explorer(View(lambda lanes: scenes[lanes], [control], advice))


def _scene(net: Network) -> Scene:
    most = max_flow(net)
    jam = worst_jam(net)
    # Both flows fill the cut through the middle of the lanes.
    side = [net.source, *(arc.head for arc in net.arcs if arc.tail == net.source)]
    figures = [
        pointable(net, most.x, f"Maximum flow: {short(most.value)}", HALF, side=side),
        pointable(net, jam.x, f"Minimum maximal flow: {short(jam.value)}", HALF, side=side),
    ]
    ratio = f"{short(most.value)} ÷ {short(jam.value)} = <b>{short(most.value / jam.value)}</b>"
    return Scene(figures, [f"In {net.name}, maximum flow ÷ minimum maximal flow = {ratio}."])
