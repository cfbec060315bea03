"""Explorers of Figure 1: the six panels, any polygon, and a true polytope of flows."""

from itertools import groupby

from .. import examples
from ..analysis.polytope import polytope as polytope_of
from ..errors import InputError
from ..figures.descent import staircase_figure
from ..figures.network import network_figure
from ..figures.polygon import polygon_figure
from ..figures.polytope import polytope_figure
from ..methods.trace import Step, Trace
from ..model.network import Network
from ..model.polygon import Polygon
from ..text import number, vector
from .common import grid, hint, networks, picker, proven_figure, round_step, run, short, slider
from .scene import Control, Options, Scene, State, View
from .steps import narration
from .widget import Explorer

DIRECTIONS = ((1, 0), (3, 1), (2, 1), (1, 1), (1, 2), (1, 3), (0, 1))
EPSILONS = (0.3, 0.5, 0.7, 1, 1.5, 2, 2.5, 3, 5)


def figure_1() -> Explorer:
    """The paper's six panels, from a run with ε = 1."""
    polygon = examples.figure_1()
    trace, panels = run(polygon, 1), []
    for letter, steps in zip("abcdef", _rounds(trace), strict=True):
        title = f"({letter}) " + (
            "start" if steps[0].alpha is None else f"α = {number(steps[0].alpha)}"
        )
        panels.append(polygon_figure(polygon, steps, _before(trace, steps), title, (290, 245)))
    return Explorer(View(lambda: Scene(panels, wrap=3)))


def polygon(*shapes: Polygon) -> Explorer:
    """The descent on a polygon, for any ε and direction d."""
    if not all(isinstance(shape, Polygon) for shape in shapes):
        raise InputError("This explorer takes polygons. For a network, use explore.stepper().")
    chosen = shapes or examples.polygons()

    def directions(state: State) -> Options:
        return {vector(d, 3): d for d in (*DIRECTIONS, state["net"].direction)}

    def scene(net: Polygon, d: tuple[float, float], epsilon: float) -> Scene:
        trace = run(shape := Polygon(net.corners, d), epsilon)
        last, optimum = _rounds(trace)[-1], shape.optimum
        figures = [
            polygon_figure(shape, last, trace.accepted, "The last round", (460, 360)),
            staircase_figure(trace, optimum, optimum - max(EPSILONS), (380, 360)),
        ]
        ending = f"It ends at {vector(trace.x, 3)}; the optimum is {short(optimum)}."
        return Scene(figures, [narration(trace, last[-1]), ending])

    controls = [
        picker(chosen, label="Polygon"),
        Control("d", "d", "slider", directions, vector(chosen[0].direction, 3)),
        slider("epsilon", "ε", lambda _: EPSILONS, "1"),
    ]
    advice = hint(
        "turn d, then change ε.", "the bold edge stays; the end of it that is best does not."
    )
    return Explorer(View(scene, controls, advice))


def polytope(net: Network | None = None) -> Explorer:
    """All the flows of a network with three paths, in three dimensions."""
    flows = networks([net or examples.example_4_1()])[0]
    shape = polytope_of(flows)
    top = float(shape.corners.sum(axis=1).max())

    def scene(level: float) -> Scene:
        points = shape.section(level, [part for part in shape.maximal if len(part) <= 2])
        solid = polytope_figure(shape, level, points)
        if not len(points):
            figure = network_figure(flows, title="No maximal flow here", size=(400, 300))
            return Scene(
                [solid, figure], [f"<b>The plane of value {short(level)} misses X<sub>E</sub>.</b>"]
            )
        figure = proven_figure(
            flows, shape.to_flow @ points[0], "The marked point as a flow", (400, 300)
        )
        at = vector(points[0], 3)
        meets = f"<b>The plane of value {short(level)} meets X<sub>E</sub></b> at {at}."
        return Scene([solid, figure], [meets])

    values = [value for value in grid(0, top, round_step(top, 20)) if value <= top]
    advice = hint("drag to turn the solid; lower the plane.", "where it leaves the bold part.")
    return Explorer(View(scene, [slider("level", "Value", lambda _: values, -3)], advice))


def _rounds(trace: Trace) -> list[list[Step]]:
    """Step 0, then each round."""
    return [list(steps) for _, steps in groupby(trace.steps, key=lambda step: step.alpha)]


def _before(trace: Trace, steps: list[Step]) -> list[Step]:
    return [step for step in trace.steps[: trace.steps.index(steps[0])] if step.accepts]
