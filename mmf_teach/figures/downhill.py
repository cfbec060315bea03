"""Local search, among flows placed by their value and their r."""

from collections.abc import Mapping

from ..methods.cited.local_search import T, Visit
from ..methods.cited.result import Result
from ..text import count, short
from . import theme
from .figure import Figure, chart, padded
from .programs import mark
from .touch import Handle

SIZE = (380, 330)


def downhill_figure(
    runs: Mapping[str, Result[Visit]], start: str, moment: int, optimum: float
) -> Figure:
    """Every start, the way from the chosen one so far, and the line of equal cost."""
    starts = {name: (run.steps[0].value, run.steps[0].r) for name, run in runs.items()}
    way = [(visit.value, visit.r) for visit in runs[start].steps[: moment + 1]]
    now = runs[start].steps[moment]
    visits = [visit for run in runs.values() for visit in run.steps]
    values = padded((visit.value for visit in visits), 0.08, 0.14)
    rooms = padded((visit.r for visit in visits), 0.17, 0.08)
    figure = chart(
        SIZE,
        f"Flows by value and r. After {count(moment, 'move')} from the start, the value is "
        f"{short(now.value)} and r is {short(now.r)}. The worst jam has value {short(optimum)}.",
        "Drag the start",
        ("value ⟨d, x⟩", values),
        ("r(x)", rooms),
    )
    figure.lines([[(value, 0) for value in values]], theme.FAINT)
    figure.dots(starts.values(), theme.MUTED, 7, hollow=True)
    figure.lines([[(now.cost - T * room, room) for room in rooms]], theme.MUTED, 1.5, "dash")
    figure.lines([way], theme.FLOW, 3)
    figure.dots(way[:-1], theme.FLOW, 9)
    mark(figure, [(way[-1], now.r == 0)])
    figure.dots([(optimum, 0)], theme.INK, 11, "star")
    figure.labels([(optimum, 0)], ["worst jam"], position="bottom center", size=14)
    stops = [(point, name) for name, point in starts.items()]
    figure.touch.append(Handle("start", "The start", starts[start], stops=stops, anywhere=True))
    return figure
