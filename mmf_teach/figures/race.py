"""The work of each method against the size of the network, as a chart and as a table."""

import math
from collections.abc import Mapping, Sequence

from ..analysis.race import DESCENT, LIMIT, LOCAL_SEARCH, Heat, winners
from ..model import Network
from ..text import html_cells, short
from . import theme
from .figure import Figure, chart, padded
from .finishes import flag_the_stops, name_the_ends
from .touch import Handle

SIZE = (520, 360)
COLOURS = {
    "every cut": theme.INK,
    "outer approximation": theme.ROOM,
    "branch and bound": theme.FLOW,
    DESCENT: theme.FULL,
    LOCAL_SEARCH: theme.MUTED,
}
HEADROOM = 1  # powers of ten above the limit, for the flags of those that gave up
SPACE_FOR_NAMES = 0.62  # after the largest network, as a share of the range of sizes


def race_figure(nets: Mapping[str, Network], heats: Sequence[Heat]) -> Figure:
    """Work against size. `nets` are keyed by slider label, and `heats` are those run so far."""
    sizes = [len(net.arcs) for net in nets.values()]
    chosen = len(heats) - 1
    low, high = padded(sizes, 0.06, SPACE_FOR_NAMES)
    figure = chart(
        SIZE,
        f"Linear programs against arcs, for five methods. The table gives them "
        f"for {list(nets)[chosen]}, which has {sizes[chosen]} arcs.",
        "Which method needs the least work? Drag the ring",
        ("arcs in the network", (low, high)),
        ("linear programs solved (log scale)", (-0.15, math.log10(LIMIT) + HEADROOM)),
    )
    ticks = [10**power for power in range(round(math.log10(LIMIT)) + 1)]
    figure.layout["yaxis"].update(type="log", tickvals=ticks)
    figure.whole_ticks("xaxis")
    figure.layout["margin"]["l"] = 62
    figure.lines([[(sizes[chosen], 1), (sizes[chosen], LIMIT)]], theme.FAINT, 8)
    figure.lines([[(low, LIMIT), (high, LIMIT)]], theme.MUTED, 1.5, "dash")
    figure.labels([(low, LIMIT)], ["limit"], theme.MUTED, "bottom right", 14)
    ends, gave_up = {}, {}
    for name, colour in COLOURS.items():
        finishes = [(size, heat[name]) for size, heat in zip(sizes, heats, strict=False)]
        points = [(size, finish.work) for size, finish in finishes if finish]
        stopped = [(size, LIMIT) for size, finish in finishes if not finish]
        figure.lines([points], colour)
        figure.lines([[*points[-1:], *stopped[:1]]], colour, 2, "dot")
        figure.dots(points, colour, 6)
        if heats[-1][name]:
            ends[name] = points[-1]
        else:
            gave_up[name] = stopped[0]
    name_the_ends(figure, ends, COLOURS)
    flag_the_stops(figure, gave_up, {name: f"{name} gave up" for name in gave_up}, COLOURS)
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
