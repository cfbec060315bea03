"""Explorers of Theorems 1 to 4: r(x), P(t) and Q(α)."""

from functools import cache

from ..analysis.sections import Segment, most_bent, sample, ties
from ..figures.network import network_figure
from ..figures.programs import candidates_figure, penalty_figure, room_figure, shadow_figure
from ..model.network import Network
from ..model.region import Vector
from ..programs.linear import r, value_range
from ..programs.penalty import penalty_curve
from ..text import count
from .common import (
    best,
    grid,
    hint,
    networks,
    picker,
    proven_figure,
    reason,
    round_step,
    short,
    slider,
)
from .scene import Control, Scene, View
from .widget import Explorer

MOST_ARCS_FOR_P = 30


def room(*nets: Network) -> Explorer:
    """r(x) as x moves in a straight line from one flow to another."""
    chosen = networks(nets)
    ways = {
        net: {
            "a flow with room": most_bent(net, best(net).x, maximal=False),
            "another jam": most_bent(net, best(net).x, maximal=True),
        }
        for net in chosen
    }
    corners = cache(Segment.corners)

    def scene(net: Network, way: Segment, share: float) -> Scene:
        x = way.at(share)
        more = r(net, x)
        figures = [
            room_figure(corners(way), share, more.value, way.touching_line(more)),
            proven_figure(net, x, "x, with y − x on the banded arcs", (500, 330), added=more.x - x),
        ]
        kinks = len(corners(way)) - 2
        shape = f"has {count(kinks, 'kink')}" if kinks else "is straight"
        return Scene(
            figures,
            [f"<b>r(x) = {short(more.value)}.</b>", reason(net, x), f"Along this way r {shape}."],
        )

    controls = [
        picker(chosen, start=len(chosen) // 2),
        Control("way", "Start from", "menu", lambda state: ways[state["net"]]),
        slider("share", "λ", lambda _: grid(0, 1, 0.05), "0.2"),
    ]
    advice = hint(
        "slide λ to 1, the worst jam.", "r is never under the chord or over the dual's line."
    )
    return Explorer(View(scene, controls, advice))


def weights(net: Network, step: float = 0.01) -> list[float]:
    """From 0 to a little past the bound 1/L."""
    return grid(0, max(0.6, 1.2 * float(penalty_curve(net).bound)), step)


def penalty_sentence(net: Network, t: float) -> str:
    curve = penalty_curve(net)
    line = curve.line_at(t)
    sum_ = f"<b>P({short(t)}) = {short(line(t))}</b>"
    sum_ += f" = {short(line.value)} + {short(t)} × {short(line.r)}."
    if any(float(at) == t for at in curve.breakpoints):
        return f"{sum_} This t is a breakpoint, so flows with different r tie. One is shown."
    if line.r > 0:
        return f"{sum_} Below t* = {curve.threshold}, it pays to leave room and bear the penalty."
    return f"{sum_} " + (f"Above t* = {curve.threshold}, every minimiser is maximal." if t else "")


def penalty(*nets: Network) -> Explorer:
    """P(t): its curve, the flows that compete, and the one that wins."""
    chosen = networks(nets, MOST_ARCS_FOR_P)
    rivals = {net: [(value, room) for _, value, room in sample(net)] for net in chosen}
    widest = {net: weights(net)[-1] for net in chosen}

    def scene(net: Network, t: float) -> Scene:
        curve = penalty_curve(net)
        line = curve.line_at(t)
        charts = [penalty_figure(curve, t, widest[net]), candidates_figure(curve, rivals[net], t)]
        title = f"A minimiser: value {short(line.value)}, r = {short(line.r)}"
        return Scene(
            [charts, proven_figure(net, line.x, title, (500, 360))], [penalty_sentence(net, t)]
        )

    controls = [picker(chosen), slider("t", "t", lambda state: weights(state["net"]), "0.1")]
    advice = hint(
        "raise t slowly.", "the dashed line tilts, and the minimiser jumps at each breakpoint."
    )
    return Explorer(View(scene, controls, advice))


def level(*nets: Network) -> Explorer:
    """Q(α): the set X(α), and the slice of flows that tie."""
    chosen = networks(nets)

    @cache
    def alphas(net: Network) -> list[float]:
        least, most = value_range(net)
        step = round_step(most - least, 28)
        return sorted({*grid(least - 2 * step, most + 2 * step, step), least, most})

    @cache
    def shadow(net: Network) -> list[tuple[float, float, float]]:
        least, most = value_range(net)
        slices = {alpha: ties(net, alpha) for alpha in alphas(net) if least <= alpha <= most}
        return [(at, _detour(net, tie.start), _detour(net, tie.end)) for at, tie in slices.items()]

    def scene(net: Network, alpha: float, tie: float) -> Scene:
        (least, most), span = value_range(net), (alphas(net)[0], alphas(net)[-1])
        if alpha > most:
            figures = [
                shadow_figure(shadow(net), alpha, span, None),
                network_figure(net, title="No flow is left", size=(500, 330)),
            ]
            return Scene(
                figures, [f"<b>X(α) is empty:</b> α is above the maximum flow, {short(most)}."]
            )
        x = ties(net, alpha).at(tie)
        value = net.value(x)
        figures = [
            shadow_figure(shadow(net), alpha, span, (value, _detour(net, x), net.is_maximal(x))),
            proven_figure(net, x, f"A minimiser of Q({short(alpha)})", (500, 330)),
        ]
        why = "α is below every flow's value, so it cuts nothing off." * (alpha < least)
        return Scene(figures, [f"<b>Q({short(alpha)}) = {short(value)}.</b> {why}", reason(net, x)])

    for net in chosen:
        shadow(net)
    controls = [
        picker(chosen),
        slider("alpha", "α", lambda state: alphas(state["net"]), "9"),
        slider("tie", "Tie", lambda _: grid(0, 1, 0.25)),
    ]
    advice = hint(
        "slide α, then move along the ties.", "flows that tie may differ in being maximal."
    )
    return Explorer(View(scene, controls, advice))


def _detour(net: Network, x: Vector) -> float:
    """⟨e, x⟩ less what shortest paths would use. Without that, X's shadow is a thin sliver."""
    return round(float(x.sum()) - net.L * net.value(x), 12)
