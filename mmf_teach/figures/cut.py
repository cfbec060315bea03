"""A cut that the reader has chosen."""

from collections.abc import Collection

from ..analysis.cuts import Cut
from ..model import Network
from ..text import short
from . import theme
from .figure import Figure, Size
from .flow import arc_spots, pointable
from .network.drawing import BAND


def cut_figure(net: Network, cut: Cut, size: Size) -> Figure:
    """The least flow that saturates the cut. Arcs out have a band, and arcs back a dashed one."""
    if cut.x is None:
        title = "No flow saturates this cut"
    else:
        title = f"The least value that saturates this cut: {short(net.value(cut.x))}"
    figure = pointable(net, cut.x, title, size, side=cut.side)
    add_band(figure, net, cut.leaving, size)
    add_band(figure, net, cut.entering, size, "6px,4px")
    return figure


def add_band(
    figure: Figure, net: Network, arcs: Collection[int], size: Size, dash: str = "solid"
) -> None:
    """Draw a band under these arcs, in the colour of cuts."""
    spots = arc_spots(net, None, size)
    figure.bands((spots[arc].points for arc in arcs), theme.CUT, BAND, dash)
    heading = "Arcs of the cut" if dash == "solid" else "Arcs that cross it backwards"
    figure.describe_each(heading, (net.arcs[arc] for arc in arcs))
