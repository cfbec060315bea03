"""Pictures of the penalty problem: the flows' costs as lines in t, and as bars at one t."""

from ..analysis.grids import grid, round_step
from ..model import Network, Pair, cache_by_appearance
from ..programs.linear import r
from ..programs.penalty import Line, PenaltyCurve
from ..text import number, short
from . import theme
from .figure import Figure, Range, canvas, chart
from .flow import flow_figure, pointable
from .markers import mark
from .notes import Note, Notes, width_of
from .touch import SMALL_SPOT, Spot, across

CHART = (450, 400)
BARS = (400, 150)
NETWORK = (400, 250)
HEADROOM = 0.7  # above the worst jam's cost, as a share of the curve's rise
STRIP = 0.17  # the height of the strip under the curve, as a share of the range of costs
MOST_BARS = 5
BAR_ROW = 24  # pixels, as are the next three
NAME_GAP = 12
BARS_END = 343
BAR_TIP = 8
BESIDE = "middle right", "top right"
ABOVE = "top center", "top left", "top right"


def penalty_figure(net: Network, curve: PenaltyCurve, t: float, widest: float) -> Figure:
    """The line of each flow that wins at some t, with P as the lowest, and t to drag along it."""
    low, high = _costs(curve)
    floor = low - STRIP * (high - low)
    winner = curve.line_at(t)
    figure = chart(
        CHART,
        f"{curve!r}. At t = {number(t)} it is {number(curve(t), 4)}.",
        "Each line is a flow. Drag t: the lowest line wins",
        ("penalty weight t: the charge for each unit of r", (0, widest)),
        ("cost = value + t·r", (floor, high)),
    )
    # The lines are named where they leave the chart.
    on_the_right = [line for line in curve.lines if line(widest) <= high]
    widest_name = max(width_of(_bold(_name_of(line))) for line in on_the_right)
    figure.layout["margin"].update(t=52, r=round(widest_name) + NAME_GAP)
    ticks = grid(low, high, round_step(high - low, 7))
    figure.layout["yaxis"]["tickvals"] = [tick for tick in ticks if tick >= low]

    threshold = float(curve.threshold)
    exact = [(threshold, floor), (widest, floor), (widest, high), (threshold, high)]
    figure.lines([exact], theme.FULL, 0, fill="toself", fillcolor=theme.FULL, opacity=0.12)
    strokes = [[(0, line(0)), _exit(line, widest, high)] for line in curve.lines]
    figure.lines([*strokes, [(0, low), (widest, low)]], theme.MUTED, 1)
    notes = _name_the_parts(figure, curve, t, widest)
    uprights = {threshold, float(curve.bound)} - {0}
    pieces = [piece for at in uprights for piece in notes.upright(at, low, curve(at))]
    figure.lines(pieces, theme.FULL, 1.5, "dot")
    kinks = [(at, curve(at)) for at in (0, *map(float, curve.breakpoints), widest)]
    figure.lines([kinks[:-1]], theme.FLOW, 5)
    figure.lines([kinks[-2:]], theme.FULL, 6)
    figure.lines([[(t, winner(t)), (t, high)]], theme.INK, 1.5, "dash")
    losers = [line for line in curve.lines if line is not winner and line(t) <= high]
    mark(figure, [((t, line(t)), line.r == 0) for line in losers], size=8)
    mark(figure, [((t, winner(t)), winner.r == 0)])

    for line, stroke in zip(curve.lines, strokes, strict=True):
        figure.touch.append(_spot(net, line, stroke))
    for kink, line, before in zip(curve.breakpoints, curve.lines[1:], curve.lines, strict=False):
        point = float(kink), curve(float(kink))
        tip = f"At t = {kink}, P = {short(point[1])}: {line} takes over from {before}"
        spot = Spot(f"breakpoint {kink}", tip, [point], size=SMALL_SPOT, shows=_flow_of(net, line))
        figure.touch.append(spot)
    figure.touch.append(across("t", "t", (t, curve(t))))
    return figure


def _name_the_parts(figure: Figure, curve: PenaltyCurve, t: float, widest: float) -> Notes:
    low, high = _costs(curve)
    threshold, bound = float(curve.threshold), float(curve.bound)
    winner = curve.line_at(t)
    in_strip = low - STRIP * (high - low) / 2

    def name(line: Line) -> Note:
        end = _exit(line, widest, high)
        text = _name_of(line)
        places = BESIDE if end[0] == widest else ABOVE
        return Note(end, _bold(text) if line is winner else text, places)

    notes = Notes(figure)
    zone = Note(((threshold + widest) / 2, in_strip), "<b>exact penalty:</b><br>a jam wins")
    at_threshold = f"threshold<br><b>t* = {curve.threshold}</b>"
    marks = [zone, Note((threshold, low), at_threshold, ["top right", "top left"])]
    if bound != threshold:
        marks.append(Note((bound, low), f"1/L = {curve.bound}", ["top right", "top left"]))
    notes.write(marks, theme.FULL)
    too_small = Note((threshold / 2, in_strip), "<b>too small:</b><br>no jam wins")
    notes.write([too_small] if threshold else [], theme.FLOW)
    cost = _bold(f"P({short(t)}) = {short(winner(t))}")
    under_the_ring = t, winner(t) - 0.03 * (high - low)
    above_the_strip = t + 0.05 * widest, low + 0.1 * (high - low)
    at = max(under_the_ring, above_the_strip, key=lambda point: point[1])
    here = Note(at, cost, ["bottom right"] if winner.r else ["bottom center", "bottom left"])
    notes.write([*map(name, reversed(curve.lines)), here])
    return notes


