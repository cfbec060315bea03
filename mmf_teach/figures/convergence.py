"""What the decrement ε does: a run on the number line, its error, and its number of rounds."""

import math
from collections.abc import Sequence

from ..analysis.interval import Interval
from ..methods.trace import Step, Trace
from ..model import Network, Pair
from ..programs.linear import value_range
from ..text import count, short, signed
from . import theme
from .figure import Figure, chart
from .flow import flow_figure
from .number_line import LINE_OF_TEXT, NumberLine
from .touch import SMALL_SPOT, Handle, Spot, across

RUN = (460, 390)
ERROR = (400, 225)
ROUNDS = (400, 165)
ERROR_COLOUR = theme.FAULT
MOST_HOPS = 100  # more would be drawn on top of each other
CROWDED_HOP = 16  # pixels
NUMBERED_HOP = 50  # pixels
ORDINALS = {1: "1st", 2: "2nd", 3: "3rd"}  # a bare number would be read as the length of the hop
MOST_TEETH = 16  # the rest, near ε = 0, are too narrow to see, and are shaded as one wedge
OUTLINED_TOOTH = 0.04  # of the axis. Outlines of narrower teeth would run together
ERROR_BAR = 128  # pixels from the right edge


def run_figure(trace: Trace, jams: Interval, lowest: float) -> Figure:
    """A run as hops down the number line. `lowest` fixes the scale, so runs can be compared."""
    title = "Each round hops down by ε. Drag the ring."
    line = NumberLine(jams, [lowest], RUN, title, repr(trace))
    draw_hops(line, trace, trace.rounds)
    name_hops(line, trace, trace.rounds)
    draw_error(line, trace)
    line.figure.touch.extend(_landing_spot(line, trace, step) for step in _thinned(trace.accepted))
    line.figure.touch.append(failed_hop_spot(line, trace))
    line.figure.touch.append(first_hop_handle(line, trace, anywhere=True))
    return line.figure


