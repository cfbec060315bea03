"""The traces that `Figure` makes: lines, areas, dots and labels."""

import cmath
import math
import re
from itertools import groupby, pairwise, repeat
from typing import Any

from ..network.lettering import LINE_HEIGHT
from .axes import Axis
from .markup import px, text_lines, xml_text

Trace = dict[str, Any]
Point = tuple[float, float]

# Plotly's dashes and gaps, in widths of the line.
DASHES = {
    "dot": (1,),
    "dash": (3,),
    "longdash": (5,),
    "dashdot": (3, 1, 1, 1),
    "longdashdot": (5, 2, 1, 2),
}
# The corners of plotly's symbols, for a radius of 1. Any other is drawn as a circle.
SYMBOLS = {
    "square": [1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j],
    "diamond": [1.3, 1.3j, -1.3, -1.3j],
    "triangle-up": [-1.155 + 0.5j, 1.155 + 0.5j, -1j],
    "triangle-down": [-1.155 - 0.5j, 1.155 - 0.5j, 1j],
    "x": [0.566 * corner * 1j**turn for turn in range(4) for corner in (1, 2 + 1j, 1 + 2j)],
    "star": [cmath.rect(0.535 if k % 2 else 1.4, math.pi * (k / 5 - 0.5)) for k in range(10)],
}
LABEL_GAP = 8.5  # pixels between a point and a label beside it
SIDES = {"left": -1, "top": -1, "center": 0, "middle": 0, "right": 1, "bottom": 1}
ANCHORS = {-1: ' text-anchor="end"', 0: "", 1: ' text-anchor="start"'}


def trace_svg(trace: Trace, x: Axis, y: Axis) -> str:
    points = [
        None if across is None or up is None else (x.pixel(across), y.pixel(up))
        for across, up in zip(trace["x"], trace["y"], strict=True)
    ]
    inside = [p if p and x.holds(p[0]) and y.holds(p[1]) else None for p in points]
    if not any(points):
        return ""
    if "text" in trace:
        return _labels(trace, inside)
    if "marker" in trace:
        return _dots(trace, [point for point in inside if point])
    return _lines(trace, points) if inside == points else _clipped(_lines(trace, points), x, y)


def _lines(trace: Trace, points: list[Point | None]) -> str:
    strokes = ([*filter(None, run)] for is_point, run in groupby(points, bool) if is_point)
    line = trace["line"]
    named = (px(max(line["width"], 3) * k) for k in DASHES.get(line["dash"], ()))
    dashes = " ".join(re.findall(r"[\d.]+", line["dash"]) or named)  # as in "5px,3px"
    more = f' stroke-dasharray="{dashes}"' if dashes else ""
    return _path(trace, "".join(map(_through, strokes)), trace.get("fillcolor", "none"), line, more)


def _dots(trace: Trace, points: list[Point]) -> str:
    marker = trace["marker"]
    radius = marker["size"] / 2
    if corners := SYMBOLS.get(marker["symbol"]):
        outlines = (
            [(x + radius * c.real, y + radius * c.imag) for c in corners] for x, y in points
        )
        path = "".join(_through(outline) + "z" for outline in outlines)
    else:
        half = f"a{radius:g} {radius:g} 0 1 0"
        circle = f"{half} {2 * radius:g} 0{half} {-2 * radius:g} 0"
        path = "".join(f"M{px(x - radius)} {px(y)}{circle}" for x, y in points)
    return _path(trace, path, marker["color"], marker["line"])


def _labels(trace: Trace, points: list[Point | None]) -> str:
    font, position = trace["textfont"], trace["textposition"]
    size = font["size"]
    positions = repeat(position) if isinstance(position, str) else position
    texts = ""
    for point, markup, place in zip(points, map(str, trace["text"]), positions, strict=False):
        if point:
            down, right = (SIDES[side] for side in place.split())
            height = size * (1 + LINE_HEIGHT * markup.count("<br>"))
            baseline = point[1] + 0.75 * size + down * LABEL_GAP + (down - 1) * height / 2
            texts += text_lines(
                point[0] + right * LABEL_GAP, baseline, markup, size, ANCHORS[right]
            )
    return f'<g fill="{xml_text(font["color"])}" font-size="{size:g}">{texts}</g>'


def _through(points: list[Point]) -> str:
    """A path in steps, which are shorter to write than places. Rounding does not add up."""
    tenths = [(round(10 * x), round(10 * y)) for x, y in points]
    steps = (
        f"{(x - last_x) / 10:g} {(y - last_y) / 10:g}"
        for (last_x, last_y), (x, y) in pairwise(tenths)
    )
    line = " ".join(steps).replace(" -", "-")
    return f"M{tenths[0][0] / 10:g} {tenths[0][1] / 10:g}{'l' if line else ''}{line}"


def _path(trace: Trace, path: str, fill: str, line: dict[str, Any], more: str = "") -> str:
    if line["width"]:
        more += f' stroke="{xml_text(line["color"])}" stroke-width="{line["width"]:.3g}"'
    if "opacity" in trace:
        more += f' opacity="{trace["opacity"]:g}"'
    return f'<path d="{path}" fill="{xml_text(fill)}"{more}/>'


def _clipped(svg: str, x: Axis, y: Axis) -> str:
    """An inner <svg> clips with no id, which two figures on one page could not share."""
    left, top, width, height = map(px, (x.start, y.end, x.end - x.start, y.start - y.end))
    box = f'x="{left}" y="{top}" width="{width}" height="{height}"'
    return f'<svg {box} viewBox="{left} {top} {width} {height}">{svg}</svg>'
