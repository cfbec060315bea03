"""Bounding a linear program by hand, with a multiplier for each constraint."""

from ..analysis.grids import grid
from ..analysis.plane_programs import WORKSHOP, expression
from ..figures.plane_programs import multipliers_figure, sum_figure, sum_html
from ..stage import Explorer, Scene, Text, View
from ..text import short
from .common.controls import slider
from .common.phrases import hint

TABLE_WIDTH = 300
LIMITS = 3, 4, 2  # of the multipliers


def multipliers() -> Explorer:
    """Add up multiples of the workshop's constraints, and see the bound that they prove.

    Returns
    -------
    Explorer
        A widget to display.

    Examples
    --------
    >>> from mmf_teach import explore
    >>> explore.multipliers().scene.caption[0]
    '<b>These multipliers prove that no plan earns more than 24.</b>'
    """
    controls = [
        slider("wood", "μ₁ wood", grid(0, LIMITS[0], 0.5)),
        slider("labour", "μ₂ labour", grid(0, LIMITS[1], 0.5), 4),
        slider("metal", "μ₃ metal", grid(0, LIMITS[2], 0.5)),
    ]
    advice = hint(
        "lower the sum's limit, and keep “yes” twice.",
        "the green region holds the blue one.",
    )
    return Explorer(View(_scene, controls, advice))


def _scene(wood: float, labour: float, metal: float) -> Scene:
    mu = [wood, labour, metal]
    table = Text(sum_html(WORKSHOP, mu), TABLE_WIDTH)
    rails = multipliers_figure(WORKSHOP, mu, LIMITS)
    return Scene([sum_figure(WORKSHOP, mu), [rails, table]], _verdict(mu))


def _verdict(mu: list[float]) -> list[str]:
    total = WORKSHOP.combined(mu)
    for name, counted, earned in zip(("chair", "table"), total.row, WORKSHOP.profit, strict=True):
        if counted < earned:
            return [
                "<b>These multipliers fail the test.</b>",
                f"The sum counts {short(counted)} for a {name}, which earns {short(earned)}.",
            ]
    proven = f"<b>These multipliers prove that no plan earns more than {short(total.limit)}.</b>"
    if total.limit > WORKSHOP.optimum:
        return [
            proven,
            f"Indeed {expression(WORKSHOP.profit)} ≤ {total}. Other multipliers do better.",
        ]
    return [proven, "The best plan earns just that, so no multipliers can prove less."]
