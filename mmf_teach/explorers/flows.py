"""Explorers of the definitions: flows, their matrices, and maximal against maximum."""

import ipywidgets as widgets
from numpy.typing import ArrayLike

from .. import examples
from ..figures.network import network_figure
from ..model.certificate import faults
from ..model.network import Network
from ..solver import Solution, max_flow
from ..text import html_text, listing, number
from .common import best, hint, networks, picker, proven_figure, reason, short, slider
from .scene import Control, Scene, Text, View
from .widget import Explorer, Frame


def draw(net: Network, x: ArrayLike | None = None, title: str = "") -> Explorer:
    """A network, or a flow on it with the reason that it is maximal or is not."""
    scene = flow_scene(net, x, title)
    return Explorer(View(lambda: scene))


def flow_scene(net: Network, x: ArrayLike | None, title: str = "") -> Scene:
    size = (620, 300) if len(net.arcs) <= 16 else (860, 480)
    if x is None:
        return Scene([network_figure(net, title=title or net.name, size=size)])
    if broken := faults(net, x):
        figure = network_figure(net, x, title=title or "Not a flow", size=size)
        return Scene([figure], [f"<b>Not a flow:</b> {html_text(listing(broken, 4))}."])
    figure = proven_figure(net, x, title or f"Value {number(net.value(x))}", size)
    return Scene([figure], [reason(net, x)])


def compare(*nets: Network) -> Explorer:
    """A maximum flow beside a minimum maximal flow."""
    chosen = networks(nets, most_arcs=10**9)
    scenes = {id(net): comparison(net, best(net)) for net in chosen}
    advice = hint("each network.", "the filled nodes: every arc that leaves them is full.")
    return Explorer(View(lambda net: scenes[id(net)], [picker(chosen)], advice * (len(chosen) > 1)))


def comparison(net: Network, jam: Solution) -> Scene:
    most = max_flow(net)
    size = (440, 330) if len(net.arcs) <= 20 else (640, 520)
    name = "Minimum maximal flow" if jam.optimal else "Best jam found"
    figures = [
        proven_figure(net, most.x, f"Maximum flow: {number(most.value)}", size),
        proven_figure(net, jam.x, f"{name}: {number(jam.value)}", size),
    ]
    return Scene(figures, [html_text(jam), reason(net, jam.x)])


def zigzag() -> Explorer:
    """A family in which the maximum flow grows and the worst jam does not."""
    nets = {lanes: examples.zigzag(lanes) for lanes in range(1, 6)}
    scenes = {lanes: comparison(net, best(net)) for lanes, net in nets.items()}

    def scene(lanes: int) -> Scene:
        most, jam = max_flow(nets[lanes]).value, best(nets[lanes]).value
        ratio = f"Maximum flow ÷ minimum maximal flow = {short(most)} ÷ {short(jam)}"
        return Scene(scenes[lanes].columns, [f"{ratio} = <b>{short(most / jam)}</b>."])

    advice = hint("add lanes.", "one path can use a piece of every lane.")
    return Explorer(View(scene, [slider("lanes", "Lanes", lambda _: nets, "3")], advice))


def matrices(*nets: Network) -> Explorer:
    """A, c and d beside the drawing, one arc at a time."""

    def scene(net: Network, arc: int) -> Scene:
        def row(name: str, cells: list[str], tag: str = "td", rule: bool = False) -> str:
            lit = [' class="mmf-lit"' * (i == arc) for i in range(len(cells))]
            body = "".join(
                f"<{tag}{on}>{cell}</{tag}>" for on, cell in zip(lit, cells, strict=True)
            )
            return f"""<tr{' class="mmf-rule"' * rule}><th>{name}</th>{body}</tr>"""

        def signs(values: ArrayLike) -> list[str]:
            return [{1: "+1", -1: "−1"}.get(value, "0") for value in net.as_vector(values)]

        kind = "mmf-dense" if len(net.arcs) > 7 else "mmf-roomy"
        head = row("arc", [html_text(each) for each in net.arcs], "th")
        rows = [
            row(f"A,&nbsp;{html_text(v)}", signs(a))
            for v, a in zip(net.inner_nodes, net.A, strict=True)
        ]
        rows += [row("d", signs(net.d), rule=True), row("c", list(map(short, net.c)), rule=True)]
        table = f'<table class="{kind}"><thead>{head}</thead><tbody>{"".join(rows)}</tbody></table>'
        tail, head_node, capacity = (html_text(part) for part in net.arcs[arc])
        caption = f"Column {arc + 1}: out of {tail}, into {head_node}, with capacity {capacity}."
        return Scene(
            [network_figure(net, size=(440, 280), marked=[arc]), Text(table, 440)], [caption]
        )

    arcs = Control(
        "arc", "Arc", "slider", lambda state: {str(i + 1): i for i in range(len(state["net"].arcs))}
    )
    advice = hint("move through the arcs.", "+1 where an arc leaves a node, −1 where it enters.")
    return Explorer(View(scene, [picker(networks(nets, 24)), arcs], advice))


class FlowEditor(Frame):
    """A box for the flow on each arc. `x` is what the boxes hold."""

    def __init__(self, net: Network, x: ArrayLike | None = None) -> None:
        self.net = networks([net])[0]
        self.boxes = [
            widgets.FloatText(
                amount, description=str(arc), step=float(net.unit), layout={"width": "8.5em"}
            )
            for arc, amount in zip(
                net.arcs, 0 * net.c if x is None else net.as_vector(x), strict=True
            )
        ]
        advice = hint("change one arc, then repair the flow.", "each broken rule is marked “!”.")
        super().__init__(self.boxes, advice)
        for box in self.boxes:
            box.add_class("mmf-control-flow").observe(self.guarded(self._update), "value")
        self._update()

    @property
    def x(self) -> list[float]:
        return [box.value for box in self.boxes]

    def _update(self) -> None:
        self.show(flow_scene(self.net, self.x))
