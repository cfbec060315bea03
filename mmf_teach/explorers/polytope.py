"""A true picture of a set of flows."""

from .. import examples
from ..analysis.grids import grid, round_step
from ..analysis.polytope import polytope_of
from ..figures.flow import flow_figure, pointable
from ..figures.polytope import BESIDE, USUAL_TURN, polytope_figure
from ..model import Network
from ..stage import Explorer, Scene, View
from ..text import html_text, listing, number, short
from .common.controls import networks, slider
from .common.phrases import hint, name_of

TURNS = range(-170, 171, 20)  # degrees


def polytope(net: Network | None = None, *, level: float | None = None) -> Explorer:
    """Draw all the flows of a network with three paths as a solid, cut by a plane of one value.

    Parameters
    ----------
    net : Network, optional
        A network whose flows are the amounts on three paths. By default, Example 4.1.
    level : float, optional
        The value of the flows on the plane, from 0 to the maximum flow.

    Returns
    -------
    Explorer
        A widget to display. One slider moves the plane, and the other turns the solid.

    Raises
    ------
    InputError
        If the network's flows do not make such a solid, or `level` is out of range.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.polytope(level=7).figures[1].layout.title.text
    'Example 4.1: no jam of value 7'
    """
    flows = networks([examples.example_4_1() if net is None else net])[0]
    name = name_of(flows)
    shape = polytope_of(flows)
    worst, top = (float(shape.values[end]) for end in shape.ends_of_the_jams)

    def scene(level: float, turn: float) -> Scene:
        jams = shape.section(level, [part for part in shape.maximal if len(part) <= 2])
        solid = polytope_figure(shape, level, turn, jams[:1])
        value = short(level)
        if not len(jams):
            figure = pointable(flows, None, f"{name}: no jam of value {value}", BESIDE)
            misses = f"<b>The plane of value {value} misses the jams.</b>"
            return Scene([solid, figure], [misses, f"It is below the worst jam, {short(worst)}."])
        figure = flow_figure(flows, shape.to_flow @ jams[0], f"{name}: the marked jam", BESIDE)
        amounts = zip(jams[0], shape.paths, strict=True)
        sent = html_text(listing(f"{number(amount, 3)} along {path}" for amount, path in amounts))
        meets = f"<b>The plane of value {value} meets the jams.</b>"
        return Scene([solid, figure], [meets, f"The marked jam sends {sent}."])

    values = [value for value in grid(0, top, round_step(top, 20)) if value <= top]
    height = slider("level", "Value", [*values, worst, top], level, usual=-3, between=(0, top))
    turn = slider("turn", "Turn", TURNS, usual=str(USUAL_TURN))
    advice = hint(
        "lower the plane, and turn the solid.", "the lowest plane that still meets a jam."
    )
    return Explorer(View(scene, [height, turn], advice))
