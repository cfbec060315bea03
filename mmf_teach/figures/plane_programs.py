"""A linear program in two variables: its feasible set, a plan, and a sum of its constraints."""

from collections.abc import Sequence

import numpy as np

from ..analysis.plane_programs import Constraint, PlaneProgram, expression
from ..model import Pair
from ..text import html_cells, short, signed, vector
from . import theme
from .figure import Figure, Size, canvas, chart, padded
from .touch import Handle

SIZE: Size = (460, 330)
CURVE_SIZE: Size = (360, 330)
RAILS_SIZE: Size = (340, 130)
RAIL_START, RAIL_GAP = 126, 32  # pixels
FONT = 14


def program_figure(
    program: PlaneProgram, title: str = "", x: Pair | None = None, size: Size = SIZE
) -> Figure:
    """Each constraint is a labelled line. Those that are tight at x look like saturated arcs."""
    title = title or f"{program.name}: maximise {expression(program.profit)}"
    description = f"{title}. Constraints: {', '.join(map(str, program.constraints))}."
    axes = zip(program.axes, zip(program.low, program.high, strict=True), strict=True)
    figure = chart(size, description, title, *axes)
    for axis in ("xaxis", "yaxis"):
        figure.layout[axis]["dtick"] = 1
    points = program.extreme_points
    figure.areas([points] if points else [], theme.WASH, width=1 if len(points) > 2 else 14)
    tight = [each for each in program.constraints if x and each.slack(x) == 0]
    figure.lines((_line(program, each) for each in program.constraints), theme.MUTED, 1.5)
    figure.lines((_line(program, each) for each in tight), theme.FULL, 3.5)
    figure.describe_each("Tight", tight)

    places = [_label_place(program, each) for each in program.constraints]
    texts = [f"{each.name}: {each}" if each.name else str(each) for each in program.constraints]
    sides = [
        "bottom right" if each.row[0] * each.row[1] < 0 else "top right"  # clear of its own line
        for each in program.constraints
    ]
    figure.labels(places, texts, position=sides, size=FONT)
    return figure


def plan_figure(program: PlaneProgram, x: Pair, title: str) -> Figure:
    """A plan, on the line of all the points that earn as much."""
    figure = program_figure(program, title, x)
    profit = program.earns(x)
    figure.lines([_line(program, Constraint(program.profit, "=", profit))], theme.FLOW, 2, "dash")
    figure.dots([x], theme.FLOW, 12, "diamond")
    # No line crosses the feasible set, so the label goes inside it if the axes leave space.
    way, side = (-1, "bottom left") if x[0] >= 2 and x[1] >= 1 else (1, "top right")
    gap = "<br>" if x[0] < 3 and x[1] >= 2 else " "
    beside = x[0] + 0.2 * way, x[1] + 0.05 * way
    figure.labels([beside], [f"<b>profit{gap}{short(profit)}</b>"], theme.FLOW, side, FONT)
    figure.describe(f"The plan {vector(x, 6)} has the profit {short(profit)}.")
    return figure


def sum_figure(program: PlaneProgram, mu: Sequence[float]) -> Figure:
    """The sum of the constraints is one more constraint, which the entire feasible set obeys."""
    total = program.combined(mu)
    figure = program_figure(program, f"The sum {total} allows green and blue")
    figure.lines([_line(program, total)] if any(mu) else [], theme.ROOM, 3)
    figure.areas([program.visible_part(total)], theme.HALO)
    figure.data.insert(0, figure.data.pop())
    figure.dots([program.best], theme.FLOW, 12, "diamond")
    best = f"<b>best plan: {short(program.optimum)}</b>"
    figure.labels([program.best], [best], theme.FLOW, "top right", FONT)
    figure.labels([np.mean(program.extreme_points, axis=0)], ["feasible set"], size=FONT)
    return figure


def multipliers_figure(
    program: PlaneProgram, mu: Sequence[float], limits: Sequence[float]
) -> Figure:
    """A rail from 0 to its limit for each constraint, with a ring that sets its multiplier."""
    width, height = RAILS_SIZE
    told = f"The multipliers are {vector(mu)}."
    figure = canvas(width, height, told, "Drag the rings to set the multipliers")
    unit = (width - RAIL_START - 24) / max(limits)
    rows = [height - 46 - RAIL_GAP * i for i in range(len(mu))]
    for amounts, colour in ((limits, theme.FAINT), (mu, theme.ROOM)):
        lengths = zip(amounts, rows, strict=True)
        strokes = ([(RAIL_START, y), (RAIL_START + unit * length, y)] for length, y in lengths)
        figure.lines(strokes, colour, 4)
    names = []
    for each, factor, y in zip(program.constraints, mu, rows, strict=True):
        names.append(f"<b>{short(factor)}</b> × {each.name}")
        sideways = (RAIL_START, y), (unit, 0)
        figure.touch.append(Handle(each.name, each.name, (RAIL_START + unit * factor, y), sideways))
    figure.labels([(RAIL_START - 20, y) for y in rows], names, position="middle left")
    return figure


def sum_html(program: PlaneProgram, mu: Sequence[float]) -> str:
    """Each constraint times its multiplier, their sum, and the profit to compare it with."""

    def cells(name: str, row: Pair, last: str) -> str:
        return html_cells("th", [name]) + html_cells("td", [*map(signed, row), last])

    body = ""
    for factor, each in zip(mu, program.constraints, strict=True):
        row = factor * each.row[0], factor * each.row[1]
        name = f"{short(factor)} × {each.name}"
        body += f"<tr>{cells(name, row, f'≤ {short(factor * each.limit)}')}</tr>"
    total = program.combined(mu)
    body += (
        f'<tr class="mmf-rule mmf-lit">{cells("sum", total.row, f"≤ {short(total.limit)}")}</tr>'
    )
    body += f"<tr>{cells('profit', program.profit, '')}</tr>"
    covered = ["yes" if is_so else "no" for is_so in np.greater_equal(total.row, program.profit)]
    body += f"<tr>{html_cells('th', ['sum ≥ profit?'])}{html_cells('td', [*covered, ''])}</tr>"
    head = f"<tr><td></td>{html_cells('th', ['x₁', 'x₂', 'limit'])}</tr>"
    return f'<table class="mmf-roomy mmf-sum"><thead>{head}</thead><tbody>{body}</tbody></table>'


def optimum_figure(curve: Sequence[Pair], here: Pair, resource: str) -> Figure:
    """The best profit as the amount of one resource changes."""
    extras, profits = zip(*curve, strict=True)
    description = f"The best profit for each extra amount of {resource}. Now: {vector(here)}."
    axes = (f"extra {resource}", padded(extras, above=0.06)), ("best profit", padded(profits))
    figure = chart(CURVE_SIZE, description, "Drag: the slope is the shadow price", *axes)
    figure.lines([curve], theme.FLOW, 3)
    figure.dots([here], theme.FLOW, 12, "diamond")
    return figure


def _line(program: PlaneProgram, constraint: Constraint) -> list[Pair]:
    return program.visible_part(constraint._replace(sense="="))


def _label_place(program: PlaneProgram, constraint: Constraint) -> Pair:
    """The visible point of its line that is closest to `near`."""
    start, *_, end = np.array(2 * _line(program, constraint))
    along = end - start
    share = np.clip((constraint.near - start) @ along / (along @ along or 1), 0, 1)
    return tuple(start + share * along)
