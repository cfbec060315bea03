"""Theorems 1 and 2: r along a line."""

from functools import cache

from ..analysis.grids import grid
from ..analysis.results import best_jam
from ..analysis.sections import Segment, most_bent
from ..figures.flow import HALF, pointable
from ..figures.programs import room_figure
from ..model.certificate import certify
from ..model.network import Network
from ..programs.linear import r
from ..stage.scene import Scene
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import count, short
from .common.controls import Choice, menu, networks, picker, slider
from .common.phrases import hint, reason

WAYS = {"a flow with room": False, "another jam": True}  # whether the start is maximal


def room(
    *nets: Network, net: Choice = None, way: str | None = None, share: float | None = None
) -> Explorer:
    """r(x) as x moves in a straight line from one flow to a worst jam.

    It opens on `net`, from "a flow with room" or "another jam" (`way`), at λ = `share`.
    """
    chosen = networks(nets, net)
    ways = {
        each: {name: most_bent(each, best_jam(each).x, maximal) for name, maximal in WAYS.items()}
        for each in chosen
    }
    corners = cache(Segment.corners)

    def scene(net: Network, way: Segment, share: float) -> Scene:
        x = way.at(share)
        more = r(net, x)
        side = certify(net, x).source_side
        figures = [
            room_figure(way, corners(way), share, more.value, way.touching_line(more)),
            pointable(
                net, x, "x, with y − x on the banded arcs", HALF, side=side, added=more.x - x
            ),
        ]
        kinks = len(corners(way)) - 2
        shape = f"has {count(kinks, 'kink')}" if kinks else "is straight"
        caption = [f"<b>r(x) = {short(more.value)}.</b>", reason(net, x)]
        return Scene(figures, [*caption, f"Along this way r {shape}."])

    controls = [
        picker(chosen, net, start=len(chosen) // 2),
        menu("way", "Start from", lambda state: ways[state["net"]], WAYS, way),
        slider("share", "λ", lambda _: grid(0, 1, 0.05), "0.2", share, between=(0, 1)),
    ]
    advice = hint(
        "drag λ to 1, the worst jam.", "r is never under the chord or over the dual's line."
    )
    return Explorer(View(scene, controls, advice))
