"""The one place where networks are laid out and styled, for explorers, the editor and print.

For a `Network`, `network_figure` draws it on `layout_of(net, size)`.

For a drawing whose nodes stand where somebody put them, and which may be no network yet:

>>> from mmf_teach.figures.svg import to_svg
>>> diagram = Diagram(names=("s", "a"), arcs=((0, 1, 4),), source=0)
>>> layout = pinned_layout(diagram, [40 + 50j, 200 + 50j], (240, 100))
>>> to_svg(diagram_figure(diagram, layout)).startswith("<svg")
True
"""

from .diagram import Diagram, Layout
from .drawing import diagram_figure, network_figure
from .layout import layout_of, pinned_layout

__all__ = ["Diagram", "Layout", "diagram_figure", "layout_of", "network_figure", "pinned_layout"]
