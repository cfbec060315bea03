"""A plotly figure as plain data, which is a hundred times quicker to build than `go.Figure`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..text import listing
from . import theme
from .touch import Touch

if TYPE_CHECKING:
    import plotly.graph_objects as go

Coordinates = Iterable[Sequence[float]] | Any
Range = tuple[float, float]
Size = tuple[int, int]  # width and height, in pixels
MOST_DESCRIBED = 60  # things in one list


@dataclass(eq=False)
class Figure:
    """Traces and a layout. The page scales it as a whole, so nothing new can come to overlap.

    The page redraws quickly when only points and text change. So a trace with nothing in it is
    kept, and the figures of one explorer make the same calls at every setting.
    """

    data: list[dict[str, Any]]
    layout: dict[str, Any]
    description: str
    touch: list[Touch] = field(default_factory=list)

    def to_plotly(self) -> "go.Figure":
        import plotly.graph_objects as go

        return go.Figure(self.data, self.layout | {"template": "none"})

    def lines(
        self,
        strokes: Iterable[Coordinates],
        colour: str,
        width: float = 2,
        dash: str = "solid",
        **more: Any,
    ) -> None:
        line = {"color": colour, "width": width, "dash": dash}
        self._add(_joined(strokes), mode="lines", line=line, **more)

    def bands(
        self, strokes: Iterable[Coordinates], colour: str, width: float, dash: str = "solid"
    ) -> None:
        """Wide pale lines with an edge, under all that has been drawn."""
        strokes = list(strokes)
        self.lines(strokes, theme.BAND_EDGES[colour], width + 2, dash)
        self.lines(strokes, colour, width, dash)
        self.data[:] = self.data[-2:] + self.data[:-2]

    def areas(
        self, outlines: Iterable[Coordinates], fill: str, edge: str = "", width: float = 1
    ) -> None:
        closed = ([*outline, outline[0]] for outline in map(list, outlines))
        self.lines(closed, edge or fill, width, fill="toself", fillcolor=fill)

    def dots(
        self,
        points: Coordinates,
        colour: str,
        size: float = 11,
        symbol: str = "circle",
        hollow: bool = False,
        **more: Any,
    ) -> None:
        marker = {"size": size, "symbol": symbol, "color": theme.PAPER if hollow else colour}
        marker["line"] = {"color": colour, "width": 2 if hollow else 1}
        self._add(list(points), mode="markers", marker=marker, cliponaxis=False, **more)

    def labels(
        self,
        points: Coordinates,
        markup: Sequence[str],
        colour: str = theme.INK,
        position: str | Sequence[str] = "middle center",
        size: float = 16,
    ) -> None:
        """Text at points. It may hold plotly's tags, so users' text must go through `safe`."""
        font = {"color": theme.FULL_TEXT if colour == theme.FULL else colour, "size": size}
        text = {"text": list(markup), "textposition": position, "textfont": font}
        # The unseen marker keeps the text a little way off its point.
        gap = {"size": 12, "opacity": 0}
        self._add(list(points), mode="markers+text", marker=gap, cliponaxis=False, **text)

    def describe(self, sentence: str) -> None:
        """Say in plain text, for a screen reader, what has just been drawn."""
        self.description += f" {sentence}"

    def describe_each(self, heading: str, things: Iterable[object]) -> None:
        """As in "Shaded nodes: s, a." If there are none, nothing is said."""
        if listed := listing(things, MOST_DESCRIBED):
            self.describe(f"{heading}: {listed}.")

    def whole_ticks(self, axis: str) -> None:
        """Put ticks at whole numbers only, on an axis that counts things."""
        low, high = self.layout[axis]["range"]
        if high - low < 10:
            self.layout[axis]["dtick"] = 1

    def _add(self, points: list[Any], **style: Any) -> None:
        points = points or [(None, None)]  # plotly would drop a trace with no points at all
        try:
            x, y = ([_short(point[i]) for point in points] for i in (0, 1))
        except (TypeError, IndexError):
            wanted = "dots and labels take [(x, y), …], and lines and areas a list of such lists"
            raise InputError(f"These are no points: {wanted}.") from None
        trace = {"type": "scatter", "x": x, "y": y, "hoverinfo": "skip"}
        self.data.append(trace | style)


def safe(text: object) -> str:
    """Text escaped for plotly, which reads tags, and reads a pair of bare $ as a formula."""
    return escape(str(text), quote=False).replace("$", "&#36;")


def canvas(width: int, height: int, description: str, title: str = "") -> Figure:
    """A figure without axes, whose coordinates are pixels."""
    layout = _layout(width, height, title, {"l": 0, "r": 0, "t": 0, "b": 0})
    layout["xaxis"] = {"range": [0, width], "visible": False}
    layout["yaxis"] = {"range": [0, height], "visible": False}
    return Figure([], layout, description)


def chart(
    size: Size, description: str, title: str, x: tuple[str, Range], y: tuple[str, Range]
) -> Figure:
    """An empty chart with two axes. Their ranges are fixed, so a slider moves only the data.

    Parameters
    ----------
    size : pair of int
        The width and height in pixels.
    description : str
        What it shows, for a screen reader.
    title : str
        What stands above it.
    x, y : pair
        The axis's title, and its range as (least, greatest).

    Returns
    -------
    Figure
        Draw on it with `lines([points], colour)`, `areas([points], colour)`, `dots(points, colour)`
        and `labels(points, texts)`. A point is (x, y). All its text is HTML: write "&lt;" for "<".

    Raises
    ------
    InputError
        If an axis is not a title and a range.

    Examples
    --------
    >>> figure = chart((400, 240), "A parabola", "Squares", ("k", (0, 3)), ("k²", (0, 9)))
    >>> figure.lines([[(k, k * k) for k in range(4)]], "#0067a5")
    >>> figure.to_plotly().data[0].y
    (0.0, 1.0, 4.0, 9.0)
    """
    if not all(isinstance(axis[-1], Iterable) for axis in (x, y)):
        raise InputError('An axis of a chart is its title and its range, as in ("x", (0, 9)).')
    layout = _layout(*size, title, chart_margins(max(map(abs, y[1]))))
    for name, (label, (low, high)) in (("xaxis", x), ("yaxis", y)):
        layout[name] = {
            "title": {"text": label, "standoff": 4, "font": {"size": 15}},
            "range": [float(low), float(high)],
            "showgrid": False,
            "zeroline": False,
            "showline": True,
            "linecolor": theme.MUTED,
            "ticks": "outside",
            "ticklen": 3,
            "tickcolor": theme.MUTED,
            "tickangle": 0,
        }
    return Figure([], layout, description)


def chart_margins(tallest: float) -> dict[str, int]:
    """A chart's margins. The left one is wider if ticks have four digits, or many decimals."""
    return {"l": 52 if 0.2 <= tallest < 1000 else 68, "r": 16, "t": 30, "b": 42}


def padded(values: Iterable[float], below: float = 0.06, above: float = 0.1) -> Range:
    """The range of the values, widened at each end by a share of its length."""
    values = list(values)
    low, high = min(values), max(values)
    span = high - low or abs(high) or 1
    return low - below * span, high + above * span


def _layout(width: int, height: int, title: str, margin: dict[str, int]) -> dict[str, Any]:
    return {
        "width": width,
        "height": height,
        "margin": margin | {"autoexpand": False},  # the page finds points by these margins
        "title": {"text": title, "x": 0.5, "y": 1 - 6 / height, "yanchor": "top"}
        | {"font": {"size": 17}},
        "font": {"family": theme.FONT, "size": 14, "color": theme.INK},
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "showlegend": False,
    }


def _joined(strokes: Iterable[Coordinates]) -> list[Any]:
    return [point for stroke in strokes for point in (*stroke, (None, None))][:-1]


def _short(value: float | None) -> float | None:
    return None if value is None else float(f"{value:.12g}")
