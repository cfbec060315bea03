"""Local search, among flows placed by their value and their r."""

from collections.abc import Mapping

from ..methods.cited.local_search import T, Visit
from ..methods.cited.result import Result
from ..text import count, short, vector
from . import theme
from .figure import Figure, Range, chart, padded
from .markers import mark
from .touch import Handle, Point

SIZE = (380, 330)
FONT_SIZE = 14


def downhill_figure(
    runs: Mapping[str, Result[Visit]], start: str, moment: int, optimum: float
) -> Figure:
    """Every start, the way from the chosen one so far, and the line of equal cost."""
    starts = {name: (run.steps[0].value, run.steps[0].r) for name, run in runs.items()}
    way = [(visit.value, visit.r) for visit in runs[start].steps[: moment + 1]]
    now = runs[start].steps[moment]
    visits = [visit for run in runs.values() for visit in run.steps]
    values = padded((visit.value for visit in visits), 0.08, 0.14)
    r_range = padded((visit.r for visit in visits), 0.17, 0.16)
    figure = chart(
        SIZE,
        f"Flows by value and r. After {count(moment, 'move')} from the start, the value is "
        f"{short(now.value)} and r is {short(now.r)}. The worst jam has value {short(optimum)}.",
        "Where does the search end? Drag its start",
        ("value ⟨d, x⟩", values),
        ("r(x): what can still be added", r_range),
    )
    figure.lines([[(value, 0) for value in values]], theme.FAINT)
    figure.dots(starts.values(), theme.MUTED, 7, hollow=True)
    figure.lines([[(now.cost - T * r, r) for r in r_range]], theme.MUTED, 1.5, "dash")
    figure.lines([way], theme.FLOW, 3)
    figure.dots(way[:-1], theme.FLOW, 9, hollow=True)
    figure.describe_each("The way so far, as (value, r)", (vector(at, 6) for at in way))
    mark(figure, [(way[-1], now.r == 0)])
    figure.dots([(optimum, 0)], theme.INK, 11, "star")

    has_ended = moment + 1 == len(runs[start].steps)
    left = values[0]
    notes = [
        (way[0], "   start", "top right"),
        (way[-1], "end" if has_ended else "", "top right"),
        ((optimum, 0), "worst jam", "bottom center"),
    ]
    places, texts, sides = zip(*notes, strict=True)
    figure.labels(places, texts, position=sides, size=FONT_SIZE)
    others = [point for point in starts.values() if point != way[0]]
    guides = [
        ((left, 0), "jams have r = 0", "bottom right"),
        _name_of_the_line(now, values),
        *((point, "other starts", "bottom center") for point in sorted(others, key=_height)[:1]),
    ]
    places, texts, sides = zip(*guides, strict=True)
    figure.labels(places, texts, theme.MUTED, sides, FONT_SIZE)
    stops = [(point, name) for name, point in starts.items()]
    figure.touch.append(Handle("start", "The start", starts[start], stops=stops, anywhere=True))
    return figure


def _height(point: Point) -> float:
    return point[1]


def _name_of_the_line(now: Visit, values: Range) -> tuple[Point, str, str]:
    """The dashed line's label: its place, text and side. It keeps away from the present flow."""
    left, right = values
    left_is_free = now.r == 0 or now.value > (left + right) / 2
    value, side = (left, "top right") if left_is_free else (right, "bottom left")
    return (value, (now.cost - value) / T), f"line of cost {short(now.cost)}", side
