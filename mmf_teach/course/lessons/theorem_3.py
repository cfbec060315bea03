"""Lesson 3. Theorem 3."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from typing import Any

from ... import Network, authoring, penalty_curve, r
from ...analysis.routes import send
from ...analysis.walks import peels
from ...authoring import Frame, Question, demand, demand_number, rounding_of, same
from ...examples import example_4_1, example_4_2, example_4_3, long_detour, worked_examples, zigzag
from ...explorers.common.phrases import name_of
from ...explorers.penalty import penalty
from ...figures.flow import flow_figure, pointable
from ...figures.proofs import costs_figure
from ...model import Vector, route
from ...programs.penalty import Line
from ...text import count, number, short
from ..common.checks import demand_network
from ..common.formulas import formula_in
from ..common.sizes import NETWORK


@authoring.declare_prediction("fine")
def _fine() -> Question:
    net = example_4_1()
    curve = penalty_curve(net)
    empty, rival, jam = curve.lines
    return authoring.ask_number(
        "Let each flow x cost its value plus t·r(x), where t is a number that we choose. "
        f"Here the empty flow has value 0 and r = {short(empty.r)}, so it costs {empty}. "
        f"A worst jam has r = 0, and costs {jam}. "
        "Above which t is that jam the cheapest of all flows?",
        float(curve.threshold),
        {
            jam.value / empty.r: "From there it beats the empty flow, but not yet all others.",
            1: "That is enough, but less will do.",
            jam.value: "That is the cost of the jam. The weight t need not be nearly so high.",
        },
        f"The last flow that it must beat sends {short(rival.value)} along s→a→b→t, and costs "
        f"{rival}. The two costs are equal at t = {curve.threshold}.",
        net,
    )


@authoring.declare_proof(
    "theorem 3",
    ["Take x, and the optimal y in r(x).", "Add y − x, path by path.", "If t > 1/L, y is cheaper."],
    net=example_4_2(),
    x={"s a b d t": 2},
    flow_from=lambda _, jam: jam / 2,
)
def _add_the_paths(net: Network, x: Vector) -> Iterator[Frame]:
    best = r(net, x)
    now = first = Line(net.value(x), best.value, x)
    bound = 1 / net.L
    z = best.x - x
    figure = pointable(net, x, f"{name_of(net)}: x, and what y adds (+)", NETWORK, added=z)
    start = f"x has value {short(first.value)} and r = {short(first.r)}, so it costs {first}."
    yield Frame(1, [costs_figure(first, now, "", bound), figure], f"{start} Here L = {net.L}.")
    if not best.value:
        return
    for _, path, amount, rest in peels(net, z):
        now = Line(now.value + amount, float(rest.sum()), send(net, now.x, path, amount))
        figure = pointable(net, now.x, f"{name_of(net)}: the flow now", NETWORK, marked=path)
        sent = f"Add {short(amount)} along {route(net, path)}, of {count(len(path), 'arc')}."
        effect = f"The value rises by {short(amount)}, and r falls by {short(amount * len(path))}."
        yield Frame(2, [costs_figure(first, now, "now", bound), figure], f"{sent} {effect}")
    delta = now.value - first.value
    figure = flow_figure(net, best.x, f"{name_of(net)}: y", NETWORK)
    totals = f"The value rose by δ = {short(delta)}, "
    totals += f"and r(x) = {short(first.r)} ≥ Lδ = {short(net.L * delta)}."
    ending = "So to the right of 1/L, y costs less than x."
    yield Frame(3, [costs_figure(first, now, "y", bound), figure], f"{totals} {ending}")


@authoring.declare_prediction("the bound")
def _the_bound() -> Question:
    net = long_detour()
    curve = penalty_curve(net)
    t = curve.bound / 2
    return authoring.ask_yes_or_no(
        f"In all three examples, t* is exactly 1/L. In this network, L = {net.L}, so Theorem 3 "
        f"promises a jam for t > {curve.bound}. Does a jam win already at t = {t}?",
        curve.threshold < t,
        "The theorem says that t > 1/L is enough. It does not say that so much is needed.",
        f"Here t* = {curve.threshold}. One unit on the long path blocks both short paths, and "
        f"brings r from {short(curve.lines[0].r)} down to 0. A small weight makes that worthwhile.",
        net,
    )


@authoring.declare_exercise("3.1", authoring.NumberAnswer(), picture=example_4_1())
def _penalty_by_hand(answer: float) -> str:
    curve = penalty_curve(example_4_1())
    for line in curve.lines:
        is_a_loser = line is not curve.line_at(0.3) and same(answer, line(0.3))
        demand(not is_a_loser, f"that is the cost on the line {line}. Another line is lower there.")
    winner = curve.line_at(0.3)
    demand(not same(answer, winner.value), "that is the winner's value. Add its penalty.")
    demand(not same(answer, 0.3 * winner.r), "that is the winner's penalty. Add its value.")
    demand_number(answer, curve(0.3), "Evaluate each line at t = 0.3, and take the lowest.")
    return "The middle line is lowest there."


@authoring.declare_exercise(
    "3.2",
    authoring.NumberAnswer(),
    picture=example_4_3(),
    explorer=lambda: penalty(example_4_3()),
    follows=["t"],
)
def _weight_for_seven(t: float) -> str:
    curve = penalty_curve(example_4_3())
    demand(t >= 0, "t must be 0 or more.")
    place = [line.value for line in curve.lines].index(7)
    starts = [0.0, *map(float, curve.breakpoints)]
    nearest = min(max(t, starts[place]), starts[place + 1])
    found = [line for line, start in zip(curve.lines, starts, strict=True) if start <= t][-1]
    advice = "Raise t." if found.value < 7 else "Lower t."
    with_another_value = f"at this t the minimiser has value {number(found.value)}. {advice}"
    demand(same(t, nearest) or abs(t - nearest) <= rounding_of(t), with_another_value)
    return f"There P(t) = {curve.lines[place]}."


@authoring.declare_exercise("3.3")
def _bound_is_tight(answer: Any) -> str:
    net = demand_network(answer, 30)
    demand(net.L, "no path joins the source to the sink.")
    curve = penalty_curve(net)
    here = f"here t* = {curve.threshold} and 1/L = {curve.bound}."
    demand(curve.bound == Fraction(1, 4), f"{here} The shortest path must have four arcs.")
    demand(curve.threshold == curve.bound, f"{here} A jam wins too early. Try fewer paths.")
    return "So no smaller bound in terms of L can be true."


def _thresholds() -> Iterator[tuple[str, float, float, Fraction]]:
    """Networks, each with its MMF, r(0) and t*."""
    for net in (*worked_examples(), zigzag(2)):
        curve = penalty_curve(net)
        yield net.name, curve.lines[-1].value, r(net, 0 * net.c).value, curve.threshold
    # On a single path of n arcs with capacity c, P(t) = min(c·n·t, c).
    for n, c in product((1, 2, 10**6), (1, 3, 10**6)):
        yield f"a path of {count(n, 'arc')} with capacity {c:,}", c, c * n, Fraction(1, n)


@authoring.declare_exercise("3.4")
def _threshold_from_below(answer: Any) -> str:
    formula = formula_in(answer, ["optimum", "MMF"], ["r_of_0", "r(0)", "r_0", "r0"])
    is_best = True
    for name, optimum, r_of_0, threshold in _thresholds():
        bound = formula(optimum, r_of_0)
        said = f"on {name} it gives {number(bound, 4)}"
        demand(bound <= threshold * (1 + 1e-9), f"{said}, above t* = {threshold}.")
        demand(bound > 0, f"{said}, and the empty flow proves more than that.")
        is_best &= bound >= optimum / r_of_0 * (1 - 1e-9)
    if is_best:
        return "Now compare your proof with the solution."
    return "It holds on every network tried. The empty flow proves a stronger one: can you find it?"
