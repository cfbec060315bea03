"""The work of each method against the size of the network, as a chart and as a table."""

import math
from collections.abc import Mapping, Sequence

from ..analysis.race import DESCENT, LIMIT, LOCAL_SEARCH, Heat, winners
from ..model import Network
from ..text import html_cells, short
from . import theme
from .figure import Figure, chart, padded
from .touch import Handle

SIZE = (500, 360)
METHOD_STYLES = {
    "every cut": (theme.INK, "circle"),
    "outer approximation": (theme.ROOM, "triangle-up"),
    "branch and bound": (theme.FLOW, "square"),
    DESCENT: (theme.FULL, "diamond"),
    LOCAL_SEARCH: (theme.MUTED, "x"),
}
HEADROOM = 1.45  # powers of ten above the limit, for the legend


def race_figure(nets: Mapping[str, Network], heats: Sequence[Heat]) -> Figure:
    """Work against size. `nets` are keyed by slider label, and `heats` are those run so far."""
    sizes = [len(net.arcs) for net in nets.values()]
    chosen = len(heats) - 1
    low, high = padded(sizes, 0.06, 0.06)
    figure = chart(
        SIZE,
        f"Linear programs against arcs, for five methods. The table gives them at {sizes[chosen]}.",
        "Linear programs solved",
        ("arcs", (low, high)),
        ("programs (log scale)", (-0.15, math.log10(LIMIT) + HEADROOM)),
    )
    ticks = [10**power for power in range(round(math.log10(LIMIT)) + 1)]
    figure.layout["yaxis"].update(type="log", tickvals=ticks)
    figure.whole_ticks("xaxis")
    figure.layout["margin"]["l"] = 62
    figure.lines([[(sizes[chosen], 1), (sizes[chosen], LIMIT)]], theme.FAINT, 8)
    figure.lines([[(low, LIMIT), (high, LIMIT)]], theme.MUTED, 1.5, "dash")
    figure.labels([(low, LIMIT)], ["gives up"], theme.MUTED, "bottom right", 14)
    for i, (name, (colour, symbol)) in enumerate(METHOD_STYLES.items()):
        finishes = [(size, heat[name]) for size, heat in zip(sizes, heats, strict=False)]
        points = [(size, finish.work) for size, finish in finishes if finish]
        stopped = [(size, LIMIT) for size, finish in finishes if not finish]
        figure.lines([points], colour)
        figure.lines([[*points[-1:], *stopped[:1]]], colour, 2, "dot")
        figure.dots(points, colour, 9, symbol, name=name)
        figure.dots(stopped, colour, 20 - 5 * min(i, 2), symbol, hollow=True)  # so that they nest
    figure.legend()
    stops = [((size, 1), label) for size, label in zip(sizes, nets, strict=True)]
    figure.touch.append(Handle("size", "The network", stops[chosen][0], stops=stops, anywhere=True))
    return figure


def heat_html(heat: Heat) -> str:
    """A table of each method's work and value. The least work that proves the optimum is lit."""
    rows = ""
    for name, finish in heat.items():
        cells = (f"{finish.work:,}", short(finish.value)) if finish else ("gave up", "–")
        light = ' class="mmf-lit"' if name in winners(heat) else ""
        rows += f"<tr{light}>{html_cells('td', (name, *cells))}</tr>"
    head = "<tr><th>method</th><th>programs</th><th>value</th></tr>"
    return f"<table><thead>{head}</thead><tbody>{rows}</tbody></table>"
