"""Exercises on r and P: lessons 2 and 3."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from typing import Any

from ...examples import example_4_1, example_4_3, worked_examples, zigzag
from ...model.certificate import certify
from ...programs.linear import r
from ...programs.penalty import P, penalty_curve
from ...text import count, number
from ...typed_numbers import leeway
from .answers import number_in
from .judging import a_jam, a_network, a_number, a_pair, about, demand, exercise, same


@exercise("2.1")
def _room_by_hand(answer: Any) -> str:
    right = r(example_4_1(), [4, 0, 0, 4, 0]).value
    a_number(answer, right, "Find the paths with room, and count what is added on every arc.")
    return "One path has room, and each unit on it counts once for each of its arcs."


@exercise("2.2")
def _not_convex(answer: Any) -> str:
    net = example_4_3()
    first, second = a_pair(answer, "two flows")
    with about("the first flow"):
        first = a_jam(net, first)
    with about("the second flow"):
        second = a_jam(net, second)
    middle = certify(net, (first + second) / 2)
    demand(not middle, "both are maximal, but so is their midpoint. Let them fill different cuts.")
    return f"At the midpoint, {middle.reason}. So a mix of jams need not be one."


@exercise("3.1")
def _penalty_by_hand(answer: Any) -> str:
    a_number(
        answer, P(example_4_1(), 0.3).value, "Evaluate each line at t = 0.3 and take the lowest."
    )
    return "The middle line is lowest there."


@exercise("3.2")
def _weight_for_seven(answer: Any) -> str:
    curve = penalty_curve(example_4_3())
    t = number_in(answer, "t")
    wanted = next(line for line in curve.lines if line.value == 7)
    nearby = (max(t + side * leeway(t), 0) for side in (-1, 0, 1))
    found = curve.line_at(t).value
    demand(
        any(same(wanted(each), curve(each)) for each in nearby),
        f"at this t the minimiser has value {number(found)}.",
    )
    return f"There P(t) = {wanted}."


@exercise("3.3")
def _bound_is_tight(answer: Any) -> str:
    net = a_network(answer, 30)
    demand(net.L, "no path joins the source to the sink.")
    curve = penalty_curve(net)
    tight = curve.threshold == curve.bound == Fraction(1, 4)
    demand(tight, f"here t* = {curve.threshold} and 1/L = {curve.bound}.")
    return "So no smaller bound in terms of L can be true."


@exercise("3.4")
def _threshold_from_below(answer: Any) -> str:
    demand(callable(answer), "give a function of the two numbers.")
    is_best = True
    for name, optimum, room, threshold in _thresholds():
        bound = number_in(answer(optimum, room), f"On {name}, the bound")
        said = f"on {name} it gives {number(bound, 4)}"
        demand(bound <= threshold * (1 + 1e-9), f"{said}, above t* = {threshold}.")
        demand(bound > 0, f"{said}, and the zero flow proves more than that.")
        is_best &= bound >= optimum / room * (1 - 1e-9)
    if is_best:
        return "Now compare your proof with the solution."
    return "It holds on every network tried. The zero flow proves a stronger one: can you find it?"


def _thresholds() -> Iterator[tuple[str, float, float, Fraction]]:
    """Networks, each with its MMF, r(0) and t*."""
    for net in (*worked_examples(), zigzag(2)):
        curve = penalty_curve(net)
        yield net.name, curve.lines[-1].value, r(net, 0 * net.c).value, curve.threshold
    # On a single path of n arcs with capacity c, P(t) = min(c·n·t, c).
    for n, c in product((1, 2, 10**6), (1, 3, 10**6)):
        yield f"a path of {count(n, 'arc')} with capacity {c:,}", c, c * n, Fraction(1, n)