def draw_hops(line: NumberLine, trace: Trace, rounds: int) -> None:
    """The first `rounds` rounds of a run. The round that fails is dashed, and ends hollow."""
    values = [step.value or 0.0 for step in _thinned(trace.accepted[: rounds + 1])]
    failed = [trace.value] if rounds == trace.rounds else []
    is_crowded = line.pixels(trace.epsilon) < CROWDED_HOP
    hops = [line.hop(value, trace.epsilon) for value in values[:-1]]
    last_hop = [line.hop(value, trace.epsilon) for value in failed]
    line.figure.lines([hop[::4] if is_crowded else hop for hop in hops], theme.INK, 2)
    line.figure.lines(last_hop, theme.FLOW, 2, "5px,3px")
    for drawn, colour in ((hops, theme.INK), (last_hop, theme.FLOW)):
        middles = [] if is_crowded else [hop[len(hop) // 2] for hop in drawn]
        line.figure.dots(middles, colour, 9, "triangle-down")
    line.mark(values, [value - trace.epsilon for value in failed], 6 if is_crowded else 13)
    line.figure.describe(f"Hops of {short(trace.epsilon)} lead down to {signed(values[-1])}.")
    line.figure.describe_each(
        "The last finds no jam at", (signed(v - trace.epsilon) for v in failed)
    )


def name_hops(line: NumberLine, trace: Trace, rounds: int) -> None:
    """Label the start and ε, number the rounds, and say why the last one fails if it is drawn."""
    start, epsilon = trace.steps[0].value or 0.0, trace.epsilon
    notes = [((line.x + 4, line.under(start, -12)), f"start {signed(start)}")]
    beside_hop = min(start - epsilon / 2, line.under(start, 12))
    if rounds:
        at = line.x + line.hop_width(epsilon) + 2, beside_hop
        notes.append((at, f"<b>ε = {short(epsilon)}</b>"))
    line.write(notes)
    numbered = range(1, rounds + 1) if line.pixels(epsilon) > NUMBERED_HOP else ()
    inside = [(line.x + line.hop_width(epsilon) / 2, start - (k - 0.5) * epsilon) for k in numbered]
    line.figure.labels(inside, [ORDINALS.get(k, f"{k}th") for k in numbered], theme.MUTED)
    empty = trace.steps[-1].alpha or 0.0
    under_error = line.under(_height_of_error_label(line, trace.value), LINE_OF_TEXT)
    height = min(line.under(empty, 14), under_error)
    stop = (line.x + 6, height), f"no jam at {signed(empty)}, so stop"
    line.write([stop] if rounds == trace.rounds else [], theme.FLOW)


def draw_error(line: NumberLine, trace: Trace) -> None:
    """A bar from the optimum up to the answer."""
    answer, optimum = trace.value, line.jams.least
    x = line.width - ERROR_BAR
    line.figure.lines([[(line.x, answer), (x, answer)]], theme.MUTED, 1.5, "dot")
    line.figure.lines([[(x, optimum), (x, answer)]], ERROR_COLOUR, 7)
    line.write([((x, line.under(answer, -11)), f"<b>answer {signed(answer)}</b>")])
    label = f"<b>error {short(error_of(trace, optimum))}</b>"
    line.write([((x, _height_of_error_label(line, answer)), label)], ERROR_COLOUR)


def _height_of_error_label(line: NumberLine, answer: float) -> float:
    """Beside the bar, or under it if the bar is too short."""
    optimum = line.jams.least
    if line.pixels(answer - optimum) > LINE_OF_TEXT + 2:
        return (answer + optimum) / 2
    return line.under(optimum, 11)


def first_hop_handle(line: NumberLine, trace: Trace, anywhere: bool) -> Handle:
    """The end of the first hop is ε below the start, so dragging it sets ε."""
    start = trace.steps[0].value or 0.0
    downwards = (line.x, start), (0, -1)
    return Handle("epsilon", "ε", (line.x, start - trace.epsilon), downwards, anywhere=anywhere)


def failed_hop_spot(line: NumberLine, trace: Trace) -> Spot:
    empty = trace.steps[-1].alpha or 0
    tip = f"Round {trace.rounds}: no jam has the value {signed(empty)}"
    return Spot("stop", tip, [(line.x, empty)])


def error_of(trace: Trace, optimum: float) -> float:
    return trace.value - optimum


def error_figure(runs: Sequence[Trace], now: Trace, optimum: float) -> Figure:
    """The error against ε. By Theorem 5 it is g − ε·⌊g/ε⌋, where g is the initial error."""
    g = (now.steps[0].value or 0) - optimum
    widest, error = runs[-1].epsilon, error_of(now, optimum)
    tallest = max(error_of(run, optimum) for run in runs) or widest
    figure = chart(
        ERROR,
        f"The error against ε is a sawtooth. At ε = {short(now.epsilon)} it is {short(error)}.",
        "The error is 0 when a hop lands on MMF",
        ("ε", (0, 1.05 * widest)),
        ("error", (0, 1.2 * tallest)),
    )
    # If no flow is below the optimum, a hop that is too long still ends on it, with no error.
    teeth = _teeth(g, widest) if g and optimum > value_range(now.region)[0] else []
    corners = [corner for top, end in teeth for corner in ((top[0], 0), top, end)]
    outline = [(0, 0), *corners[1:], (corners[-1][0], 0)] if teeth else []
    figure.lines([outline], ERROR_COLOUR, 0, fill="toself", fillcolor=ERROR_COLOUR, opacity=0.25)
    wide = [(top, end) for top, end in teeth if end[0] - top[0] > OUTLINED_TOOTH * widest]
    figure.lines(wide, ERROR_COLOUR, 2)
    diagonal = min(tallest, widest)
    figure.lines([[(0, 0), (1.15 * diagonal, 1.15 * diagonal)]], theme.MUTED, 1.5, "dash")
    figure.labels([(0.9 * diagonal, 0.9 * diagonal)], ["error = ε"], theme.MUTED, "top left")
    figure.lines([[(now.epsilon, 0), (now.epsilon, error)]], ERROR_COLOUR, 7)
    figure.touch.append(across("epsilon", "ε", (now.epsilon, error)))
    return figure


def _teeth(g: float, widest: float) -> list[tuple[Pair, Pair]]:
    """From left to right, the ends of the segment on which exactly n hops fit into g."""
    fewest = math.floor(g / widest)
    teeth = []
    for n in reversed(range(fewest, fewest + MOST_TEETH + 1)):
        left = g / (n + 1)
        right = min(g / n, widest) if n else widest
        if left < right:
            teeth.append(((left, g - n * left), (right, g - n * right)))
    return teeth


def rounds_figure(runs: Sequence[Trace], now: Trace) -> Figure:
    """A bar for each run, as tall as its number of rounds."""
    widest, most = runs[-1].epsilon, max(run.rounds for run in runs)
    figure = chart(
        ROUNDS,
        f"The number of rounds against ε. At ε = {short(now.epsilon)} it is {now.rounds}.",
        "A small ε takes many rounds",
        ("ε", (0, 1.05 * widest)),
        ("rounds", (0, 1.1 * most)),
    )
    figure.whole_ticks("yaxis")
    for shown, colour in ((runs, theme.FAINT), ([now], theme.INK)):
        figure.lines([[(run.epsilon, 0), (run.epsilon, run.rounds)] for run in shown], colour, 7)
    # The bars fall from left to right, so the space above and to the right of one is free.
    at = min(now.epsilon + 0.05 * widest, 0.8 * widest), min(now.rounds + 0.25 * most, most)
    label = f"<b>{count(now.rounds, 'round')}</b>"
    figure.labels([at], [label], position="middle right")
    figure.touch.append(across("epsilon", "ε", (now.epsilon, now.rounds)))
    return figure


def _thinned(accepted: Sequence[Step]) -> list[Step]:
    """At most about MOST_HOPS of them, with the first and the last."""
    return [*accepted[: -1 : math.ceil(len(accepted) / MOST_HOPS)], accepted[-1]]


def _landing_spot(line: NumberLine, trace: Trace, step: Step) -> Spot:
    assert isinstance(trace.region, Network) and step.x is not None and step.value is not None
    value = signed(step.value)
    k = step.k if step.step else 0
    found = f"Round {k}: step {step.step} accepts" if k else "Step 0 starts the run with"
    flow = flow_figure(trace.region, step.x, f"A jam of value {value}")
    at = [(line.x, step.value)]
    return Spot(f"round {k}", f"{found} a jam of value {value}", at, size=SMALL_SPOT, shows=flow)
