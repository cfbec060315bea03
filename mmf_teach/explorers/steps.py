"""The algorithm line by line: the pseudocode, its variables, and what just happened."""

from ..figures.network import network_figure
from ..methods.trace import Step, Trace, Verdict
from ..model.network import Network
from .common import epsilon_slider, hint, networks, picker, proven_figure, run, short
from .scene import Control, Options, Scene, State, Text, View
from .widget import Explorer

PSEUDOCODE = (
    "y ← the maximiser in r(0)",
    "α ← ⟨d, y⟩ − ε; q ← solve Q(α)",
    "if r(q) = 0: y ← q, go to 1",
    "w ← the heaviest flow of q's value",
    "if r(w) = 0: y ← w, go to 1",
    "v ← any maximal flow of q's value",
    "if there is none: stop with y",
    "y ← v, go to 1",
)


def stepper(*nets: Network, start_at_end: bool = False) -> Explorer:
    """Steps 0 to 7, with back, next and play."""
    chosen = networks(nets)

    def moments(state: State) -> Options:
        total = len(run(state["net"], state["epsilon"]).steps)
        return {f"{i + 1}/{total}": i for i in range(total)}

    def scene(net: Network, epsilon: float, moment: int) -> Scene:
        trace = run(net, epsilon)
        step = trace.steps[moment]
        if step.x is None:
            figure = network_figure(net, title="There is no v", size=(540, 330))
        else:
            title = f"{step.letter}: value {short(step.value or 0)}, r = {short(step.r or 0)}"
            figure = proven_figure(net, step.x, title, (540, 330))
        return Scene(
            [[_pseudocode(step), _variables(trace, moment)], figure], [narration(trace, step)]
        )

    steps = Control("moment", "Line run", "steps", moments, -start_at_end)
    advice = hint("step through, then change ε.", "which line accepts each new y.")
    return Explorer(View(scene, [picker(chosen), epsilon_slider(chosen), steps], advice))


def narration(trace: Trace, step: Step) -> str:
    value, room = short(step.value or 0), short(step.r or 0)
    match step.step, step.verdict:
        case 0, _:
            return f"Filling the empty network gives a maximal flow y of value {value}."
        case 1, _:
            return f"Aim at α = {short(step.alpha or 0)}. Q(α) gives a flow q of value {value}."
        case 3, _:
            return f"Among flows of value {value}, w has the greatest total on its arcs."
        case 5, Verdict.FOUND:
            return (
                f"Both shortcuts failed. The exact search finds a maximal flow v of value {value}."
            )
        case 5, _:
            return "Both shortcuts failed. An exact search proves that no maximal flow is here."
        case 6, verdict:
            why = "No flow has a lower value, so stop. " * (verdict is Verdict.STALLED)
            return f"{why}<b>The answer is y, of value {value}.</b> {trace.guarantee}"
        case _, Verdict.ACCEPTED:
            return f"r({step.letter}) = 0, so it is maximal. It becomes y, of value {value}."
    return f"r({step.letter}) = {room}, so {step.letter} is not maximal: the banded route has room."


def _pseudocode(step: Step) -> Text:
    lit = ' class="mmf-lit" aria-current="step"'
    lines = (
        f"<li{lit * (i == step.step)}><b>{i}</b>&ensp;{line}</li>"
        for i, line in enumerate(PSEUDOCODE)
    )
    return Text(f'<ol class="mmf-code">{"".join(lines)}</ol>', 340)


def _variables(trace: Trace, moment: int) -> Text:
    step = trace.steps[moment]
    y = next(each for each in trace.steps[moment::-1] if each.accepts)
    alpha = "–" if step.alpha is None else short(step.alpha)
    cells = {"k": str(step.k), "ε": short(trace.epsilon), "⟨d, y⟩": short(y.value or 0), "α": alpha}
    head, body = (
        "".join(f"<th>{name}</th>" for name in cells),
        "".join(f"<td>{v}</td>" for v in cells.values()),
    )
    return Text(f"<table><thead><tr>{head}</tr></thead><tbody><tr>{body}</tr></tbody></table>", 340)
