"""The algorithm line by line: the pseudocode, its variables, and what just happened."""

from ..analysis.results import descent
from ..figures.flow import WIDE, flow_figure, pointable
from ..figures.pseudocode import pseudocode_html, variables_html
from ..model.network import Network
from ..stage.scene import Scene, Text
from ..stage.view import View
from ..stage.widget import Explorer
from ..text import short
from .common.controls import Choice, epsilon_slider, networks, picker, step_slider, whole
from .common.phrases import hint, narration

TEXT_WIDTH = 300


def stepper(
    *nets: Network,
    start_at_end: bool = False,
    net: Choice = None,
    epsilon: float | None = None,
    moment: int = 1,
) -> Explorer:
    """Steps 0 to 7, with back, next and play.

    It opens on `net` with `epsilon`, after `moment` lines have run, or all if `start_at_end`.
    """
    chosen = networks(nets, net)
    start = -1 if start_at_end else whole(moment, "moment", 1) - 1
    lines = step_slider(
        "moment", "Line run", lambda state: descent(state["net"], state["epsilon"]).steps, start
    )
    controls = [picker(chosen, net), epsilon_slider(chosen, epsilon), lines]
    advice = hint("step through, then change ε.", "which line accepts each new y.")
    return Explorer(View(_scene, controls, advice))


def _scene(net: Network, epsilon: float, moment: int) -> Scene:
    trace = descent(net, epsilon)
    step = trace.steps[moment]
    if step.x is None:
        figure = pointable(net, None, "There is no v", WIDE)
    else:
        title = f"{step.letter}: value {short(step.value or 0)}, r = {short(step.r or 0)}"
        figure = flow_figure(net, step.x, title, WIDE)
    code = Text(pseudocode_html(step.step) + variables_html(trace, moment), TEXT_WIDTH)
    return Scene([code, figure], [narration(trace, step)])
