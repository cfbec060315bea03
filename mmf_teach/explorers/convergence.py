"""Explorers of Theorem 5: what ε buys, and why the first empty level is the end."""

import math
from collections import Counter

from ..figures.descent import error_figure, interval_figure, rounds_figure, staircase_figure
from ..figures.network import network_figure
from ..methods.trace import Trace
from ..model.network import Network
from ..model.region import decimal
from ..programs.linear import value_range
from ..programs.penalty import penalty_curve
from ..solver import max_flow, maximal_flow_at
from ..text import count
from .common import (
    best,
    epsilon_slider,
    epsilons,
    grid,
    hint,
    networks,
    picker,
    proven_figure,
    reason,
    round_step,
    run,
    short,
    slider,
)
from .programs import MOST_ARCS_FOR_P, penalty_sentence, weights
from .scene import Scene, View
from .widget import Explorer


def convergence(*nets: Network) -> Explorer:
    """The descent, its error and its work, as ε moves."""
    chosen = networks(nets)

    def scene(net: Network, epsilon: float) -> Scene:
        runs, now, optimum = (
            [run(net, e) for e in epsilons(net)],
            run(net, epsilon),
            best(net).value,
        )
        lowest = min(trace.steps[-1].alpha or 0 for trace in runs)
        drop = decimal(now.steps[0].value or 0) - decimal(value_range(net)[0])
        bounds = [math.ceil(drop / decimal(trace.epsilon)) + 1 for trace in runs]
        figures = [
            staircase_figure(now, optimum, lowest, (300, 330)),
            error_figure(runs, now, optimum),
            rounds_figure(runs, now, bounds),
        ]
        return Scene(figures, [_outcome(now, optimum), _accepting_steps(now), now.guarantee])

    advice = hint("look for an ε with no error.", "a smaller ε is not always better.")
    return Explorer(View(scene, [picker(chosen), epsilon_slider(chosen)], advice))


def levels(*nets: Network) -> Explorer:
    """Step 5 at every level: those that hold a maximal flow form one interval."""
    chosen, found = networks(nets), {}
    for net in chosen:
        least, most = best(net).value, max_flow(net).value
        step = round_step(most - least or abs(most), 16)
        found[net] = {v: maximal_flow_at(net, v) for v in grid(least - 5 * step, most + step, step)}

    def scene(net: Network, level: float) -> Scene:
        line = interval_figure([(v, x is not None) for v, x in found[net].items()], level)
        if (x := found[net][level]) is None:
            figure = network_figure(net, title="No such flow", size=(560, 330))
            return Scene([line, figure], [f"<b>No maximal flow has the value {short(level)}.</b>"])
        figure = proven_figure(net, x, f"A maximal flow of value {short(level)}", (560, 330))
        return Scene([line, figure], [f"<b>Value {short(level)}.</b>", reason(net, x)])

    controls = [picker(chosen), slider("level", "Value", lambda state: found[state["net"]], -4)]
    advice = hint("go down through the levels.", "the levels with a jam leave no gap.")
    return Explorer(View(scene, controls, advice))


def both(*nets: Network) -> Explorer:
    """Two roads to the optimum: the descent with step ε, and the penalty with weight t."""
    chosen = networks(nets, MOST_ARCS_FOR_P)
    ts = {net: weights(net, 0.05) for net in chosen}

    def scene(net: Network, epsilon: float, t: float) -> Scene:
        trace, line = run(net, epsilon), penalty_curve(net).line_at(t)
        figures = [
            proven_figure(net, trace.x, f"The descent: value {short(trace.value)}", (440, 330)),
            proven_figure(
                net,
                line.x,
                f"The penalty: value {short(line.value)}, r = {short(line.r)}",
                (440, 330),
            ),
        ]
        return Scene(figures, [_outcome(trace, best(net).value), penalty_sentence(net, t)])

    controls = [
        picker(chosen),
        epsilon_slider(chosen),
        slider("t", "t", lambda s: ts[s["net"]], "0.3"),
    ]
    advice = hint("make both reach the optimum.", "ε errs by too much flow, t by too little.")
    return Explorer(View(scene, controls, advice))


def _outcome(trace: Trace, optimum: float) -> str:
    answer = f"<b>ε = {short(trace.epsilon)} gives {short(trace.value)}</b>"
    return f"{answer} in {count(trace.rounds, 'round')}; the optimum is {short(optimum)}."


def _accepting_steps(trace: Trace) -> str:
    tally = sorted(Counter(step.step for step in trace.accepted[1:]).items())
    parts = ", ".join(f"step {step} accepted {times}" for step, times in tally)
    return f"{parts.capitalize()}." if parts else "No round found a maximal flow."