def bars_figure(net: Network, curve: PenaltyCurve, t: float) -> Figure:
    """What each flow costs at this t: its value, and after that its penalty."""
    winner = curve.line_at(t)
    first = max(0, min(curve.lines.index(winner) - MOST_BARS // 2, len(curve.lines) - MOST_BARS))
    lines = curve.lines[first : first + MOST_BARS]
    told = "; ".join(f"the flow of value {short(line.value)} {short(line(t))}" for line in lines)
    title = f"At t = {short(t)}, each flow costs value + penalty"
    figure = canvas(*BARS, f"{title}: {told}.", title)
    low, high = _costs(curve)
    row = BAR_ROW * min(MOST_BARS / len(lines), 1.4)
    axis = min(max(width_of(_bold(_facts_of(line))) for line in lines) + NAME_GAP, BARS_END - 100)

    def place(cost: float) -> float:
        return axis + (BARS_END - axis) * (min(cost, high) - low) / (high - low)

    def bar(start: float, end: float, y: float) -> list[Pair]:
        """A bar that runs off the scale ends in a point."""
        left, right, half = place(start), place(end), 0.4 * row
        tip = right + (BAR_TIP if end > high else 0), y
        return [(left, y - half), (right, y - half), tip, (right, y + half), (left, y + half)]

    def inside(start: float, end: float, y: float, *texts: str) -> list[Note]:
        """The first of the texts that the bar is long enough for."""
        fitting = [text for text in texts if width_of(text) + 4 < place(end) - place(start)]
        return [Note(((place(start) + place(end)) / 2, y), text) for text in fitting[:1]]

    values, penalties, notes = [], [], []
    for i, line in enumerate(lines):
        y = BARS[1] - 28 - (i + 0.5) * row
        value, cost = short(line.value), number(line(t), 4)
        values.append(bar(0, line.value, y))
        penalty_bar = bar(line.value, line(t), y)
        if line(t) > line.value:
            penalties.append(penalty_bar)
        name = _facts_of(line)
        if line is winner:
            name, cost = _bold(name), _bold(f"{cost} ← wins")
        notes.append(Note((axis + 3, y), name, ["middle left"]))
        notes.append(Note((max(penalty_bar)[0] - 3, y), cost, ["middle right"]))
        notes += inside(0, line.value, y, f"value {value}", value)
        penalty = f"{short(t)} × {short(line.r)}"
        notes += inside(line.value, line(t), y, f"penalty {penalty}", "penalty", "t·r")
        stroke = [(axis, y), (place(line(t)), y)]
        figure.touch.append(_spot(net, line, stroke))
    figure.areas(values, theme.FAINT, theme.MUTED)
    figure.areas(penalties, theme.HALO, theme.ROOM)
    Notes(figure).write(notes)
    return figure


def winner_figure(net: Network, winner: Line) -> Figure:
    """The minimiser, on its network."""
    if winner.r:
        title = f"The winner is not a jam: r = {short(winner.r)} can be added (+)"
    else:
        title = f"The winner, of value {short(winner.value)}, is a jam"
    return _on_network(net, winner, title)


def _on_network(net: Network, line: Line, title: str) -> Figure:
    """A jam with its saturated cut, or another flow with the amounts that add up to its r."""
    if not line.r:
        return flow_figure(net, line.x, title, NETWORK)
    return _with_addition(net, tuple(line.x), title)


@cache_by_appearance(maxsize=512)
def _with_addition(net: Network, x: tuple[float, ...], title: str) -> Figure:
    return pointable(net, x, title, NETWORK, added=r(net, x).x - x)


def _name_of(line: Line) -> str:
    if not line.r:
        return f"jam: {line}"
    return str(line) if line.x.any() else f"empty flow: {line}"


def _facts_of(line: Line) -> str:
    facts = f"value {short(line.value)}, r = {short(line.r)}"
    return facts if line.r else f"jam: {facts}"


def _bold(text: str) -> str:
    return f"<b>{text}</b>"


def _costs(curve: PenaltyCurve) -> Range:
    """The costs on show. They do not depend on t, so dragging it moves only the data."""
    low, worst_jam = min(0, curve(0)), max(0, curve.lines[-1].value)
    return low, worst_jam + HEADROOM * (worst_jam - low or curve.lines[-1].x.max(initial=0) or 1)


def _exit(line: Line, widest: float, high: float) -> Pair:
    """Where a line leaves the chart: at the top, or on the right."""
    end = min(widest, (high - line.value) / line.r) if line.r else widest
    return end, line(end)


def _spot(net: Network, line: Line, stroke: list[Pair]) -> Spot:
    tip = f"The line {line}: a flow of value {short(line.value)}, with r = {short(line.r)}"
    return Spot(f"line {line}", tip, stroke, "line", shows=_flow_of(net, line))


def _flow_of(net: Network, line: Line) -> Figure:
    return _on_network(net, line, f"Value {short(line.value)}, r = {short(line.r)}")
