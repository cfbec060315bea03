"""A family in which the maximum flow grows and the worst jam does not."""

from .. import examples
from ..analysis.results import worst_jam
from ..solver import max_flow
from ..stage.scene import Scene
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import short
from .common.controls import slider, whole
from .common.phrases import hint
from .compare import comparison

MOST_LANES = 5


def zigzag(*, lanes: int = 3) -> Explorer:
    """Parallel lanes, and one path that blocks them all. It opens with so many `lanes`."""
    nets = {k: examples.zigzag(k) for k in range(1, MOST_LANES + 1)}
    pictures = {k: comparison(net).columns for k, net in nets.items()}

    def scene(lanes: int) -> Scene:
        most = max_flow(nets[lanes]).value
        jam = worst_jam(nets[lanes]).value
        ratio = f"Maximum flow ÷ minimum maximal flow = {short(most)} ÷ {short(jam)}"
        return Scene(pictures[lanes], [f"{ratio} = <b>{short(most / jam)}</b>."])

    start = str(whole(lanes, "lanes", 1, MOST_LANES))
    advice = hint("add lanes.", "one path can use a piece of every lane.")
    return Explorer(View(scene, [slider("lanes", "Lanes", lambda _: nets, start)], advice))
