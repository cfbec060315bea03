"""Numbers, text and plotly's tags, written as SVG."""

import re
from html import escape, unescape

from ..network.lettering import LINE_HEIGHT

TAG = re.compile(r"<(/?)([a-z]+)[^<>]*>")
SMALL = 'font-size="70%"'
SPANS = {"b": 'font-weight="bold"', "i": 'font-style="italic"', "sub": SMALL, "sup": SMALL}
SHIFTS = {"sub": 0.3, "sup": -0.6}  # down, in the small letters' ems
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def px(length: float) -> str:
    """To a tenth of a pixel."""
    return f"{length:.1f}".removesuffix(".0")


def xml_text(text: str) -> str:
    """Plain text, for an element or an attribute."""
    return escape(NOT_XML.sub("\ufffd", text), quote=False).replace('"', "&quot;")


def without_tags(markup: str) -> str:
    return unescape(TAG.sub("", markup))


def text_lines(x: float, y: float, markup: str, size: float, attributes: str = "") -> str:
    """Text whose first baseline is at y. Its colour and size come from the group around it."""
    svg = ""
    opened: list[str] = []
    for row, line in enumerate(markup.split("<br>")):
        spans, opened = _spans("".join(f"<{name}>" for name in opened) + line)
        place = f'x="{px(x)}" y="{px(y + row * size * LINE_HEIGHT)}"'
        svg += f"<text {place}{attributes}>{spans}</text>" if line else ""
    return svg


def _spans(line: str) -> tuple[str, list[str]]:
    """The line, and the tags that it leaves open. One stray tag would blank the whole image."""
    first, *rest = TAG.split(line)
    svg = xml_text(unescape(first))
    opened: list[str] = []
    for closes, name, text in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        if name in SPANS and not closes:
            opened.append(name)
            shift = f' dy="{SHIFTS[name]}em"' if name in SHIFTS else ""
            svg += f"<tspan {SPANS[name]}{shift}>"
        elif opened[-1:] == [name]:
            opened.pop()
            # Firefox has no baseline-shift, so an invisible letter moves the baseline back.
            svg += f'<tspan dy="{-SHIFTS[name]}em">\u200b</tspan>' if name in SHIFTS else ""
            svg += "</tspan>"
        svg += xml_text(unescape(text))
    return svg + "</tspan>" * len(opened), opened
