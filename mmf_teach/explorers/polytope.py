"""A true picture of a set of flows."""

from .. import examples
from ..analysis.grids import grid, round_step
from ..analysis.polytope import polytope_of
from ..figures.flow import HALF, flow_figure, pointable
from ..figures.polytope import axis_titles, polytope_figure
from ..model import Network
from ..stage import Explorer, Scene, View
from ..text import html_text, listing, number, short, vector
from .common.controls import networks, slider
from .common.phrases import hint, name_of


def polytope(net: Network | None = None, *, level: float | None = None) -> Explorer:
    """Draw all the flows of a network with three paths in three dimensions, cut by a plane.

    Parameters
    ----------
    net : Network, optional
        A network whose flows are the amounts on three paths. By default, Example 4.1.
    level : float, optional
        The value of the flows on the plane, from 0 to the maximum flow.

    Returns
    -------
    Explorer
        A widget to display. Drag the solid to turn it.

    Raises
    ------
    InputError
        If the network's flows do not make such a solid, or `level` is out of range.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.polytope(level=7).figures[1].layout.title.text
    'Example 4.1: no maximal flow here'
    """
    flows = networks([examples.example_4_1() if net is None else net])[0]
    name = name_of(flows)
    shape = polytope_of(flows)
    top = float(shape.corners.sum(axis=1).max())
    titles = zip(axis_titles(shape), shape.paths, strict=True)
    legend = [
        html_text(f"{title.capitalize()} is {path}.") for title, path in titles if title != path
    ]

    def scene(level: float) -> Scene:
        points = shape.section(level, [part for part in shape.maximal if len(part) <= 2])
        solid = polytope_figure(shape, level, points)
        plane = f"The plane of value {short(level)}"
        if not len(points):
            figure = pointable(flows, None, f"{name}: no maximal flow here", HALF)
            return Scene([solid, figure], [f"<b>{plane} misses X<sub>E</sub>.</b>", *legend])
        figure = flow_figure(flows, shape.to_flow @ points[0], f"{name}: the marked point")
        amounts = zip(points[0], shape.paths, strict=True)
        sent = html_text(listing(f"{number(amount, 3)} along {path}" for amount, path in amounts))
        meets = f"<b>{plane} meets X<sub>E</sub></b> at {vector(points[0], 3)}: {sent}."
        return Scene([solid, figure], [meets, *legend])

    values = [value for value in grid(0, top, round_step(top, 20)) if value <= top]
    height = slider("level", "Value", values, level, usual=-3, between=(0, top))
    advice = hint("drag to turn the solid; lower the plane.", "where it leaves the bold part.")
    return Explorer(View(scene, [height], advice))
