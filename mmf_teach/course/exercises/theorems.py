"""Exercises on r and P: lessons 2 and 3."""

from fractions import Fraction
from typing import Any

from ...analysis.sections import sample
from ...examples import example_4_1, example_4_3, worked_examples, zigzag
from ...model.certificate import certify
from ...model.network import Network
from ...programs.linear import r
from ...programs.penalty import P, penalty_curve
from ...text import number
from .judging import a_jam, a_model, a_network, a_number, a_pair, demand, exercise, same


@exercise("2.1")
def _room_by_hand(answer: Any) -> str:
    right = r(example_4_1(), [4, 0, 0, 4, 0]).value
    a_number(answer, right, "r counts what is added on every arc, not only the rise in value.")
    return "One path has room, and each unit on it counts once for each of its arcs."


@exercise("2.2")
def _not_convex(answer: Any) -> str:
    net = example_4_3()
    first, second = (a_jam(net, x) for x in a_pair(answer, "two flows"))
    middle = certify(net, (first + second) / 2)
    demand(not middle, "both are maximal, but so is their midpoint. Let them fill different cuts.")
    return f"At the midpoint, {middle.reason}. So X_E is not convex."


@exercise("2.3")
def _dual_model(answer: Any) -> str:
    cases = (((net, x), room) for net in worked_examples() for x, _, room in sample(net)[:4])
    a_model(answer, cases)
    return "Its optimum equals r(x) on every flow tried."


@exercise("3.1")
def _penalty_by_hand(answer: Any) -> str:
    a_number(
        answer, P(example_4_1(), 0.3).value, "Evaluate each line at t = 0.3 and take the lowest."
    )
    return "The middle line is lowest there."


@exercise("3.2")
def _weight_for_seven(answer: Any) -> str:
    curve = penalty_curve(example_4_3())
    best, wanted = curve.line_at(answer), next(line for line in curve.lines if line.value == 7)
    demand(
        same(wanted(answer), best(answer)),
        f"at this t the minimiser has value {number(best.value)}.",
    )
    return f"There P(t) = {wanted}."


@exercise("3.3")
def _bound_is_tight(answer: Any) -> str:
    curve = penalty_curve(a_network(answer, 30))
    tight = curve.threshold == curve.bound == Fraction(1, 4)
    demand(tight, f"here t* = {curve.threshold} and 1/L = {curve.bound}.")
    return "So no smaller bound in terms of L can be true."


@exercise("3.4")
def _threshold_from_below(answer: Any) -> str:
    demand(callable(answer), "give a function of the two numbers.")
    path = Network.from_arcs([("s", "a", 3), ("a", "t", 3)], name="a single path")
    for net in (path, *worked_examples(), zigzag(2)):
        curve = penalty_curve(net)
        optimum, room = curve.lines[-1].value, r(net, 0 * net.c).value
        bound = answer(optimum, room)
        said = f"on {net.name} it gives {number(bound, 4)}"
        demand(bound <= curve.threshold + 1e-9, f"{said}, above t* = {curve.threshold}.")
        demand(bound >= optimum / room - 1e-9, f"{said}, and the zero flow proves more than that.")
    return "Now compare your proof with the solution."
