"""The picture of X(α) that suits a network: the solid if it has three paths, or else the ladder."""

from ..analysis.grids import grid, round_step
from ..analysis.polytope import is_a_solid, polytope_of
from ..analysis.results import best_jam
from ..analysis.sections import Segment, ties
from ..model import Network, cache_by_appearance
from ..programs.linear import value_range
from .figure import Figure
from .ladder import ladder_figure
from .polytope import SIZE, cut_polytope_figure


@cache_by_appearance(maxsize=32)
def levels_of(net: Network) -> list[float]:
    """Round values of α, from a little below every flow's value to a little above."""
    least, most = value_range(net)
    step = round_step(most - least, 28)
    return sorted({*grid(least - 2 * step, most + 2 * step, step), least, most})


def level_figure(net: Network, alpha: float, chosen: tuple[Segment, float] | None) -> Figure:
    """X(α). `chosen` is a segment in one slice, and how far along it a flow is to be marked."""
    levels = levels_of(net)
    span = min(levels[0], alpha), max(levels[-1], alpha)
    if is_a_solid(net):
        return cut_polytope_figure(polytope_of(net), alpha, span, chosen)
    least, most = value_range(net)
    rungs = [ties(net, level) for level in levels if least <= level <= most]
    jam = best_jam(net)
    return ladder_figure(rungs, alpha, span, chosen, jam.x if jam.optimal else None, SIZE)
