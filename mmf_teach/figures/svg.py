"""A network drawing as SVG, for pages that must print or be sent as one small file."""

from html import escape
from itertools import groupby

from . import theme
from .figure import Figure


def to_svg(figure: Figure) -> str:
    """Only for figures on a `canvas`, which hold lines, areas and centred text."""
    width, height = figure.layout["width"], figure.layout["height"]
    parts = [_text(width / 2, 16, figure.layout["title"]["text"], theme.INK, 17)]
    for trace in figure.data:
        points = list(zip(trace["x"], trace["y"], strict=True))
        if "text" in trace:
            font = trace["textfont"]
            for (x, y), markup in zip(points, trace["text"], strict=True):
                parts.append(_text(x, height - y, markup, font["color"], font["size"]))
            continue
        strokes = (run for gap, run in groupby(points, lambda p: p[0] is None) if not gap)
        path = "".join("M" + "L".join(f"{x:g} {height - y:g}" for x, y in run) for run in strokes)
        parts.append(
            f'<path d="{path}" fill="{trace.get("fillcolor", "none")}" '
            f'stroke="{trace["line"]["color"]}" stroke-width="{trace["line"]["width"]}"/>'
        )
    return (
        f'<svg viewBox="0 0 {width} {height}" width="{width}" role="img" '
        f'aria-label="{escape(figure.description)}" font-family="{theme.FONT}" '
        f'text-anchor="middle">{"".join(parts)}</svg>'
    )


def _text(x: float, y: float, markup: str, colour: str, size: float) -> str:
    markup = markup.replace("<b>", '<tspan font-weight="bold">').replace("</b>", "</tspan>")
    style = f'fill="{colour}" font-size="{size}"'
    return f'<text x="{x:g}" y="{y + 0.35 * size:g}" {style}>{markup.replace("<br>", ". ")}</text>'
