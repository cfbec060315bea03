"""Where a chart's points fall, and its axes with the ticks that plotly would choose."""

import math
from dataclasses import dataclass
from typing import Any

from ...text import number
from .. import theme
from ..network.lettering import text_width
from .markup import px, text_lines, without_tags

PIXELS_PER_TICK = {"x": 80, "y": 40}
PREFIXES = {-15: "f", -12: "p", -9: "n", -6: "μ", -3: "m", 3: "k", 6: "M", 9: "B", 12: "T"}
SLACK = 0.01  # pixels by which a point on the edge may be rounded


@dataclass(frozen=True)
class Axis:
    """Its range runs from the pixel `start` to the pixel `end`."""

    name: str
    style: dict[str, Any]
    start: float
    end: float

    @property
    def is_log(self) -> bool:
        return self.style.get("type") == "log"

    def pixel(self, value: float) -> float:
        low, high = self.style["range"]
        if self.is_log:
            value = math.log10(value) if value > 0 else 2 * low - high
        return self.start + (value - low) / (high - low or 1) * (self.end - self.start)

    def holds(self, pixel: float) -> bool:
        return min(self.start, self.end) - SLACK <= pixel <= max(self.start, self.end) + SLACK

    def ticks(self) -> list[tuple[float, str]]:
        """The pixel and the label of each."""
        values = self.style["tickvals"] if "tickvals" in self.style else self._round_values()
        labels = self.style.get("ticktext") or self._labels(values)
        ticks = zip(map(self.pixel, values), labels, strict=False)
        return [(pixel, label) for pixel, label in ticks if self.holds(pixel)]

    def _round_values(self) -> list[float]:
        low, high = sorted(self.style["range"])
        wanted = min(max(abs(self.end - self.start) / PIXELS_PER_TICK[self.name], 4), 9) + 1
        rough = (high - low or 1) / wanted
        power = 10 ** math.floor(math.log10(rough))
        step = self.style.get("dtick") or power * min(
            k for k in (2, 5, 10, 20) if k > rough / power
        )
        values = [k * step for k in range(math.floor(low / step), math.ceil(high / step) + 1)]
        return [10.0**value for value in values] if self.is_log else values

    def _labels(self, values: list[float]) -> list[str]:
        """Very large and very small numbers share a prefix, as in 20k."""
        largest = max(map(abs, self.style["range"])) or 1
        power = 0 if self.is_log else math.floor(math.log10(largest) + 0.01)
        exponent = 3 * (power // 3) if abs(power) > 3 else 0
        suffix = PREFIXES.get(exponent, f"×10<sup>{exponent}</sup>") if exponent else ""
        labels = (number(value / 10.0**exponent, 8) + suffix if value else "0" for value in values)
        return [label.replace("-", "−") for label in labels]


def axes_of(layout: dict[str, Any]) -> tuple[Axis, Axis]:
    margin = layout["margin"]
    x = Axis("x", layout["xaxis"], margin["l"], layout["width"] - margin["r"])
    y = Axis("y", layout["yaxis"], layout["height"] - margin["b"], margin["t"])
    return x, y


def axes_svg(x: Axis, y: Axis, size: float) -> str:
    """The two lines, their ticks and their titles. `size` is that of the ticks' labels."""
    if not x.style.get("visible", True):
        return ""
    left, bottom = x.start - 0.5, y.start + 0.5
    across, up = x.ticks(), y.ticks()
    path = f"M{px(left)} {px(y.end)}V{px(bottom)}H{px(x.end)}"
    path += "".join(f"M{px(pixel)} {px(bottom)}v3.5" for pixel, _ in across)
    path += "".join(f"M{px(left)} {px(pixel)}h-3.5" for pixel, _ in up)
    below = "".join(text_lines(pixel, bottom + 6.3 + size, text, size) for pixel, text in across)
    beside = "".join(text_lines(left - 6.3, pixel + 0.35 * size, text, size) for pixel, text in up)
    widest = size * max((text_width(without_tags(text)) for _, text in up), default=0)
    title_size = x.style["title"]["font"]["size"]
    title_left = max(left - 15 - widest, 0.8 * title_size)
    return (
        f'<path d="{path}" fill="none" stroke="{theme.MUTED}"/>'
        f'<g fill="{theme.INK}" font-size="{size}">{below}<g text-anchor="end">{beside}</g>'
        f"{_title(x, (x.start + x.end) / 2, bottom + 9 + size + title_size)}"
        f'<g transform="rotate(-90)">{_title(y, -(y.start + y.end) / 2, title_left)}</g></g>'
    )


def _title(axis: Axis, x: float, y: float) -> str:
    title = axis.style["title"]
    size = title["font"]["size"]
    return text_lines(x, y, title["text"], size, f' font-size="{size}"')
