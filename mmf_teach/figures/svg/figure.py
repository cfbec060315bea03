"""A whole figure: its title, axes and traces."""

from .. import theme
from ..figure import Figure
from .axes import axes_of, axes_svg
from .markup import text_lines, xml_text
from .traces import trace_svg

TITLE_BASELINE = 19
INHERITED = f'font-family="{theme.FONT}" text-anchor="middle" stroke-miterlimit="2"'


def to_svg(figure: Figure) -> str:
    """The figure as an <svg> element, for a page of HTML."""
    width, height = figure.layout["width"], figure.layout["height"]
    return (
        f'<svg viewBox="0 0 {width} {height}" width="{width}" role="img" '
        f'aria-label="{xml_text(figure.description)}" {INHERITED}>{drawing(figure)}</svg>'
    )


def drawing(figure: Figure) -> str:
    """The elements that draw it. What holds them must have the attributes `INHERITED`."""
    layout = figure.layout
    x, y = axes_of(layout)
    size = layout["title"]["font"]["size"]
    style = f' fill="{theme.INK}" font-size="{size}"'
    title = text_lines(layout["width"] / 2, TITLE_BASELINE, layout["title"]["text"], size, style)
    traces = "".join(trace_svg(trace, x, y) for trace in figure.data)
    return title + axes_svg(x, y, layout["font"]["size"]) + traces
